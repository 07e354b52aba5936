"""What a system wants of an item's values and statuses."""

import json
from functools import cache

import pytest

import crosswalk
from support import codes, iso, marc21, read_with_pymarc, shown, unimarc, whole

OLD = {
    "items": {
        "unimarc": {
            "tag": "966",
            "subfields": {"barcode": "b", "date acquired": "d", "price": "p", "status": "s"},
            "assumed": {"owning library": "M", "item type": "BK"},
        }
    }
}


@cache
def walk(profiles):
    old, new = json.loads(profiles)
    return crosswalk.Crosswalk(
        "marc21", whole=True, originals=False, source_profiles=old, target_profiles=new
    )


def loaded(tmp_path, *lines, system="koha", old=OLD, make=unimarc):
    """The items that the system is given, and the summary."""
    (tmp_path / "in.mrc").write_bytes(iso(*(make(it, number=n) for n, it in enumerate(lines))))
    summary = walk(json.dumps([old, system])).convert_file("in.mrc", "out.mrc")
    records = read_with_pymarc((tmp_path / "out.mrc").read_bytes())
    return [line for each in records for line in shown(each, ("852", "95", "98"))], summary


def warnings(summary):
    return {each.code: each.message for each in summary.findings if each.severity == "warning"}


@pytest.mark.parametrize(
    ("given", "written"),
    [
        ("$d31/12/1998", "$d1998-12-31"),
        ("$d12/31/1998", "$d1998-12-31"),
        ("$d19981231", "$d1998-12-31"),
        ("$d4 mars 2019", "$d2019-03-04"),
        ("$p12,50 €", "$g12.50"),
        ("$p1.250,00", "$g1250.00"),
        ("$p1,250.5", "$g1250.50"),
    ],
)
def test_a_local_spelling_is_converted(tmp_path, given, written):
    (item,), summary = loaded(tmp_path, f"966 ##$bB1{given}")
    assert f"{written}$" in item
    assert summary.verdict.status == "ready"


def test_an_ambiguous_date_is_settled_by_the_file_or_the_profile_or_else_reported(tmp_path):
    doubtful = "966 ##$bB1$d04/03/2019"
    assert "$d2019-03-04" in loaded(tmp_path, doubtful, "966 ##$bB2$d31/12/1998")[0][0]
    assert "$d2019-04-03" in loaded(tmp_path, doubtful, "966 ##$bB2$d12/31/1998")[0][0]
    told = [OLD, {"items": {"unimarc": {"dates": "month first"}}}]
    assert "$d2019-04-03" in loaded(tmp_path, doubtful, old=told)[0][0]
    (item,), summary = loaded(tmp_path, doubtful)
    assert item == "952 ##$aM$bM$pB1$xdate acquired: 04/03/2019$yBK"
    assert "04/03/2019" in warnings(summary)["item-value-doubtful"]


@pytest.mark.parametrize(
    ("given", "named"),
    [("$b" + "1" * 21, "1" * 21), ("$bB1$d2019", "2019"), ("$bB1$pgift", "gift")],
)
def test_what_koha_would_cut_or_zero_is_named(tmp_path, given, named):
    (item,), summary = loaded(tmp_path, f"966 ##{given}")
    assert named in item
    assert named in warnings(summary)["item-value-unfit"]


def test_barcodes_are_one_whatever_their_case_and_two_in_a_field_are_two_items(tmp_path):
    items, summary = loaded(tmp_path, "966 ##$bab1$bB2", "966 ##$bAB1")
    assert [each.split("$p")[1] for each in items] == ["ab1$yBK", "B2$yBK", "AB1$yBK"]
    assert "ab1 or AB1" in warnings(summary)["barcode-repeated"]


@pytest.mark.parametrize(
    ("status", "koha", "evergreen"),
    [
        ("Perdu", "952 ##$11$aM", "$zLost"),
        ("withdrawn", "952 ##$01$aM", "$zDiscard/Weed"),
        ("Exclu du prêt", "952 ##$71$aM", "$xreference$xnoncirculating"),
        ("available", "952 ##$aM", "$xcirculating$xholdable$xvisible$zAvailable"),
    ],
)
def test_a_status_keeps_its_meaning(tmp_path, status, koha, evergreen):
    item = f"966 ##$bB1$s{status}"
    assert koha in loaded(tmp_path, item)[0][0]
    assert evergreen in loaded(tmp_path, item, system="evergreen")[0][0]


def test_an_unknown_loan_code_does_not_let_an_item_be_lent():
    made, findings = whole(unimarc("995 ##$bM$fB1$rBK$oL4"), "marc21", "koha", originals=False)
    assert shown(made, ("9",)) == ["942 ##$cBK", "952 ##$71$aM$bM$pB1$xnot for loan: L4$yBK"]
    assert "item-status-doubtful" in codes(findings)


def test_evergreen_is_given_a_003_and_its_export_layout_is_read():
    assert "003" in whole(unimarc(), "marc21", "koha", "evergreen")[0].tags
    exported = marc21("852 4#$aeg$bM$bM$kREF$j800$pB1$sLost$zTorn")
    back = whole(exported, "unimarc", "koha", "evergreen", originals=False)[0]
    assert shown(back, ("995",)) == ["995 ##$21$bM$cM$fB1$kREF 800$uTorn"]


def test_the_report_lists_what_to_set_up(tmp_path):
    _, summary = loaded(tmp_path, "966 ##$bB1", "966 ##$bB2", "606 ##$aChats$2rameau")
    report = summary.as_dict()
    assert (report["libraries"], report["item_types"]) == ({"M": 2}, {"BK": 2})
    assert report["schemes"] == {"ram": 1}


def test_a_952_that_is_no_item_is_not_given_to_koha_as_one(tmp_path):
    items, summary = loaded(tmp_path, "952 ##$aCataloger's note", old=(), make=marc21)
    assert items == ["989 ##$aCataloger's note"]
    assert "item-tag-taken" in warnings(summary)


def test_a_subfield_of_another_layout_under_the_same_tag_is_not_misread(tmp_path):
    old = {
        "items": {"marc21": {"tag": "952", "subfields": {"barcode": "p", "owning library": "b"}}}
    }
    items, _ = loaded(tmp_path, "952 ##$bM$pB1$u4009", old=old, make=marc21)
    assert items == ["952 ##$aM$bM$pB1$x952 ‡u: 4009"]


def test_an_invalid_indicator_of_a_local_field_becomes_a_blank():
    made = whole(unimarc(("940", b"#|\x1fax")), "marc21", originals=False)[0]
    assert made.find("940") == b"  \x1fax"


@pytest.mark.parametrize(
    ("item", "more"),
    [
        ("995 ##$bM$fB1$kNULL$rBK", {}),
        ("995 ##$bM$fB1$fB2$k800$rBK", {}),
        ("995 ##$bM$fOLD$k800$rBK", {"marc21": {"codes": {"barcode": {"OLD": "N1"}}}}),
    ],
)
def test_the_check_of_meaning_is_silent_on_what_a_profile_asked_for(tmp_path, item, more):
    old = ["koha", {"items": more}]
    assert not warnings(loaded(tmp_path, item, old=old[:1], system=old)[1])


def test_the_check_of_meaning_notices_a_lost_item(tmp_path, monkeypatch):
    monkeypatch.setattr("crosswalk.convert.items.layout.ItemFields.write", lambda *_: ([], []))
    _, summary = loaded(tmp_path, "966 ##$bB1")
    assert "b1" in warnings(summary)["lost-item"].lower()
    assert summary.verdict.status == "not_ready"
