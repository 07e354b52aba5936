import json
from pathlib import Path

import pytest

from crosswalk.commands.check.record import Check
from crosswalk.convert.converter import Convert
from crosswalk.convert.headings.marks.nonsort import NonSort
from crosswalk.marc.record import OTHER
from crosswalk.tables.tables import Tables
from support import (
    MARC21_LEADER,
    UNIMARC_BODY,
    UNIMARC_LEADER,
    apply,
    iso,
    marc21,
    record,
    run,
    shown,
    unimarc,
)

RECORD = {"marc21": marc21, "unimarc": unimarc}


def learned(records, name="house.yaml"):
    Path("sample.mrc").write_bytes(iso(*records))
    assert run("inspect", "sample.mrc", "--write-profile", name).exit_code == 0
    return name


def sample(side, *lines, times=5):
    return [RECORD[side](*lines, number=n) for n in range(times)]


def converted(each, target, *profiles):
    return apply(Convert(Tables(profiles), target, False), each)[0]


# A sample's headings; then another heading, from the other format, as that catalogue writes it.
HABITS = [
    (["650 #7$aArt$2rero"], "606 ##$aDroit$2rero", "650 #7$aDroit$2rero"),
    (["650 #7$aArt$2rero"], "606 ##$aLaw$2lc", "650 #0$aLaw."),
    (["650 #7$aArt$2rero", "650 #0$aArt"], "606 ##$aLaw$2mesh", "650 #2$aLaw"),
    (["650 #7$aArt.$2fast"], "606 ##$aLaw$2fast", "650 #7$aLaw.$2fast"),
    (["650 #0$aArt.", "651 #0$aAva (Burma)."], "607 ##$aOs (Norway)$2lc", "651 #0$aOs (Norway)."),
    (
        ["650 #7$aArt.$2fast", "650 #0$aArt.", "651 #0$aAva (Burma)."],
        "606 ##$aRecht$2gnd",
        "650 #7$aRecht.$2gnd",
    ),
    (["650 #0$aArt.", "651 #0$aAva (Burma)."], "606 ##$aRecht$2gnd", "650 #7$aRecht$2gnd"),
    (["650 #7$aArt.$2lcsh"], "607 ##$31$aOslo$2lc", "651 #7$aOslo.$2lcsh$01"),
    (["650 #0$aArt.", "655 #7$aOdes.$2lcsh"], "608 ##$aSagas$2lc", "655 #7$aSagas.$2lcsh"),
    (["650 #0$aArt.", "655 #7$aOdes.$2lcsh"], "606 ##$aLaw$2lc", "650 #0$aLaw."),
    (["650 #7$aArt.$2RAMEAU"], "606 ##$aDroit$2rameau", "650 #7$aDroit.$2RAMEAU"),
    (["650 ##$aArt."], "606 ##$aLaw", "650 ##$aLaw."),
    (["653 ##$aart"], "610 0#$alaw", "653 ##$alaw"),
    (["655 07$aOdes.$2aat", "655 #7$aOdes.$2gsafd"], "608 ##$aX-ray$2aat", "655 07$aX-ray.$2aat"),
    (["650 #7$2aat$aArt."], "606 ##$aLaw$2aat", "650 #7$2aat$aLaw."),
    (["650 #7$0(DE-588)1$aKunst$2gnd"], "606 ##$32$aRecht$2gnd", "650 #7$0(DE-588)2$aRecht$2gnd"),
    (["650 #7$aKunst$0(DE-588)1$2gnd"], "606 ##$32$aLaw$2aat", "650 #7$aLaw.$2aat$02"),
    (["650 #7$aBank$gMöbel$2gnd"], "607 ##$aHalle (Saale)$2gnd", "651 #7$aHalle$gSaale$2gnd"),
    (["648 #7$a1900-1999$2fast"], "606 ##$aSince 1945$2fast", "648 #7$aSince 1945$2fast"),
    (["648 #7$a1900-1999$2fast"], "606 ##$aLaw$2fast", "650 #7$aLaw$2fast"),
    (["650 #7$81\\p$aKunst$2gnd"], "606 ##$6z02$aRecht$2gnd", "650 #7$82\\p$aRecht$2gnd"),
    (["600 10$aRoe, Jane$d1900-1950"], "601 01$aPeru$bSenado$2lc", "610 10$aPeru$bSenado"),
    (["600 #|$aRoe$bJane"], "600 14$aPoe, Ann.", "600 #|$aPoe$bAnn"),
    (["601 ||$aUnesco"], "610 24$aIFLA.", "601 ||$aIFLA"),
    (["606 ##$aArt$2LCSH"], "650 #0$aLaw.", "606 ##$aLaw$2LCSH"),
    (["606 ##$2lc$31$aArt"], "650 #0$aLaw.$02", "606 ##$2lc$32$aLaw"),
    (["606 ##$aArt$31$2lc"], "650 #0$aLaw$xCases.$02", "606 ##$aLaw$xCases$32$2lc"),
    (["606 ##$aArt$2lc$3(XX)1"], "650 #0$aLaw.$02", "606 ##$aLaw$2lc$3(XX)2"),
    (["606 ##$aPainting."], "650 #4$aLaw.", "606 ##$aLaw."),
    (["600 #1$aRoe,$bJane"], "600 14$aPoe, Ann.", "600 #1$aPoe,$bAnn"),
    (["600 #0$aAva$f(1060-1127)"], "600 04$aBede,$d673-735.", "600 #0$aBede$f(673-735)"),
    (["601 02$aArgo$c(Ship)"], "610 24$aFram (Ship)", "601 02$aFram$c(Ship)"),
    (["605 ##$aAlien$nfilm"], "630 04$aJaws (film)", "605 ##$aJaws$nfilm"),
    (["602 ##$aCapet$cdynastie"], "600 34$aOrsini (famille)", "602 ##$aOrsini$cfamille"),
    (["600 #0$aAva$f1060$cnun"], "600 04$aBede,$cmonk,$d735.", "600 #0$aBede$f735$cmonk"),
    (["604 ##$aRoe$bJane$tOdes"], "600 14$aPoe, Ann.$tSagas.", "604 ##$aPoe$bAnn$tSagas"),
    (
        ["604 ##$aRoe, Jane, 1900-1950$tOdes", "604 ##$aHomer$tIliad"],
        "600 04$aBede,$d673-735.$tHymns.",
        "604 ##$aBede, 673-735$tHymns",
    ),
    (
        ["604 ##$1700#0$aAva$150000$aOdes"],
        "600 04$aBede.$tHymns.",
        "604 ##$1700#0$aBede$150000$aHymns",
    ),
    (["601 12$aExpo$d(1st$f1970)"], "611 24$aFair$n(2nd :$d1990)", "601 12$aFair$d(2nd$f1990)"),
    (["605 ##$a<<The>> Times"], "630 34$aLe monde.", "605 ##$a<<Le>> monde"),
    (["605 ##$aThe Times"], "630 34$aLe monde.", "605 ##$aLe monde"),
    (
        ["601 02$aAcme Vertr.", *["606 ##$aArt"] * 9],
        "610 24$aApex Vertr.",
        "601 02$aApex Vertr.",
    ),
    (["610 0#$aart$2local"], "653 0#$alaw$9scheme: local", "610 0#$alaw$2local"),
]
FIRST_UNIMARC = next(n for n, (lines, _, _) in enumerate(HABITS) if "#|" in lines[0])
SIDES = ["marc21" if n < FIRST_UNIMARC else "unimarc" for n in range(len(HABITS))]


