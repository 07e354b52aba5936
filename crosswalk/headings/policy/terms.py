"""Replacing the terms that a profile lists."""

from crosswalk.headings.marks import brackets
from crosswalk.headings.marks.punctuation import STOP
from crosswalk.headings.policy.coding import Change, Coding, last_text
from crosswalk.headings.worksheet import Worksheet
from crosswalk.marc.record import Field
from crosswalk.marc.text import composed


class Terms:
    def __init__(self, coding: Coding) -> None:
        self._coding = coding
        self._tables = coding.tables

    def replace_terms(self, field: Field, sheet: Worksheet) -> Change | None:
        new = field
        for at, (code, value) in enumerate(field.subfields):
            if code.isalpha() and sheet.ask(self._is_replaced, value):
                sheet.reads_words()
                text = self._replaced(value)
                if at == last_text(field) and self._coding.takes_final_stop(field):
                    text = self._coding.punctuation.finish(
                        text[:-1] if text.endswith(").") else text
                    )
                new = new.with_subfield(at, code, text)
        if new is field:
            return None
        return Change("policy-term", "The profile replaces a term of this heading", [new])

    def _is_replaced(self, value: str) -> bool:
        return self._replaced(value) != value

    def _replaced(self, value: str) -> str:
        """A term is replaced where it fills a subfield or a qualifier, never inside other text."""
        terms = self._tables.replacements
        bare = value.strip().rstrip(",:; ")
        for term in (bare, bare.removesuffix(STOP)):
            if term and (new := terms.get(composed(term))):
                rest = value[value.index(term) + len(term) :]
                return new + (rest.removeprefix(STOP) if new.endswith(STOP) else rest)
        stem, inside = brackets.split_qualifier(bare.removesuffix(STOP))
        parts = inside.split(", ")
        replaced = [terms.get(composed(part), part) for part in parts]
        if replaced == parts:
            return value
        return value.replace(f"{stem} ({inside})", f"{stem} ({', '.join(replaced)})")
