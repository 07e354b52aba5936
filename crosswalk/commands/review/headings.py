"""Headings as a review sheet has them: the same in every record, so without their links."""

from crosswalk.commands.check.checker import Checker, Scope
from crosswalk.commands.check.subject import Problem
from crosswalk.convert.authorities.headings import definition, role
from crosswalk.convert.headings.reading.damage import with_codes
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.subjects.formats import FieldRecogniser
from crosswalk.marc.notation import show, show_text
from crosswalk.marc.record import FORMATS, Field, Format, RawField
from crosswalk.tables.tables import Tables

_LINK = b"\x1f6"


class Headings:
    """Those of one format: subjects, and the headings and references of authority records."""

    def __init__(self, tables: Tables, side: Format) -> None:
        self.side = side
        self._tables = tables
        self._recogniser = FieldRecogniser(tables)
        self._checker = Checker(tables)
        self.links = self._checker.links

    def is_subject(self, tag: str) -> bool:
        return tag in self._tables.by_tag[self.side]

    def is_authority(self, tag: str) -> bool:
        return not self.is_subject(tag) and role(tag, self.side) is not None

    def format_of(self, field: Field) -> Format | None:
        """The format that a heading is in, where it shows."""
        if self._recogniser.is_subject(*field.raw):
            return self._recogniser.format_of(field)
        sides = [side for side in FORMATS if role(field.tag, side)]
        return sides[0] if len(sides) == 1 else None

    def detached(self, field: Field) -> Field:
        if not self.is_subject(self.links.as_regular(field).tag):
            return field
        return self.links.detached(field, self.side)

    def shown(self, field: RawField) -> str:
        tag, data = field
        if _LINK in data:
            return show(self.detached(Field.decode(tag, data)))
        return show_text(tag, data.decode())

    def with_meant_codes(self, field: Field) -> Field:
        """A code typed as a capital, or on a Greek keyboard, is read as it is in a record."""
        tables, found = self._tables, role(field.tag, self.side)
        if self.is_subject(field.tag):
            allowed = tables.definitions[self.side][field.tag]
        elif found:
            allowed = definition(found, self.side, tables)
        else:
            return field
        return with_codes(field, allowed, tables.settings.mistyped_codes, Worksheet())

    def problems(self, field: Field) -> list[Problem]:
        """What `check` would say. Nothing for a field that is no heading."""
        authority = self.is_authority(field.tag)
        if not (authority or self.is_subject(field.tag)):
            return []
        return list(self._checker.problems(field, self.side, Scope({}, authority)))
