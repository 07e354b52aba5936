import pytest
from hypothesis import given
from hypothesis import strategies as st

from crosswalk.commands.check.record import Check
from crosswalk.commands.fix.record import Fix
from strategies import headings
from support import (
    apply,
    codes,
    convert,
    iso,
    profile,
    read_with_pymarc,
    record,
    run_on,
    shown,
    tables,
    unimarc,
)

ALL = tuple("0123456789")


def marc21_authority(*lines):
    coded = "008 010312n| azannaabn          |a aaa     d"
    return record("00000nz  a2200000n  4500", "001 A1", coded, "040 ##$aGR-X$bgre$cGR-X", *lines)


def unimarc_authority(*lines):
    return record("00000nx  a2200000   45  ", "001 A1", "100 ##$a20010312agrey50      ga0", *lines)


HISTORIAN = marc21_authority(
    "100 1#$aΚαμπούρογλου, Δημήτριος Γρ.,$d1852-1942",
    "374 ##$aΙστορικοί$0a1$aΠοιητές$0a2$aΔικηγόροι$0a3$aΑκαδημαϊκοί$0a4$2nlgaf",
    "375 ##$aάρρεν",
    "670 ##$aΙστορία των Αθηναίων, 1889$bσελίδα τίτλου",
)


def test_a_person_converts_whole_and_returns_exactly():
    there, _ = convert(HISTORIAN, "unimarc")
    assert there.leader[5:10] + there.leader[17:] == "nx  a   45  "
    assert shown(there, tuple("012345678")) == [
        "001 A1",
        "100 ##$a20010312agrey50      ga0",
        "106 ##$a0",
        "120 ##$aba",
        "152 ##$blc",
        "200 #1$aΚαμπούρογλου$bΔημήτριος Γρ.$f1852-1942",
        "340 ##$aΕπάγγελμα: Ιστορικοί ; Ποιητές ; Δικηγόροι ; Ακαδημαϊκοί",
        "801 #0$aGR$bGR-X",
        "801 #1$aGR$bGR-X",
        "810 ##$aΙστορία των Αθηναίων, 1889$bσελίδα τίτλου",
    ]
    assert convert(there, "marc21")[0] == HISTORIAN
    assert convert(there, "unimarc")[0] == there


def test_coded_data_becomes_an_008_and_an_040():
    source = unimarc_authority(
        "106 ##$a2",
        "120 ##$aab",
        "152 ##$aAFNOR$brameau",
        "250 ##$aPêche",
        "801 #0$aFR$bAbes",
        "801 #2$bX",
    )
    assert shown(convert(source, "marc21", originals=False)[0], ALL)[1:] == [
        "008 010312|n|azz||ba||          || aba     |",
        "040 ##$aAbes$bgre$eAFNOR$fram$dX",
        "150 ##$aPêche",
        "375 ##$aθήλυ",
    ]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("410 12$5d$aΠΣΑΒ$d13ο$f2004", "411 2#$wd$aΠΣΑΒ$n(13ο :$d2004)"),
        ("415 ##$5a$aΚάντια$xΙστορία$z17ος αι.", "451 ##$wa$aΚάντια$xΙστορία$y17ος αι."),
        ("420 ##$aBach family", "400 3#$aBach family"),
        ("430 ##$a≠NSB≠Το ≠NSE≠Βήμα$iΈνθετο", "430 #3$aΤο Βήμα.$pΈνθετο"),
        ("440 ##$aZola, Émile (1840-1902)$tNana", "400 1#$aZola, Émile,$d1840-1902.$tNana"),
        ("400 #1$5e$aAjar$bÉmile", "400 1#$wr$iPseudonym:$aAjar, Émile"),
        ("450 ##$5n0$aΕλαία", "450 ##$wnnea$aΕλαία"),
        ("510 02$0Μέλος$3A7$5z$aΑκαδημία", "510 2#$wr$iΜέλος$aΑκαδημία$0A7"),
        ("550 ##$5g$8freeng$aTrees", "550 ##$wg$aTrees$7UNIMARC language: freeng"),
        ("510 02$5s$aUnion", "510 2#$aUnion$7UNIMARC relationship: s"),
        (("103", b"  \x1fa 19..     \x1fb 199.    ?"), "046 ##$f19XX$g199X?$2edtf"),
        ("340 ##$pUNESCO$f1937-1964$2naf", "373 ##$aUNESCO$s1937$t1964$2naf"),
        ("340 ##$cPoets$cJudges$f1926-03-01/1962", "374 ##$aPoets$aJudges$s1926-03-01$t1962"),
        ("340 ##$dLaw$f-1962", "372 ##$aLaw$t1962"),
        ("340 ##$aΤίτλος προσώπου: Κόμης", "368 ##$dΚόμης"),
        ("340 ##$aΠληρέστερη μορφή ονόματος: Γεώργιος", "378 ##$qΓεώργιος"),
        ("810 ##$aΑ$bΒ$uhttps://example.org/a", "670 ##$aΑ$bΒ$uhttps://example.org/a"),
        ("580 ##$aRomans", "555 ##$aRomans"),
        ("750 ##$2lc$aOlive", "750 #0$aOlive"),
        ("010 ##$a0000000121", "024 7#$a0000000121$2isni"),
        ("101 ##$agre$afre", "377 ##$agre$afre"),
        ("102 ##$aGR", "370 ##$cGreece"),
        (("103", b"  \x1fa 19000313 \x1fb-0427    ?"), "046 ##$f1900-03-13$g-0426?$2edtf"),
        ("640 1#$dΣμύρνη", "370 ##$aΣμύρνη"),
        ("340 ##$aΠεδίο δραστηριότητας: Ποίηση ; Δοκίμιο", "372 ##$aΠοίηση$aΔοκίμιο"),
        ("340 ##$aΠοιητής: έζησε στην Αθήνα", "678 ##$aΠοιητής: έζησε στην Αθήνα"),
        ("676 ##$a889$v21", "083 04$a889$221"),
        ("815 ##$aΑ$aΒ", "675 ##$aΑ$aΒ"),
        ("830 ##$aΣημείωση", "667 ##$aΣημείωση"),
    ],
)
def test_a_field_converts_both_ways_by_the_rules_alone(source, expected):
    before = unimarc_authority("200 #0$aX", source)
    there, _ = convert(before, "marc21", originals=False)
    assert expected in shown(there, ALL)
    assert before.raw_fields[-1] in convert(there, "unimarc", originals=False)[0].raw_fields


