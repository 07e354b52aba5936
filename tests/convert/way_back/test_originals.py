import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crosswalk.marc.record import OTHER, Record
from crosswalk.marc.text import decomposed
from strategies import headings
from support import (
    codes,
    convert,
    iso,
    marc21,
    profile,
    run_on,
    shown,
    unimarc,
)

HUGO = "600 #|$aHugo$bVictor"


def edited(record, old, new):
    return record._replace(data=[data.replace(old.encode(), new.encode()) for data in record.data])


def test_only_a_heading_that_would_not_return_is_kept():
    there, _ = convert(unimarc(HUGO, "606 ##$aRomantisme", "801 #0$aFR", "995 ##$aX"), "marc21")
    assert shown(there) == [
        "600 14$aHugo, Victor.",
        "650 #4$aRomantisme.",
        "801 #0$aFR",
        "886 2#$2unimarc$a600$b |$aHugo$bVictor$9crosswalk:1:7962cb9ba5d0",
        "995 ##$aX",
    ]


def test_originals_of_format_version_1_are_restored():
    """Stored records depend on these very fingerprints."""
    stored = marc21(
        "600 14$aHugo, Victor.",
        "650 #4$aOlive.",
        "650 #4$aOlive.",
        ("886", b"2 \x1f2unimarc\x1fa600\x1fb |\x1faHugo\x1fbVictor\x1f9crosswalk:1:7962cb9ba5d0"),
        ("886", b"2 \x1f2unimarc\x1fa606\x1fb\x1faOlive\x1f9crosswalk:1:59040330461an2r"),
        ("886", b"2 \x1f2unimarc\x1fa607\x1fb  \x1fa\x1f9crosswalk:1:at3"),
    )
    assert shown(convert(stored, "unimarc")[0]) == [
        "607 ##$a",
        HUGO,
        "606 ##$aOlive",
        "606 $aOlive",
    ]


def test_an_edit_wins_over_the_original():
    there, _ = convert(unimarc(HUGO), "marc21")
    back, findings = convert(edited(there, "Hugo, Victor.", "Hugo, Adèle."), "unimarc")
    assert shown(back) == ["600 #1$aHugo$bAdèle"]
    assert codes(findings) == ["original-stale"]


def test_a_deleted_heading_stays_deleted():
    there, _ = convert(unimarc(HUGO), "marc21")
    back, findings = convert(there.replaced({there.tags.index("600"): []}), "unimarc")
    assert (shown(back), codes(findings)) == ([], ["original-stale"])


def test_what_a_library_system_changes_on_load_is_no_edit():
    there, _ = convert(unimarc("600 #|$aΣεφέρης$bΓιώργος", "606 ##$aΠοίηση.$xΙστορία"), "marc21")
    loaded = []
    for tag, data in reversed(there.raw_fields):
        text = decomposed(data.decode())
        trimmed = text[:2] + re.sub(" +(?=\x1f)", "", text[2:])
        loaded.append((tag, (trimmed + "\x1f9777" * (tag >= "600")).encode()))
    back, findings = convert(Record.of(there.leader, loaded), "unimarc")
    assert shown(back) == [
        decomposed("606 ##$aΠοίηση.$xΙστορία"),
        decomposed("600 #|$aΣεφέρης$bΓιώργος"),
    ]
    assert set(codes(findings)) == {"local-subfield-dropped"}


def test_the_fingerprint_does_not_depend_on_the_tables():
    there, _ = convert(
        unimarc(HUGO), "marc21", profile('punctuation: off\noriginals: {bibliographic: "886"}')
    )
    assert shown(
        convert(there, "unimarc", profile("originals: {bibliographic: 998}", "other.yaml"))[0]
    ) == [HUGO]


def test_a_heading_with_no_text_makes_no_field_and_returns_to_its_place():
    source = unimarc("607 ##$aΚρήτη", "600 ##$a", "606 ##$aΕλιά")
    there, findings = convert(source, "marc21")
    assert there.tags[3:] == ["651", "650", "886"]
    assert "no-text" in codes(findings)
    assert convert(there, "unimarc")[0] == source


