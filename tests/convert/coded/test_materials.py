"""Coded data: kinds of material, the types that they imply, and fields that are out of line."""

import json

import pytest

from crosswalk.convert.coded.places import place
from crosswalk.marc.record import OTHER, Record
from crosswalk.tables.records import record_tables
from support import (
    MARC21_BODY,
    RECORDS,
    SHARED,
    UNIMARC_BODY,
    codes,
    iso,
    needs_shared,
    profile,
    read_with_pymarc,
    record,
    run_on,
    shown,
    tables,
    whole,
)

DVD, CD = "115 ##$ac095baiz|b|||||bk|||", "126 ##$aagbxhxx      cd"


def in_order(leader, lines):
    return record(leader, *sorted(lines, key=lambda line: line[:3]))


def unimarc(kind, *lines, end="  2200000   450 "):
    body = [each for each in UNIMARC_BODY if each[:3] not in {line[:3] for line in lines}]
    return in_order(f"00000n{kind:2}{end}", ["001 7", *body, *lines])


def marc21(kind, *lines, block="|" * 17):
    general = f"008 070507s2007    gr {block}gre d"
    general = next((each for each in lines if each[:3] == "008"), general)
    others = [each for each in lines if each[:3] != "008"]
    return in_order(f"00000n{kind} a2200000 i 4500", ["001 7", general, MARC21_BODY[1], *others])


def by_rules(source, target, *profiles):
    return whole(source, target, *profiles, originals=False)[0]


def texts(made, tag):
    return [each.text.removeprefix("  \x1fa") for each in made.fields(tag)]


def types(made):
    return [each.first("b") for tag in ("336", "337", "338") for each in made.fields(tag)]


def assert_returns(source, target):
    back = whole(whole(source, target)[0], OTHER[target])[0]
    assert (back.leader[5:9], back.raw_fields) == (source.leader[5:9], source.raw_fields)


def test_each_carrier_has_its_own_field_in_both_formats():
    source = unimarc("gm", DVD, "115 ##$ac095baho|b|||||cb|||", "115 ##$ab|||byxlk")
    made = by_rules(source, "marc21")
    assert sorted(texts(made, "007")) == ["gs c|  j|", "vd cvaiz|", "vf cbaho|"]
    assert texts(made, "008")[0][18:35] == "095        |   vl"
    back = texts(by_rules(made, "unimarc"), "115")
    assert sorted(each[0] + each[8] + each[15] for each in back) == ["bk|", "c|b", "c|c"]
    assert_returns(source, "marc21")


def test_a_second_kind_of_material_goes_to_an_006_and_is_read_from_it():
    made = by_rules(unimarc("am", "105 ##$aa   a   001yy", "125 ##$aay"), "marc21")
    assert texts(made, "008")[0][18:22] == "a   "
    assert texts(made, "006") == ["c||a |||||||||| | "]
    assert texts(by_rules(made, "unimarc"), "125") == ["au"]


def test_the_disc_in_a_book_is_a_recording_and_no_score():
    made = by_rules(unimarc("am", CD, "128 ##$ajz"), "marc21")
    assert [each[:3] for each in texts(made, "006")] == ["jjz"]


def test_the_105_of_a_serial_is_left_out_with_a_note():
    made, findings = whole(unimarc("as", "105 ##$aa   a   001yy"), "marc21", originals=False)
    assert "006" not in made.tags
    assert "code-left-out" in codes(findings)


@pytest.mark.parametrize("kind", ["lm", "am", "ls"])
def test_online_text_is_text_and_comes_back_as_it_was(kind):
    made = by_rules(unimarc(kind, "135 ##$adrcn nnnunnun"), "marc21")
    assert (made.leader[6], texts(made, "008")[0][23]) == ("a", "o")
    assert [each[0] + each[9] for each in texts(made, "006")] == ["md"]
    assert types(made) == ["txt", "c", "cr"]
    back = by_rules(made, "unimarc")
    assert (back.leader[6:8], texts(back, "135")) == (kind, ["drcn nnnunnun"])


