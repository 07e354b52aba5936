"""An authority record in the other format, by the rules and by the originals that it holds."""

from dataclasses import dataclass, field

from crosswalk.authorities import coded, schema
from crosswalk.authorities.attributes import Attributes, Context
from crosswalk.authorities.headings import (
    HEADING,
    LINKING,
    AuthorityHeadings,
    as_subject,
    is_heading,
    role,
)
from crosswalk.findings import Log
from crosswalk.headings.reading.indicators import select_kind
from crosswalk.headings.worksheet import Worksheet
from crosswalk.marc.record import LEADER_LENGTH, MARC21, OTHER, Field, Format
from crosswalk.records import originals
from crosswalk.records.originals import LEADER, Original
from crosswalk.rules.tables import Tables

ORDER = "ORD"
"""The tag of the original that gives the order of the source's fields."""

_MAX_RECENT = 1000


@dataclass
class Unit:
    """One source field, or the several that one original made, and what came of it."""

    sources: list[Field]
    made: list[Field]
    restored: bool = False
    sheet: Worksheet = field(default_factory=Worksheet)


@dataclass
class Translation:
    units: list[Unit]
    fields: list[Field]
    """All of the new record in its order, the leader last."""
    context: Context


def by_tag(fields: list[Field]) -> list[Field]:
    return sorted(fields, key=lambda each: (each.tag == LEADER, each.tag))


class Translator:
    def __init__(self, tables: Tables, target: Format) -> None:
        self._tables = tables
        self.source, self.target = OTHER[target], target
        self._headings = AuthorityHeadings(tables, target)
        self._attributes = Attributes(target)
        # Rehearsing the way back converts each heading several times.
        self._recent: dict[tuple[str, str, str], tuple[list[Field], list[tuple[str, str]]]] = {}
        self.coded = coded.CodedData(tables.schemes, target)
        self._coded_targets = schema.coded().sources[target].keys()

    def translate(self, fields: list[Field], kept: list[Original], log: Log) -> Translation:
        """`fields` has the leader among them, and no originals."""
        context = Context(self._kind(fields), coded.language(fields, self.source))
        plain = dict(enumerate(each for each in fields if each.tag not in self.coded.source_tags))
        linked = dict(
            enumerate(each for each in kept if each.tag not in (*self._coded_targets, ORDER))
        )
        units = self._restored(plain, linked, log)
        for at, each in plain.items():
            if at not in units:
                units[at] = Unit([each], [])
                units[at].made = self.convert(each, context, units[at].sheet)
            context.made.update(made.tag for made in units[at].made)
        ordered = [unit for _, unit in sorted(units.items()) if unit.sources or unit.made]
        made = [each for unit in ordered for each in unit.made]
        heading = next((each.tag for each in made if is_heading(each.tag, self.target)), "")
        codes = self.coded.convert(fields, heading)
        if not self._tables.settings.gender:
            codes = [each for each in codes if each.tag != coded.gender_tag(self.target)]
        made += self._with_coded_originals(codes, fields, kept, log)
        return Translation(ordered, _in_order(by_tag(made), kept), context)

    def convert(self, source: Field, context: Context, sheet: Worksheet) -> list[Field]:
        found = role(source.tag, self.source)
        if found is None:
            return self._attributes.convert(source, context)
        block = found.block
        if (
            block == HEADING
            and self.target == MARC21
            and any(is_heading(tag, MARC21) for tag in context.made)
        ):
            sheet.note(
                "nearest-place",
                "MARC 21 has one heading a record, so this one became a linking entry",
            )
            block = LINKING
        key = source.tag, source.text, block
        if key not in self._recent:
            if len(self._recent) > _MAX_RECENT:
                self._recent.clear()
            own = Worksheet()
            self._recent[key] = self._headings.convert(source, found, block, own), own.notes
        made, notes = self._recent[key]
        sheet.notes += notes
        return [Field(*each) for each in made]  # twins must stay two fields

    def _kind(self, fields: list[Field]) -> str:
        for each in fields:
            found = role(each.tag, self.source)
            if found and found.block == HEADING:
                subject = as_subject(each, found, self.source, self._tables)
                if subject.first(self._tables.settings.name_titles.title_code):
                    return self._tables.title.name
                return select_kind(
                    self._tables.by_tag[self.source][subject.tag], subject, self.source, Worksheet()
                ).name
        return ""

    def _restored(
        self, plain: dict[int, Field], linked: dict[int, Original], log: Log
    ) -> dict[int, Unit]:
        units = {}
        matches = originals.match(linked, plain)
        for number, original in linked.items():
            if number not in matches:
                originals.report_stale(original, log)
                continue
            positions = matches[number]
            sources = [plain[at] for at in positions]
            originals.report_restored(original, sources, log)
            units.update({at: Unit([], [], restored=True) for at in positions})
            at = min(positions, default=len(plain) + number)
            units[at] = Unit(sources, [Field.decode(*original.raw)], restored=True)
        return units

    def _with_coded_originals(
        self, made: list[Field], fields: list[Field], kept: list[Original], log: Log
    ) -> list[Field]:
        """An original of a coded field takes the place of whatever the rules made under its tag."""
        for tag in self._coded_targets:
            mine = [original for original in kept if original.tag == tag]
            if mine and mine[0].link == coded.evidence(tag, self.target, fields):
                made = [each for each in made if each.tag != tag]
                made += [_field(original) for original in mine if original.text is not None]
            else:
                for original in mine:
                    originals.report_stale(original, log)
        return made


def _field(original: Original) -> Field:
    text = original.text or ""
    if original.tag == LEADER:  # a system may have trimmed its blanks
        text = (" " * (10 - text.find("22")) + text if len(text) < LEADER_LENGTH else text).ljust(
            LEADER_LENGTH
        )
        return Field(LEADER, text[:LEADER_LENGTH], [])
    return Field.parse(original.tag, text)


def _in_order(fields: list[Field], kept: list[Original]) -> list[Field]:
    """The source's order holds while the record still has as many fields."""
    for original in kept:
        ranks = (original.text or "").partition("\x1fa")[2].split()
        if original.tag == ORDER and sorted(ranks) == sorted(map(str, range(len(fields) - 1))):
            return [*(fields[int(rank)] for rank in ranks), fields[-1]]
    return fields
