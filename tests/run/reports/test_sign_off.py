import hashlib
import shutil
from pathlib import Path

import pytest

import crosswalk
from crosswalk.run.reports import html_report
from support import CORPUS, iso, marc21, needs, profile, run, run_on, unimarc

SOUND = unimarc("606 ##$aΠοίηση")
WHOLE = ["--to", "marc21", "--whole", "-o", "out.mrc"]


@pytest.mark.parametrize(
    ("data", "options", "status", "opening"),
    [
        (iso(SOUND), WHOLE, "ready", "Ready to load.\n"),
        (iso(unimarc("604 ##$aΌμηρος$tΙλιάς")), WHOLE, "review", "Ready to load, with points"),
        (iso(SOUND), [*WHOLE, "--limit", "1"], "review", "Ready to load, with points"),
        (iso(SOUND) + b"00050nonsense\x1d", WHOLE, "not_ready", "Not ready to load:\n  - 1 of 2"),
        (iso(marc21(), SOUND, marc21()), WHOLE[:2], "not_ready", "Not ready to load:\n  - Apart"),
        (iso(marc21("606 ##$aΠοίηση")), WHOLE[:2], "ready", "Ready to load.\n"),
    ],
)
def test_the_summary_opens_with_the_verdict(data, options, status, opening):
    result = run_on(data, *options)
    assert result.report["verdict"]["status"] == status
    assert result.stderr.startswith(opening)
    assert ("Only the subjects" in result.stderr) == ("--whole" not in options)


def test_a_field_that_passes_through_is_no_news_but_one_left_out_is():
    data = iso(unimarc("676 ##$a883", "802 ##$a07"))
    assert "676" not in run_on(data, "--to", "marc21").stderr
    assert "for want of a rule: 802 (1)\n  such as 802 ##$a07" in run_on(data, *WHOLE).stderr


def test_deliberate_changes_do_not_lower_the_share():
    summary = crosswalk.Summary("convert")
    summary.counts["headings"].update(by_rules=3, need_original=7, changed_by_profile=4, decided=2)
    assert html_report.wording.totals(summary)["Headings"] == [
        ("3", "return by the rules alone (75%)"),
        ("1", "need an original"),
        ("4", "changed by the profile"),
        ("2", "decided by cataloguers"),
    ]


def test_the_way_back_says_what_was_edited():
    run_on(iso(SOUND, unimarc(number="2"), unimarc(number="3")), *WHOLE, "--ledger", "l.db")
    first, second, _ = crosswalk.read("out.mrc")
    first["650"]["a"] = "Έπος."
    with crosswalk.Writer("later.mrc") as out:
        out.write(first)
        out.write(second)
    said = run("convert", "later.mrc", "--to", "unimarc", "--whole", "--ledger", "l.db").stderr
    assert "1 restored as they were, 1 merged with later edits, 0 new" in said
    assert "1 in the ledger but not" in said and "since the migration: 1 edited" in said
    assert "kB in l.db" in said


@pytest.mark.parametrize("command", ["convert", "fix", "review", "check"])
def test_the_unused_rows_of_a_list_are_reported(command):
    options = {"convert": WHOLE, "review": ["--to", "marc21", "-o", "r.csv"]}.get(command, [])
    terms = profile("replace: {Ποίηση: Έπος, Hellas: Greece}")
    report = run_on(iso(SOUND), *options, "--profile", terms, command=command).report
    unused = [each["before"] for each in report["findings"] if each["code"] == "row-unused"]
    assert unused == ["Hellas"] * (command != "check") and "list_rows" not in report


def test_the_page_is_the_same_whatever_the_jobs(monkeypatch):
    monkeypatch.setattr("crosswalk.run.run._BATCH_RECORDS", 50)
    data = iso(*(unimarc(f"600 ##$aName {n % 7}", number=str(n)) for n in range(210)))
    pages = []
    for jobs in (1, 2):
        run_on(data, *WHOLE, "--report", "r.html", "--jobs", jobs)
        pages.append(Path("r.html").read_text(encoding="utf-8"))
    assert pages[0] == pages[1] and pages[0].count('class="sample"') == 6


@needs("chromium")
def test_signing_off_in_a_browser(monkeypatch):
    from playwright.sync_api import sync_playwright

    monkeypatch.setattr(html_report, "MAX_ROWS", 12)
    data = iso(
        *(
            unimarc(f"600 ##$aName {n}", "600 ##$aOther", "802 ##$a1", "802 ##$a2", number=str(n))
            for n in range(20)
        )
    )
    run_on(data + b"00050nonsense\x1d", *WHOLE, "--profile", "koha", "--report", "r.html")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(Path("r.html").resolve().as_uri())
        assert page.locator("h2").first.inner_text() == "Not ready to load"
        flows = " ".join(page.inner_text("#flows").split())
        assert flows.endswith("Records in 21 Records out 20 Headings in 40 Headings out 40")
        facts = page.inner_text("dl")
        for name in ("in.mrc", "out.mrc"):
            assert hashlib.sha256(Path(name).read_bytes()).hexdigest() in facts
        assert "crosswalk convert in.mrc --to marc21 --whole --profile koha" in facts
        assert "245 00$aTitle." in page.locator(".after-side").first.inner_text()
        for code in ("indicator-inferred", "no-rule"):
            assert "40 times in 20 records" in page.inner_text(f"[data-code={code}] summary")
        assert page.locator("[data-code=indicator-inferred] cite").first.inner_text() == "Title"
        assert "cut short" in page.inner_text("#cut")
        assert "more are not on this page" in page.inner_text("#shown")

        for _ in range(page.locator("nav a").count() + 3):
            page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        assert page.locator(".sample[open]").count() == 3

        page.fill("#search", "no such thing")
        page.emulate_media(media="print")
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        assert page.locator("details:not([open])").count() == 0
        assert page.locator(".signature").is_visible() and page.locator("article:visible").count()


def test_the_corpus_of_authorities_needs_no_whole():
    result = run("convert", CORPUS / "authorities.mrc", "--to", "marc21")
    assert result.stderr.startswith("Ready") and "Only the subjects" not in result.stderr