@pytest.mark.parametrize(
    "foreign", ["886 2#$2ukmarc$a900$b10$aX", "886 2#$2unimarc$a600$b##$aX$9crosswalk:9:abc"]
)
def test_other_886s_and_later_versions_are_left_alone(foreign):
    assert (
        shown(convert(marc21("650 #4$aX.", foreign), "unimarc")[0])[1] == shown(marc21(foreign))[0]
    )


def test_without_originals_none_is_written_used_or_kept():
    assert shown(convert(unimarc(HUGO), "marc21", originals=False)[0]) == ["600 14$aHugo, Victor."]
    there, _ = convert(unimarc(HUGO), "marc21")
    assert shown(convert(there, "unimarc", originals=False)[0]) == ["600 #1$aHugo$bVictor"]
    assert shown(convert(there, "marc21", originals=False)[0]) == ["600 14$aHugo, Victor."]


def test_a_heading_already_in_the_target_format_is_left_alone_both_ways():
    source = unimarc("600 14$aHugo, Victor,$d1802-1885.", "606 ##$aX$yParis", "650 #4$aY$zParis.")
    there, findings = convert(source, "marc21")
    assert shown(there, "6") == [
        "600 14$aHugo, Victor,$d1802-1885.",
        "650 #4$aX$zParis.",
        "650 #4$aY$zParis.",
    ]
    assert codes(findings) == ["mixed-formats"] * 2
    assert convert(there, "unimarc")[0] == source


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        (marc21("610 2#$aUnesco.", "650 #0$aX."), "unimarc", "601 02$aUnesco"),
        (unimarc("600 10$aHugo$bVictor$f1802-1885"), "marc21", "600 14$aHugo, Victor,$d1802-1885."),
        (unimarc("610 ##$aελιά"), "marc21", "653 ##$aελιά"),
        (marc21("610 ##$aUnesco."), "marc21", "610 ##$aUnesco."),
        (marc21("600 #1$aHugo$bVictor"), "marc21", "600 14$aHugo, Victor."),
    ],
)
def test_600_and_610_are_told_apart_by_indicators_then_by_the_rest(source, target, expected):
    assert shown(convert(source, target)[0])[0] == expected


@pytest.mark.parametrize("order", [1, -1])
def test_a_pair_of_scripts_becomes_a_heading_and_an_880(order):
    source = unimarc(*["606 ##$6a01$aOlive", "606 ##$6a01$7ga$aΕλιά"][::order])
    there, _ = convert(source, "marc21")
    assert shown(there) == ["650 #4$6880-01$aOlive.", "880 #4$6650-01/(S$aΕλιά."][::order]
    assert convert(there, "unimarc")[0] == source


@pytest.mark.parametrize("source", OTHER)
@given(data=st.data(), profiles=st.sampled_from([(), ("advance",), ("horizon", "ilsas")]))
def test_any_record_returns_exactly_and_a_second_run_changes_nothing(source, data, profiles):
    drawn = data.draw(st.lists(headings(source), min_size=1, max_size=4))
    # One unmistakable heading, and a twin, since twins must not take each other's originals.
    sure = "606 ##$aX" if source == "unimarc" else "650 #4$aX."
    before = (unimarc if source == "unimarc" else marc21)(
        *(each.raw for each in drawn), sure, drawn[0].raw, "999 ##$aX"
    )
    there, _ = convert(before, OTHER[source], *profiles)
    assert convert(there, OTHER[source], *profiles)[0] == there
    assert convert(there, source, *profiles)[0] == before


def test_restored_headings_are_counted_by_mapping_and_scheme():
    there = run_on(iso(unimarc("600 ##$aHugo$bVictor$2rameau")), "--to", "marc21").stdout_bytes
    report = run_on(there, "--to", "unimarc").report
    assert report["headings"]["restored"] == 1
    assert (report["mappings"], report["schemes"]) == ({"600 > 600": 1}, {"ram": 1})
