"""What a library system does to records that hold originals."""

import pytest

from support import (
    codes,
    convert,
    field,
    iso,
    marc21,
    profile,
    read_with_pymarc,
    record,
    run_on,
    shown,
    unimarc,
    whole,
)

SOURCE = unimarc("600 #1$aHugo$bVictor$f(1802-1885)", "606 ##$aPoetry.$3123")


def linked(record, added):
    extra = field(f"999 ##{added}")[1][2:]
    return record._replace(data=[d + extra if t[0] == "6" else d for t, d in record.raw_fields])


@pytest.mark.parametrize("conversion", [convert, whole])
@pytest.mark.parametrize("added", ["$0(DLC)n79", "$1http://example.org/1", "$0a$1b$0c$94"])
def test_an_added_identifier_is_no_edit_and_is_quoted(conversion, added):
    back, findings = conversion(linked(conversion(SOURCE, "marc21")[0], added), "unimarc")
    assert back.raw_fields == SOURCE.raw_fields
    quoted = [each.message for each in findings if each.code == "identifier-not-restored"]
    assert len(quoted) == 2
    assert all(added.removesuffix("$94") in message for message in quoted)


def test_that_holds_for_an_original_that_the_first_release_wrote():
    old = unimarc(
        "600 14$aHugo, Victor.$0(DLC)n79",
        ("886", b"2 \x1f2unimarc\x1fa600\x1fb |\x1faHugo\x1fbVictor\x1f9crosswalk:1:7962cb9ba5d0"),
    )
    assert shown(convert(old, "unimarc")[0]) == ["600 #|$aHugo$bVictor"]


def test_a_changed_identifier_is_an_edit():
    there = convert(SOURCE, "marc21")[0]
    there = there._replace(data=[data.replace(b"\x1f0123", b"\x1f0456") for data in there.data])
    back, findings = convert(there, "unimarc")
    assert "606 ##$3456$aPoetry" in shown(back)
    assert "original-stale" in codes(findings)


def warnings_going_back(records, *options):
    found = run_on(iso(*records), "--to", "unimarc", *options).report["findings"]
    return codes(found).count("originals-stripped")


@pytest.mark.parametrize(("conversion", "options"), [(convert, ()), (whole, ("--whole",))])
def test_stripped_or_trimmed_originals_are_warned_of_once(conversion, options):
    there = [conversion(SOURCE, "marc21")[0]] * 60
    stripped = [record(r.leader, *(f for f in r.raw_fields if f[0] != "886")) for r in there]
    trimmed = [r._replace(data=[d.partition(b"\x1f9crosswalk")[0] for d in r.data]) for r in there]
    assert [warnings_going_back(each, *options) for each in (there, stripped, trimmed)] == [0, 1, 1]


def test_a_profiles_own_changes_are_counted_apart_and_said_once():
    records = [unimarc(f"606 ##$aTopic {n}", "600 ##$aHugo", number=str(n)) for n in range(30)]
    result = run_on(iso(*records), "--to", "marc21", "--profile", profile("default_scheme: nlgaf"))
    assert (
        result.report["headings"].items() >= {"changed_by_profile": 30, "need_original": 60}.items()
    )
    found = codes(result.report["findings"])
    assert (found.count("policy-scheme"), found.count("original-needed")) == (2, 30)
    assert "650 #7$aTopic 0.$2nlgaf" in shown(read_with_pymarc(result.stdout_bytes)[0])


def test_a_pair_of_scripts_with_one_original_returns_without_a_new_one():
    source = marc21(
        "490 1#$6880-01$aSeria ;$v1",
        "830 #0$6880-02$aSeria ;$v1.",
        "880 1#$6490-01$aСерия ;$v1",
        "880 #0$6830-02$aСерия ;$v1.",
    )
    assert whole(whole(source, "unimarc")[0], "marc21")[0].raw_fields == source.raw_fields
