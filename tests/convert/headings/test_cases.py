import pytest

from crosswalk.commands.check.record import Check
from crosswalk.marc.text import composed, decomposed
from support import (
    CORPUS,
    SHARED,
    apply,
    cases,
    codes,
    convert,
    marc21,
    needs_shared,
    shown,
    tables,
    unimarc,
)

OURS = cases(CORPUS / "headings.tsv")
THEIRS = cases(SHARED / "cases/headings.tsv") + cases(SHARED / "cases/corrections.tsv")


def converted(profiles, target, source):
    record = (unimarc if target == "marc21" else marc21)(source)
    return convert(record, target, *profiles, originals=False)[0]


@pytest.mark.parametrize(("profiles", "target", "source", "expected"), OURS)
def test_a_heading_converts_by_the_rules_alone(profiles, target, source, expected):
    assert " ‖ ".join(shown(converted(profiles, target, source))) == expected


@pytest.mark.parametrize(("profiles", "target", "source", "expected"), OURS)
def test_decomposed_accents_work_like_composed_ones_and_stay_decomposed(
    profiles, target, source, expected
):
    if source.startswith(("630", "605")):
        source = source.replace("≠NSB≠", "\x98").replace("≠NSE≠", "\x9c")
    made = " ‖ ".join(shown(converted(profiles, target, decomposed(source))))
    assert made.replace("≠", "") == decomposed(expected.replace("≠", ""))
    assert composed(made) == composed(expected)


@needs_shared
def test_every_reference_case_holds_and_passes_check():
    assert len(THEIRS) > 90
    for profiles, target, source, expected in THEIRS:
        record = converted(profiles, target, source)
        assert " ‖ ".join(shown(record)) == expected
        for chosen in ((), profiles):
            assert [
                each
                for each in apply(Check(tables(*chosen)), record)[1]
                if each.severity == "error"
            ] == []


@pytest.mark.parametrize(
    "marked",
    [
        "\x98Το \x9cΒήμα",
        "\x88Το\x89 Βήμα",
        "<<Το >>Βήμα",
        "≠NSB≠Το ≠NSE≠Βήμα",
        "#Το\t Βήμα",
        "#Το\tΒήμα",
        "\x1bHΤο \x1bIΒήμα",
        "Το \x9cΒήμα",
    ],
)
def test_every_convention_of_non_sort_marks_gives_the_count(marked):
    record = unimarc(("605", f"  \x1fa{marked}".encode()))
    assert shown(convert(record, "marc21", originals=False)[0]) == ["630 34$aΤο Βήμα."]


@pytest.mark.parametrize(
    ("source", "expected", "code"),
    [
        ("606 ##$xΙστορία$yΚρήτη", "650 #4$aΙστορία$zΚρήτη.", "entry-supplied"),
        ("600 #1$1Webster$bNoah", "600 14$aWebster, Noah.", "entry-supplied"),
        ("606 ##$aΕλιά$aΛάδι", "650 #4$aΕλιά$xΛάδι.", "subfield-moved"),
        ("607 ##$aΚρήτη$bΧανιά", "651 #4$aΚρήτη$xΧανιά.", "subfield-moved"),
        ("606 ##$1027$aDroit", "650 #4$9subfield 1: 027$aDroit.", "subfield-moved"),
        (
            "600 #1$aHugo$xCritique$f1802-1885",
            "600 14$aHugo,$d1802-1885$xCritique.",
            "subfield-moved",
        ),
        ("610 0#$aελιά$xλάδι$2local", "653 0#$aελιά$aλάδι$9scheme: local", "subfield-moved"),
        ("600 ##$aHugo$bVictor", "600 14$aHugo, Victor.", "indicator-inferred"),
        ("604 ##$aΌμηρος$tΙλιάς", "600 04$aΌμηρος.$tΙλιάς.", "kind-guessed"),
        ("604 ##$tΙλιάς", "630 04$aΙλιάς.", "entry-supplied"),
        ("601 02$a≠NSB≠The ≠NSE≠Beatles", "610 24$aThe Beatles.", "non-sort-dropped"),
        ("600 #1$aHugo$4999", "600 14$aHugo.$4999", "code-unknown"),
        (
            ("606", "  \x1fαΕλιά\x1fΧΛάδι\x1fYΚρήτη".encode()),
            "650 #4$aΕλιά$xΛάδι$zΚρήτη.",
            "field-damaged",
        ),
        (("606", "  Ελιά\x1fxΛάδι".encode()), "650 #4$aΕλιά$xΛάδι.", "field-damaged"),
        (("606", "\x1faΕλιά".encode()), "650 #4$aΕλιά.", "field-damaged"),
        (("606", "##\x1faΕλιά".encode()), "650 #4$aΕλιά.", "indicator-inferred"),
    ],
)
def test_an_odd_heading_gives_a_valid_field_with_every_word_and_a_finding(source, expected, code):
    record, findings = convert(unimarc(source), "marc21", originals=False)
    assert shown(record) == [expected]
    assert code in codes(findings)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("606 ##$aArt$uhttp://example.org/1", "650 #4$aArt.$9subfield u: http://example.org/1"),
        ("606 ##$aArt$bFRBNF15080303", "650 #4$aArt.$9subfield b: FRBNF15080303"),
        ("607 ##$aPeru$b02722443X", "651 #4$aPeru.$9subfield b: 02722443X"),
        ("600 #1$aPoe$bAnn$u(DE-588)1185546", "600 14$aPoe, Ann.$9subfield u: (DE-588)1185546"),
        (
            "604 ##$QFRBNF15080303$aPoe, Ann (1801-1850)$tOdes",
            "600 14$9subfield Q: FRBNF15080303$aPoe, Ann,$d1801-1850.$tOdes.",
        ),
        (
            "604 ##$aPoe, Ann (1801-1850)$uurn://1$tOdes",
            "600 14$aPoe, Ann,$d1801-1850.$9subfield u: urn://1$tOdes.",
        ),
        ("606 ##$aWar$f1914-1918", "650 #4$aWar$x1914-1918."),
        ("606 ##$aWar$f19141918", "650 #4$aWar$x19141918."),
        ("606 ##$aQuality$bISO 14001", "650 #4$aQuality$xISO 14001."),
    ],
)
def test_an_identifier_in_an_undefined_subfield_stays_out_of_the_heading(source, expected):
    there, findings = convert(unimarc(source), "marc21")
    assert shown(there, "6") == [expected]
    assert "subfield-moved" in codes(findings)
    assert convert(there, "unimarc")[0] == unimarc(source)


def test_a_count_that_ends_inside_a_word_sets_no_marks():
    record, findings = convert(marc21("630 30$aBible."), "unimarc", originals=False)
    assert shown(record) == ["605 ##$aBible$2lc"]
    assert "non-sort-dropped" in codes(findings)


def test_identifiers_of_different_agencies_are_not_spread_over_the_elements():
    record = marc21("650 #7$aKunst$xGeschichte$2gnd$0(DE-588)1$0(DE-101)2")
    assert shown(convert(record, "unimarc", originals=False)[0]) == [
        "606 ##$3(DE-588)1$3(DE-101)2$aKunst$xGeschichte$2gnd"
    ]