def test_print_with_an_online_version_stays_print():
    source = marc21("am", "007 cr |||||||||||", block=" " * 11 + "000 0 ")
    back = by_rules(by_rules(source, "unimarc"), "marc21")
    assert (back.leader[6], texts(back, "008")[0][23]) == ("a", " ")
    assert "338" not in back.tags


def test_several_forms_of_music_go_to_047():
    one = by_rules(unimarc("cm", "128 ##$aprd$bka01$cvn01"), "marc21")
    assert (texts(one, "008")[0][18:20], shown(one, ("047", "048"))) == (
        "pr",
        ["048 ##$bvn01$aka01"],
    )
    two = by_rules(unimarc("cm", "128 ##$asy", "128 ##$aprd"), "marc21")
    assert (texts(two, "008")[0][18:20], shown(two, "047")) == ("mu", ["047 ##$asy$apr"])
    assert texts(by_rules(two, "unimarc"), "128") == ["sy \x1faprd"]


def test_a_globe_has_a_007_of_its_own():
    made = by_rules(unimarc("em", "120 ##$ab", "124 ##$bc"), "marc21")
    assert (texts(made, "007"), types(made)) == (["d| c||"], ["crf", "n", "nr"])
    assert shown(by_rules(made, "unimarc"), "124") == ["124 ##$bc"]


def test_blanks_in_an_uncoded_007_do_not_make_a_video_silent():
    assert texts(by_rules(marc21("gm", "007 v        "), "unimarc"), "115") == ["c" + "|" * 19]


@pytest.mark.parametrize(
    ("kind", "lines", "expected"),
    [
        ("gm", [DVD], ["tdi", "v", "vd"]),
        ("gm", [], []),
        ("jm", [CD, CD], ["prm", "s", "sd"]),
        ("am", [], ["txt"]),
        ("am", ["106 ##$ar", CD], ["txt", "n", "s"]),
        ("am", ["130 ##$ae"], ["txt", "h", "he"]),
        ("lm", ["135 ##$abo"], ["cop", "c", "cd"]),
        ("jm", [CD, "801 #0$aGR$bX$grda"], ["prm", "s", "sd"]),
        ("jm", [CD, "181 ##$cspw$2rdacontent"], ["spw", "s", "sd"]),
        ("am", ["181 ##$ctxt$2rdacontent"], ["txt"]),
        ("am", ["182 ##$6z01$cn$2rdamedia", "182 ##$6z02$cn$2rdamedia"], ["txt", "n"]),
    ],
)
def test_types_are_written_where_the_codes_determine_them(kind, lines, expected):
    source = unimarc(kind, *lines)
    assert types(by_rules(source, "marc21")) == expected
    assert_returns(source, "marc21")


def test_implied_types_do_not_go_back_but_a_cataloguers_do():
    made = by_rules(unimarc("gm", DVD), "marc21")
    assert not shown(by_rules(made, "unimarc"), "18")
    own = marc21("gm", "007 vd cvaiz|", "040 ##$aX$erda", *shown(made, "33"))
    assert len(shown(by_rules(own, "unimarc"), "18")) == 3


def test_a_marc21_record_gains_no_types_on_its_way_back():
    exact = by_rules(unimarc("gm", DVD, "801 #0$aGR$bGR-X"), "marc21")
    assert_returns(exact, "unimarc")
    without = [each for each in exact.raw_fields if each[0][:2] != "33"]
    assert_returns(Record.of(exact.leader, without), "unimarc")


def test_a_profile_can_do_without_the_types():
    off = profile("bibliographic: {rda_types: false}")
    assert types(by_rules(unimarc("gm", DVD), "marc21", off)) == []


def test_a_nearest_code_is_said_once_with_its_count():
    records = [marc21("gm", "007 vd csaiz|", f"500 ##$a{n}") for n in range(3)]
    report = run_on(iso(*records), "--to", "unimarc", "--whole", "-o", "out.mrc").report
    (found,) = [each for each in report["findings"] if each["code"] == "code-nearest"]
    assert "007v/04 s" in found["message"]
    assert "3 times" in found["message"]


