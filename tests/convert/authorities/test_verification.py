from pathlib import Path

import pytest

from support import codes, iso, marc21, read_with_pymarc, record, run_on, shown, unimarc

ESTABLISHED = {
    "P1": ["200 #1$aΣεφέρης$bΓιώργος$f1900-1971", "400 #1$aΣεφεριάδης$bΓεώργιος"],
    "B1": ["210 02$aΠαρνασσός"],
    "T1": ["250 ##$aΕλληνικός κινηματογράφος"],
    "T2": ["250 ##$aΕλληνικός κινηματογράφος$xΙστορία"],
    "T3": ["250 ##$aΝόμος"],
    "T4": ["250 ##$aΝομός"],
    "T5": ["250 ##$aC (Γλώσσα)"],
    "G1": ["215 ##$aΘήβα"],
}


@pytest.fixture(autouse=True, params=["unimarc", "marc21"])
def authority_file(request, in_a_folder_of_its_own):
    coded = ["100 ##$a20010312agrey50      ga0", "152 ##$bnlgaf"]
    data = iso(
        *(
            record("00000nx   2200000   45  ", f"001 {number}", *coded, *lines)
            for number, lines in ESTABLISHED.items()
        )
    )
    Path("authorities.mrc").write_bytes(run_on(data, "--to", request.param).stdout_bytes)


def verified(*records, to="marc21", options=()):
    return run_on(iso(*records), "--to", to, "--authorities", "authorities.mrc", *options)


@pytest.mark.parametrize(
    ("source", "expected", "code"),
    [
        (
            "600 #1$aΣΕΦΕΡΗΣ,$bΓΙΩΡΓΟΣ$f(1900-1971)",
            "600 14$aΣΕΦΕΡΗΣ, ΓΙΩΡΓΟΣ,$d1900-1971.$0P1",
            None,
        ),
        (
            "606 ##$aΕλληνικός κινηματογράφος$xΙστορία$z1950",
            "650 #4$aΕλληνικός κινηματογράφος$xΙστορία$y1950.$0T2",
            None,
        ),
        (
            "606 ##$aΕλληνικός κινηματογράφος$xΚριτική",
            "650 #4$aΕλληνικός κινηματογράφος$xΚριτική.$0T1",
            None,
        ),
        ("604 ##$aΠαρνασσός$tΠρακτικά", "610 24$aΠαρνασσός.$tΠρακτικά.$0B1", None),
        ("604 ##$aΘήβα$tΝόμοι", "610 14$aΘήβα.$tΝόμοι.$0G1", None),
        ("600 #1$aΣεφεριάδης$bΓεώργιος", "600 14$aΣεφεριάδης, Γεώργιος.", "heading-see-from"),
        ("606 ##$aΝόμος", "650 #4$aΝόμος.", "heading-ambiguous"),
        ("605 ##$aΘήβα", "630 04$aΘήβα.", "heading-unmatched"),
        ("607 ##$3X9$aΘήβα", "651 #4$aΘήβα.$0X9", "identifier-differs"),
    ],
)
def test_a_heading_is_linked_only_by_one_established_match(source, expected, code):
    result = verified(unimarc(source))
    assert shown(read_with_pymarc(result.stdout_bytes)[0], "6") == [expected]
    assert [each for each in codes(result.report["findings"]) if each != "original-needed"] == [
        code
    ] * bool(code)
    assert run_on(result.stdout_bytes, "--to", "unimarc").stdout_bytes == iso(unimarc(source))


def test_unimarc_gets_the_identifier_in_subfield_3():
    assert shown(
        read_with_pymarc(verified(marc21("651 #4$aΘήβα."), to="unimarc").stdout_bytes)[0], "6"
    ) == ["607 ##$3G1$aΘήβα"]


def test_check_names_the_established_form_and_ranks_the_unmatched():
    data = iso(
        unimarc("600 #1$aΣεφεριάδης$bΓεώργιος", "606 ##$aΑ", "606 ##$aΒ"), unimarc("606 ##$aΒ")
    )
    report = run_on(data, "--authorities", "authorities.mrc", command="check").report
    assert "Σεφέρης" in report["findings"][0]["message"]
    assert report["unmatched"] == [
        {"heading": "606 ##$aΒ", "count": 2},
        {"heading": "606 ##$aΑ", "count": 1},
    ]


def test_under_ilsas_a_heading_cannot_claim_a_scheme_that_lacks_it():
    result = verified(
        unimarc("606 ##$aΆγνωστο$2nlgaf", "606 ##$aΆγνωστο$2mitos"), options=("--profile", "ilsas")
    )
    assert shown(read_with_pymarc(result.stdout_bytes)[0], "6") == [
        "650 #4$aΆγνωστο.$2nlgaf",
        "650 #7$aΆγνωστο.$2mitos",
    ]


def test_a_file_without_authority_records_is_refused():
    Path("authorities.mrc").write_bytes(iso(unimarc()))
    result = verified(unimarc())
    assert (result.exit_code, "no authority records" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    "heading", ["606 ##$aC++ (Γλώσσα)", "606 ##$aC# (Γλώσσα)", "607 ##$aΘήβα$2mesh/gre"]
)
def test_another_term_or_another_scheme_s_is_not_linked(heading):
    result = verified(unimarc(heading))
    assert "$0" not in shown(read_with_pymarc(result.stdout_bytes)[0])[0]
    assert "heading-unmatched" in codes(result.report["findings"])


def test_a_reference_record_establishes_nothing():
    lines = ["001 R1", "100 ##$a20010312agrey50      ga0", "250 ##$aΑρχαίος"]
    reference = run_on(iso(record("00000ny   2200000   45  ", *lines)), "--to", "marc21")
    Path("authorities.mrc").write_bytes(reference.stdout_bytes)
    assert codes(verified(unimarc("606 ##$aΑρχαίος")).report["findings"]) == ["heading-unmatched"]


def test_a_doubt_about_an_authority_file_s_characters_is_reported_with_its_name():
    sound = Path("authorities.mrc").read_bytes()
    Path("authorities.mrc").write_bytes(sound.replace("Θήβα".encode(), b"Th\xe8bes  "))
    findings = verified(unimarc("606 ##$aΝόμοι")).report["findings"]
    (doubt,) = [each for each in findings if each["file"] == "authorities.mrc"]
    assert (doubt["severity"], "authority file" in doubt["message"]) == ("warning", True)


def test_headings_of_one_shape_each_get_their_own_answer():
    terms = ["Ελληνικός κινηματογράφος", "Άγνωστο", "Νόμος", "Ελληνικός κινηματογράφος", "Άλλο"]
    given = ["606 ##$3T1$aΕλληνικός κινηματογράφος", "606 ##$3T9$aΕλληνικός κινηματογράφος"]
    result = verified(unimarc(*(f"606 ##$a{term}" for term in terms), *given))
    made = shown(read_with_pymarc(result.stdout_bytes)[0], "6")
    assert [each.partition("$0")[2] for each in made] == ["T1", "", "", "T1", "", "T1", "T9"]
    assert [each for each in codes(result.report["findings"]) if each != "original-needed"] == [
        *("heading-unmatched", "heading-ambiguous", "heading-unmatched", "identifier-differs")
    ]
