"""Taking apart what MARC 21 holds in one subfield and UNIMARC in several."""

import re

from crosswalk.convert.headings.heading import Element, Heading
from crosswalk.convert.headings.marks import brackets
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.tables.kinds import Kind, Rule
from crosswalk.tables.tables import Tables

_INVERTED = re.compile(r"([^()]+?) \(([^()]+)\)(?: (?!\()(.+)|( \(.+\)))?")


def divide(heading: Heading, tables: Tables, commas: str, sheet: Worksheet) -> None:
    divided: list[Element] = []
    for element in heading.elements:
        kind = tables.title if element.rule.part == "title" else heading.kind
        parts = [element]
        if element.rule in (kind.rules.entry, kind.spare):
            for rule in kind.rules.splits:
                if rule.table.form in ("", heading.form) and not (rule.table.form and divided):
                    parts[-1:] = _split(parts[-1], rule, kind, commas, sheet)
        divided += parts
    heading.elements = divided


def _split(
    element: Element, rule: Rule, kind: Kind, commas: str, sheet: Worksheet
) -> list[Element]:
    text, table = element.text, rule.table
    parts: list[tuple[Rule, str]] = []
    if table.join.strip():
        at = next(brackets.outside(text, commas), 0)
        if at and text[:at].strip():
            text, parts = text[:at].rstrip(), [(rule, text[at + 1 :].strip())]
    elif table.form:
        found = _INVERTED.fullmatch(text)
        if found and (found[3] or found[4] or not sheet.ask(_ends_in_qualifier, text)):
            inverted = rule, found[2] + (found[4] or "")  # a qualifier is split off next
            text, parts = found[1], [inverted, (kind.rules.named["rest of name"], found[3])]
    else:
        text, inside = brackets.split_qualifier(text)
        if inside and table.enclose:
            parts = [(rule, part) for part in _qualifiers(inside)]
        elif inside:
            parts = [(rule, f"({inside})")]
    result = [Element(element.rule, text), *(Element(*part) for part in parts if part[1])]
    result[-1].local = element.local
    result[0].identifiers = element.identifiers
    return result


def _ends_in_qualifier(name: str) -> bool:
    """`Hardy, Thomas (Firm)` is inverted at its comma already, and no forename holds a date."""
    stem, inside = brackets.split_qualifier(name)
    return "," in stem or bool(re.search(r"[\d:,]", inside))


def _qualifiers(inside: str) -> list[str]:
    return [inside] if "(" in inside else [part.strip() for part in inside.split(" : ")]
