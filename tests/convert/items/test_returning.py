"""Items on the way back through a ledger, from what Koha makes of them."""

from pathlib import Path

import pytest

import crosswalk
from crosswalk.marc.record import Record
from support import codes, field, iso, marc21, read_with_pymarc, shown, unimarc

ITEMS = "966 ##$s800 A$bB1$lCentrale$p12,50 €$qgift", "966 ##$s800 B$bB2$lCentrale"
LAYOUT = {
    "tag": "966",
    "subfields": {"barcode": "b", "call number": "s", "owning library": "l", "price": "p"},
    "becomes": {"owning library": {"Centrale": "MAIN"}},
}
KOHAS = "$00$10$40$6800_A$70$917$d2026-12-21$r2026-12-21$w2026-12-21"


@pytest.fixture(params=["unimarc", "marc21"])
def go_back(request):
    """Migrates a record in either format to a MARC 21 Koha. Returns the way back, after edits."""
    side = request.param
    old = {"items": {side: LAYOUT}}
    source = (unimarc if side == "unimarc" else marc21)(*ITEMS)
    Path("in.mrc").write_bytes(iso(source))
    options = {"whole": True, "ledger": "l.db"}
    there = crosswalk.Crosswalk("marc21", source_profiles=old, target_profiles="koha", **options)
    there.convert_file("in.mrc", "load.mrc")
    (loaded,) = read_with_pymarc(Path("load.mrc").read_bytes())

    def back(edit=str, profiles=("koha", old), new=()):
        lines = [it.replace("952 ##", f"952 ##{KOHAS}") for it in shown(loaded, ("952",))]
        fields = [each for each in loaded.raw_fields if each[0] != "952"]
        fields += map(field, [*filter(None, map(edit, reversed(lines))), "999 ##$c1$d1"])
        Path("export.mrc").write_bytes(iso(Record.of(loaded.leader, fields), *new))
        sides = dict(zip(("source_profiles", "target_profiles"), profiles, strict=False))
        summary = crosswalk.Crosswalk(side, **sides, **options).convert_file("export.mrc", "b.mrc")
        records = read_with_pymarc(Path("b.mrc").read_bytes())
        return [line for each in records for line in shown(each, ("9",))], summary

    back.old = old
    return back


def test_what_koha_does_by_itself_is_no_edit_and_needs_no_profile(go_back):
    _, summary = go_back(profiles=())
    assert Path("b.mrc").read_bytes() == Path("in.mrc").read_bytes()
    assert summary.verdict.status == "ready"


@pytest.mark.parametrize("swapped", [True, False])
def test_one_changed_call_number_leaves_the_rest_as_the_source_had_it(go_back, swapped):
    profiles = ("koha", go_back.old) if swapped else (go_back.old, "koha")
    items, _ = go_back(lambda line: line.replace("$o800 A", "$o900 Z"), profiles)
    assert items == [ITEMS[0].replace("800 A", "900 Z"), ITEMS[1]]


def test_an_item_that_is_gone_is_named(go_back):
    items, summary = go_back(lambda line: "" if "$pB2" in line else line)
    assert items == [ITEMS[0]]
    assert any(it.code == "item-missing" and "B2" in it.message for it in summary.findings)


def test_a_new_records_item_takes_the_old_layout_and_codes(go_back):
    new = marc21("952 ##$aMAIN$pB9$o700", "999 ##$c2$d2", number="2")
    assert go_back(new=[new])[0] == [*ITEMS, "966 ##$bB9$lCentrale$s700"]


def test_without_a_ledger_the_systems_fields_stay_behind_and_a_parked_value_returns():
    exported = marc21("942 ##$cBK", f"952 ##{KOHAS}$aM$bM$pB1$x995 ‡q: a$yBK", "999 ##$c1$d1")
    Path("in.mrc").write_bytes(iso(exported))
    walk = crosswalk.Crosswalk(
        "unimarc", whole=True, originals=False, source_profiles="koha", target_profiles="koha"
    )
    walk.convert_file("in.mrc", "out.mrc")
    (back,) = read_with_pymarc(Path("out.mrc").read_bytes())
    assert "999" not in back.tags
    assert b"\x1fqa" in back.find("995")


def test_a_ledger_that_matches_no_record_is_not_ready():
    Path("in.mrc").write_bytes(iso(unimarc()))
    Path("other.mrc").write_bytes(iso(marc21()))
    crosswalk.Crosswalk("marc21", whole=True, ledger="l.db").convert_file("in.mrc", "load.mrc")
    walk = crosswalk.Crosswalk("unimarc", whole=True, ledger="l.db")
    summary = walk.convert_file("other.mrc", "back.mrc")
    assert "ledger-unused" in codes(summary.findings)
    assert summary.verdict.status == "not_ready"