@pytest.mark.parametrize(
    "line",
    ["115 ##$ac||||||||||||||||||b", "115 ##$a?095", "125 ##$ay", "124 ##$caa", "102 ##$aQQ"],
)
def test_a_code_with_no_place_is_said(line):
    assert "code-left-out" in codes(whole(unimarc("gm", line), "marc21")[1])


def test_an_edit_of_one_carrier_is_merged_with_its_source_in_the_ledger():
    source = unimarc("gm", "115 ##$ac095baho|b|abc cb||c", "115 ##$ac095baiz|b|d   bk||b", CD)
    options = "--whole", "--ledger", "l.db"
    (made,) = read_with_pymarc(run_on(iso(source), "--to", "marc21", *options).stdout_bytes)
    fields = [(tag, data.replace(b"vd c", b"vd b")) for tag, data in made.raw_fields]
    edited = Record.of(made.leader, [each for each in fields if each[1][:2] != b"sd"])
    (back,) = read_with_pymarc(run_on(iso(edited), "--to", "unimarc", *options).stdout_bytes)
    assert texts(back, "115") == ["c095baho|b|abc cb||c", "c095aaiz|b|d   bk||b"]
    assert "126" not in back.tags


@pytest.mark.parametrize(
    ("general", "finding"),
    [
        ("19990507s1987    enk           000 0 eng d", "codes-misaligned"),
        ("19990507s1987    enk           000 0 eng", "codes-misaligned"),
        ("990507s1987 enk 000 0 eng d", "codes-misaligned"),
        ("990507s1987    enk            000 0deng d", "codes-misaligned"),
        ("990507s1987    enk           000 0 eng", "codes-length"),
        ("990507s1987    enk           000 0 eng d  ", "codes-length"),
    ],
)
def test_an_008_of_the_wrong_length_is_read_rightly(general, finding):
    source = marc21("am", f"008 {general}")
    made, findings = whole(source, "unimarc")
    assert texts(made, "100")[0][:17] == "19990507d1987    "
    assert shown(made, ("101", "102")) == ["101 0#$aeng", "102 ##$aGB"]
    assert finding in codes(findings)
    assert_returns(source, "unimarc")


@pytest.mark.parametrize(
    "general", ["990507d1987    m  y0grey50      ga", "19990507d1987m  y0grey50      ga"]
)
def test_a_100_of_the_wrong_length_is_read_rightly(general):
    made, findings = whole(unimarc("am", f"100 ##$a{general}"), "marc21")
    assert texts(made, "008")[0][:15] == "990507s1987    "
    assert made.fields("040")[0].first("b") == "gre"
    assert "codes-misaligned" in codes(findings)


@pytest.mark.parametrize(
    ("dates", "expected", "is_said"),
    [
        ("d19981998", "s1998    ", False),
        ("d19982003", "s1998    ", True),
        ("a1991    ", "c19919999", False),
        ("b1991    ", "d1991uuuu", False),
        ("h19981996", "t19981996", False),
    ],
)
def test_the_second_date_agrees_with_its_type(dates, expected, is_said):
    made, findings = whole(unimarc("am", f"100 ##$a20070507{dates}u  y0grey50      ga"), "marc21")
    assert texts(made, "008")[0][6:15] == expected
    assert ("code-left-out" in codes(findings)) == is_said


@pytest.mark.parametrize(
    ("end", "lines", "expected"),
    [
        (" a2200000   450 ", [], "a"),
        (" a2200000   4500", [], " "),
        (" a2200000   450 ", ["099 ##$c2020-01-01"], " "),
    ],
)
def test_unicode_is_not_taken_for_archival_control(end, lines, expected):
    assert by_rules(unimarc("am", *lines, end=end), "marc21").leader[8] == expected


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["801 #3$aFR$bAbes"], []),
        (["003 http://www.sudoc.fr/7", "801 #3$aFR$bAbes"], ["Abes"]),
        (["003 http://www.sudoc.fr/8", "801 #3$aFR$bAbes"], []),
        (["801 #0$aFR$bBNF$h7", "801 #3$aFR$bAbes"], ["BNF"]),
    ],
)
def test_003_names_only_the_agency_that_gave_the_number(lines, expected):
    made = by_rules(unimarc("am", *lines), "marc21")
    assert texts(made, "003") == expected
    assert "Abes" in texts(made, "040")[0]


