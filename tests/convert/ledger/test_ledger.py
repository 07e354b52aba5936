import os
import resource
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from crosswalk.convert.ledger import store
from support import (
    CORPUS,
    UNIMARC_LEADER,
    codes,
    field,
    iso,
    marc21,
    profile,
    read_with_pymarc,
    record,
    run,
    run_on,
    shown,
    unimarc,
)

ALL = tuple("0123456789")
BOOK = unimarc(
    "305 ##$aFirst printed in 1935",
    "600 #1$aΣεφέρης$bΓιώργος$f(1900-1971)",
    "606 ##$aΠοίηση",
    "801 #0$aGR$bGR-At$c20070507",
)


def there(*records, options=("--whole",), to="marc21"):
    result = run_on(iso(*records), "--to", to, "--ledger", "l.db", *options)
    assert result.exit_code == 0, result.stderr
    return read_with_pymarc(result.stdout_bytes)


def back(*records, options=("--whole",), to="unimarc"):
    return run_on(iso(*records), "--to", to, "--ledger", "l.db", *options)


def changed(record, old, new):
    assert any(old.encode() in data for data in record.data)
    return record._replace(data=[each.replace(old.encode(), new.encode()) for each in record.data])


def command(*arguments):
    return [sys.executable, "-m", "crosswalk", "convert", *map(str, arguments)]


def entries():
    with closing(sqlite3.connect("l.db")) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchone() == ("ok",)
        return connection.execute("SELECT count(*) FROM entries").fetchone()[0]


@pytest.mark.parametrize("options", [(), ("--whole",), ("--whole", "--jobs", "2")])
@pytest.mark.parametrize(
    ("name", "to"), [("marc21.mrc", "unimarc"), ("authorities.mrc", "unimarc")]
)
def test_clean_records_go_out_and_the_same_bytes_come_back(name, to, options):
    source = (CORPUS / name).read_bytes()
    made = run_on(source, "--to", to, "--ledger", "l.db", *options).stdout_bytes
    assert b"crosswalk:" not in made
    assert made == run_on(source, "--to", to, "--ledger", "other.db", *options).stdout_bytes
    assert made == run_on(made, "--to", to, "--ledger", "l.db", *options).stdout_bytes
    returned = run_on(made, "--to", "marc21", "--ledger", "l.db", *options)
    assert returned.stdout_bytes == source
    assert returned.report["records"]["restored"] == source.count(b"\x1d")


def test_records_need_no_number_of_their_own():
    records = [record(UNIMARC_LEADER, "200 1#$aOne"), unimarc("300 ##$aA"), unimarc("300 ##$aB")]
    assert back(*reversed(there(*records))).stdout_bytes == iso(*reversed(records))


def test_the_way_back_needs_neither_the_profile_nor_the_same_tables():
    own = profile("{default_scheme: nlgaf, bibliographic: {fields: {title: {stop: ''}}}}")
    (made,) = there(BOOK, options=("--whole", "--profile", own))
    assert "650 #7$aΠοίηση.$2nlgaf" in shown(made)
    (merged,) = read_with_pymarc(back(changed(made, "1935", "1936"), options=()).stdout_bytes)
    assert shown(merged, ALL) == [
        "300 ##$aFirst printed in 1936" if line[:3] == "305" else line for line in shown(BOOK, ALL)
    ]


def test_edits_additions_and_deletions_win_and_are_listed():
    (made,) = there(BOOK)
    now = changed(made, "1935", "1936").replaced(
        {made.tags.index("650"): [field("651 #4$aΚρήτη.")]}
    )
    result = back(now, marc21("650 #4$aNew.", number="9"))
    merged, new = read_with_pymarc(result.stdout_bytes)
    assert shown(merged, ("3", "6")) == [
        "300 ##$aFirst printed in 1936",
        "600 #1$aΣεφέρης$bΓιώργος$f(1900-1971)",
        "607 ##$aΚρήτη",
    ]
    assert shown(new, ("035", "6", "886")) == ["606 ##$aNew"]
    edits = [(f["code"], f["before"][:3], f["after"][:3]) for f in result.report["findings"]]
    assert edits == [
        ("field-edited", "305", "300"),
        ("field-deleted", "606", ""),
        ("field-added", "", "607"),
        ("field-supplied", "", ""),  # the new record has no agency for its 801
    ]
    assert result.report["records"].items() >= {"merged": 1, "new": 1, "restored": 0}.items()


def test_an_edit_of_one_coded_position_leaves_the_others_as_the_source_had_them():
    (made,) = there(BOOK)
    now = changed(changed(made, "s2007", "s2008"), "\x1fbgre", "\x1fbgre\x1fdGR-Ex")
    now = now._replace(leader=now.leader[:5] + "c" + now.leader[6:])
    (merged,) = read_with_pymarc(back(now).stdout_bytes)
    assert merged.leader[5:9] == "cam0"
    assert shown(merged, ("1", "8")) == [
        "100 ##$a20070507d2008    u  y0grey50      ga",
        "801 #0$aGR$bGR-At$c20070507",
        "801 #2$aGR$bGR-Ex",
    ]


