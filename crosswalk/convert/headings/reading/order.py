"""Putting a heading's elements in order, the entry element first."""

from itertools import groupby

from crosswalk.convert.headings.heading import Element, Heading
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.tables.kinds import Rule
from crosswalk.tables.tables import Tables

_PARTS = {"name": 0, "title": 1, "subdivision": 2}


def arrange(heading: Heading, tables: Tables, sheet: Worksheet) -> None:
    """Put the entry element first, and the parts of a name in their order."""
    elements = heading.elements
    if len(elements) == 1 and elements[0].rule is heading.kind.rules.entry:
        heading.titled = False
        return
    parts = [_PARTS[element.rule.part] for element in elements]
    if parts != sorted(parts):
        _gather_parts(heading, tables, sheet)
    if heading.titled and all(element.rule.part != "name" for element in elements):
        sheet.note("entry-supplied", "The name is missing, so the heading was taken as a title")
        heading.kind, heading.titled = tables.title, False
    if heading.titled and all(element.rule.part != "title" for element in elements):
        heading.titled = False
    _supply_entry(elements, 0, heading.kind.rules.entry, sheet)
    if heading.titled:
        start = next(at for at, element in enumerate(elements) if element.rule.part == "title")
        _supply_entry(elements, start, tables.title.rules.entry, sheet)
    # An element without an order, such as a subordinate unit, starts a run of its own.
    heading.elements = [
        element
        for _, run in groupby(elements, key=lambda element: bool(element.rule.table.order))
        for element in sorted(run, key=lambda element: element.rule.table.order)
    ]


def _gather_parts(heading: Heading, tables: Tables, sheet: Worksheet) -> None:
    seen: set[Rule] = set()
    subdivided = False
    for element in heading.elements:
        if subdivided and element.rule in seen and element.rule.part != "subdivision":
            element.rule = tables.subdivisions.named["topic"]
        subdivided = subdivided or element.rule.part == "subdivision"
        seen.add(element.rule)
    heading.elements.sort(key=lambda element: _PARTS[element.rule.part])
    sheet.note(
        "subfield-moved", "A subfield stood after a later part of the heading. Check its new place"
    )


def _supply_entry(
    elements: list[Element], start: int, entry: Rule | None, sheet: Worksheet
) -> None:
    if entry is None or elements[start].rule is entry:
        return
    found = next((at for at, element in enumerate(elements) if element.rule is entry), None)
    if found is None:
        name = elements[start].rule.name
        sheet.note(
            "entry-supplied",
            f"The heading lacks its first part, so its {name} took that place. Check it",
        )
        elements[start].rule = entry
    else:
        elements.insert(start, elements.pop(found))
