"""Taking the source's marks and brackets off each element."""

import re

from crosswalk.convert.headings.heading import Element, Heading
from crosswalk.convert.headings.marks import brackets, nonsort
from crosswalk.convert.headings.marks.punctuation import STOP, Punctuation
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import Field
from crosswalk.tables.kinds import Kind, Rule

_LEADING = re.compile(r" *(?:, *|[:;.] +|<(?!<) *)")
_LEADS = re.compile(f"\x1f[b-z]{_LEADING.pattern}")


def without_leading_marks(field: Field, sheet: Worksheet) -> Field:
    """Italian records start a subfield with its mark, `$b, Luca`, and put qualifiers in `< >`."""
    if not _LEADS.search(field.text):
        return field
    subfields, is_open = [], False
    for code, text in field.subfields:
        found = _LEADING.match(text) if code.islower() and code != "a" else None
        # `$b, 1799-1814 (Napoléon I)` is no such mark, but part of an old American heading.
        if found and not (code == "b" and sheet.ask(_starts_with_year, text[found.end() :])):
            text, is_open = text[found.end() :], is_open or "<" in found[0]
        if is_open and text.rstrip().endswith(">"):
            text, is_open = text.rstrip()[:-1], False
        subfields.append((code, text))
    return field.with_subfields(subfields)


def _starts_with_year(text: str) -> bool:
    return text[:4].isdigit()


def strip_marks(
    heading: Heading, punctuation: Punctuation, inner: bool, final: bool, sheet: Worksheet
) -> None:
    """`inner` and `final` say where the source is expected to have put MARC 21's stops."""
    elements = heading.elements
    for at, element in enumerate(elements, 1):
        table = element.rule.table
        if element.rule.part == "role":
            continue
        expected = elements[at].rule.table.before if at < len(elements) else STOP * final
        if at < len(elements) and elements[at].rule.part == "role":
            expected = STOP  # some put a stop before a role, where the rule is a comma
        if table.group and element.text.endswith(";"):
            expected = ";"
        elif expected == STOP and not inner:
            expected = ""
        text = punctuation.strip(element.text, expected, sheet, table.numeral, table.initials)
        if "(" in text or ")" in text or table.enclose:
            text = _without_brackets(text, element, elements[at:], heading.kind)
        element.text = text
    heading.elements = [element for element in elements if nonsort.unmarked(element.text)]


def _without_brackets(text: str, element: Element, rest: list[Element], kind: Kind) -> str:
    rule = element.rule
    if rule.table.bare:
        return brackets.unwrapped(text, rule.table.enclose)
    if rule.table.follows:  # its parentheses are its own
        return text
    if rest and text.endswith("("):  # it opens the next subfield
        return text[:-1].rstrip()
    if rule is kind.rules.entry:
        # Medici (Family :$d1400-1700): the parenthesis that a later part loses is closed here.
        closers = (e for e in rest if _sheds_brackets(e.rule) and brackets.surplus(e.text) < 0)
        return text + ")" if brackets.surplus(text) > 0 and any(closers) else text
    return brackets.without_unpaired(text) if rule.table.order else text


def _sheds_brackets(rule: Rule) -> bool:
    return bool(rule.table.bare or rule.table.order)