@pytest.mark.parametrize(("side", "habit"), [*zip(SIDES, HABITS, strict=True)], ids=str)
def test_a_new_heading_is_written_as_the_sample_writes_its_own(side, habit):
    lines, source, expected = habit
    house = learned(sample(side, *lines))
    assert shown(converted(RECORD[OTHER[side]](source), side, house)) == [expected]


@pytest.mark.parametrize("side", OTHER)
def test_a_profile_changes_nothing_in_the_other_format(side):
    habits = [habit for each, habit in zip(SIDES, HABITS, strict=True) if each == side]
    for lines, _, written in habits:
        house = learned(sample(side, *lines))
        if "abbreviations" not in Path(house).read_text(encoding="utf-8"):
            own = RECORD[side](written)
            assert converted(own, OTHER[side], house) == converted(own, OTHER[side])


def test_a_sources_profile_and_a_targets_stack_and_spare_the_originals():
    source = learned(sample("unimarc", "600 #|$31$aRoe$bJane$f(1900-1950)$2rero"), "source.yaml")
    target = learned(sample("marc21", "650 #7$aArt$0(RERO)9$2rero"), "target.yaml")
    heading = unimarc("600 #|$32$aPoe$bAnn$f(1801-1850)$2rero")
    there = apply(Convert(Tables([source, target]), "marc21"), heading)[0]
    assert shown(there) == ["600 17$aPoe, Ann,$d1801-1850$0(RERO)2$2rero"]
    assert converted(there, "unimarc", source, target) == heading


