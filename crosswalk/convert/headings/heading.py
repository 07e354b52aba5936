"""A heading between the two formats."""

from dataclasses import dataclass, field

from crosswalk.tables.kinds import Kind, Rule


@dataclass(slots=True)
class Element:
    """One part of a heading, without either format's punctuation."""

    rule: Rule
    text: str
    local: tuple[str, ...] = ()
    """The $9 subfields that follow it."""
    identifiers: tuple[int, ...] = ()
    """Which of the heading's identifiers are this term's own."""


@dataclass(slots=True)
class Heading:
    kind: Kind
    form: str = " "
    titled: bool = False
    """Whether it is a name followed by a title."""
    guessed: bool = False
    """Whether the kind had to be worked out from a flat name."""
    elements: list[Element] = field(default_factory=list)
    roles: list[str] = field(default_factory=list)
    """MARC 21's relator terms, which are no part of the heading."""
    controls: dict[str, list[str]] = field(default_factory=dict)
    """Schemes, identifiers and the like, by their names in the tables."""
    local_first: list[str] = field(default_factory=list)
    local_last: list[str] = field(default_factory=list)


@dataclass(slots=True)
class Piece:
    """A subfield being written, with the rules that made it."""

    code: str
    text: str
    rules: list[Rule]
    local: tuple[str, ...] = ()


def units(elements: list[Element]) -> list[list[Element]]:
    """The terms that can have an identifier of their own: the name, the title, each subdivision."""
    found: list[list[Element]] = []
    for element in elements:
        if not found or starts_unit(found[-1][0].rule, element.rule):
            found.append([])
        found[-1].append(element)
    return found


def starts_unit(opener: Rule, rule: Rule) -> bool:
    """Whether an element starts a new term, after the one that `opener` started."""
    return rule.part == "subdivision" or rule.part not in ("role", opener.part)
