import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from crosswalk.commands.check.record import Check
from crosswalk.commands.fix.record import Fix
from crosswalk.convert.subjects.recognition import Recogniser
from strategies import headings
from support import (
    CORPUS,
    apply,
    cases,
    codes,
    iso,
    marc21,
    profile,
    read_with_pymarc,
    run_on,
    shown,
    tables,
    unimarc,
)

CHECK, FIX, FIX_ILSAS = Check(tables()), Fix(tables()), Fix(tables("ilsas"))
U, M = unimarc, marc21

FAULTS = [
    (U("600 ##$aHugo$bVictor"), "indicator-invalid", "600 #1$aHugo$bVictor"),
    (M("650 ##$aOlive."), "indicator-invalid", "650 #4$aOlive."),
    (M("610 94$aUnesco."), "indicator-invalid", ""),
    (U("606 ##$aΕλιά$bΛάδι"), "subfield-undefined", ""),
    (U("600 #0$aΌμηρος$tΙλιάς"), "subfield-unusual", ""),
    (M("650 #4$aOlive$aOil."), "subfield-repeated", ""),
    (U("606 ##$aΕλιά$x"), "subfield-empty", "606 ##$aΕλιά"),
    (U("606 ##$xΕλιά"), "entry-missing", ""),
    (U("606 ##$a.$2lc"), "heading-empty", ""),
    (M("650 #7$aOlive."), "scheme-mismatch", ""),
    (M("650 #0$aOlive.$2fast"), "scheme-mismatch", ""),
    (M("650 #0$aOlive.$2lcsh"), "scheme-mismatch", "650 #0$aOlive."),
    (M("650 #4$aOlive.$2udc"), "scheme-unclaimed", ""),
    (U("604 ##$170$aHugo$150010$aOdes"), "embedded-malformed", ""),
    (U("604 ##$1700#1$aHugo"), "embedded-malformed", ""),
    (U("604 ##$1700#1$150010$aOdes"), "embedded-malformed", ""),
    (U("606 ##$aИстория$yXIX в."), "period-as-place", "606 ##$aИстория$zXIX в."),
    (U("600 #0$aΓεώργιος$dA΄"), "look-alike", "600 #0$aΓεώργιος$dΑ΄"),
    (M("650 #2$aEscherichia coli."), "mesh-capitals", ""),
    (U("600 #1$aΣεφέρης$bΓιώργος$z1900-1971"), "lifespan-as-period", ""),
    (M("600 14$aΣεφέρης, Γιώργος$y1900-1971."), "lifespan-as-period", ""),
    (U("600 #0$aΌμηρος$xΚριτική$f1900-1950"), "period-as-dates", ""),
    (
        U("600 #1$aScelle$bGeorges$d(1878-1961)"),
        "dates-as-numeration",
        "600 #1$aScelle$bGeorges$f(1878-1961)",
    ),
    (M("650 #4$aΕλιά$z19ος αιώνας."), "period-as-place", "650 #4$aΕλιά$y19ος αιώνας."),
    (U("606 ##$aΕλιά$zΕλλάδα"), "place-as-period", "606 ##$aΕλιά$yΕλλάδα"),
    (M("650 #4$aΕλιά$yΚρήτη."), "place-as-period", ""),
    (U("600 #1$aΌθων$dΑ΄"), "numeration-under-surname", "600 #0$aΌθων$dΑ΄"),
    (
        U("601 12$aΣυνέδριο$d(2ο$eΠάτρα$f1990)"),
        "meeting-order",
        "601 12$aΣυνέδριο$d(2ο$f1990$eΠάτρα)",
    ),
    (M("611 24$aΣυνέδριο$n(2ο :$d1990 :$cΠάτρα."), "meeting-unbalanced", ""),
    (U("601 12$aΣυνέδριο$d(2ο$f1990"), "meeting-unbalanced", "601 12$aΣυνέδριο$d(2ο$f1990)"),
    (U("601 02$aΣυνέδριο$d2ο$f1990"), "meeting-as-body", "601 12$aΣυνέδριο$d2ο$f1990"),
    (M("610 24$aΣυνέδριο$n(2ο :$d1990)"), "meeting-as-body", "611 24$aΣυνέδριο$n(2ο :$d1990)"),
    (M("650 #7$aΕλιά$2nlgaf"), "final-punctuation", "650 #7$aΕλιά.$2nlgaf"),
    (M("655 #7$aPoetry.$2lcgft."), "final-punctuation", "655 #7$aPoetry.$2lcgft"),
    (M("651 #4$aΠάρος (Νησί)."), "final-punctuation", "651 #4$aΠάρος (Νησί)"),
    (M("656 #7$aPoets$2lcsh"), "final-punctuation", "656 #7$aPoets.$2lcsh"),
    (
        M("650 #0$aBoys$xFiction.$zIreland."),
        "stop-before-subdivision",
        "650 #0$aBoys$xFiction$zIreland.",
    ),
    (M("630 04$aΤο Βήμα."), "nonfiling-count", "630 34$aΤο Βήμα."),
    (M("630 34$aΒίβλος."), "nonfiling-count", ""),
    (U("605 ##$a≠NSB≠Το Βήμα"), "non-sort-unpaired", ""),
    (M("610 24$aThe Beatles."), "initial-article", ""),
    (
        M("650 #2$aDiseases of newborn infants."),
        "mesh-capitals",
        "650 #2$aDiseases of Newborn Infants.",
    ),
    (
        M("650 #7$aΜυωπία$xΘεραπεία.$2mesh/gre"),
        "mesh-capitals",
        "650 #7$aΜυωπία$xθεραπεία.$2mesh/gre",
    ),
    (U("607 ##$aXανιά"), "look-alike", "607 ##$aΧανιά"),
    (U("606 ##$a∆ίκαιο"), "look-alike", "606 ##$aΔίκαιο"),
    (U("607 ##$aΡώμη$z2ος αι. µ.Χ."), "look-alike", "607 ##$aΡώμη$z2ος αι. μ.Χ."),
    (U("606 ##$aΕλ\u200bιά"), "invisible-character", "606 ##$aΕλιά"),
    (U("606 ##$aΕλιά", "606 ##$aΕΛΙΆ."), "heading-duplicate", ""),
]