def test_rehearsals_and_exports_share_a_ledger_and_unclaimed_sources_are_counted():
    first = there(BOOK, unimarc(number="2"))
    second = there(
        BOOK, unimarc(number="3"), options=("--whole", "--profile", profile("default_scheme: x"))
    )
    for made in (first[0], second[0]):
        result = back(made)
        assert (result.stdout_bytes, result.report["records"]["unclaimed"]) == (iso(BOOK), 2)


def test_subjects_and_then_the_rest_can_go_through_one_ledger():
    (made,) = there(*there(BOOK, options=()))
    assert len(made.fields("035")) == 1
    assert shown(made, ("6",)) == ["600 14$aΣεφέρης, Γιώργος,$d1900-1971.", "650 #4$aΠοίηση."]
    assert back(made).stdout_bytes == iso(BOOK)


def test_a_missing_ledger_is_refused_on_the_way_back_and_not_made():
    made = there(BOOK)
    Path("l.db").unlink()
    result = back(*made, options=("--whole", "-o", "out.mrc"))
    assert (result.exit_code, "there is no such ledger" in result.stderr) == (2, True)
    assert not Path("l.db").exists()
    assert not Path("out.mrc").exists()
    without = run_on(iso(*made), "--to", "unimarc", "--whole")
    assert "ledger-not-given" in codes(without.report["findings"])


def test_another_migrations_ledger_is_reported():
    made = there(BOOK)
    Path("l.db").unlink()
    there(unimarc(number="2"))
    assert {"ledger-entry-missing", "ledger-unused"} <= set(codes(back(*made).report["findings"]))


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        (None, "not a crosswalk ledger"),
        ("PRAGMA application_id = 7", "not a crosswalk ledger"),
        (f"PRAGMA user_version = {store.VERSION + 1}", "Upgrade crosswalk"),
    ],
)
def test_a_foreign_file_or_a_later_version_is_refused_and_left_as_it_is(statement, message):
    there(BOOK)
    if statement:
        with closing(sqlite3.connect("l.db")) as connection:
            connection.execute(statement)
    else:
        Path("l.db").write_text("Minutes of the library committee\n" * 9)
    before = Path("l.db").read_bytes()
    result = back(BOOK, to="marc21")
    assert (result.exit_code, message in result.stderr) == (2, True)
    assert Path("l.db").read_bytes() == before


def test_a_second_writer_is_refused_and_writes_no_output(monkeypatch):
    there(BOOK)
    monkeypatch.setattr(store, "WAIT_SECONDS", 0.05)
    with closing(sqlite3.connect("l.db", isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        result = back(unimarc(number="2"), to="marc21", options=("-o", "out.mrc"))
    assert (result.exit_code, "Another run is writing" in result.stderr) == (2, True)
    assert (Path("out.mrc").exists(), entries()) == (False, 1)


def test_a_dry_run_makes_no_ledger_and_no_output_can_replace_one():
    assert back(BOOK, to="marc21", options=("--dry-run",)).exit_code == 0
    assert not Path("l.db").exists()
    assert (
        run("convert", "in.mrc", "--to", "marc21", "--ledger", "l.db", "-o", "l.db").exit_code == 2
    )


def many():
    Path("many.mrc").write_bytes(
        iso(*(unimarc("606 ##$aCats", number=str(n)) for n in range(6000)))
    )


def test_a_full_disk_leaves_the_ledger_whole_and_no_output():
    there(BOOK)
    many()

    def little_room():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        room = Path("many.mrc").stat().st_size * 3 // 2  # enough for the output alone
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    arguments = command("many.mrc", "--to", "marc21", "--ledger", "l.db", "-o", "out.mrc")
    result = subprocess.run(arguments, preexec_fn=little_room, capture_output=True, check=False)
    assert (result.returncode, b"l.db: the ledger cannot be used" in result.stderr) == (2, True)
    assert (Path("out.mrc").exists(), entries()) == (False, 1)


def test_a_killed_run_has_the_sources_of_all_that_it_sent_down_a_pipe():
    many()
    arguments = command("many.mrc", "--to", "marc21", "--ledger", "l.db")
    with subprocess.Popen(arguments, stdout=subprocess.PIPE) as process:
        sent = process.stdout.read(300_000)
        os.kill(process.pid, signal.SIGKILL)
    sent = sent[: sent.rindex(b"\x1d") + 1]
    assert sent.count(b"\x1d") <= entries() < 6000
    returned = run_on(sent, "--to", "unimarc", "--ledger", "l.db").stdout_bytes
    assert Path("many.mrc").read_bytes().startswith(returned)
    assert returned.count(b"\x1d") == sent.count(b"\x1d")


@pytest.mark.parametrize("options", [(), ("--whole",)])
@pytest.mark.parametrize("edited", [False, True])
def test_a_source_keeps_the_035_of_another_ledger(options, edited):
    there(unimarc("606 ##$aArt", number="2"), options=options)
    source = BOOK.inserted(1, [field(f"035 ##$a(crosswalk){'a' * 20}-{'b' * 8}")])
    (made,) = there(source, options=options)
    if edited:
        made, source = (changed(each, "Ποίηση", "Δράμα") for each in (made, source))
    assert back(made, options=options).stdout_bytes == iso(source)
