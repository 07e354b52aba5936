import csv
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from crosswalk.run.reports import html_report
from support import CORPUS, iso, needs, run_on, unimarc

HOSTILE = "</script><img src='http://localhost:9/x' onerror='document.title=1'>"


def test_json_has_the_documented_shape():
    report = run_on(
        iso(unimarc("600 ##$aΌμηρος", "606 ##$aΈπος$2lc", "676 ##$a883", number="X7")),
        "--to",
        "marc21",
    ).report
    finding = report.pop("findings")[0]
    assert finding.pop("message")
    assert finding == {
        "code": "indicator-inferred",
        "severity": "note",
        "tag": "600",
        "before": "600 ##$aΌμηρος",
        "after": "600 04$aΌμηρος.",
        "file": "in.mrc",
        "record": 1,
        "identifier": "X7",
    }
    assert report.pop("verdict")["status"] == "not_ready"
    assert report == {
        "version": 1,
        "command": "convert",
        "inputs": [
            {"file": "in.mrc", "container": "iso2709", "encoding": "utf-8", "compressed": False}
        ],
        "records": {"read": 1, "written": 1, "rejected": 0, "converted": 1},
        "headings": {"by_rules": 1, "need_original": 1, "restored": 0},
        "mappings": {"600 > 600": 1, "606 > 650": 1},
        "schemes": {"lcsh": 1, "none": 1},
        "indexes": {},
        "no_rule": {"676": 1},
        "severities": {"error": 0, "warning": 0, "note": 2},
        "codes": [
            {"code": code, "severity": "note", "count": 1}
            for code in ("indicator-inferred", "original-needed")
        ],
        "unmatched": [],
    }


@pytest.mark.parametrize("delimiter", ",;")
def test_csv_keeps_its_greek_and_holds_no_formula(delimiter):
    records = [
        unimarc("600 ##$aΌμηρος;=1+1", number=each)
        for each in ("=1+1", "+1", "-1", "@SUM(A1)", "\t=1")
    ]
    run_on(iso(*records), "--to", "marc21", "--report", "r.csv")
    assert Path("r.csv").read_bytes().startswith(b"\xef\xbb\xbffile,record")
    with Path("r.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file, delimiter=delimiter))
    assert len(rows) == 11 and "Όμηρος" in "".join(rows[1])
    assert not [
        cell for row in rows for cell in row if cell.lstrip().startswith(("=", "+", "-", "@"))
    ]


def test_a_noisy_file_neither_floods_nor_drives_the_terminal():
    data = iso(*(unimarc(("606", b"99\x1fb\x1b[2J%d" % n)) for n in range(2000)))
    errors = run_on(data, command="check").stderr
    assert len(errors.splitlines()) < 60 and "\x1b" not in errors


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_progress_is_shown_on_a_terminal_only():
    command = [sys.executable, "-m", "crosswalk", "check", CORPUS / "marc21.mrc"]
    screen, terminal = os.openpty()
    subprocess.run(command, stderr=terminal, env=os.environ | {"TERM": "xterm"}, check=True)
    assert b"a second" in os.read(screen, 4000)
    assert b"a second" not in subprocess.run(command, capture_output=True, check=True).stderr
    os.close(screen)
    os.close(terminal)


def test_html_says_where_it_shows_only_a_part(monkeypatch):
    monkeypatch.setattr(html_report, "MAX_ROWS", 10)
    run_on(
        iso(*(unimarc(f"600 ##$aName {n}") for n in range(40))),
        "--to",
        "marc21",
        "--report",
        "r.html",
    )
    page = Path("r.html").read_text(encoding="utf-8")
    assert page.count("<article") == 10 and "Only the 5 most frequent of 40" in page


@needs("chromium")
def test_html_in_a_browser():
    from playwright.sync_api import sync_playwright

    records = [unimarc("600 ##$aΣεφέρης$bΓιώργος")] + [
        unimarc("600 ##$aΌμηρος$xΈπος", number="H")
    ] * 2
    run_on(
        iso(*records, unimarc(f"606 ##$a{HOSTILE}$bx$2{HOSTILE}", number=HOSTILE)),
        "--to",
        "marc21",
        "--report",
        "r.html",
    )
    address = Path("r.html").resolve().as_uri()
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        requests, errors = [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", errors.append)
        page.goto(address)

        def visible():
            return page.locator("article:visible .before").all_inner_texts()

        page.select_option("#code", "indicator-inferred")
        assert visible() == ["600 ##$aΌμηρος$xΈπος", "600 ##$aΣεφέρης$bΓιώργος"]
        first = page.locator("article:visible").first
        assert first.locator(".after mark").all_inner_texts() == ["600 04", "$xΈπος."]
        assert "In 2 records: 2 (H) Title; 3 (H) Title" in first.inner_text()
        page.fill("#search", "ΣΕΦΕΡΗΣ γιωργοσ")
        assert visible() == ["600 ##$aΣεφέρης$bΓιώργος"]
        page.fill("#search", "")
        page.select_option("#code", "")
        page.select_option("#severity", "warning")
        assert visible() == [f"606 ##$a{HOSTILE}$bx$2{HOSTILE}"]
        page.set_viewport_size({"width": 360, "height": 700})
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        assert (page.locator("img").count(), page.title()) == (0, "crosswalk convert: in.mrc")
        assert (requests, errors) == ([address], [])
