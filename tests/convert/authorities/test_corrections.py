"""Fields as a cataloguer of the other format would write them, and the files of release 1.0."""

import csv
from pathlib import Path

import pytest

from support import ROOT, convert, iso, profile, read_with_pymarc, record, run_on, shown

HERE = Path(__file__).parent
OTHER = {"marc21": "unimarc", "unimarc": "marc21"}
ALL = tuple("0123456789")

with (HERE / "corrections.tsv").open(encoding="utf-8") as file:
    CASES = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def exactly(line):
    """Typed notation would trim the blanks of a coded date."""
    return line[:3], (line[4:6].replace("#", " ") + line[6:].replace("$", "\x1f")).encode()


def authority(side, *lines):
    if side == "unimarc":
        start = "00000nx  a2200000   45  ", "001 A1", "100 ##$a20010312agrey50      ga0"
    else:
        coded = "008 010312n| azannaabn          |a aaa     d"
        start = "00000nz  a2200000n  4500", "001 A1", coded, "040 ##$bgre"
    return record(*start, *sorted(exactly(line) for line in lines if line))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["source"])
def test_a_field_is_written_rightly_and_returns(case):
    target = case["to"]
    source = authority(OTHER[target], case["heading"], case["source"])
    without = convert(authority(OTHER[target], case["heading"] or "999 ##$aX"), target)[0]
    made = convert(source, target, originals=False)[0].raw_fields
    expected = [exactly(line) for line in case["result"].split(" ‖ ")]
    assert [each for each in made if each not in without.raw_fields] == expected
    assert convert(convert(source, target)[0], OTHER[target])[0] == source


def test_exact_dates_that_follow_the_years_go_to_640():
    dates = "548 ##$a1815-1852$4datl", "548 ##$a5.12.1815-27.12.1852$4datx"
    source = authority("marc21", "100 0#$aX", *dates)
    there = convert(source, "unimarc")[0]
    assert shown(there, "640") == ["640 1#$f 18151205 ", "640 2#$f 18521227 "]
    assert convert(there, "marc21")[0] == source


def test_the_country_of_an_agency_comes_from_its_code_or_the_profile():
    source = record(
        "00000nz  a2200000n  4500",
        "008 010312n| azannaabn          |a aaa     d",
        "040 ##$aDLC$cLocal",
        "150 ##$aX",
    )
    assert shown(convert(source, "unimarc")[0], "801") == ["801 #0$aUS$bDLC", "801 #1$a||$bLocal"]
    there = convert(source, "unimarc", profile("country: CY"))[0]
    assert shown(there, "801") == ["801 #0$aUS$bDLC", "801 #1$aCY$bLocal"]


def test_a_profile_can_have_every_occupation_written_in_subfields():
    chosen = profile("authority: {fields: {occupation: {only: unimarc}}}")
    source = authority("marc21", "100 0#$aX", "374 ##$aPoets$2lcsh")
    assert shown(convert(source, "unimarc", chosen)[0], "340") == ["340 ##$cPoets$2lcsh"]


def test_an_agency_that_codes_every_script_gets_its_codes_back_by_the_rules():
    lines = "200 #0$7ba0yba0y$aLéon", "400 #0$aЛев", "500 #0$5x|xgx$7ba0yba0y$aY", "801 #3$bAbes"
    there = convert(authority("unimarc", *lines), "marc21", originals=False)[0]
    assert shown(there, tuple("145")) == ["100 0#$aLéon", "400 0#$aЛев", "500 0#$wr$iParent:$aY"]
    assert shown(convert(there, "unimarc", originals=False)[0], tuple("2458")) == list(lines)


def test_script_codes_are_reported_once_for_a_file():
    source = authority("unimarc", "200 #0$7ba0yba0y$aX")
    report = run_on(iso(source, source), "--to", "marc21").report
    assert [each["code"] for each in report["findings"]].count("code-left-out") == 1


@pytest.mark.parametrize("side", OTHER)
def test_what_release_1_0_converted_comes_back_byte_for_byte(side):
    folder = ROOT / "tests/released/1.0/authorities"
    source, converted = (folder / f"{side}{end}.mrc" for end in ("", "-converted"))
    back = run_on(converted.read_bytes(), "--to", side).stdout_bytes
    assert [shown(each, ALL) for each in read_with_pymarc(back)] == [
        shown(each, ALL) for each in read_with_pymarc(source.read_bytes())
    ]
    assert back == source.read_bytes()
