from pathlib import Path

import pytest

from crosswalk import CrosswalkError
from support import codes, convert, converter, iso, marc21, profile, run_on, shown, unimarc, whole

ITEM = "995 ##$bMAIN$cANNEX$eREF$fB1$k949.5 DET$rLIV$uTorn"
OWN = """\
items:
  unimarc:
    tag: "911"
    subfields: {barcode: a, call number: n, item type: t, shelving location: l}
  marc21:
    defaults: {owning library: MAIN, holding library: MAIN}
    codes: {item type: {LIV: BK}}
    codes_from: {shelving location: {file: places.csv}}
"""


def items(record, target, *profiles):
    return shown(whole(record, target, *profiles, originals=False)[0], ("852", "949", "95", "99"))


@pytest.mark.parametrize(
    ("profiles", "expected"),
    [
        ((), ITEM),
        (("koha",), "952 ##$aMAIN$bANNEX$cREF$o949.5 DET$pB1$yLIV$zTorn"),
        (
            ("koha", "evergreen"),
            "852 4#$bMAIN$bANNEX$cREF$gLIV$j949.5 DET$pB1$xcirculating$xholdable$xvisible"
            "$xpublic note: Torn$zAvailable",
        ),
        (
            ("koha", "sierra"),
            "949 #1$a949.5 DET$iB1$lREF$nowning library: MAIN ; holding library: ANNEX ; "
            "public note: Torn$tLIV",
        ),
    ],
)
def test_an_item_takes_the_later_profiles_layout_and_comes_back(profiles, expected):
    source = unimarc(ITEM)
    assert items(source, "marc21", *profiles) == [expected]
    there = whole(source, "marc21", *profiles)[0]
    assert whole(there, "unimarc", *profiles)[0].raw_fields == source.raw_fields


def test_two_meanings_of_one_code_keep_their_places():
    assert items(unimarc("995 ##$cANNEX"), "marc21", "koha", "evergreen") == [
        "852 4#$bANNEX$bANNEX$xcirculating$xholdable$xvisible$zAvailable"
    ]
    assert items(marc21("852 4#$bA$bB$pB1"), "unimarc", "koha", "evergreen") == ["995 ##$bA$cB$fB1"]


def test_no_other_field_is_given_the_items_tag():
    made = whole(unimarc("852 ##$aNLG$jB 12", "952 ##$aOld"), "marc21", "koha", "evergreen")[0]
    assert "852" not in made.tags
    assert shown(made, ("5",)) == ["500 ##$aNLG ; B 12."]
    assert "952" not in whole(unimarc("952 ##$aOld"), "marc21", "koha")[0].tags


def test_a_library_describes_its_items_and_hears_what_is_wrong_with_them():
    Path("places.csv").write_text("old;new\nMAG;STACK\n")
    records = [
        unimarc("911 ##$aB1$n800$tLIV$lMAG", "911 ##$aB2$tDVD$eGift", number="1"),
        unimarc("911 ##$aB1$tDVD", "911 ##$tLIV", number="2"),
    ]
    result = run_on(
        iso(*records),
        "--to",
        "marc21",
        "--whole",
        "--profile",
        "koha",
        "--profile",
        profile(OWN),
        "--no-originals",
        "--output-format",
        "line",
    )
    assert "952    $a MAIN $b MAIN $c STACK $o 800 $p B1 $y BK" in result.stdout
    assert "$p B2 $x 911 ‡e: Gift $y DVD" in result.stdout
    assert result.report["items"] == {"read": 4, "written": 4}
    said = {each["code"]: each["message"] for each in result.report["findings"]}
    assert "item type 'DVD'" in said["item-code-unmapped"]
    assert "2 times" in said["item-code-unmapped"]
    assert "no barcode" in said["item-incomplete"]
    assert "B1 occurs 2 times" in said["barcode-repeated"]


def test_a_meaning_that_items_lack_is_a_mistake():
    own = profile('items:\n  unimarc:\n    tag: "911"\n    subfields: {bar code: a}\n')
    with pytest.raises(CrosswalkError, match=r":4: .*Did you mean 'barcode'"):
        converter("marc21", own)


def test_a_target_layout_without_a_source_layout_is_reported():
    result = run_on(
        iso(unimarc(ITEM)), "--to", "marc21", "--whole", "--profile", "evergreen", "-o", "o"
    )
    assert "items-not-described" in codes(result.report["findings"])


@pytest.mark.parametrize(
    ("system", "source", "expected"),
    [
        ("koha", "606 ##$aCats$1x$912", "650 #4$aCats.$7subfield 1: x$7local: 12"),
        ("folio", "606 ##$aCats$912", "650 #4$aCats.$7local: 12"),
        ("evergreen", "606 ##$3123$aCats", "650 #4$aCats.$7identifier: 123"),
        ("evergreen", "606 ##$3(GR)123$aCats", "650 #4$aCats.$7identifier: (GR)123"),
        ("evergreen", "606 ##$3sh123$aCats", "650 #4$aCats.$0sh123"),
    ],
)
def test_a_system_is_given_nothing_that_it_misreads_and_nothing_is_lost(system, source, expected):
    there = convert(unimarc(source), "marc21", system)[0]
    assert shown(there, ("6",)) == [expected]
    assert convert(there, "unimarc", system)[0] == unimarc(source)


@pytest.mark.parametrize(
    ("system", "advised"), [("koha", True), ("sierra", True), ("folio", False)]
)
def test_the_ledger_is_advised_where_originals_would_be_dropped(system, advised):
    result = run_on(iso(unimarc("600 ##$aHugo")), "--to", "marc21", "--profile", system, "-o", "o")
    assert ("ledger-advised" in codes(result.report["findings"])) == advised