def test_what_has_no_place_is_kept_and_counted():
    source = marc21_authority("100 0#$aX", "371 ##$mx@example.org", "644 ##$af")
    result = run_on(iso(source), "--to", "unimarc")
    assert result.report["no_rule"] == {"371": 1, "644": 1}
    assert run_on(result.stdout_bytes, "--to", "marc21").stdout_bytes == iso(source)


def test_edits_to_an_authority_record_win():
    there, _ = convert(HISTORIAN, "unimarc")
    edits = {"Ποιητές ; ": "", "\x1faba": "\x1faaa", "1942": "1943"}
    data = there.data
    for old, new in edits.items():
        data = [
            each if b"crosswalk" in each else each.replace(old.encode(), new.encode())
            for each in data
        ]
    back, findings = convert(there._replace(data=data), "marc21")
    assert shown(back, ("1", "3")) == [
        "100 1#$aΚαμπούρογλου, Δημήτριος Γρ.,$d1852-1943",
        "374 ##$aΙστορικοί$aΔικηγόροι$aΑκαδημαϊκοί",
        "375 ##$aθήλυ",
    ]
    assert back.find("008") == HISTORIAN.find("008")
    assert codes(findings) == ["original-stale"]


def test_authority_and_bibliographic_records_may_share_a_file():
    data = iso(unimarc("606 ##$aΕλιά"), unimarc_authority("250 ##$aΕλιά"))
    there = run_on(data, "--to", "marc21").stdout_bytes
    assert [shown(each, ("15", "65")) for each in read_with_pymarc(there)] == [
        ["650 #4$aΕλιά."],
        ["150 ##$aΕλιά"],
    ]
    assert run_on(there, "--to", "unimarc").stdout_bytes == data


def test_a_holdings_record_is_not_taken_for_an_authority():
    holdings = record(
        "00000nx  a22000001n 4500", "004 1", "008 0103120u    8   4001uugre0000000", "852 ##$aX"
    )
    assert convert(holdings, "unimarc")[0] == holdings
    holdings = record("00000nx   2200000   450 ", "004 1", "852 ##$aX")
    assert convert(holdings, "marc21")[0] == holdings


def test_gender_can_be_left_out_of_the_record_and_of_its_originals():
    chosen = profile("gender: false")
    there, findings = convert(HISTORIAN, "unimarc", chosen)
    assert "120" not in there.tags and "άρρεν".encode() not in iso(there)
    assert "left-out" in codes(findings)
    assert shown(convert(there, "marc21", chosen)[0], ALL) == [
        line for line in shown(HISTORIAN, ALL) if line[:3] != "375"
    ]
    assert "375" not in apply(Fix(tables(chosen)), HISTORIAN)[0].tags


