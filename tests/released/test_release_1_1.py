"""Beside each source is what release 1.1 made of it: its subjects, all of it, and with a ledger."""

import shutil
from pathlib import Path

import pytest

from crosswalk import Crosswalk
from crosswalk.marc.record import OTHER

FOLDER = Path(__file__).parent / "1.1"


@pytest.mark.parametrize("way", ["subjects", "whole", "ledger"])
@pytest.mark.parametrize("source", OTHER)
def test_it_comes_back_byte_for_byte_even_where_the_rules_have_been_corrected(source, way):
    ledger = shutil.copy(FOLDER / f"{source}.ledger.db", ".") if way == "ledger" else None
    walk = Crosswalk(source, whole=way != "subjects", ledger=ledger)
    walk.convert_file(FOLDER / f"{source}.{way}.mrc", "back.mrc")
    back, expected = (each.read_bytes() for each in (Path("back.mrc"), FOLDER / f"{source}.mrc"))
    assert back.split(b"\x1d") == expected.split(b"\x1d")
