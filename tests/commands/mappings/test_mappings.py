"""`crosswalk.mappings`, from Python."""

import json

import pytest

import crosswalk
from support import CORPUS


def test_it_shows_the_shipped_tables_and_what_a_profile_adds():
    shipped, own = crosswalk.mappings(), crosswalk.mappings([CORPUS / "my-library.yaml"])
    assert "$y <-> $z  place" in shipped.text and shipped.findings == []
    assert ["690 (form)# <-> 691" in each.text for each in (shipped, own)] == [False, True]


def test_it_gives_the_schema_of_profiles():
    assert "default_scheme" in json.dumps(json.loads(crosswalk.mappings(schema=True).text))


def test_a_mistake_in_a_profile_is_raised():
    with pytest.raises(crosswalk.CrosswalkError, match="Did you mean 'default_scheme'"):
        crosswalk.mappings([{"default_sheme": "nlgaf"}])
