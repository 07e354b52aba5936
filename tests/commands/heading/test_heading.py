"""`crosswalk.heading`, from Python."""

import pytest

import crosswalk

HUGO = "600 #1$aHugo$bVictor"


def test_one_text_gives_a_list_of_one_with_its_rules():
    (typed,) = crosswalk.heading(HUGO, to="marc21")
    assert (typed.fields, typed.error) == (["600 14$aHugo, Victor."], "")
    assert any("mappings/subjects/" in line for line in typed.explanation)


def test_a_text_that_cannot_be_read_stops_no_other():
    bad, good = crosswalk.heading(iter(["nonsense", "600 14$aHugo, Victor."]), to="unimarc")
    assert bad.fields == [] and "'nonsense' is not a heading" in bad.error
    assert good.fields == [HUGO]


def test_any_field_converts_with_whole():
    (typed,) = crosswalk.heading("200 1#$aOdes$fVictor Hugo", to="marc21", whole=True)
    assert [each[6:] for each in typed.fields] == ["$aOdes /$cVictor Hugo."]


def test_a_profile_applies():
    (typed,) = crosswalk.heading(HUGO, to="marc21", profiles=[{"default_scheme": "nlgaf"}])
    assert typed.fields == ["600 17$aHugo, Victor.$2nlgaf"]


def test_an_unknown_format_is_refused():
    with pytest.raises(crosswalk.CrosswalkError, match="marc21"):
        crosswalk.heading(HUGO, to="marc12")
