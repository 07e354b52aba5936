"""`convert --ledger`: a record's source goes to the ledger, or comes back from it."""

from collections.abc import Iterable
from contextlib import closing, suppress
from copy import copy

from crosswalk.convert.converter import Convert
from crosswalk.convert.decisions import Decided
from crosswalk.convert.headings.converter import Verifier
from crosswalk.convert.items.fitting import SYSTEM_FIELD
from crosswalk.convert.items.returning import ReturningItems
from crosswalk.convert.ledger import entries
from crosswalk.convert.ledger.merging import Merge
from crosswalk.convert.ledger.numbers import log_numbers
from crosswalk.convert.ledger.store import Ledger
from crosswalk.convert.records.conversion import Keeping
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.files import flavour
from crosswalk.findings import Log, finding
from crosswalk.marc.notation import show
from crosswalk.marc.record import FORMAT_NAMES, OTHER, Format, Record, is_control
from crosswalk.tables.systems import item_layouts, loading
from crosswalk.tables.tables import Tables

CLAIM = "ledger entry"


class LedgeredConvert(Convert):
    def __init__(
        self,
        tables: Tables,
        target: Format,
        ledger: Ledger,
        keep_originals: bool = True,
        verifier: Verifier | None = None,
        whole: bool = False,
        decisions: Decided | None = None,
    ) -> None:
        super().__init__(tables, target, keep_originals, verifier, whole=whole, decisions=decisions)
        self.ledger = ledger
        self._item_tags = {each.table.tag for each in item_layouts(tables).values()}
        self._items: dict[tuple[Format, Format], ReturningItems] = {}

    def __call__(self, record: Record, log: Log) -> Record:
        marks = entries.marks(record)
        if self.ledger.goes_back:
            return self._back(record, marks, log)
        if marks and self.ledger.is_new:
            raise CrosswalkError(
                f"{self.ledger.name}: there is no such ledger, and these records were converted "
                "with one. Name that ledger, or leave --ledger out to convert by the rules alone"
            )
        conversion = self.conversion(record, log)
        result = conversion.result
        if marks:
            if result == record:
                return record
            conversion.changes.update({at: [] for at in entries.marks(conversion.source)})
            result = entries.unmarked(result, entries.marks(result))
        row = entries.row_for(conversion)
        log.entries.append(row)
        return entries.marked(result, row[0])

    def turn_back_for(self, records: Iterable[Record]) -> None:
        """Within one format the target cannot tell the direction, but the new system's 035s do."""
        if self.ledger.is_new or self.ledger.goes_back or not self.whole:
            return
        with closing(self.ledger), suppress(ValueError):
            row = self.ledger.first()
            is_within = row and _is_within(self.target, *entries.entry_of(*row))
            if is_within and any(map(entries.marks, records)):
                self.ledger = copy(self.ledger)
                self.ledger.goes_back = True

    def _keeping(self, keep_originals: bool, show_returns: bool) -> Keeping:
        return Keeping(proves=False, writes_originals=False, uses_originals=keep_originals)

    def _back(self, record: Record, marks: dict[int, str], log: Log) -> Record:
        record = entries.unmarked(record, marks)
        found = ((key, self.ledger.find(key)) for key in marks.values())
        key, row = next((each for each in found if each[1]), ("", None))
        if row is None:
            if marks:
                message = (
                    f"{self.ledger.name} lacks this record's entry, so the rules alone converted "
                    "it. Check that this is the right ledger"
                )
                log.add("ledger-entry-missing", message, entries.TAG)
            log.count("records", "new")
            result = self.conversion(self._without_system_fields(record, log), log).result
            log_numbers(record, result, None, self.target, log)
            return result
        source, made = self._claimed(key, row, log)
        side = OTHER[self.target] if made.whole else flavour.body_format(source)
        sides = side, OTHER[side] if made.whole else side
        if sides not in self._items:
            self._items[sides] = ReturningItems(self.tables, *sides)
        if self.whole and _is_within(OTHER[self.target], source, made):
            message = (
                f"The record's source is {FORMAT_NAMES[side]} too, and goes back as that. If the "
                f"migration stayed in one format, go back with --to {side}"
            )
            log.add_habit(finding("source-format-differs", message))
        merge = Merge(source, made, record, side, self._items[sides], log)
        merge.report_additions(log)
        result = merge.result(self.engine(source, made.whole), log) if merge.is_needed else source
        log.count("records", "restored" if result == source else "merged")
        if items := merge.item_merge and merge.item_merge.back:
            read = items.source.count(record)
            # Release 1.1 made items of notes that had the item's tag, and those return as notes.
            written = max(
                items.target.count(result), min(read, result.tags.count(items.target.tag))
            )
            log.counts += [("items", "read")] * read + [("items", "written")] * written
        log_numbers(record, result, source, self.target, log)
        # Any other such 035 is the source's way back to another ledger.
        own = {at: key for at, key in entries.marks(result).items() if self.ledger.find(key)}
        return entries.unmarked(result, own)

    def _is_returning(self, record: Record) -> bool:
        return self.ledger.goes_back

    def _without_system_fields(self, record: Record, log: Log) -> Record:
        """A new record keeps the number that the system gave it, but nothing else of that kind."""
        side = flavour.body_format(record)
        tags = set(loading().rewritten[side]) - self._item_tags
        own = [at for at, tag in enumerate(record.tags) if tag in tags and not is_control(tag)]
        for at in own:
            log.add_habit(finding(*SYSTEM_FIELD, record.tags[at], show(record.field(at))))
        return record.replaced({at: [] for at in own})

    def _claimed(self, key: str, row: tuple[bytes, bytes], log: Log) -> tuple[Record, entries.Made]:
        """An entry. Subjects that an earlier run converted are given the source that it had."""
        try:
            source, made = entries.entry_of(*row)
        except ValueError:
            raise RecordError(f"its entry in {self.ledger.name} is damaged") from None
        log.keys.append((CLAIM, key[: entries.SOURCE_KEY_LENGTH]))
        for earlier in entries.marks(source).values():
            if found := self.ledger.find(earlier):
                first, then = self._claimed(earlier, found, log)
                own = {
                    tuple(new): [first.raw_fields[at]] for at, new in then.changes.items() if new
                }
                same = ((at, own.get(tuple(new))) for at, new in made.changes.items())
                source = source.replaced({at: field for at, field in same if field})
        return source, made


def _is_within(side: Format, source: Record, made: entries.Made) -> bool:
    """Whether a record was in this format before its migration, subjects and all."""
    return (
        not (made.whole or flavour.is_authority(source) or flavour.is_holdings(source))
        and flavour.body_format(source) == side
        and not any(source.tags[at][0] == "6" for at in made.changes)
    )
