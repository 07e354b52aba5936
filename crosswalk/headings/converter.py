"""One heading, from one format to the other, by the rules alone."""

from typing import Protocol

from crosswalk.headings import brackets
from crosswalk.headings.conform import Conformer
from crosswalk.headings.flat import NameKind
from crosswalk.headings.heading import Heading, Work
from crosswalk.headings.links import Links
from crosswalk.headings.marc21 import Marc21Writer
from crosswalk.headings.policy import Policy
from crosswalk.headings.reader import Reader
from crosswalk.headings.unimarc import UnimarcWriter
from crosswalk.model import FORMAT_NAMES, MARC21, OTHER, Field, Format
from crosswalk.rules.tables import Tables


class Verifier(Protocol):
    """An authority file, as a conversion sees it."""

    def kind_of(self, heading: Heading) -> NameKind | None:
        """What a flat name names, if the file settles it."""

    def link(self, heading: Heading, target: Format, work: Work) -> bool:
        """Add the identifier. False if the heading claims a scheme that does not have it."""


class HeadingConverter:
    """`established` headings, those of authority records, take no final stop."""

    def __init__(
        self,
        tables: Tables,
        target: Format,
        verifier: Verifier | None = None,
        established: bool = False,
    ) -> None:
        self.tables = tables
        self.source, self.target = OTHER[target], target
        self.links = Links(tables)
        self.policy = Policy(tables, target, established)
        self.conformer = Conformer(tables, target)
        self._verifier = verifier
        self._reader = Reader(tables, self.source, final_stop=not established)
        technique = tables.settings.name_title
        if established and technique == "embedded":
            technique = "standard"  # the only one seen in real authority records
        self._writer = (
            Marc21Writer(tables, final_stop=not established)
            if target == MARC21
            else UnimarcWriter(tables, technique)
        )

    def convert(self, field: Field, work: Work, alternate: bool = False) -> list[Field]:
        field, link = self.links.detach(field, self.source, alternate, work)
        heading = self._read(field, work)
        if not heading.elements:
            work.note(
                "no-text", "The heading has no text, so no field was made. Delete or complete it"
            )
            return []
        work.kinds.append(heading.kind)
        if heading.kind.table.only:
            name = FORMAT_NAMES[self.target]
            work.note(
                "nearest-place",
                f"{name} has no field for this ({heading.kind.name}), so the nearest was used",
            )
        verified = (
            not self._verifier
            or (link and link.alternate)
            or self._verifier.link(heading, self.target, work)
        )
        written = self._writer.write(heading, work)
        if not verified:
            written = self.policy.demoted(written, work)
        definitions = self.tables.definitions[self.target]
        made = [
            self.conformer.conform(each, heading.kind, definitions[each.tag], work)
            for each in self.policy.apply(written, work)
        ]
        if any(brackets.surplus(each.text) for each in made):
            work.note("parentheses-unpaired", "The heading's parentheses do not pair. Mend them")
        if not link:
            return made
        return self.links.linked_once([self.links.attach(each, link, self.target) for each in made])

    def _read(self, field: Field, work: Work) -> Heading:
        heading = self._reader.read(field, work)
        if self._verifier and heading.guessed and (known := self._verifier.kind_of(heading)):
            work.notes.clear()
            heading = self._reader.read(field, work, known)
        return heading