@pytest.mark.parametrize(
    ("record", "code", "corrected"),
    FAULTS,
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_fault_is_found_and_fixed_only_if_its_correction_is_certain(record, code, corrected):
    assert [(each.code, each.after) for each in apply(CHECK, record)[1]] == [(code, corrected)]
    assert shown(apply(FIX, record)[0]) == ([corrected] if corrected else shown(record))


@pytest.mark.parametrize(
    "record",
    [
        U("600 #|$aHugo$bVictor"),
        U("600 #1$aΒενιζέλος$bΕλευθέριος$z1910-1920"),
        U("606 ##$aΤέχνη$zΑναγέννηση", "606 ##$aArt$zXIXe siècle"),
        U("606 ##$aΥποδοχείς TNFα$xβ-καροτένιο"),
        U("601 02$aΕλεγκτικό Συνέδριο"),
        M("610 10$aUnited States.$bCongress$n(97th :$d1981-1982)"),
        M("650 #0$aGeology, Stratigraphic$yJurassic.", "650 #2$aRNA, Messenger$xDNA repair."),
        M("650 #0$6880-01$aPoetry.", "880 #4$6650-01/(3/r$a\u200fشعر."),
        M("650 #7$aPoets$2fast", "653 ##$apoets", "648 #7$a1900-1999$2fast"),
    ],
)
def test_sound_headings_that_look_odd_raise_no_alarm(record):
    assert apply(CHECK, record)[1] == []


def test_check_finds_no_error_in_what_convert_makes():
    for profiles, target, _, made in cases(CORPUS / "headings.tsv"):
        record = (M if target == "marc21" else U)(*made.split(" ‖ "))
        assert "error" not in [
            each.severity for each in apply(Check(tables(*profiles)), record)[1]
        ], made


def test_a_second_set_of_dates_after_a_subdivision_is_certainly_a_period():
    record = U("600 #0$aΌθων$f1815-1867$xΕξορία$f1862")
    assert shown(apply(FIX, record)[0]) == ["600 #0$aΌθων$f1815-1867$xΕξορία$z1862"]


def test_fix_mends_an_unswapped_conversion_and_drops_exact_duplicates():
    record = M("650 #4$aΕλιά$yΚρήτη$z1900-1950.", "650 #4$aΕλιά$zΚρήτη$y1900-1950")
    assert shown(apply(FIX, record)[0]) == ["650 #4$aΕλιά$zΚρήτη$y1900-1950."]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("650 17$aΔίκαιο$xΦιλοσοφία.$2udc", ["650 #4$aΔίκαιο$xΦιλοσοφία.$2udc"]),
        ("650 #7$aΔίκαιο.", ["650 #4$aΔίκαιο."]),
        ("650 #6$aDroit.", ["650 #4$aDroit."]),
        ("650 #7$aΔίκαιο$vΛεξικά.$2nlgaf", ["650 #7$aΔίκαιο$xΛεξικά.$2nlgaf"]),
        ("650 #7$aΔίκαιο$aLaw.$2eclas", ["653 ##$aΔίκαιο$aLaw$2eclas"]),
        ("650 #7$aΔίκαιο.$2mitos$2nlgaf", ["650 #7$aΔίκαιο.$2mitos", "650 #7$aΔίκαιο.$2nlgaf"]),
        ("662 ##$aΕλλάδα$2tgn.", ["662 ##$aΕλλάδα.$2tgn"]),
    ],
)
def test_ilsas_fails_a_heading_fixes_it_and_then_passes_it(source, expected):
    assert run_on(iso(M(source)), "--profile", "ilsas", command="check").exit_code == 1
    fixed = run_on(iso(M(source)), "--profile", "ilsas", command="fix")
    assert shown(read_with_pymarc(fixed.stdout_bytes)[0]) == expected
    assert (fixed.report["findings"][0]["before"], fixed.report["findings"][-1]["after"]) == (
        source,
        " ‖ ".join(expected),
    )
    assert run_on(fixed.stdout_bytes, "--profile", "ilsas", command="check").exit_code == 0
    again = run_on(fixed.stdout_bytes, "--profile", "ilsas", command="fix")
    assert (again.stdout_bytes, again.report["findings"]) == (fixed.stdout_bytes, [])


