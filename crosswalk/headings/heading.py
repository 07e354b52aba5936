"""A heading between the two formats."""

from dataclasses import dataclass, field

from crosswalk.rules.kinds import Kind, Rule


@dataclass(slots=True)
class Element:
    """One part of a heading, without either format's punctuation."""

    rule: Rule
    text: str
    local: tuple[str, ...] = ()
    """The $9 subfields that follow it."""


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
