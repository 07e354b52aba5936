"""A heading between the two formats, and the notes taken while it is converted."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar

from crosswalk.rules.kinds import Kind, Rule

T = TypeVar("T")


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


class Work:
    """What happened to one heading.

    shortcuts.py reuses a conversion for every heading that differs only in its words. So code
    whose result depends on the words themselves must go through `ask`, or call `reads_words`.
    """

    def __init__(self) -> None:
        self.notes: list[tuple[str, str]] = []
        self.kinds: list[Kind] = []
        self.pieces: list[Piece] = []

    def note(self, code: str, message: str) -> None:
        if (code, message) not in self.notes:
            self.notes.append((code, message))

    def ask(self, question: Callable[[str], T], text: str) -> T:
        return question(text)

    def reads_words(self) -> None:
        """Say that what follows cannot be reused for other words."""
