"""Where a library puts form terms and lists of keywords, and which indicators it leaves blank."""

from crosswalk.convert.headings.policy.coding import Change, Coding
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import Field
from crosswalk.marc.text import folded
from crosswalk.tables.lists import PROMOTE, used_row

ALL_SCHEMES = "all"


class Placing:
    def __init__(self, coding: Coding) -> None:
        self._coding = coding
        self._tables = tables = coding.tables
        self._side = coding.side
        self._rules = tables.settings.marc21_policy
        self._formless = {tables.schemes.name(code) for code in tables.settings.forms_as_topics}

    def keyword_list(self, field: Field, sheet: Worksheet) -> Change | None:
        tag = self._rules.keyword_lists.get(field.tag)
        if not tag or len(field.values("a")) < 2:
            return None
        plain = self._coding.without_final_stop(field, sheet)
        subfields = [("a" if code.isalpha() else code, value) for code, value in plain.subfields]
        message = f"A {field.tag} with several $a is a list of keywords and belongs in {tag}"
        return Change("policy-keywords", message, [Field(tag, "  ", subfields)])

    def form_subdivisions(self, field: Field, sheet: Worksheet) -> Change | None:
        kinds = self._tables.by_tag[self._side].get(field.tag)
        if not kinds or not kinds[0].table.subdivided:
            return None
        form, topic = (self._tables.subdivision(name, self._side) for name in ("form", "topic"))
        if self._formless & {ALL_SCHEMES, self._coding.scheme(field)}:
            wanted = topic
            subfields = [
                (topic if code == form else code, value) for code, value in field.subfields
            ]
        else:
            wanted, subfields = form, field.subfields.copy()
            for at, (code, value) in enumerate(subfields if self._tables.promoted_forms else []):
                if code == topic and (term := sheet.ask(self._form_term, value)):
                    sheet.counts.append(used_row(PROMOTE, term))
                    subfields[at] = form, value
        if subfields == field.subfields:
            return None
        return Change(
            "policy-form",
            f"The profile puts this form term in ${wanted}",
            [field.with_subfields(subfields)],
        )

    def _form_term(self, text: str) -> str:
        term = folded(text)
        return term if term in self._tables.promoted_forms else ""

    def blank_first_indicator(self, field: Field, sheet: Worksheet) -> Change | None:
        if field.tag not in self._rules.blank_first_indicator or field.indicators[:1] == " ":
            return None
        message = f"The profile leaves the first indicator of {field.tag} blank"
        return Change("policy-indicator", message, [field.with_indicator(0, " ")])
