"""Each `*.converted.mrc` is what release 1.0 made of the file beside it."""

from pathlib import Path

import pytest

from crosswalk import Crosswalk
from crosswalk.marc.record import OTHER
from support import read_with_pymarc

FOLDER = Path(__file__).parent / "release-1.0"


def returned(name, source):
    Crosswalk(source).convert_file(FOLDER / f"{name}.converted.mrc", "back.mrc")
    return Path("back.mrc").read_bytes(), (FOLDER / f"{name}.mrc").read_bytes()


@pytest.mark.parametrize("source", OTHER)
def test_it_comes_back_byte_for_byte(source):
    back, first = returned(source, source)
    assert back == first


@pytest.mark.parametrize("source", OTHER)
def test_a_heading_that_it_made_wrongly_comes_back_too_but_with_an_original(source):
    back, first = map(read_with_pymarc, returned(f"{source}-corrected", source))
    for ours, theirs in zip(back, first, strict=True):
        assert [each for each in ours.raw_fields if each[0] != "886"] == theirs.raw_fields
        assert ours.tags.count("886") == 1
