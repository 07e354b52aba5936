"""Roles: each format's relator codes, and the terms that stand for them."""

import re
from functools import cached_property

from crosswalk.marc.record import MARC21, UNIMARC, Format
from crosswalk.marc.text import folded
from crosswalk.tables.schema import Settings

_LOC_URI = re.compile(r"^https?://id\.loc\.gov/vocabulary/relators/")
_CODE = re.compile(r"[A-Za-z]{3}|[\W\d]+|\S*\d\S*|\S+:\S+")
_CODE_AND_TERM = re.compile(r"(\d{3})[ ,:-]+([^\W\d].*)")
_EDGES = " ,;:"
_CODE_LENGTH = 3


class Relators:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._codes: dict[Format, dict[str, str]] = {
            MARC21: settings.relators,
            UNIMARC: {letters: digits for digits, letters in settings.relators.items()},
        }

    def counterpart(self, code: str, target: Format) -> str:
        """The target's code for the same role, or nothing."""
        return self._codes[target].get(_plain(code), "")

    def nearest(self, code: str) -> str:
        """The UNIMARC code that comes closest to a MARC 21 one, or nothing."""
        return self._settings.near_relators.get(_plain(code), "")

    def code_and_term(self, value: str) -> tuple[str, str]:
        """What a UNIMARC $4 holds: a code, a term, or as in `570 consultant` both."""
        if found := _CODE_AND_TERM.fullmatch(value):
            return found[1], found[2]
        if _CODE.fullmatch(value) or self.counterpart(value, UNIMARC):
            return value, ""
        return "", value.strip(_EDGES)

    def term_for(self, code: str) -> str:
        """A term for a UNIMARC code, or nothing."""
        tables = self._settings.relator_terms.values()
        return next((term for table in tables for term in table.get(_plain(code), ())), "")

    def read(self, text: str) -> tuple[str, ...]:
        """The UNIMARC code of each term in a subfield. A term that has none stays as it is."""
        if codes := self._joined(text):
            return codes
        parts = [part for part in re.split("[,;]", text) if folded(part)]
        if not any(map(self._joined, parts)):
            parts = [text]
        return tuple(each for part in parts for each in self._joined(part) or [self._bare(part)])

    def _joined(self, text: str) -> tuple[str, ...]:
        """Nothing unless all are known: "writer of preface and notes" is one role."""
        if code := self._code(text):
            return (code,)
        codes = tuple(self._code(part) for part in self._conjunction.split(text) if folded(part))
        return codes if all(codes) else ()

    def _code(self, term: str) -> str:
        term = folded(term)
        first, _, rest = term.partition(" ")
        shared = first in self._settings.words["shared roles"]
        return self._by_term.get(term) or self._by_term.get(rest if shared else "", "")

    def _bare(self, term: str) -> str:
        """A short term keeps its stop, which also tells it from a code."""
        term = term.strip(_EDGES)
        stem = term.removesuffix(".")
        return term if len(stem.rpartition(" ")[2]) <= _CODE_LENGTH else stem

    @cached_property
    def _conjunction(self) -> re.Pattern[str]:
        words = "|".join(map(re.escape, self._settings.words["conjunctions"]))
        return re.compile(rf"[&/+]|\b(?:{words})\b", re.IGNORECASE)

    @cached_property
    def _by_term(self) -> dict[str, str]:
        return {
            folded(term): code
            for table in reversed(self._settings.relator_terms.values())
            for code, terms in table.items()
            for term in terms
        }


def _plain(code: str) -> str:
    return _LOC_URI.sub("", code).rstrip(" .,").lower()
