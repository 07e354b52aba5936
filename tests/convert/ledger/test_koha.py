"""What a real Koha exported, through the ledgers that release 1.1 wrote."""

import csv
import shutil
from pathlib import Path

import pytest

import crosswalk
from support import RECORDS, SHARED, needs_shared, run

pytestmark = needs_shared
KOHA, MIGRATION = RECORDS / "koha", SHARED / "inputs/migration"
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


@pytest.mark.parametrize(
    "name",
    [
        *("barcode-case", "two-barcodes", "loan-status", "long-branch", "price-and-date"),
        *("journal-edited", "journal-same-number", "journal-new-article", "grouped-copies"),
    ],
)
def test_a_case_that_release_1_1_got_wrong(name):
    for each in MIGRATION.iterdir():
        shutil.copyfile(each, each.name)
    with Path("cases.tsv").open(encoding="utf-8") as file:
        (row,) = (
            it for it in csv.DictReader(file, delimiter="\t") if Path(it["file"]).stem == name
        )
    result = run(*row["arguments"].split())
    assert row["output has"] in result.stdout
    assert row["message has"] in result.stderr.lower()
    assert not row["message lacks"] or row["message lacks"] not in result.stderr.lower()
