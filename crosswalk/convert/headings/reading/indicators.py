"""What the indicators say, and what to infer when they are missing or wrong."""

from crosswalk.convert.headings.heading import Heading
from crosswalk.convert.headings.reading.jurisdictions import UNDER_PLACE, is_jurisdiction
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, Field, Format
from crosswalk.tables.definitions import Definition
from crosswalk.tables.kinds import Kind
from crosswalk.tables.schemes import Schemes
from crosswalk.tables.tables import Tables

_ORDINALS = ("first", "second")


def describe(indicators: str, at: int) -> str:
    return f"The {_ORDINALS[at]} indicator '{indicators[at].replace(' ', '#')}'"


def select_kind(kinds: list[Kind], field: Field, source: Format, sheet: Worksheet) -> Kind:
    """Which of the kinds that share a tag this field is."""
    if len(kinds) == 1:
        return kinds[0]
    for kind in kinds:
        if kind.indicators[source][0] == field.indicators[0]:
            return kind
    open_kinds = [kind for kind in kinds if kind.position("form", source) == 0]
    if open_kinds:
        return open_kinds[0]
    codes = {code for code, _ in field.subfields}
    likely = (
        kind
        for kind in kinds
        if kind.spare.codes[source] not in codes
        and any(kind.rules.named[sign].codes[source] in codes for sign in kind.table.signs)
    )
    kind = next(likely, kinds[0])
    sheet.note(
        "indicator-inferred",
        f"{describe(field.indicators, 0)} is not valid; the subfields suggest a {kind.name}",
    )
    return kind


def implied_form(heading: Heading) -> str:
    """The form of name that the elements show, if they show one."""
    for name, form in heading.kind.table.form.implied.items():
        for element in heading.elements:
            if element.rule.name == name and element.rule.part == "name":
                return form
    return ""


class FormReader:
    def __init__(self, tables: Tables, source: Format) -> None:
        self._tables = tables
        self._source = source

    def read(
        self, heading: Heading, indicators: str, definition: Definition, sheet: Worksheet
    ) -> str:
        """The form of a name, or the level of a term."""
        at = heading.kind.position("form", self._source)
        if at is None:
            return " "
        rule = heading.kind.table.form
        given = rule.obsolete.get(indicators[at], indicators[at])
        valid = given in definition.indicators[at]
        form = implied_form(heading)
        # MARC 21 keeps the forename in $a, where its comma is the only sign of it.
        inverted = _inverted_form(heading)
        if valid and (rule.trusted or (self._source == MARC21 and inverted)):
            form = given
        form = form or (given if valid else inverted or self._unstated(heading, sheet))
        if form != indicators[at]:
            sheet.note(
                "indicator-inferred",
                f"{describe(indicators, at)} does not fit the heading; "
                f"'{form.replace(' ', '#')}' was used",
            )
        return form

    def _unstated(self, heading: Heading, sheet: Worksheet) -> str:
        """The form of a name that neither an indicator nor its elements give."""
        named = heading.kind.rules.named
        if unit := named.get("subordinate unit"):
            texts = (
                next((each.text for each in heading.elements if each.rule is rule), "")
                for rule in (named["entry"], unit)
            )
            if sheet.ask(self._is_jurisdiction, "\n".join(texts)):
                return UNDER_PLACE
        return heading.kind.table.form.default or " "

    def _is_jurisdiction(self, name_and_unit: str) -> bool:
        name, _, unit = name_and_unit.partition("\n")
        return is_jurisdiction(self._tables, name, unit)


def _inverted_form(heading: Heading) -> str:
    entries = [element for element in heading.elements if element.rule is heading.kind.rules.entry]
    if not entries or "," not in entries[0].text.rstrip(", "):
        return ""
    return next(
        (rule.table.form for rule in heading.kind.rules.splits if rule.table.join.strip()), ""
    )


def read_scheme(heading: Heading, indicators: str, schemes: Schemes, sheet: Worksheet) -> None:
    """Put the scheme that a MARC 21 indicator names among the heading's controls."""
    at = heading.kind.position("scheme", MARC21)
    if at is None:
        return
    given = indicators[at]
    named = schemes.by_indicator.get(given)
    if codes := heading.controls.get("scheme"):
        if given not in (schemes.named, schemes.unspecified) and schemes.name(codes[0]) != named:
            sheet.note(
                "indicator-inferred",
                f"{describe(indicators, at)} disagrees with $2, which was followed",
            )
    elif named:
        heading.controls["scheme"] = [named]
    elif given != schemes.unspecified:
        sheet.note(
            "indicator-inferred",
            f"{describe(indicators, at)} names no scheme and there is no $2, so none is given",
        )
