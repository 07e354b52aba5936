import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crosswalk.convert.headings.converter import HeadingConverter
from crosswalk.convert.headings.reading.name_titles import embedded_fields
from crosswalk.convert.headings.standard_identifiers import is_identifier
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import OTHER
from crosswalk.marc.text import words
from strategies import headings
from support import CORPUS, converter, tables

PROFILES = [(), ("advance",), ("horizon",), ("nlg", "ilsas"), (str(CORPUS / "my-library.yaml"),)]
EVERY_CONVENTION = (str(Path(__file__).with_name("every-convention.yaml")),)
CONVERTERS = {
    (side, each): HeadingConverter(tables(*each), OTHER[side])
    for side in OTHER
    for each in PROFILES
}


def letters(subfields):
    """In any order. Joining and dividing may change where words begin."""
    text = " ".join(value for _, value in subfields)
    return sorted("".join(words(re.sub("≠NS[BE]≠", "", text))))


def is_heading_text(source, tag, code, value):
    role = source == "marc21" and code == ("j" if tag == "611" else "e")
    return re.fullmatch("[a-z]", code) and not role and not (code == "o" and is_identifier(value))


@pytest.mark.parametrize("source", OTHER)
@given(data=st.data(), profiles=st.sampled_from(PROFILES[:-1]))
def test_any_heading_gives_valid_fields_that_hold_all_its_text(source, data, profiles):
    field = data.draw(headings(source))
    made = CONVERTERS[source, profiles].convert(field, Worksheet())
    wanted = letters(pair for pair in field.subfields if is_heading_text(source, field.tag, *pair))
    assert made or not wanted
    for each in made:
        found = iter(letters(each.subfields))
        assert all(letter in found for letter in wanted)
        outer, *inner = embedded_fields(each, "1") if each.tag == "604" else [each]
        known = tables(*profiles)
        for part, definition in [
            (outer, known.definitions[OTHER[source]][outer.tag]),
            *((one, known.embedded[one.tag]) for one in inner),
        ]:
            assert not definition.invalid_indicators(part.indicators)
            assert definition.allows([code for code, _ in part.subfields])
        assert all(value.strip() for _, value in each.subfields)


@pytest.mark.parametrize("source", OTHER)
@given(
    data=st.data(),
    profiles=st.sampled_from([*PROFILES, EVERY_CONVENTION, EVERY_CONVENTION]),
    other=st.sampled_from(["Γρ", "1821", "Συνέδριο", "II", "Α. Β", "Ελλάς", "Εισαγωγές"]),
)
def test_a_template_gives_what_the_rules_give(source, data, profiles, other):
    subjects = converter(OTHER[source], *profiles).subjects
    field = data.draw(headings(source))
    for text in (field.text, re.sub("Ιστορία|Paris|2004", other, field.text)):
        expected = subjects.fields.templates.rules.convert(
            field.parse(field.tag, text), None, Worksheet()
        )
        assert subjects.fields.templates.convert(field.tag, text) == expected