def test_ilsas_counts_headings_by_index():
    data = iso(
        U("606 ##$aLaw$2lc", "606 ##$aMyopia$2mesh", "606 ##$aΔίκαιο$2nlgaf", "606 ##$aΔίκαιο")
    )
    assert run_on(data, "--to", "marc21", "--profile", "ilsas").report["indexes"] == {
        "g": 2,
        "d": 1,
        "j": 1,
    }


def test_only_errors_fail_a_check_and_any_finding_can_be_silenced():
    data = iso(M("650 #7$aOlive"))
    assert run_on(data, command="check").exit_code == 1
    result = run_on(data, "--silence", "scheme-mismatch", command="check")
    assert (result.exit_code, codes(result.report["findings"])) == (0, ["final-punctuation"])
    silent = profile("silence: [scheme-mismatch, final-punctuation]")
    assert run_on(data, "--profile", silent, command="check").report["findings"] == []
    assert run_on(data, "--profile", silent, command="fix").stdout_bytes == data


@pytest.mark.parametrize(("side", "make"), [("unimarc", U), ("marc21", M)])
@given(data=st.data(), fix=st.sampled_from([FIX, FIX_ILSAS]))
def test_a_second_fix_changes_nothing(side, make, data, fix):
    record = make(data.draw(headings(side)).raw, "607 ##$aX" if side == "unimarc" else "651 #4$aX.")
    apply(CHECK, record)
    assume(set(Recogniser(tables()).contents(record).fields.values()) == {side})
    fixed = apply(fix, record)[0]
    assert apply(fix, fixed) == (fixed, [])


def test_swapped_subdivisions_are_corrected_together():
    findings = apply(CHECK, U("606 ##$aΕλιά$y19ος αιώνας$zΚρήτη"))[1]
    assert [each.after for each in findings] == ["606 ##$aΕλιά$z19ος αιώνας$yΚρήτη"] * 2


@pytest.mark.parametrize(
    "heading",
    ["611 20$aConf$n(2nd :$d2004 :$cAthens ;$d2005 :$cParis)", "650 #2$aProtein p53."],
)
def test_fix_spares_a_heading_that_only_looks_wrong(heading):
    assert apply(FIX, M(heading)) == (M(heading), [])


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (
            ["650 #7$6880-01$aElia.$2nlgaf$2mitos", "880 #7$6650-01/(S$aΕλιά.$2nlgaf$2mitos"],
            [
                "650 #7$6880-01$aElia.$2nlgaf",
                "650 #7$aElia.$2mitos",
                "880 #7$6650-01/(S$aΕλιά.$2nlgaf",
                "880 #7$6650-00/(S$aΕλιά.$2mitos",
            ],
        ),
        (
            ["650 #4$6880-01$aena$adyo", "880 #4$6650-01/(S$aένα$aδύο"],
            ["653 ##$6880-01$aena$adyo", "880 ##$6653-01/(S$aένα$aδύο"],
        ),
    ],
)
def test_a_second_script_follows_its_partner_through_a_policy(before, after):
    fixed = apply(FIX_ILSAS, M(*before))[0]
    assert shown(fixed) == after
    assert apply(Check(tables("ilsas")), fixed)[1] == []
