"""Placing identifiers so that each is read again as belonging to the same term."""

from msgspec import Struct

from crosswalk.convert.headings.heading import Heading, units
from crosswalk.convert.headings.reading.identifiers import one_for_each
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.tables.conventions import Stands


class Layout(Struct, frozen=True):
    """Identifiers before and after each term, by the term's position, and those after $2."""

    before: dict[int, list[str]] = {}
    after: dict[int, list[str]] = {}
    last: list[str] = []
    needs_note: bool = False
    """Whether MARC 21 would take the last term's identifier for the whole heading's."""


def prefixed(values: list[str], prefix: str) -> list[str]:
    """One that has an agency's code already, or is a URI, takes no other."""
    return [
        value if value.startswith("(") or "://" in value else prefix + value for value in values
    ]


def marc21_layout(heading: Heading, values: list[str], stands: Stands, sheet: Worksheet) -> Layout:
    terms = len(units(heading.elements))
    own, loose = _owners(heading, values, terms)
    if stands == "first":
        if 0 in own and (len(own) > 1 or loose):
            return Layout(before=own, last=loose)
    elif not own and one_for_each(values, terms, sheet):
        own, loose = {int(heading.titled): values}, []
    elif len(own) == terms and one_for_each(values, terms, sheet):
        own, loose = {}, [own[term][0] for term in range(terms)]
    if not own:
        return _together(loose, stands, 0, terms)
    return Layout(after=own, last=loose, needs_note=terms > 1 and list(own) == [terms - 1])


def unimarc_layout(
    heading: Heading, values: list[str], stands: Stands, terms: int, head: int
) -> Layout:
    """`terms` have subfields of their own, and the whole heading's identifiers go to `head`."""
    own, loose = _owners(heading, values, terms)
    if not any(element.identifiers for element in heading.elements):
        return _together(loose, stands, head, terms)
    if stands != "first" and len(own) > 1 and terms - 1 in own and not loose:
        return Layout(after=own)
    return Layout(before=own, after={terms - 1: loose})


def _together(values: list[str], stands: Stands, head: int, terms: int) -> Layout:
    if stands == "first":
        return Layout(before={head: values})
    return Layout(last=values) if stands == "last" else Layout(after={terms - 1: values})


def _owners(
    heading: Heading, values: list[str], terms: int
) -> tuple[dict[int, list[str]], list[str]]:
    """Each term's identifiers, and those of no term."""
    owners = {
        number: term
        for term, elements in enumerate(units(heading.elements)[:terms])
        for element in elements
        for number in element.identifiers
    }
    own: dict[int, list[str]] = {}
    for number in sorted(owners):
        own.setdefault(owners[number], []).append(values[number])
    return own, [value for number, value in enumerate(values) if number not in owners]
