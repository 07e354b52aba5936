import pytest

from crosswalk.convert.fields.round_trip import RoundTripper
from crosswalk.convert.fields.templates import Templates, UnaskedWordsWarning
from crosswalk.convert.subjects.rules import SubjectRules
from crosswalk.tables.systems import System
from support import field, tables


def mentions_paris(text):
    return "Paris" in text


def templates_with(is_french, audit_every_use):
    class Rules(SubjectRules):
        def convert(self, source, context, sheet):
            (made,) = super().convert(source, context, sheet)
            return [made.with_indicator(1, "6") if is_french(source.first("a"), sheet) else made]

    templates = Templates(RoundTripper(Rules(tables(), "marc21"), None, "marc21", System()))
    templates.audit_every_use = audit_every_use
    return templates


def indicator(templates, place):
    tag, data = field(f"607 ##$a{place}")
    return templates.convert(tag, data.decode()).made[0][1][1:2].decode()


@pytest.mark.parametrize("audit_every_use", [True, False])
def test_a_rule_that_asks_about_the_words_is_right_for_each_heading(audit_every_use):
    templates = templates_with(lambda text, sheet: sheet.ask(mentions_paris, text), audit_every_use)
    assert [indicator(templates, each) for each in ["Rome", "Oslo", "Paris"] * 3] == list("446" * 3)


@pytest.mark.parametrize(
    ("audit_every_use", "earlier"), [(True, 0), (True, 5), (False, 8), (False, 64)]
)
def test_a_rule_that_forgets_to_ask_is_loud_and_its_template_is_given_up(audit_every_use, earlier):
    templates = templates_with(lambda text, sheet: mentions_paris(text), audit_every_use)
    for _ in range(earlier):
        indicator(templates, "Rome")
    with pytest.warns(UnaskedWordsWarning, match=r"607 ##\$aParis"):
        assert indicator(templates, "Paris") == "6"
    assert indicator(templates, "Paris") == "6"
