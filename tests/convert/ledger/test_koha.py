"""What a real Koha exported, through the ledgers that release 1.1 wrote."""

import shutil
from pathlib import Path

import pytest

import crosswalk
from support import RECORDS, needs_shared

pytestmark = needs_shared
KOHA = RECORDS / "koha"
REFUSED = [13, 16, 19, 20, 21, 23, 72, 73, 74, 76]


def back(name, to, export="export", profiles=()):
    shutil.copyfile(KOHA / f"{name}.ledger.db", "l.db")
    walk = crosswalk.Crosswalk(to, profiles, whole=True, ledger="l.db")
    return walk.convert_file(KOHA / f"{name}.{export}.mrc", "back.mrc")


@pytest.mark.parametrize("profiles", [(), "koha"])
@pytest.mark.parametrize(
    ("name", "to", "refused"), [("marc21-koha", "unimarc", REFUSED), ("unimarc-koha", "marc21", [])]
)
def test_an_untouched_export_is_its_source_but_for_refused_items(name, to, refused, profiles):
    summary = back(name, to, profiles=profiles)
    files = Path("back.mrc"), KOHA / f"{name}.source.mrc"
    pairs = zip(*(each.read_bytes().split(b"\x1d") for each in files), strict=True)
    assert [number for number, (new, old) in enumerate(pairs, 1) if new != old] == refused
    assert [each.record for each in summary.findings if each.code == "item-missing"] == refused
    assert summary.as_dict()["records"]["merged"] == len(refused)


def test_the_edited_export_reports_just_its_edits():
    summary = back("marc21-koha", "unimarc", "edited")
    assert [
        (each.record, each.code.removeprefix("field-"), each.tag)
        for each in summary.findings
        if each.code in ("field-edited", "field-added", "field-deleted")
    ] == [
        (1, "edited", "600"),
        (2, "added", "995"),
        (3, "deleted", "995"),
        (4, "edited", "995"),
        (5, "edited", "995"),
        (7, "edited", "200"),
        (8, "added", "606"),
        (9, "deleted", "606"),
    ]


def test_what_koha_refused_cut_or_zeroed_is_warned_of_beforehand():
    walk = crosswalk.Crosswalk("marc21", "koha", whole=True, ledger="l.db")
    summary = walk.convert_file(KOHA / "marc21-koha.source.mrc", "load.mrc")
    said = " ".join(each.message for each in summary.findings if each.severity == "warning")
    for value in (
        "ENSP_ occurs 7 times, in records 10, 13, 16, 19, 20, 21, 23",
        *("123456789012345678901B", "AB1", "C1", "Bibliothèque centrale"),
        *("'Livre imprimé'", "'Romans policiers'", "'04/03/2019'", "'2019'", "'L4'", "'perdu'"),
    ):
        assert value in said
