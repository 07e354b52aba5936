import pytest

from crosswalk.convert.headings.converter import HeadingConverter
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.notation import parse, show
from support import codes, convert, marc21, profile, shown, tables


@pytest.mark.parametrize(
    ("use", "target", "source", "expected"),
    [
        ("entry", "unimarc", "600 14$aTenniel, John,$eill.$4ill", "600 #1$aTenniel$bJohn$4440"),
        ("entry", "marc21", "600 #1$aRoe$bJane$4témoin", "600 14$aRoe, Jane,$etémoin."),
        ("established", "unimarc", "610 24$aUnesco,$eauthor", "601 02$aUnesco$4070"),
        ("established", "marc21", "600 #1$aRoe$bJane$4témoin", "600 14$aRoe, Jane,$etémoin"),
    ],
)
def test_entries_and_authority_headings_have_the_same_roles(use, target, source, expected):
    made = HeadingConverter(tables(), target, use=use).convert(parse(source), Worksheet())
    assert show(*made) == expected


def test_an_unknown_term_is_reported_until_a_profile_gives_it_a_code():
    record = marc21("600 10$aRoe, Jane,$eprologuista.")
    assert "code-unknown" in codes(convert(record, "unimarc")[1])
    spanish = profile('relator_terms: {spanish: {"080": [prologuista]}}')
    made, findings = convert(record, "unimarc", spanish, originals=False)
    assert shown(made) == ["600 #1$aRoe$bJane$4080$2lc"]
    assert "code-unknown" not in codes(findings)


def test_a_profile_that_sends_relator_terms_to_a_subdivision_keeps_its_meaning():
    chosen = profile("elements: {subdivisions: {relator term: {unimarc: j}}}")
    made, _ = convert(marc21("600 10$aRoe, Jane,$edepicted."), "unimarc", chosen, originals=False)
    assert shown(made) == ["600 #1$aRoe$bJane$jdepicted$2lc"]
