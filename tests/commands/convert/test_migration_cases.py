"""Small files that release 1.1 misread or refused, each with its right result."""

import csv
import shutil

import pytest

from support import SHARED, needs_shared, run

FOLDER = SHARED / "inputs/migration"


def rows():
    if not FOLDER.is_dir():
        return [{"file": "absent"}]
    with (FOLDER / "cases.tsv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


@needs_shared
@pytest.mark.parametrize("row", rows(), ids=lambda row: row["file"])
def test_a_case_that_release_1_1_got_wrong(row):
    for each in FOLDER.iterdir():
        shutil.copyfile(each, each.name)
    result = run(*row["arguments"].split())
    message = result.stderr.lower()
    assert row["output has"] in result.stdout
    assert row["message has"] in message
    assert not row["message lacks"] or row["message lacks"] not in message
