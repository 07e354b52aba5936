const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ς", "σ");
const [form, search, severity, code, shown] = ["controls", "search", "severity", "code", "shown"].map((id) =>
  document.getElementById(id),
);
const kinds = [...document.querySelectorAll(".kind")].map((section) => ({
  section,
  rows: [...section.querySelectorAll("article")].map((row) => ({ row, text: fold(row.textContent) })),
}));

function filter() {
  const words = fold(search.value).split(/\s+/).filter(Boolean);
  let visible = 0;
  let all = 0;
  for (const { section, rows } of kinds) {
    const wanted =
      (!severity.value || section.dataset.severity === severity.value) &&
      (!code.value || section.dataset.code === code.value);
    let matches = 0;
    for (const { row, text } of rows) {
      row.hidden = !(wanted && words.every((word) => text.includes(word)));
      if (!row.hidden) matches += 1;
    }
    section.hidden = !matches;
    if (words.length || code.value) section.open = true;
    visible += matches;
    all += rows.length;
  }
  const count = (number) => number.toLocaleString("en");
  const unlisted = Number(shown.dataset.unlisted);
  shown.textContent =
    `${count(visible)} of ${count(all)} rows` + (unlisted ? `; ${count(unlisted)} more are not on this page` : "");
}

// A long report opens as a list of its kinds, with the gravest unfolded.
if (document.querySelectorAll("article").length > 60) kinds.slice(1).forEach(({ section }) => (section.open = false));
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
filter();