def test_003_is_the_profiles_agency_and_returns_by_the_rules():
    assert texts(by_rules(unimarc("am"), "marc21", profile("agency: GR-X")), "003") == ["GR-X"]
    there = by_rules(marc21("am", "003 DLC", "040 ##$aUk"), "unimarc")
    assert shown(by_rules(there, "marc21"), ("003", "040")) == ["003 DLC", "040 ##$aUk"]


def test_another_catalogues_number_goes_to_035():
    assert texts(by_rules(unimarc("am", "009 123456789"), "marc21"), "035") == ["123456789"]


@pytest.mark.parametrize(
    ("lines", "script"),
    [
        (["040 ##$bgre", "100 1#$aSmith, A."], "ga0"),
        (["040 ##$beng", "100 1#$aОрлов, Лев"], "ba0"),
        (["100 1#$aОрлов, Лев"], "ca0"),
        (["040 ##$bheb", "100 1#$aכהן"], "ha1"),
    ],
)
def test_an_authority_record_gets_its_script_of_cataloguing(lines, script):
    general = "008 010312n| azannaabn          |a aaa     d"
    source = record("00000nz  a2200000n  4500", "001 A", general, *lines)
    assert texts(by_rules(source, "unimarc"), "100")[0][21:] == script


def test_kohas_type_of_authority_is_no_thesaurus():
    lines = "001 A", "100 ##$a20010312afrey50      ba0", "152 ##$bNP", "200 #1$aVarda$bLena"
    made, findings = whole(record("00000nx   2200000   45  ", *lines), "marc21", originals=False)
    assert b"NP" not in b"".join(made.data)
    assert "code-left-out" in codes(findings)


@needs_shared
def test_real_carriers_return_by_the_rules():
    for source in read_with_pymarc((RECORDS / "marc21/evergreen-materials.mrc").read_bytes()):
        back = by_rules(by_rules(source, "unimarc"), "marc21")
        assert {each[:2] for each in texts(source, "007")} <= {e[:2] for e in texts(back, "007")}


def listed_codes(side):
    """By field and first position: the width of a code, and the format's list."""
    if side == "marc21":
        schema = json.loads((SHARED / "formats/tables/marc21-bibliographic.yale.json").read_text())
        fields = schema.get("fields", schema)
        parts = {key.replace("008p", "008e"): each for key, each in fields.items() if key[3:]}
    else:
        schema = json.loads(
            (SHARED / "formats/tables/unimarc-bibliographic.avram.json").read_text()
        )
        parts = {
            f"{tag}${code}": each
            for tag, field in schema["fields"].items()
            if "115" <= tag <= "135"
            for code, each in field.get("subfields", {}).items()
        }
    lists = {(key, None): each["codes"] for key, each in parts.items() if each.get("codes")}
    for key, each in parts.items():
        for position in each.get("positions", {}).values():
            if found := position.get("codes") or position.get("flags"):
                lists[key, position["start"]] = {code.replace("#", " ") for code in found}
    return lists


@needs_shared
@pytest.mark.parametrize("side", OTHER)
def test_every_code_that_a_table_writes_is_in_the_formats_list(side):
    known, lists, checked = record_tables(tables(), "bibliographic"), listed_codes(side), 0
    for name, row in known.settings.codes.items():
        key, positions = place(getattr(row, side))
        allowed = lists.get((key[:3] + key[4:] if key[:3] == "115" else key, positions.start))
        if allowed and row.only != side:
            for code in filter(None, [*row.towards(side).values(), row.otherwise]):
                code = code.ljust(row.width) if side == "unimarc" else code
                assert code in allowed or set(code) <= {*allowed, "|"}, (name, code)
                checked += 1
    assert checked > 500
