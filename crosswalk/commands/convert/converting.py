"""The run of `convert`, with what it says of the way back when all the records are done."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from copy import copy
from functools import partial
from itertools import islice
from pathlib import Path

from crosswalk.commands.inspect.item_layout import LocalFields, candidates
from crosswalk.convert.converter import Convert
from crosswalk.convert.items.layout import ItemFields
from crosswalk.convert.items.values import FileDates
from crosswalk.convert.ledger import numbers
from crosswalk.convert.ledger.ledgered import CLAIM, LedgeredConvert
from crosswalk.files import flavour
from crosswalk.files.options import Options, Place
from crosswalk.files.sources import Source
from crosswalk.findings import Finding, finding
from crosswalk.marc.record import MARC21, OTHER, Format, Record
from crosswalk.run.batches import Result
from crosswalk.run.run import Run, records_of
from crosswalk.run.summary import Summary
from crosswalk.run.watchers import UnusedDecisions, Watcher
from crosswalk.tables.systems import item_layouts, old_layout, system
from crosswalk.tables.tables import Tables

# In so many converted fields, some all but surely had originals.
_ENOUGH = {"headings": 100, "fields": 20, "authority_fields": 20}
_SAMPLE = 1000

Reading = Callable[[], Iterator[Record]]


def convert(task: Convert, inputs: Sequence[Place], options: Options) -> Summary:
    consulted = [task.ledger.name] if isinstance(task, LedgeredConvert) else []
    task = copy(task)  # another thread may be converting another file with it
    files = [each for each in inputs if isinstance(each, str) and Path(each).is_file()]
    reading = Options(encoding=options.encoding, input_format=options.input_format)
    records = partial(_records, files, reading, task.tables)
    task.dates = FileDates(partial(_item_dates, records, task.tables, task.target))
    if isinstance(task, LedgeredConvert):
        task.turn_back_for(islice(records(), _SAMPLE))
    with Run("convert", task, inputs, options, consulted) as run:
        run.summary.whole, run.summary.target = task.whole, task.target
        run.summary.system = system(task.tables).name
        if task.decisions:
            run.watchers.append(UnusedDecisions(task.decisions))
        if isinstance(task, LedgeredConvert):
            run.files.enter_context(closing(task.ledger))
            run.watchers.append(_LedgerKeeper(task, run, options.dry_run))
        else:
            run.watchers.append(_OriginalsWatcher(task))
        if task.whole:
            run.watchers.append(_UnseenItems(task, records))
        return run.complete()


class _LedgerKeeper(Watcher):
    """No output gets its name, nor goes down a pipe, before its sources are safe in the ledger."""

    def __init__(self, task: LedgeredConvert, run: Run, dry_run: bool) -> None:
        self._ledger, self._run = task.ledger, run
        self._writes = not (dry_run or task.ledger.goes_back)
        run.summary.ledger = task.ledger.name
        if self._writes:
            self._ledger.begin()

    def take(self, result: Result) -> None:
        if self._writes:
            self._ledger.add(result.entries)
            if self._run.writes_as_it_goes:
                self._ledger.commit()

    def finish(self, summary: Summary) -> Iterator[Finding]:
        ledger, records = self._ledger, summary.counts["records"]
        if self._writes:
            ledger.commit()
        with suppress(OSError):  # a dry run makes none
            summary.ledger_size = Path(ledger.name).stat().st_size
        if not ledger.goes_back:
            return
        claimed = self._run.repeats.distinct(CLAIM)
        records.update(restored=0, merged=0, new=0, unclaimed=ledger.count_sources() - claimed)
        yield from self._misleading_links()
        if records["new"] and not claimed:
            message = (
                "This run goes back through the ledger, but no record has an entry in it, so no "
                "source was restored or kept. To keep these sources, name a new ledger"
            )
            yield finding("ledger-unused", message)._replace(file=ledger.name)

    def _misleading_links(self) -> Iterator[Finding]:
        for link, number, reason in (
            (numbers.NEW_LINK, numbers.GIVEN_UP, "that record goes back under its old number"),
            (numbers.OLD_LINK, numbers.NEW, "a new record has been given that number"),
        ):
            for tag, value, file, record in self._run.repeats.shared(link, number):
                message = f"The {tag} links to record {value}, but {reason}. Correct the link"
                yield finding("link-renumbered", message, tag)._replace(file=file, record=record)


class _OriginalsWatcher(Watcher):
    def __init__(self, task: Convert) -> None:
        self._task = task
        self._leader = ""

    def take(self, result: Result) -> None:
        self._leader = self._leader or result.leader

    def finish(self, summary: Summary) -> Iterator[Finding]:
        task, counts = self._task, summary.counts
        if not task.keeping.writes_originals:
            return
        needed = any(counts[group]["need_original"] for group in _ENOUGH)
        target = system(task.tables)
        if needed and not target.keeps_originals:
            yield finding(
                "ledger-advised",
                f"{target.name or 'The system'} may drop the fields that hold originals, "
                "and the exact way back would go with them. Add --ledger FILE",
            )
        # Only what we made returns in every field, and only a way back ends in the body's format.
        going_back = self._leader.endswith(flavour.signs().marc21_entry_map) == (
            task.target == MARC21
        )
        many = any(counts[group]["by_rules"] >= least for group, least in _ENOUGH.items())
        restored = any(counts[group]["restored"] for group in _ENOUGH)
        said = any(code == "originals-stripped" for code, _, _ in summary.habits)
        if going_back and many and not (needed or restored or said):
            yield finding(
                "originals-stripped",
                "These records seem to have been converted by crosswalk, but hold no originals. "
                "A library system may have dropped them, so the rules alone were used",
            )


def _records(files: list[str], options: Options, tables: Tables) -> Iterator[Record]:
    """A second reading, for what no single record can settle."""
    for name in files:
        with ExitStack() as opened:
            rows = records_of(Source(name, options, opened), options, tables)
            yield from (record for _, _, record, _ in rows if record)


def _item_dates(records: Reading, tables: Tables, target: Format) -> Iterator[str]:
    layouts = item_layouts(tables)
    dated = [each for each, it in layouts[target].table.values.items() if it.kind == "date"]
    sources = filter(None, [layouts.get(OTHER[target]), old_layout(tables)])
    readers = [ItemFields(each.table) for each in sources]
    for record in records():
        for reader in readers:
            for each in reader.copies(record):
                for item in reader.read(each.field, each.joined.values()):
                    yield from (item[meaning] for meaning in dated if meaning in item)


class _UnseenItems(Watcher):
    """A file for a system that takes items, in which no item was found. Did it have any?"""

    def __init__(self, task: Convert, records: Reading) -> None:
        self._task, self._records = task, records

    def finish(self, summary: Summary) -> Iterator[Finding]:
        task, counts = self._task, summary.counts
        layouts = item_layouts(task.tables)
        is_back = isinstance(task, LedgeredConvert) and task.ledger.goes_back
        if task.target not in layouts or is_back or counts["fields"]["restored"]:
            return
        if counts["items"]["read"]:
            return
        local, side = LocalFields(), None
        for record in islice(self._records(), _SAMPLE):
            side = side or flavour.body_format(record)
            local.add(candidates(record))
        if side:
            found = local.proposals(side)[:1]
            if not found or (side, found[0].tag) == (task.target, layouts[task.target].table.tag):
                return
            problem = f"The {found[0].tag} seems to hold items, but no profile describes it"
        elif len(layouts) == 1 and not old_layout(task.tables):
            problem = "No profile describes the source's items"  # a stream is not read twice
        else:
            return
        yield finding(
            "items-not-described",
            f"{problem}, so the system will get none. Let inspect --write-profile find their "
            "layout, and give that file with --source-profile",
        )
