"""A heading as the checks see it: the field as it is, with each subfield's meaning."""

from typing import NamedTuple

from crosswalk.convert.headings.marks.nonsort import NonSort
from crosswalk.convert.headings.marks.punctuation import Punctuation
from crosswalk.convert.headings.policy.house_style import HouseStyle
from crosswalk.convert.headings.policy.policy import Policy
from crosswalk.convert.headings.policy.sorted_subdivisions import SortedSubdivisions
from crosswalk.convert.headings.reading.indicators import select_kind
from crosswalk.convert.headings.reading.name_titles import embeddable, embedded_fields
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, UNIMARC, Field, Format
from crosswalk.tables.definitions import Definition
from crosswalk.tables.kinds import Kind, Rule
from crosswalk.tables.tables import Tables


class Problem(NamedTuple):
    code: str
    message: str
    corrected: list[Field] | None = None
    """What should stand in the field's place, where that is certain."""


class Part(NamedTuple):
    at: int
    rule: Rule
    text: str


class Standards:
    """What the headings of one format and one type of record are held to."""

    def __init__(self, tables: Tables, side: Format, established: bool) -> None:
        self.tables = tables
        self.side = side
        self.established = established
        self.policy = Policy(tables, side, established)
        self.house = HouseStyle(self.policy, subject=not established)
        self.punctuation = Punctuation(tables.settings)
        self.nonsort = NonSort(tables)
        self.subdivisions = SortedSubdivisions(tables)


class Subject:
    def __init__(
        self, field: Field, definition: Definition, standards: Standards, punctuated: bool
    ) -> None:
        self.field, self.definition, self.standards = field, definition, standards
        self.tables, self.side = standards.tables, standards.side
        self.punctuated = punctuated
        """False where the leader says that punctuation is omitted."""
        self.embedded = self._embedded()
        self.kind = self._kind()
        self.parts = self._parts()
        self.texts = self._texts()

    def _embedded(self) -> list[Field]:
        """The outer part of a UNIMARC name/title field, then each field that it embeds."""
        if self.side == UNIMARC and self.field.tag == self.tables.name_title_tag:
            return embedded_fields(self.field, self.tables.settings.name_titles.embedded_code)
        return []

    def _kind(self) -> Kind | None:
        """None for a field that no table maps, and for a flat name."""
        name, kinds = self.field, self.tables.by_tag[self.side].get(self.field.tag)
        if self.embedded:
            names = (each for each in self.embedded[1:] if embeddable(self.tables, each.tag))
            name = next(names, self.field)
            kinds = embeddable(self.tables, name.tag)
        return select_kind(kinds, name, self.side, Worksheet()) if kinds else None

    def _parts(self) -> list[Part]:
        """The subfields that hold elements."""
        tables, table = self.tables, self.tables.settings.name_titles
        starts = table.marc21_starts if self.side == MARC21 else table.title_code
        rules = self.kind.rules.by_code[self.side] if self.kind else {}
        subdivisions = (
            tables.subdivisions.by_code[self.side]
            if not self.kind or self.kind.table.subdivided
            else {}
        )
        parts = []
        for at, (code, value) in enumerate(self.field.subfields):
            if code in starts or (
                self.embedded and code == table.embedded_code and value[:3] in table.embedded_titles
            ):
                rules = tables.title.rules.by_code[self.side]
            if found := rules.get(code) or subdivisions.get(code):
                usual = next((rule for rule in found if not rule.table.follows), found[0])
                parts.append(Part(at, usual, value))
        return parts

    def _texts(self) -> list[tuple[int, str, str]]:
        """The position, code and value of each subfield that holds text."""
        own = self.kind.rules.by_code[self.side] if self.kind else {}
        controls = self.tables.controls[self.side]
        return [
            (at, code, value)
            for at, (code, value) in enumerate(self.field.subfields)
            if code.isalpha() and (code in own or code not in controls)
        ]

    def named(self, part: str, *names: str) -> list[Part]:
        return [each for each in self.parts if each.rule.name in names and each.rule.part == part]

    def with_value(self, at: int, value: str) -> list[Field]:
        return [self.field.with_subfield(at, self.field.subfields[at][0], value)]

    def with_code(self, at: int, code: str) -> list[Field]:
        return [self.field.with_subfield(at, code, self.field.subfields[at][1])]
