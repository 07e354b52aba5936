"""Bringing gathered elements into their neutral shape: bare, divided and in order."""

import re
from itertools import groupby

from crosswalk.headings import brackets, nonsort
from crosswalk.headings.heading import Element, Heading, Work
from crosswalk.headings.punctuation import STOP, Punctuation
from crosswalk.rules.kinds import Kind, Rule
from crosswalk.rules.tables import Tables

_PARTS = {"name": 0, "title": 1, "subdivision": 2}
_INVERTED = re.compile(r"([^()]+?) \(([^()]+)\)(?: (?!\()(.+))?")


def strip_marks(
    heading: Heading, punctuation: Punctuation, inner: bool, final: bool, work: Work
) -> None:
    """`inner` and `final` say where the source is expected to have put MARC 21's stops."""
    elements = heading.elements
    for at, element in enumerate(elements, 1):
        table = element.rule.table
        expected = elements[at].rule.table.before if at < len(elements) else STOP * final
        if table.group and element.text.endswith(";"):
            expected = ";"
        elif expected == STOP and not inner:
            expected = ""
        text = punctuation.strip(element.text, expected, work, table.numeral)
        if "(" in text or ")" in text or table.enclose:
            text = _without_brackets(text, element, elements[at:], heading.kind)
        element.text = text
    heading.elements = [element for element in elements if nonsort.unmarked(element.text)]


def _without_brackets(text: str, element: Element, rest: list[Element], kind: Kind) -> str:
    rule = element.rule
    if rule.table.bare:
        return brackets.unwrapped(text, rule.table.enclose)
    if rest and text.endswith("("):  # it opens the next subfield
        return text[:-1].rstrip()
    if rule is kind.rules.entry:
        # Medici (Family :$d1400-1700): the parenthesis that a later part loses is closed here.
        closers = (e for e in rest if _sheds_brackets(e.rule) and brackets.surplus(e.text) < 0)
        return text + ")" if brackets.surplus(text) > 0 and any(closers) else text
    return brackets.without_unpaired(text) if rule.table.order else text


def _sheds_brackets(rule: Rule) -> bool:
    return bool(rule.table.bare or rule.table.order)


def arrange(heading: Heading, tables: Tables, work: Work) -> None:
    """Put the entry element first, and the parts of a name in their order."""
    elements = heading.elements
    if len(elements) == 1 and elements[0].rule is heading.kind.rules.entry:
        heading.titled = False
        return
    parts = [_PARTS[element.rule.part] for element in elements]
    if parts != sorted(parts):
        _gather_parts(heading, tables, work)
    if heading.titled and all(element.rule.part != "name" for element in elements):
        work.note("entry-supplied", "The name is missing, so the heading was taken as a title")
        heading.kind, heading.titled = tables.title, False
    if heading.titled and all(element.rule.part != "title" for element in elements):
        heading.titled = False
    _supply_entry(elements, 0, heading.kind.rules.entry, work)
    if heading.titled:
        start = next(at for at, element in enumerate(elements) if element.rule.part == "title")
        _supply_entry(elements, start, tables.title.rules.entry, work)
    # An element without an order, such as a subordinate unit, starts a run of its own.
    heading.elements = [
        element
        for _, run in groupby(elements, key=lambda element: bool(element.rule.table.order))
        for element in sorted(run, key=lambda element: element.rule.table.order)
    ]


def _gather_parts(heading: Heading, tables: Tables, work: Work) -> None:
    seen: set[Rule] = set()
    subdivided = False
    for element in heading.elements:
        if subdivided and element.rule in seen and element.rule.part != "subdivision":
            element.rule = tables.subdivisions.named["topic"]
        subdivided = subdivided or element.rule.part == "subdivision"
        seen.add(element.rule)
    heading.elements.sort(key=lambda element: _PARTS[element.rule.part])
    work.note(
        "subfield-moved", "A subfield stood after a later part of the heading. Check its new place"
    )


def _supply_entry(elements: list[Element], start: int, entry: Rule | None, work: Work) -> None:
    if entry is None or elements[start].rule is entry:
        return
    found = next((at for at, element in enumerate(elements) if element.rule is entry), None)
    if found is None:
        name = elements[start].rule.name
        work.note(
            "entry-supplied", f"There is no entry element, so the first text ({name}) became it"
        )
        elements[start].rule = entry
    else:
        elements.insert(start, elements.pop(found))


def divide(heading: Heading, tables: Tables, commas: str) -> None:
    """Take apart what MARC 21 holds in one subfield and UNIMARC in several."""
    divided: list[Element] = []
    for element in heading.elements:
        kind = tables.title if element.rule.part == "title" else heading.kind
        parts = [element]
        if element.rule in (kind.rules.entry, kind.spare):
            for rule in kind.rules.splits:
                if rule.table.form in ("", heading.form) and not (rule.table.form and divided):
                    parts[-1:] = _split(parts[-1], rule, kind, commas)
        divided += parts
    heading.elements = divided


def _split(element: Element, rule: Rule, kind: Kind, commas: str) -> list[Element]:
    text, table = element.text, rule.table
    parts: list[tuple[Rule, str]] = []
    if table.join.strip():
        at = next(brackets.outside(text, commas), 0)
        if at and text[:at].strip():
            text, parts = text[:at].rstrip(), [(rule, text[at + 1 :].strip())]
    elif table.form:
        if found := _INVERTED.fullmatch(text):
            text, parts = found[1], [(rule, found[2]), (kind.rules.named["rest of name"], found[3])]
    else:
        text, inside = brackets.split_qualifier(text)
        if inside and table.enclose:
            parts = [(rule, part) for part in _qualifiers(inside)]
        elif inside:
            parts = [(rule, f"({inside})")]
    result = [Element(element.rule, text), *(Element(*part) for part in parts if part[1])]
    result[-1].local = element.local
    return result


def _qualifiers(inside: str) -> list[str]:
    return [inside] if "(" in inside else [part.strip() for part in inside.split(" : ")]