def test_ilsas_has_rules_for_attributes():
    citations = ["670 ##$aΒ. $bx", "670 ##$aΑ", "670 ##$aΑ"]
    source = marc21_authority(
        "100 1#$aΣεφέρης, Γιώργος",
        "374 ##$aποιητές$0a1$2nlgaf",
        "374 ##$aΔιπλωμάτες$2nlgaf$s1926-03-01$t1962",
        "374 ##$aΔοκιμιογράφοι$2nlgaf$aEssayists$2lcsh",
        "374 ##$aPoets$2aat",
        *citations,
    )
    fixed, _ = apply(Fix(tables("ilsas")), source)
    assert shown(fixed, ("3", "6")) == [
        "374 ##$aΠοιητές$0a1$aΔοκιμιογράφοι$2nlgaf",
        "374 ##$aΔιπλωμάτες$2nlgaf$s1926$t1962",
        "374 ##$aEssayists$2lcsh",
        "374 ##$aPoets$2aat",
        *shown(source, "6"),
    ]
    assert [each.before for each in apply(Check(tables("ilsas")), fixed)[1]] == [
        "374 ##$aPoets$2aat"
    ]
    assert apply(Check(tables()), source)[1] == []


def test_authority_headings_are_checked_like_subjects_but_take_no_stop():
    source = marc21_authority("150 ##$aEλιά$z19ος αιώνας", "450 ##$wnne$aΕλαία")
    assert shown(apply(Fix(tables()), source)[0], ("1", "4")) == [
        "150 ##$aΕλιά$y19ος αιώνας",
        "450 ##$wnne$aΕλαία",
    ]


@pytest.mark.parametrize(
    ("side", "make", "target", "tags"),
    [
        (
            "unimarc",
            unimarc_authority,
            "marc21",
            "200 210 240 410 430 550 700 101 102 103 120 152 340 501 640 801 815 999 003",
        ),
        (
            "marc21",
            marc21_authority,
            "unimarc",
            "100 111 400 430 550 730 040 046 368 370 373 375 378 548 377 675 680 781 880",
        ),
    ],
)
@given(data=st.data())
def test_any_authority_record_returns_exactly(side, make, target, tags, data):
    drawn = data.draw(
        st.lists(st.tuples(st.sampled_from(tags.split()), headings(side)), max_size=5)
    )
    source = make(*(field._replace(tag=tag).raw for tag, field in drawn))
    assert convert(convert(source, target)[0], side)[0] == source
    apply(Check(tables()), source)


def test_several_headings_of_different_kinds_return_without_an_original_of_the_leader():
    source = marc21_authority("111 2#$aΣυνέδριο", "100 0#$aΌμηρος")
    assert convert(convert(source, "unimarc")[0], "marc21")[0] == source


def test_a_name_with_figures_in_it_is_not_taken_for_coded_data():
    lines = ["001 1", "100 ##$a20010312agrey50      ga0", "220 ##$aBartholdy family 1729"]
    source = record("00000nx   2200000   45  ", *lines)
    there = convert(source, "marc21")[0]
    assert convert(there, "unimarc")[0].raw_fields == source.raw_fields


@pytest.mark.parametrize(
    ("language", "label", "term"),
    [("ger", "Land", "male"), ("ita", "Country", "maschile"), ("spa", "Country", "male")],
)
def test_a_profile_can_give_words_for_another_language_of_cataloguing(language, label, term):
    words = profile(
        "authority:\n"
        "  fields: {associated country: {label: {eng: Country, ger: Land}}}\n"
        "  codes: {gender: {terms: {b: {eng: male, ita: maschile}}}}\n"
    )
    lines = f"040 ##$aGR-X$b{language}", "100 1#$aBach, Carl", "370 ##$cPreußen"
    there, _ = convert(record("00000nz  a2200000n  4500", *lines), "unimarc", words)
    assert shown(there, ("340",)) == [f"340 ##$a{label}: Preußen"]

    lines = f"100 ##$a20010312a{language}y50      ba0", "120 ##$aba", "200 #1$aBach$bCarl"
    there, _ = convert(record("00000nx  a2200000   45  ", *lines), "marc21", words)
    assert shown(there, ("375",)) == [f"375 ##$a{term}"]
