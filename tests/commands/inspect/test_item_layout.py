"""`inspect` finds the items, and its profile takes them to Koha."""

from pathlib import Path

import pytest
import yaml

import crosswalk
from support import RECORDS, codes, iso, marc21, needs_shared, read_with_pymarc, shown, unimarc


def for_koha(source, **options):
    crosswalk.inspect(source, write_profile="old.yaml", **options)
    walk = crosswalk.Crosswalk(
        "marc21", whole=True, ledger="l.db", source_profiles="old.yaml", target_profiles="koha"
    )
    summary = walk.convert_file(source, "load.mrc", **options)
    records = read_with_pymarc(Path("load.mrc").read_bytes())
    return [line for each in records for line in shown(each, ("952",))], summary


def export(*lines, make=unimarc):
    Path("in.mrc").write_bytes(iso(*(make(line, number=n) for n, line in enumerate(lines))))
    return "in.mrc"


def test_a_layout_is_guessed_from_the_values_and_marked_as_a_guess():
    lines = [
        f"966 ##$c3100000{n}42$s843.{n} D$m{'NO' if n else 'a: #b'}$tLIV$d2{n}/03/2019$p1{n},50$q0"
        for n in range(6)
    ]
    items, _ = for_koha(export(*lines))
    assert items[1] == "952 ##$aNO$bNO$d2019-03-21$g11.50$o843.1 D$p3100000142$x966 ‡q: 0$yLIV"
    text = Path("old.yaml").read_text(encoding="utf-8")
    assert "barcode: c  # A guess" in text
    becomes = yaml.safe_load(text)["items"]["unimarc"]["becomes"]
    assert becomes["owning library"] == {"NO": "NO", "a: #b": "a: #b"}


def test_a_vendors_layout_is_recognised_under_any_tag():
    items, _ = for_koha(export("949 ##$aM 1$wLC$i300071$rN$tCD$lAV$mMAIN$kLOST", make=marc21))
    assert items == ["952 ##$11$71$aMAIN$bMAIN$cAV$oM 1$p300071$xcall number scheme: LC$yCD"]


def test_a_copy_that_is_spread_over_several_fields_is_one_item():
    key = "$5692662101:06380803X"
    record = unimarc(f"915 ##{key}$bB1", f"930 ##{key}$b692662101$a820 ROB", f"955 41{key}$r1982-")
    Path("in.mrc").write_bytes(iso(record))
    (item,), _ = for_koha("in.mrc")
    assert all(each in item for each in ("$a692662101", "$o820 ROB", "$pB1", "$z1982-"))


def test_a_file_without_items_gets_no_layout_and_no_warning():
    assert crosswalk.inspect(export("901 ##$a12$bx")).as_dict()["item_fields"] == []
    assert for_koha("in.mrc")[1].verdict.status == "ready"


def test_items_that_no_profile_describes_are_warned_of():
    walk = crosswalk.Crosswalk("marc21", "koha", whole=True, ledger="l.db")
    summary = walk.convert_file(export("966 ##$b31000042$s843.9 DUR"), "out.mrc")
    assert "items-not-described" in codes(summary.findings)


def test_a_layout_like_none_that_is_shipped_is_a_mistake():
    layout = {"tag": "949", "like": "symfony", "subfields": {"barcode": "i"}}
    with pytest.raises(crosswalk.CrosswalkError, match="Did you mean 'symphony'"):
        crosswalk.Crosswalk("marc21", source_profiles={"items": {"marc21": layout}})


@needs_shared
@pytest.mark.real
@pytest.mark.parametrize(
    ("name", "tag", "limit", "first"),
    [
        ("marc21/jhu-horizon.mrc", "991", None, "$aafl$bafl$cacd$oS28.522 .A1B78 CD$tc. 2"),
        ("marc21/evergreen-jazz.mrc", "949", 100, "$cHUNT-AUDIO$o5490$p30007007467409"),
        ("unimarc/sudoc-selfsudoc-notices.xml", "930", 20, "$a315555245$b315555245"),
    ],
)
def test_a_real_export_reaches_koha_with_all_its_items(name, tag, limit, first):
    items, summary = for_koha(RECORDS / name, limit=limit)
    records = list(crosswalk.read(RECORDS / name))[:limit]
    assert len(items) == sum(len(each.get_fields(tag)) for each in records)
    assert first in items[0]
    assert "lost-item" not in codes(summary.findings)


def test_an_edited_profile_is_copied_before_it_is_replaced():
    source, old = export("995 ##$fB1$bMAIN"), Path("old.yaml")
    for _ in range(2):
        crosswalk.inspect(source, write_profile=old)
    assert not list(Path().glob("*.bak"))
    for number in (1, 2):
        old.write_text(f"agency: EDIT{number}")
        said = crosswalk.inspect(source, write_profile=old).lines()
        assert f"The earlier old.yaml is kept as old.yaml.{number}.bak." in said
    copies = [each.read_text() for each in sorted(Path().glob("*.bak"))]
    assert copies == ["agency: EDIT1", "agency: EDIT2"]
