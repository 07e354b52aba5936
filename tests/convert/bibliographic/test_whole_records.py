import re
import subprocess

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from stdnum import isbn

from crosswalk import CrosswalkError
from crosswalk.convert.fields.isbn import is_valid
from crosswalk.files import flavour
from crosswalk.marc.record import OTHER, without_lengths
from crosswalk.marc.text import words
from crosswalk.tables.records import record_tables
from strategies import fields
from support import (
    CORPUS,
    MARC21_LEADER,
    UNIMARC_LEADER,
    codes,
    convert,
    converter,
    iso,
    marc21,
    needs,
    profile,
    record,
    run,
    run_on,
    shown,
    tables,
    unimarc,
    whole,
)

MAKE = {"unimarc": unimarc, "marc21": marc21}
ALL = tuple("0123456789")
BOOK = [
    "010 ##$a0-306-40615-2",
    "101 0#$agre",
    "210 ##$aΑθήνα$cΊκαρος$d1979",
    "305 ##$aFirst printed in 1935",
    "606 ##$aΠοίηση$2nlgaf",
    "600 #1$aΣεφέρης$bΓιώργος$f(1900-1971)",
    "702 #1$aΣαββίδης$bΓ. Π.",
    "801 #0$aGR$bGR-At$c20070507",
]


def same(first, second):
    return (without_lengths(first.leader), *first[1:]) == (
        without_lengths(second.leader),
        *second[1:],
    )


def edited(record, old, new):
    assert any(old.encode() in data for data in record.data)
    return record._replace(
        data=[
            data if tag == "886" else data.replace(old.encode(), new.encode())
            for tag, data in record.raw_fields
        ]
    )


def drawn_record(data, side):
    source = MAKE[side](*(each.raw for each in data.draw(st.lists(fields(side), max_size=7))))
    assume(flavour.body_format(source) == side)
    assume(not converter(OTHER[side], whole=True)._earlier_run.undone(source)[1])
    return source


@pytest.mark.parametrize("side", OTHER)
@given(
    data=st.data(), profiles=st.sampled_from([(), (), ("advance", "ilsas", "koha", "evergreen")])
)
def test_any_record_returns_exactly_and_a_second_run_changes_nothing(side, data, profiles):
    source = drawn_record(data, side)
    there = whole(source, OTHER[side], *profiles)[0]
    assert whole(there, OTHER[side], *profiles)[0] == there
    assert same(whole(there, side, *profiles)[0], source)


@pytest.mark.parametrize("side", OTHER)
@given(data=st.data())
def test_any_record_gives_valid_fields_and_keeps_the_words_of_its_titles_and_notes(side, data):
    source, target = drawn_record(data, side), OTHER[side]
    made = whole(source, target, originals=False)[0]
    known = record_tables(tables(), "bibliographic")
    for at, tag in enumerate(made.tags):
        if definition := known.definitions[target].get(tag):
            each = made.field(at)
            assert not definition.invalid_indicators(each.indicators)
            assert definition.allows([code for code, _ in each.subfields])
            assert each.subfields
    text = "".join(words(b" ".join(made.data).decode()))
    for tag in ("200", "300", "327", "245", "500", "505"):
        for each in source.fields(tag):
            for code, value in each.subfields:
                if code in "abcefghinp" and each.first("6")[:1] != "z":
                    assert all(word in text for word in words(value))


def test_a_record_is_written_in_the_targets_order_with_its_subjects_as_the_cataloguer_had_them():
    made = whole(unimarc(*BOOK), "marc21", originals=False)[0]
    assert made.leader[5:10] + made.leader[17:] == "nam a i 4500"
    assert shown(made, ALL) == [
        "001 1",
        "008 070507s2007    xx |||| ||||| ||| ||gre d",
        "020 ##$a0306406152",
        "040 ##$aGR-At$bgre",
        "245 00$aTitle.",
        "260 ##$aΑθήνα :$bΊκαρος,$c1979.",
        "336 ##$atext$btxt$2rdacontent",
        "500 ##$aFirst printed in 1935.",
        "650 #7$aΠοίηση.$2nlgaf",
        "600 14$aΣεφέρης, Γιώργος,$d1900-1971.",
        "700 1#$aΣαββίδης, Γ. Π.",
    ]


