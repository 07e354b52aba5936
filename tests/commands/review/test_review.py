import csv
import io
import re
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

import crosswalk
from crosswalk.commands.review import workbook
from support import CORPUS, codes, iso, marc21, needs, read_with_pymarc, run, run_on, shown, unimarc

POETRY, HOMER, JUNK = "606 ##$aΠοίηση$xΙστορία", "604 ##$aΌμηρος$tΙλιάς", "606 ##$aΔιάφορα"
PLACE = "607 ##$aΣκιάθος"
DECIDED = "650 #7$aΠοίηση, Ελληνική$xΙστορία.$2nlgaf"
EXPORT = iso(
    unimarc(POETRY, JUNK, PLACE, number="A"),
    unimarc(HOMER, POETRY, number="B"),
    unimarc(JUNK, number="C"),
    unimarc(POETRY, number="D"),
)


def review(data=EXPORT, *options, sheet="r.csv", to="marc21"):
    Path("in.mrc").write_bytes(data)
    return run("review", "in.mrc", "--to", to, "-o", sheet, *options)


def rows(sheet="r.csv"):
    if sheet.endswith(".xlsx"):
        header, *body = openpyxl.load_workbook(sheet).worksheets[0].values
        return [{k: v or "" for k, v in zip(header, row, strict=True)} for row in body]
    with Path(sheet).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def saved(table, encoding="utf-8-sig", delimiter=",", above=""):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(table[0]), delimiter=delimiter)
    writer.writeheader()
    writer.writerows(table)
    Path("r.csv").write_bytes((above + text.getvalue()).encode(encoding, "replace"))


def decide(decisions, data=EXPORT, to="marc21", **saving):
    Path("r.csv").unlink(missing_ok=True)
    assert review(data, to=to).exit_code == 0
    table = [row | {"decision": decisions.get(row["source"], "")} for row in rows()]
    assert {row["source"] for row in table} >= decisions.keys()
    saved(table, **saving)


def decide_in_workbook(decisions):
    review(sheet="r.xlsx")
    book = openpyxl.load_workbook("r.xlsx")
    for row in book.worksheets[0].iter_rows(min_row=2):
        row[3].value = decisions.get(row[1].value)
    book.save("r.xlsx")


def converted(data=EXPORT, *options, sheet="r.csv", to="marc21"):
    return run_on(data, "--to", to, "--decisions", sheet, "-o", "out.mrc", *options)


def subjects(starts=("6", "880")):
    return [shown(each, starts) for each in read_with_pymarc(Path("out.mrc").read_bytes())]


@pytest.mark.parametrize("sheet", ["r.csv", "r.xlsx"])
def test_one_row_a_heading_with_the_doubtful_first_and_then_the_most_used(sheet):
    review(sheet=sheet)
    table = rows(sheet)
    assert [(int(row["count"]), row["source"]) for row in table] == [
        (1, HOMER),
        (3, POETRY),
        (2, JUNK),
        (1, PLACE),
    ]
    assert (table[0]["record"], table[0]["title"], table[0]["decision"]) == ("2 (B)", "Title", "")
    assert "what kind of name" in table[0]["findings"]
    assert table[1]["converted"] == "650 #4$aΠοίηση$xΙστορία."


def test_spellings_stand_together_and_the_commonest_is_suggested():
    spellings = ["ΠΟΙΗΣΗ", "Ποίηση", "Ποίηση", "Ποίηση", "Πoίηση", "Ποίη-ση"]
    others = ["C", "C++", "C#", "Ιστορία", "Ιστορία"]
    review(iso(*(unimarc(f"606 ##$a{each}") for each in others + spellings)))
    table = rows()
    assert [row["group"] for row in table] == ["1"] * 4 + [""] * 4
    assert [row["suggestion"] for row in table[:4]] == ["", *["650 #4$aΠοίηση."] * 3]


@pytest.mark.parametrize("typed", ["Σκιάθως", "Ζκιάθος", "Σκιάθως$xΙστορία"])
def test_an_unmatched_heading_gets_its_nearest_authorised_forms(typed):
    data = iso(unimarc(PLACE, f"607 ##$a{typed}", "607 ##$aBuenos Aires"))
    review(data, "--authorities", CORPUS / "authorities.mrc")
    assert [row["authorised"] for row in rows()] == ["151 ##$aΣκιάθος (A0003)", "", ""]


