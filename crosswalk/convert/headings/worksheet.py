"""What is noted while one field is converted, and the rules' only way to its words."""

from collections.abc import Callable, Hashable
from typing import TypeVar

from crosswalk.convert.headings.heading import Piece
from crosswalk.findings import Count
from crosswalk.tables.kinds import Kind

T = TypeVar("T", bound=Hashable)


class Worksheet:
    """A conversion serves as a template for every field that differs only in its words.

    So the rules may find stand-ins where the words were, among the real marks and subfield codes.
    A rule that looks at the words by any way but these three fails the templates' audit.
    """

    def __init__(self) -> None:
        self.notes: list[tuple[str, str]] = []
        self.counts: list[Count] = []
        self.kinds: list[Kind] = []
        self.pieces: list[Piece] = []
        self.mappings: list[str] = []
        """The names of the field mappings that were used."""
        self.habits: set[tuple[str, str]] = set()
        """The notes that a profile makes true of most headings, so that a run says them once."""
        self.follows_policy = True
        self.as_released = False
        """Whether the field is going back by an earlier release's rules."""
        self._kept_in: dict[tuple[str, str], str] = {}

    def note(self, code: str, message: str, kept_in: str = "") -> None:
        """`kept_in` is the subfield in which the message says that some text was kept."""
        if (code, message) not in self.notes:
            self.notes.append((code, message))
        if kept_in:
            self._kept_in[code, message] = kept_in

    def withdraw(self, kept_in: str) -> None:
        """Those notes are no longer true once a later step has taken that subfield out."""
        self.notes[:] = [note for note in self.notes if self._kept_in.get(note) != kept_in]

    def ask(self, question: Callable[[str], T], text: str) -> T:
        """The answer to a question about the real words."""
        return question(text)

    def derive(self, change: Callable[[str], str], text: str) -> str:
        """New text made from the real words, such as an ISBN without its hyphens."""
        return change(text)

    def reads_words(self, text: str | None = None) -> None:
        """Start again with the real words, if `text` has any, and make no template. It is slow."""
