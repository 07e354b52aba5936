from pathlib import Path

import pytest

from crosswalk.commands.check.record import Check
from crosswalk.commands.fix.record import Fix
from crosswalk.convert.converter import Convert
from crosswalk.tables.tables import Tables
from support import apply, codes, iso, marc21, profile, run, shown, unimarc

STRANDED = "650 #0$aPoets$xFiction.$zItaly"


@pytest.fixture
def tables():
    return Tables([profile("marc21_conventions: {sorted_subdivisions: true}")])


@pytest.mark.parametrize(
    ("own", "other"),
    [
        (STRANDED, "606 ##$aPoets$yItaly$xFiction$2lc"),
        (
            "651 #0$aPeru$vMaps.$xHistory$y1820-1829",
            "607 ##$aPeru$xHistory$z1820-1829$jMaps$2lc",
        ),
        (
            "600 10$aPoe, Ann$xTravel.$zOhio$zAkron$0(X)1",
            "600 #1$3(X)1$aPoe$bAnn$yOhio$yAkron$xTravel$2lc",
        ),
        ("650 #0$aPoets$xFiction.$zWest (U.S.)", "606 ##$aPoets$yWest (U.S.)$xFiction$2lc"),
    ],
)
def test_the_stop_shows_the_last_subdivision_both_ways(tables, own, other):
    there, findings = apply(Convert(tables, "unimarc"), marc21(own))
    assert (shown(there), codes(findings)) == ([other], ["subdivisions-reordered"])
    back, findings = apply(Convert(tables, "marc21"), unimarc(other))
    assert (shown(back), codes(findings)) == ([own], ["subdivisions-reordered"])


@pytest.mark.parametrize(
    "line",
    [
        "650 #0$aPoets$xHistory$zItaly.",
        "650 #0$aPoets$xHistory.$zItaly.",
        "650 #0$aPoets$xHandbooks, manuals, etc.$zItaly",
        "650 #0$aPoets$zItaly.$xHistory",
        "650 #0$aPoets$xFiction.$0(X)1$zItaly$0(X)2",
        "650 #0$aPoets$0(X)1$xFiction.$zItaly",
        "662 ##$aItaly.$dRome",
    ],
)
def test_nothing_is_moved_without_a_sure_sign(tables, line):
    with_it, without = (Convert(each, "unimarc", False) for each in (tables, Tables()))
    assert apply(with_it, marc21(line))[0] == apply(without, marc21(line))[0]


def test_an_identifier_stays_with_its_term(tables):
    for line in ("606 ##$31$aPoets$32$yItaly$33$xFiction", "606 ##$aPoets$yItaly$33$xFiction"):
        with_it, without = (Convert(each, "marc21") for each in (tables, Tables()))
        assert apply(with_it, unimarc(line)) == apply(without, unimarc(line))


def test_a_relator_term_is_no_subdivision_and_stays_last(tables):
    source = unimarc("606 ##$aPoets$xHistory$4depicted$2lc")
    made = apply(Convert(tables, "marc21", False), source)[0]
    assert shown(made) == ["650 #0$aPoets$xHistory,$edepicted."]


def test_an_order_that_the_stop_cannot_show_is_kept_in_an_original(tables):
    source = unimarc("606 ##$aPoets$yItaly$xHistory$xFiction$2lc")
    there = apply(Convert(tables, "marc21"), source)[0]
    assert shown(there, "6") == ["650 #0$aPoets$xHistory$xFiction.$zItaly"]
    assert apply(Convert(tables, "unimarc"), there)[0] == source


def test_check_accepts_the_order_and_fix_keeps_it(tables):
    assert codes(apply(Check(Tables()), marc21(STRANDED))[1]) == [
        "stop-before-subdivision",
        "final-punctuation",
    ]
    assert not apply(Check(tables), marc21(STRANDED))[1]
    spaced = marc21(STRANDED.replace("Poets", "Poets "))
    assert shown(apply(Fix(tables), spaced)[0]) == [STRANDED]


@pytest.mark.parametrize(
    ("lines", "learned"),
    [
        ([STRANDED, "650 #0$aArt$xHistory$y1900-1999."], True),
        ([STRANDED, "650 #0$aArt$zPeru$xHistory."], False),
        (["650 #0$aArt$xHistory$y1900-1999."], False),
    ],
)
def test_it_is_learned_from_stranded_stops_where_no_heading_is_unsorted(lines, learned):
    Path("sample.mrc").write_bytes(iso(*[marc21(*lines)] * 5))
    assert run("inspect", "sample.mrc", "--write-profile", "house.yaml").exit_code == 0
    assert Tables(["house.yaml"]).settings.marc21_conventions.sorted_subdivisions is learned