def test_each_setting_has_its_evidence_and_a_doubtful_habit_is_left_out():
    records = [
        *sample("marc21", "650 #7$aArt$2rero", times=20),
        marc21("650 #7$aArt.$2rero", "650 #7$aArt$2rare"),
        *sample("marc21", "650 #0$aArt.", "650 #0$aLaw.", "650 #0$aWar"),
    ]
    text = Path(learned(records)).read_text(encoding="utf-8")
    assert "# 20 of 21 rero headings have no final stop\n    rero: false" in text
    assert Tables(["house.yaml"]).settings.marc21_conventions.final_stop == {"rero": False}


@pytest.mark.parametrize(
    ("title", "heading", "punctuation", "isbd"),
    [
        ("245 10$aOdes$cAnn Poe", "600 10$aRoe, Jane$d1900", False, False),
        ("245 10$aOdes$cAnn Poe", "600 10$aRoe, Jane,$d1900.", True, False),
        ("245 10$aOdes /$cAnn Poe.", "600 10$aRoe, Jane$d1900", False, True),
        ("245 10$aOdes /$cAnn Poe.", "600 10$aRoe, Jane,$d1900.", True, True),
    ],
)
def test_the_marks_of_headings_and_of_the_description_are_learned_apart(
    title, heading, punctuation, isbd
):
    tables = Tables([learned([record(MARC21_LEADER, "001 1", title, heading)] * 5)])
    assert (tables.settings.punctuation, tables.isbd) == (punctuation, isbd)


def test_the_leader_shows_that_punctuation_is_omitted():
    leader = MARC21_LEADER[:18] + "c" + MARC21_LEADER[19:]
    assert not Tables([learned([record(leader, "001 1", "245 10$aOdes")] * 5)]).isbd


@pytest.mark.parametrize(
    ("title", "written"),
    [
        ("\x88The \x89odes", "\x88Le \x89monde"),
        ("The odes", "Le monde"),
        ("Odes", "\x98Le \x9cmonde"),
    ],
)
def test_the_non_sort_marks_are_learned_from_titles(title, written):
    each = record(UNIMARC_LEADER, "001 1", UNIMARC_BODY[0], ("200", f"1 \x1fa{title}".encode()))
    assert NonSort(Tables([learned([each] * 5)])).written("\x98Le \x9cmonde") == written


def test_check_accepts_what_the_profile_prescribes():
    lines = "650 #7$aArt$2rero", "650 ##$aLaw.", "651 ##$aAva (Burma)."
    house = learned(sample("marc21", *lines))
    assert len(apply(Check(Tables()), marc21(*lines))[1]) == 4
    assert apply(Check(Tables([house])), marc21(*lines))[1] == []


def test_a_samples_text_stays_text_in_the_profile():
    code = 'x": [y\u2028#\t\\z'
    field = "650", f" 7\x1faArt\x1f2{code}".encode()
    tables = Tables([learned(sample("marc21", field))])
    assert tables.settings.marc21_conventions.final_stop == {code: False}


def test_the_evidence_stays_out_of_the_json_and_the_command_uses_the_profile():
    Path("in.mrc").write_bytes(iso(*sample("unimarc", "600 #|$aRoe$bJane")))
    report = json.loads(run("inspect", "in.mrc", "--json", "--write-profile", "p.yaml").stdout)
    assert "conventions" not in report and "--profile p.yaml" in report["suggested_command"]


def test_a_file_that_is_not_greek_is_told_the_setting_and_no_greek_system():
    Path("in.mrc").write_bytes(iso(*sample("unimarc", "604 ##$aRoe$bJane$tOdes")))
    screen = run("inspect", "in.mrc").stdout
    assert "name_title: subfields" in screen and "--write-profile in.yaml" in screen
    assert "advance" not in screen


@pytest.mark.parametrize("name", ["in.mrc", "nowhere/p.yaml", "-"])
def test_a_profile_that_cannot_be_written_is_refused(name):
    data = iso(unimarc("606 ##$aArt"))
    Path("in.mrc").write_bytes(data)
    assert run("inspect", "in.mrc", "--write-profile", name).exit_code == 2
    assert Path("in.mrc").read_bytes() == data
