"""A profile may pair a control field with a data field."""

import pytest

from support import profile, shown, unimarc, whole


@pytest.mark.parametrize(
    ("mapping", "source", "made"),
    [
        ('{unimarc: "002", marc21: "035"}', "002 12ab", "035 ##$a12ab"),
        ('{unimarc: "002", marc21: "035 ##", subfields: {a: z}}', "002 ab c", "035 ##$zab c"),
        ('{unimarc: "990 ##", marc21: "009"}', "990 ##$aLocal text", "009 Local text"),
        ('{unimarc: "990 ##", marc21: "009", subfields: {b: a}}', "990 ##$bA/1", "009 A/1"),
    ],
)
def test_the_text_goes_there_and_back_by_the_rules_alone(mapping, source, made):
    own = profile(f"bibliographic: {{fields: {{ours: {mapping}}}}}")
    there = whole(unimarc(source), "marc21", own, originals=False)[0]
    assert shown(there, made[:3]) == [made]
    assert shown(whole(there, "unimarc", own, originals=False)[0], source[:3]) == [source]
