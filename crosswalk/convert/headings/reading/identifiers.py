"""Which term of a heading each identifier belongs to, as its place in the field shows."""

from typing import NamedTuple

from crosswalk.convert.headings.heading import Element, units
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, Format

LAST_TERM = "identifies: last term"
"""A MARC 21 $9. Without it, a $0 after the last term is the whole heading's."""


class Place(NamedTuple):
    number: int
    """Which of the heading's identifiers it is."""
    at: int
    """How many elements precede it."""
    closed: bool
    """Whether a $2 stands between it and the text."""


def is_of_the_whole(places: list[Place], elements: int) -> bool:
    """Identifiers that stand together, before or after all the text, are the whole heading's."""
    return len({place[1:] for place in places}) == 1 and places[0].at in (0, elements)


def attach(places: list[Place], elements: list[Element], source: Format) -> None:
    """UNIMARC's precede their terms and MARC 21's follow them, unless a field shows otherwise."""
    end = len(elements)
    follow = places[0].at > 0 and (source == MARC21 or places[-1].at == end)
    for number, at, closed in places:
        if at < end or (follow and not closed):
            elements[at - follow].identifiers += (number,)


def one_for_each(values: list[str], terms: int, sheet: Worksheet) -> bool:
    """Whether identifiers at the end of a MARC 21 field are those of its terms, in their order."""
    return len(values) == terms > 1 and len({sheet.ask(_agency, value) for value in values}) == 1


def spread(values: list[str], elements: list[Element], sheet: Worksheet) -> None:
    terms = units([element for element in elements if element.rule.part != "role"])
    if one_for_each(values, len(terms), sheet):
        for number, term in enumerate(terms):
            term[0].identifiers += (number,)


def _agency(identifier: str) -> str:
    return identifier[: max(identifier.rfind(")"), identifier.rfind("/")) + 1]
