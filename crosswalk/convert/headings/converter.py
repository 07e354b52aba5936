"""One heading, from one format to the other, by the rules alone."""

from typing import Literal, Protocol

from crosswalk.convert.headings.heading import Heading
from crosswalk.convert.headings.marks import brackets
from crosswalk.convert.headings.parallel_scripts import Links
from crosswalk.convert.headings.policy.house_style import HouseStyle
from crosswalk.convert.headings.policy.policy import Policy
from crosswalk.convert.headings.policy.sorted_subdivisions import SortedSubdivisions
from crosswalk.convert.headings.reading.flat_names import NameKind
from crosswalk.convert.headings.reading.reader import Reader
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.headings.writing.marc21 import Marc21Writer
from crosswalk.convert.headings.writing.unimarc import UnimarcWriter
from crosswalk.convert.headings.writing.validity import Validator
from crosswalk.marc.record import FORMAT_NAMES, MARC21, OTHER, Field, Format
from crosswalk.tables.tables import Tables

Use = Literal["subject", "entry", "established"]
"""A subject; a main or added entry, which has no scheme; or a heading that takes no final stop."""


class Verifier(Protocol):
    """An authority file, as a conversion sees it."""

    def kind_of(self, heading: Heading) -> NameKind | None:
        """What a flat name names, if the file settles it."""

    def link(self, heading: Heading, target: Format, sheet: Worksheet) -> bool:
        """Add the identifier. False if the heading claims a scheme that does not have it."""


class HeadingConverter:
    def __init__(
        self,
        tables: Tables,
        target: Format,
        verifier: Verifier | None = None,
        use: Use = "subject",
    ) -> None:
        subject, established = use == "subject", use == "established"
        self.tables = tables
        self.source, self.target = OTHER[target], target
        self.links = Links(tables)
        self.policy = Policy(tables, target, established=not subject)
        self.validator = Validator(tables, target)
        self.house = HouseStyle(self.policy, subject=subject)
        self._verifier = verifier
        self._kind_of = verifier.kind_of if verifier else None
        sorts = subject and tables.settings.marc21_conventions.sorted_subdivisions
        self._subdivisions = SortedSubdivisions(tables) if sorts else None
        self._reader = Reader(tables, self.source, final_stop=not established)
        technique = tables.settings.name_title
        if established and technique == "embedded":
            technique = "standard"  # the only one seen in real authority records
        self._writer = (
            Marc21Writer(tables, final_stop=not established, subject=subject)
            if target == MARC21
            else UnimarcWriter(tables, technique, subject=subject)
        )

    def convert(self, field: Field, sheet: Worksheet, alternate: bool = False) -> list[Field]:
        """An `alternate`, which is another heading's second script, is not verified."""
        if self._subdivisions and self.source == MARC21:
            field = self._subdivisions.restored(field, sheet)
        heading = self._reader.read(field, sheet, self._kind_of)
        if not heading.elements:
            sheet.note(
                "no-text", "The heading has no text, so no field was made. Delete or complete it"
            )
            return []
        sheet.kinds.append(heading.kind)
        if heading.kind.table.only and heading.kind.origin.shipped:
            name = FORMAT_NAMES[self.target]
            sheet.note(
                "nearest-place",
                f"{name} has no field for this ({heading.kind.name}), so the nearest was used",
            )
        verified = (
            not self._verifier or alternate or self._verifier.link(heading, self.target, sheet)
        )
        written = self._writer.write(heading, sheet)
        if not verified:
            written = self.policy.demoted(written, sheet)
        definitions = self.tables.definitions[self.target]
        made = [
            self.house.apply(
                self.validator.made_valid(each, heading.kind, definitions[each.tag], sheet)
            )
            for each in self.policy.apply(written, sheet)
        ]
        if self._subdivisions and self.target == MARC21:
            made = [self._subdivisions.sorted(each, sheet) for each in made]
        if any(brackets.surplus(each.text) for each in made):
            sheet.note("parentheses-unpaired", "The heading's parentheses do not pair. Mend them")
        return made
