"""A command's work on its databases grows only as its files do."""

import sqlite3
from pathlib import Path

import pytest

from support import UNIMARC_LEADER, iso, record, run, unimarc

CONVERT = "convert in.mrc --to marc21 --whole --ledger l.db"
REPORTS = "--report r.html --report r.json --report r.csv"
AUTHORITY_LEADER = UNIMARC_LEADER[:6] + "x" + UNIMARC_LEADER[7:]


def write_files(records):
    """Each book has a heading of its own and a finding. Some share a number, and all a note."""
    books = [
        unimarc("300 ##$aAlike.", f"606 ##$aTopic {n} ($2nlgaf", number=f"B{n - (n % 10 == 1)}")
        for n in range(records)
    ]
    authorities = [
        record(AUTHORITY_LEADER, f"001 A{n}", "152 ##$bnlgaf", f"250 ##$aTopic {2 * n}")
        for n in range(records)
    ]
    Path("in.mrc").write_bytes(iso(*books))
    Path("auth.mrc").write_bytes(iso(*authorities))
    Path("l.db").unlink(missing_ok=True)
    run(*CONVERT.split(), "-o", "out.mrc")


@pytest.mark.parametrize(
    "command",
    [
        f"compare in.mrc out.mrc {REPORTS}",
        "compare in.mrc out.mrc --match-by-position",
        f"graft in.mrc --into out.mrc --to marc21 -o g.mrc {REPORTS}",
        "graft in.mrc --into out.mrc --to marc21 -o g.mrc --match-by-position",
        "graft in.mrc --into out.mrc --to marc21 -o g.mrc --match-source 300a --match-into 500a",
        "compare in.mrc out.mrc --match-source 300a --match-into 500a",
        "review in.mrc --to marc21 --authorities auth.mrc -o sheet.csv",
        f"{CONVERT} --authorities auth.mrc -o c.mrc {REPORTS}",
        f"convert out.mrc --to unimarc --whole --ledger l.db -o c.mrc {REPORTS}",
    ],
)
def test_four_times_the_records_take_about_four_times_the_steps(command, monkeypatch):
    """The steps are SQLite's own count, which no machine's speed changes."""
    steps, connect = [], sqlite3.connect

    def counting(*arguments, **options):
        connection = connect(*arguments, **options)
        connection.set_progress_handler(lambda: steps.append(1), 1)
        return connection

    monkeypatch.setattr(sqlite3, "connect", counting)
    counts = []
    for records in (50, 200):
        write_files(records)
        steps.clear()
        assert run(*command.split()).exit_code in (0, 1)
        counts.append(len(steps))
    assert 0 < counts[1] < 5 * counts[0]