def test_an_edit_wins_and_the_other_fields_come_back_as_they_were():
    there = whole(unimarc(*BOOK), "marc21")[0]
    there = edited(edited(there, "1935", "1936"), "s2007", "s2008")
    back, findings = whole(there, "unimarc")
    assert codes(findings).count("original-stale") == 2
    assert "300 ##$aFirst printed in 1936" in shown(back, ALL)
    assert back.fields("100")[0].first("a")[8:13] == "d2008"
    assert {each for each in BOOK if each[:3] != "305"} <= set(shown(back, ALL))


def test_subjects_that_an_earlier_run_converted_are_not_converted_twice():
    source = unimarc(*BOOK)
    hybrid = convert(source, "marc21", "ilsas")[0]
    there = whole(hybrid, "marc21")[0]
    assert shown(there, ("6",)) == shown(hybrid, ("6",))
    assert same(whole(there, "unimarc")[0], source)


def test_going_back_without_whole_keeps_the_other_originals_and_says_so():
    source = unimarc(*BOOK)
    half, findings = convert(whole(source, "marc21")[0], "unimarc")
    assert codes(findings) == ["converted-whole"]
    assert "600 #1$aΣεφέρης$bΓιώργος$f(1900-1971)" in shown(half)
    assert shown(whole(half, "unimarc")[0], ("0", "3", "7", "8")) == shown(
        source, ("0", "3", "7", "8")
    )


def test_what_the_target_requires_is_supplied_and_removed_on_the_way_back():
    source = record(MARC21_LEADER, "500 ##$aA note.")
    own = profile("{agency: GR-Ex, country: gr}")
    there, findings = whole(source, "unimarc", own)
    assert [tag for tag in there.tags if tag != "886"] == ["001", "100", "101", "200", "300", "801"]
    assert shown(there, ("801",)) == ["801 #0$aGR$bGR-Ex"]
    assert codes(findings) == ["field-supplied", "title-supplied"]
    assert same(whole(there, "marc21", own)[0], source)


def test_a_field_with_no_rule_is_never_copied():
    source = unimarc("008 Aax3", "090 ##$a12", "802 ##$a07", "991 ##$aLocal")
    made, findings = whole(source, "marc21", originals=False)
    assert shown(made, ("09", "9")) == ["099 ##$a12", "991 ##$aLocal"]
    assert len(made.find("008")) == 40
    assert [each.before for each in findings if each.code == "no-rule"] == [
        "008 Aax3",
        "802 ##$a07",
    ]


def test_fields_stored_out_of_order_come_back_so():
    source = unimarc("300 ##$aNote")._replace(storage=[3, 0, 2, 1])
    assert whole(whole(source, "marc21")[0], "unimarc")[0].storage == [3, 0, 2, 1]


def test_a_habit_of_the_file_is_said_once_with_its_count():
    records = [unimarc(f"141 ##$a{n}", number=str(n)) for n in range(2500)]
    report = run_on(iso(*records), "--to", "marc21", "--whole", "-o", "out.mrc", "--jobs", 2).report
    (found,) = [each for each in report["findings"] if each["code"] == "no-rule"]
    assert "2,500 times" in found["message"]
    assert (found["record"], found["before"], report["no_rule"]) == (1, "141 ##$a0", {"141": 2500})


def test_missing_and_repeated_numbers_are_reported():
    records = [unimarc(number="7"), record(UNIMARC_LEADER, "200 1#$aA"), unimarc(number="7")]
    found = run_on(iso(*records), "--to", "marc21", "-o", "out.mrc").report["findings"]
    assert [(each["code"], each["record"]) for each in found] == [
        ("identifier-missing", 2),
        ("identifier-repeated", 1),
    ]
    assert "records 1, 3" in found[1]["message"]


def test_a_second_script_whose_first_has_no_place_becomes_the_field_itself():
    source = unimarc("670 ##$6a01$cHistory", "300 ##$6a01$aΙστορία")
    there = whole(source, "marc21")[0]
    assert ("500" in there.tags, "880" in there.tags) == (True, False)
    assert same(whole(there, "unimarc")[0], source)


