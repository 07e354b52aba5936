"""Each `*.converted.mrc` is what release 1.0 made of the file beside it."""

from pathlib import Path

import pytest

from crosswalk import Crosswalk
from crosswalk.marc.record import OTHER

FOLDER = Path(__file__).parent / "1.0/headings"


@pytest.mark.parametrize("ending", ["", "-corrected"])
@pytest.mark.parametrize("source", OTHER)
def test_it_comes_back_byte_for_byte_even_where_the_rules_have_been_corrected(source, ending):
    Crosswalk(source).convert_file(FOLDER / f"{source}{ending}.converted.mrc", "back.mrc")
    assert Path("back.mrc").read_bytes() == (FOLDER / f"{source}{ending}.mrc").read_bytes()