def test_the_workbook_is_easy_to_use_and_its_text_stays_text():
    review(iso(unimarc("606 ##$aA;=1+1")).replace(b"Title", b"=1+11"), sheet="r.xlsx")
    book = openpyxl.load_workbook("r.xlsx")
    sheet = book["Headings"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("C2", "A1:K2")
    assert book.sheetnames == ["Headings", "Instructions"]
    assert "f" not in [cell.data_type for cell in sheet[2]]
    assert rows("r.xlsx")[0]["title"] == "=1+11"


def test_a_heading_that_looks_like_a_formula_is_guarded_and_still_decided():
    data = iso(unimarc("606 ##$aA;=1+1"))
    decide({"606 ##$aA;'=1+1": "650 #4$aA;'=2."}, data)
    converted(data)
    assert subjects() == [["650 #4$aA;=2."]]


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("ledger", [[], ["--ledger", "l.db"]])
@pytest.mark.parametrize("whole", [[], ["--whole"]])
def test_review_decide_convert_and_come_back(whole, ledger, jobs):
    two = "651 #4$aΣκιάθος (Νήσος)\n650 #4$aΝησιά."
    decide_in_workbook({POETRY: DECIDED, JUNK: " Delete ", PLACE: two})
    options = [*whole, *ledger, "--jobs", jobs]
    report = converted(EXPORT, *options, sheet="r.xlsx").report
    assert subjects() == [
        [DECIDED, *two.split("\n")],
        ["600 04$aΌμηρος.$tΙλιάς.", DECIDED],
        [],
        [DECIDED],
    ]
    assert report["headings"]["decided"] == 6 and "decision_rows" not in report
    back = converted(Path("out.mrc").read_bytes(), *options, sheet="r.xlsx", to="unimarc")
    assert Path("out.mrc").read_bytes() == EXPORT
    assert back.report["severities"]["warning"] == 0


def test_a_decision_reaches_linked_headings_and_keeps_their_links():
    data = iso(
        marc21("650 #0$6880-01$aPoiēsē.", "880 #0$6650-01/(S$aΠοίηση."),
        marc21("650 #0$aPoiēsē."),
    )
    decisions = {"650 #0$aPoiēsē.": "606 ##$aPoiisi", "650 #0$aΠοίηση.": "606 ##$aΠοίησις"}
    decide(decisions, data, to="unimarc")
    assert "decision-unpaired" not in codes(converted(data, to="unimarc").report["findings"])
    assert subjects() == [
        ["606 ##$6a01$aPoiisi", "606 ##$6a01$7ga$aΠοίησις"],
        ["606 ##$aPoiisi"],
    ]
    assert run("convert", "out.mrc", "--to", "marc21").stdout_bytes == data
    decide({"650 #0$aPoiēsē.": "delete"}, data, to="unimarc")
    assert "decision-unpaired" in codes(converted(data, to="unimarc").report["findings"])


def test_an_authority_heading_is_decided_but_not_deleted():
    data = (CORPUS / "authorities.mrc").read_bytes()
    decide({"151 ##$aΣκιάθος": "215 ##$aΣκιάθος (Νήσος)"}, data, to="unimarc")
    converted(data, to="unimarc")
    assert ["215 ##$aΣκιάθος (Νήσος)"] in subjects("215")
    assert run("convert", "out.mrc", "--to", "marc21").stdout_bytes == data
    decide({"151 ##$aΣκιάθος": "delete"}, data, to="unimarc")
    assert "exactly one heading" in converted(data, to="unimarc").stderr


def test_graft_applies_decisions():
    decide({POETRY: DECIDED})
    Path("into.mrc").write_bytes(iso(marc21("650 #4$aOld.", number="D")))
    crosswalk.graft("in.mrc", "into.mrc", "out.mrc", to="marc21", decisions="r.csv")
    assert subjects() == [[DECIDED]]


@pytest.mark.parametrize(
    ("encoding", "delimiter", "above"),
    [
        ("utf-8", ";", "Θέματα;;\r\n\r\n"),
        ("utf-16", "\t", ""),
        ("utf-16-le", ";", "sep=;\r\n"),
        ("cp1253", ";", "Θέματα\r\n"),
        ("iso8859-7", ",", ""),
        ("cp737", ";", ""),
    ],
)
def test_csv_is_read_as_people_save_it(encoding, delimiter, above):
    decide({POETRY: "650 #4$aΆσματα."})
    table = [{"Ποιος": "ΜΚ"} | {k.title(): row[k] for k in reversed(row)} for row in rows()]
    saved(table[::-1], encoding, delimiter, above)
    converted()
    assert subjects()[3] == ["650 #4$aΆσματα."]


def test_a_sheet_made_by_hand_needs_two_columns_and_may_have_its_header_anywhere():
    text = f"606 ## $a Ποίηση $x Ιστορία;{DECIDED}\nsource;decision\n{JUNK};delete\n"
    Path("r.csv").write_bytes(text.encode("cp1253"))
    converted()
    assert subjects()[2:] == [[], [DECIDED]]


def test_letters_that_a_code_page_lost_stop_the_run():
    data = iso(unimarc("606 ##$aSociété", POETRY))
    for decisions in {"606 ##$aSociété": "delete"}, {POETRY: "650 #4$aPoésie."}:
        decide(decisions, data, encoding="cp1253")
        result = converted(data)
        assert result.exit_code == 2 and "seem to have been lost" in result.stderr


@pytest.mark.parametrize(
    ("decision", "message"),
    [
        ("ok", "is not a heading"),
        ("606 ##$aΠοίηση", "not a subject heading in MARC 21"),
        ("650 #9$aΠοίηση.", "not valid MARC 21"),
        ("650 #7$aΠοίηση.", "needs a $2"),
        ("650 #4$aΠοίηση.$kX", "$k is not defined"),
        ("650 #4$a", "no text"),
        ("650 #44$aΠοίηση.", "two indicators"),
        ("653 ##$aΠοίηση; 653 ##$aΈπος", "run together"),
        ("650 #4$aΠοί\x1eηση.", "U+001E"),
    ],
)
def test_an_invalid_decision_names_its_row_and_nothing_is_converted(decision, message):
    decide({POETRY: decision})
    result = converted()
    assert result.exit_code == 2 and not Path("out.mrc").exists()
    assert "r.csv, row 3: " in result.stderr and message in result.stderr


def test_every_mistake_is_named_at_once_with_its_sheet():
    decide_in_workbook({POETRY: "ok", JUNK: "=C4"})
    assert re.findall(r"sheet 'Headings', row (\d)", converted(sheet="r.xlsx").stderr) == ["3", "4"]


def test_two_decisions_may_agree_but_not_disagree():
    decide({POETRY: DECIDED})
    table = rows()
    saved([*table, table[1] | {"decision": DECIDED.replace("$a", " $a ")}])
    assert converted().exit_code == 0
    saved([*table, table[1] | {"decision": "delete"}])
    assert re.search("row 6: .* another decision in r.csv, row 3", converted().stderr)


def test_what_had_no_effect_or_looks_wrong_is_reported():
    decide({POETRY: "650 #4$aΠoίηση.", JUNK: "delete"})
    table = rows()
    table[3]["converted"] = "651 #4$aΣκόπελος."
    saved(table)
    findings = converted(iso(unimarc(POETRY))).report["findings"]
    assert [(f["code"], f["message"][:12]) for f in findings if f["severity"] == "warning"] == [
        ("sheet-edited", "r.csv, row 5"),
        ("decision-doubtful", "r.csv, row 3"),
        ("decision-unused", "r.csv, row 4"),
    ]


def test_an_unquoted_separator_is_not_taken_for_the_end_of_a_decision():
    Path("r.csv").write_text(f"source,decision\n{POETRY},{DECIDED}\n", encoding="utf-8")
    assert "row 2: the row has more cells" in converted().stderr


def test_a_rehearsal_keeps_decisions_and_notes_and_marks_what_is_new():
    decide({POETRY: DECIDED, JUNK: "delete"})
    saved([row | {"Who": "MK" * bool(row["decision"])} for row in rows()])
    data = iso(unimarc(POETRY, PLACE, "606 ##$aΈπος"))
    assert review(data, "--decisions", "r.csv").exit_code == 0
    assert [(r["source"], r["decision"], r["status"], r["Who"]) for r in rows()] == [
        (POETRY, DECIDED, "", "MK"),
        (PLACE, "", "", ""),
        ("606 ##$aΈπος", "", "new", ""),
        (JUNK, "delete", "gone", "MK"),
    ]
    assert converted().report["headings"]["decided"] == 5


def test_a_sheet_with_decisions_is_never_overwritten():
    assert review().exit_code == review().exit_code == 0
    shutil.copy("r.csv", "empty.csv")
    decide({POETRY: DECIDED})
    before = Path("r.csv").read_bytes()
    for result in (
        review(),
        review(EXPORT, "--decisions", "empty.csv"),
        review(EXPORT, "--decisions", "r.csv", to="unimarc"),
        converted(EXPORT, "--report", "r.csv"),
    ):
        assert result.exit_code == 2 and Path("r.csv").read_bytes() == before


def test_past_excels_limit_csv_is_offered(monkeypatch):
    monkeypatch.setattr(workbook, "MAX_ROWS", 3)
    assert "Write CSV instead" in review(sheet="r.xlsx").stderr
    assert not Path("r.xlsx").exists() and review().exit_code == 0


@pytest.mark.parametrize("content", [b"", b"a,b\n1,2\n", b"PK\x03\x04cut", b"\xd0\xcf\x11\xe0"])
def test_what_is_no_sheet_is_refused(content):
    Path("r.csv").write_bytes(content)
    result = converted()
    assert result.exit_code == 2 and "r.csv" in result.stderr


@needs("soffice")
def test_a_workbook_that_libreoffice_saved_with_a_formula():
    decide_in_workbook({POETRY: DECIDED, JUNK: "=D3"})
    home = f"-env:UserInstallation={Path('office').resolve().as_uri()}"
    command = ["soffice", home, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "r.xlsx"]
    subprocess.run(command, check=True, capture_output=True)
    converted(sheet="saved/r.xlsx")
    assert subjects()[2:] == [[DECIDED], [DECIDED]]


def with_second_sheet(rows_of_it):
    """Each function makes a row of the new worksheet from one of ours."""
    review(sheet="r.xlsx")
    book = openpyxl.load_workbook("r.xlsx")
    junk = next(list(row) for row in book.worksheets[0].values if row[1] == JUNK)
    second = book.create_sheet("Maria")
    for make in rows_of_it:
        second.append(make(junk))
    book.save("r.xlsx")


@pytest.mark.parametrize(
    "rows_of_it",
    [
        [lambda row: [*row[:3], "delete", *row[4:]]],
        [lambda row: [*row[:3], "drop it", *row[4:]]],
        [lambda _: ["Πηγή", "Απόφαση"], lambda row: [row[1], DECIDED]],
    ],
)
def test_a_decision_on_a_worksheet_without_our_header_stops_convert_and_review(rows_of_it):
    with_second_sheet(rows_of_it)
    before = Path("r.xlsx").read_bytes()
    for result in (
        converted(sheet="r.xlsx"),
        review(sheet="r.xlsx"),
        review(EXPORT, "--decisions", "r.xlsx", sheet="r.xlsx"),
    ):
        assert result.exit_code == 2
        assert f"sheet 'Maria', row {len(rows_of_it)}" in result.stderr
    assert Path("r.xlsx").read_bytes() == before


def test_a_worksheet_of_notes_or_of_undecided_rows_is_no_obstacle():
    with_second_sheet([lambda _: ["Ask about", JUNK], lambda _: ["Done", 12], list])
    assert converted(sheet="r.xlsx").exit_code == 0


def test_a_csv_sheet_whose_header_was_translated_is_neither_ignored_nor_overwritten():
    decide({JUNK: "delete"})
    text = Path("r.csv").read_bytes().replace(b"decision", "απόφαση".encode())
    Path("r.csv").write_bytes(text)
    assert (converted().exit_code, review().exit_code, Path("r.csv").read_bytes()) == (2, 2, text)


@pytest.mark.parametrize(
    "typed", ["$AΠοίηση$XΚριτική.", "$αΠοίηση$χΚριτική.", "$ΑΠοίηση$xΚριτική."]
)
def test_a_code_typed_as_a_capital_or_in_greek_is_read_as_meant_and_reported(typed):
    decide({POETRY: f"650 #4{typed}"})
    assert "decision-doubtful" in codes(converted().report["findings"])
    assert "650 #4$aΠοίηση$xΚριτική." in subjects()[0]


@pytest.mark.parametrize("typed", ["$Αθήνα.", "$aΠοίηση$жΚριτική.", "$aΠοίηση$Aποίηση."])
def test_a_code_that_cannot_be_told_is_refused(typed):
    decide({POETRY: f"650 #4{typed}"})
    result = converted()
    assert (result.exit_code, "subfield code" in result.stderr) == (2, True)


def test_any_text_stays_text_in_a_workbook():
    texts = ["=1+1", "<r><t>a</t></r>", " R&D <b> ", "a\nb", "x" * 40_000]
    with Path("r.xlsx").open("wb") as file:
        cells = [[each, 7] for each in [*texts, "a\x1bb\ufffe_x0041_"]]
        workbook.write(file, ["source", "<r>mine</r>"], cells, len(cells), "marc21")
    sheet = openpyxl.load_workbook("r.xlsx", read_only=True).worksheets[0]
    header, *body, escaped = sheet.values
    assert (sheet.max_row, header) == (7, ("source", "<r>mine</r> "))
    assert body == [(each[:32_767], 7) for each in texts]
    assert escaped[0] == "a_x001B_b_xFFFE__x005F_x0041_"