@pytest.mark.parametrize(
    ("source", "made"),
    [
        (("336", b"  \x1fatext\x1fbtxt\x1f\x1f2rdacontent"), "181 ##$ctxt$2rdacontent"),
        ("740 3#$aLa vie de Charles X.", "517 1#$a≠NSB≠La ≠NSE≠vie de Charles X."),
    ],
)
def test_a_template_hides_no_subfield_code_and_no_mark(source, made):
    assert made in shown(whole(marc21(source), "unimarc")[0], "")


def test_a_holdings_record_is_left_alone():
    holdings = record("00000nx  a2200000 n 4500", "001 h1", "004 1", "008 0705070u", "852 ##$bMAIN")
    made, findings = whole(holdings, "unimarc")
    assert (made, codes(findings)) == (holdings, ["holdings-left-alone"])


def test_a_profile_can_add_change_and_drop_a_mapping():
    own = profile(
        """
        bibliographic:
          fields:
            binding note: {like: general note, unimarc: "310 ##", marc21: "563 ##"}
            shelf: {unimarc: "990", marc21: "099"}
            edition: {subfields: {f: {before: " ;"}}}
            summary: {drop: true}
        """.replace("\n        ", "\n")
    )
    lines = ["205 ##$a2nd ed.$fA. Wu", "310 ##$aIn vellum", "330 ##$aAbout it", "990 1#$aB 12"]
    made = whole(unimarc(*lines), "marc21", own, originals=False)[0]
    assert shown(made, ("09", "25", "5", "9")) == [
        "099 1#$aB 12",
        "250 ##$a2nd ed. ;$bA. Wu.",
        "563 ##$aIn vellum.",
    ]


def test_a_profile_can_leave_the_marks_out():
    own = profile("punctuation: false")
    made = whole(unimarc("210 ##$aParis$cSeuil$d1970"), "marc21", own, originals=False)[0]
    assert (made.leader[18], shown(made, ("2",))) == (
        "c",
        ["245 00$aTitle", "260 ##$aParis$bSeuil$c1970"],
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("fields:\n    x: {like: genral note}", ":3: .*Did you mean 'general note'"),
        ('fields:\n    x: {unimarc: "300 ##"}', ":3: 'x' needs a field in each format"),
        ('fields:\n    x: {unimarc: "30", marc21: "500"}', ":3: .*a tag and its indicators"),
        ("fields:\n    summary: {when: [boook]}", ":3: .*Did you mean 'book'"),
        ("feilds: {}", ":2: .*Did you mean 'fields'"),
    ],
)
def test_a_mistake_in_a_mapping_names_its_line(text, message):
    with pytest.raises(CrosswalkError, match=message):
        converter("marc21", profile(f"bibliographic:\n  {text}\n"))


@given(st.text("0123456789X", min_size=9, max_size=10), st.sampled_from(["", "978", "979", "977"]))
def test_an_isbn_is_judged_as_stdnum_judges_it(digits, prefix):
    for last in "0123456789X":
        number = prefix + digits[:9] + last
        assert is_valid(number) == isbn.is_valid(number)


def test_any_typed_field_is_explained():
    result = run("heading", "--to", "marc21", "--whole", "--explain", "210 ##$aParis$cSeuil")
    assert result.stdout.startswith("260 ##$aParis :$bSeuil.\n")
    assert re.search(
        r"\$c <-> \$b +after ' :' \(mappings/bibliographic/2xx-description.yaml:\d+", result.stdout
    )
    assert "210 .# <-> 260 .#  publication" in run("mappings").stdout


@needs("marclint")
def test_marclint_has_nothing_to_say_of_the_corpus():
    options = ["--to", "marc21", "--whole", "--profile", "koha", "--ledger", "l.db"]
    assert run("convert", CORPUS / "advance.mrc", *options, "-o", "out.mrc").exit_code == 0
    said = subprocess.run(["marclint", "out.mrc"], capture_output=True, text=True, check=True)
    assert re.search(r"^ +6 +0 out.mrc", said.stdout, re.MULTILINE), said.stdout
