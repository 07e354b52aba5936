"""The compiled tables for one type of whole record, in one direction."""

import sys
from collections.abc import Callable, Collection, Iterable

from crosswalk.convert.coded.coded_data import CodedData
from crosswalk.convert.coded.implied_types import ImpliedTypes
from crosswalk.convert.coded.places import Coded, CodedReader
from crosswalk.convert.fields.mapped import MappedFields
from crosswalk.convert.fields.respelling import Respelling
from crosswalk.convert.fields.round_trip import Context, FieldRules
from crosswalk.convert.records.facts import Facts
from crosswalk.convert.way_back import originals
from crosswalk.convert.way_back.originals import Original
from crosswalk.findings import Log
from crosswalk.marc.record import OTHER, Format, Record, is_control
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import RecordTables


class RecordRules(FieldRules):
    def __init__(self, tables: RecordTables, target: Format) -> None:
        self.tables = tables
        self.source, self.target = OTHER[target], target
        self.mapped = MappedFields(tables, target)
        self.respelt = Respelling(tables, self.source)
        self.coded = CodedData(tables, target)
        self.read_coded = CodedReader(tables, self.source)
        self.types = ImpliedTypes(tables, self.source)
        self.words = Memo(self._words)
        self.ranks: dict[str, str] = {}
        """What the target's fields sort under, where that is not their own tag."""
        self.once = tables.once[target]
        """For a tag that the target does not repeat, those of which a record may have only one."""
        self._facts = Facts(tables, self.source)

    def copied_up_to(self, tag: str) -> int:
        first = next(iter(self.mapped.candidates(tag)), None)
        if first and is_control(tag):
            return (first.table.longest or sys.maxsize) if first.tags[self.target] == tag else 0
        return sys.maxsize if self.mapped.is_copied(tag) else 0

    def relevant(self, tag: str, context: Context) -> Context:
        return self.mapped.relevant(tag, context)

    def context(self, record: Record, coded: Coded) -> Context:
        return Context(self._facts(record), self.read_coded.language.first(coded))

    def add_heading_tag(self, coded: Coded, made: Iterable[str]) -> None:
        """For coded data that depends on the tags made."""

    def repeats(self, tags: list[str]) -> bool:
        """Whether two of the target's fields have tags of which a record may have only one."""
        once = self.once
        groups = [once[tag] for tag in tags if tag in once]
        return len(set(groups)) < len(groups)

    def note_missing_agency(self, result: Record, log: Log) -> None:
        """If fill characters stand for it."""

    def converted_already(self, record: Record) -> Collection[int]:
        """The fields of a source record that are in the target format."""
        return ()

    def version(self, original: Original) -> str:
        return originals.VERSION

    def _words(self, tag: str) -> Callable[[str], list[str]]:
        return self.mapped.words(tag)
