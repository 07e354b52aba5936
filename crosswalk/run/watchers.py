"""What can be found only by looking at all the records of a run."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from crosswalk.convert.decisions import Decided
from crosswalk.convert.items.layout import BARCODE
from crosswalk.convert.ledger.numbers import RETURNED
from crosswalk.files.scratch import ScratchDatabase
from crosswalk.findings import Finding, Habit, finding
from crosswalk.run.batches import IDENTIFIER, Result
from crosswalk.run.summary import Summary
from crosswalk.tables.tables import Tables

_LISTED = 10


class _Repeated(NamedTuple):
    code: str
    noun: str
    advice: str


_REPEATED = {
    IDENTIFIER: _Repeated(
        "identifier-repeated",
        IDENTIFIER,
        "A system may load only one of them, and graft cannot match them. Give each its own",
    ),
    RETURNED: _Repeated(
        "identifier-repeated",
        IDENTIFIER,
        "Going back, a restored record has its old number again. Give a new record another",
    ),
    BARCODE: _Repeated(
        "barcode-repeated", BARCODE, "A system takes a barcode once. Give each item its own"
    ),
}


class Watcher:
    def take(self, result: Result) -> None:
        """Called before the result's records are written."""

    def finish(self, summary: Summary) -> Iterable[Finding]:
        """Called before the outputs are given their names."""
        return ()


class Habits(Watcher):
    """Each habit of a file is said once, with its count and its first example."""

    def __init__(self) -> None:
        self._seen: dict[Habit, tuple[Finding, int]] = {}
        self._records = Counter[Habit]()

    def take(self, result: Result) -> None:
        if result.details:
            self._records.update(result.details.habits)
        for example, times in result.habits:
            habit = example.code, example.message, example.tag
            first, before = self._seen.get(habit, (example, 0))
            self._seen[habit] = first, before + times

    def finish(self, summary: Summary) -> Iterator[Finding]:
        for first, times in sorted(self._seen.values(), key=lambda each: -each[1]):
            count = f". This happens {times:,} times; the first is shown" if times > 1 else ""
            records = self._records[first.code, first.message, first.tag]
            summary.habits[first.code, first.message + count, first.tag] = times, records
            yield first._replace(message=first.message + count)


class UnusedRows(Watcher):
    """The rows of a profile's lists that no heading had. The way back has no use for them."""

    def __init__(self, tables: Tables) -> None:
        self._tables = tables

    def finish(self, summary: Summary) -> Iterable[Finding]:
        used, counts = summary.counts.pop("list_rows", ()), summary.counts
        went_back = counts["headings"]["restored"] or "unclaimed" in counts["records"]
        if went_back or summary.command not in ("convert", "fix", "review"):
            return ()
        return self._tables.unused_rows(used)


class UnusedDecisions(Watcher):
    def __init__(self, decisions: Decided) -> None:
        self._decisions = decisions

    def finish(self, summary: Summary) -> Iterator[Finding]:
        yield from self._decisions.findings
        yield from self._decisions.unused(summary.counts.pop(self._decisions.counted_as, ()))


class Repeats(Watcher):
    """Record numbers and barcodes that occur twice. They are sorted on disk."""

    def __init__(self, names: list[str]) -> None:
        self._names = names
        self._database = ScratchDatabase()
        self._database.connection.execute("CREATE TABLE keys (kind, value, source, number)")

    def take(self, result: Result) -> None:
        self._database.connection.executemany(
            f"INSERT INTO keys VALUES (?, ?, {result.source}, ?)", result.keys
        )

    def distinct(self, kind: str) -> int:
        query = "SELECT count(DISTINCT value) FROM keys WHERE kind = ?"
        return int(self._database.connection.execute(query, (kind,)).fetchone()[0])

    def shared(self, start: str, other: str) -> Iterator[tuple[str, str, str, int]]:
        """The keys whose kind starts so, and whose value is also one of another kind.

        Of each, the rest of its kind, its value, its file and its record's number.
        """
        rows = self._database.connection.execute(
            "SELECT kind, value, source, number FROM keys WHERE kind GLOB ? "
            "AND value IN (SELECT value FROM keys WHERE kind = ?) ORDER BY rowid",
            (f"{start}*", other),
        )
        for kind, value, source, number in rows:
            yield kind.removeprefix(start), value, self._names[source], number

    def finish(self, summary: Summary) -> Iterator[Finding]:
        # A barcode's kind ends in its own spelling, where the system would compare another.
        rows = self._database.connection.execute(
            f"SELECT iif(kind GLOB '{BARCODE}*', '{BARCODE}', kind) AS sort, value, count(*), "
            "min(rowid), source, number, "
            f"substr(group_concat(number, ', '), 1, {_LISTED * 12}), "
            "json_group_array(DISTINCT kind) "
            "FROM keys WHERE value IN (SELECT value FROM keys GROUP BY value HAVING count(*) > 1) "
            "GROUP BY value, sort HAVING count(*) > 1 ORDER BY 4"
        )
        said = None
        for kind, value, times, _, source, number, numbers, kinds in rows:
            if kind not in _REPEATED or said == (said := (_REPEATED[kind].code, value, times)):
                continue
            code, noun, advice = _REPEATED[kind]
            spellings = [each.removeprefix(kind) or value for each in json.loads(kinds)]
            listed = ", ".join(numbers.split(", ")[:_LISTED]) + ", …" * (times > _LISTED)
            message = (
                f"The {noun} {' or '.join(spellings[:_LISTED])} occurs {times:,} times, "
                f"in records {listed}. {advice}"
            )
            yield finding(code, message)._replace(
                file=self._names[source],
                record=number,
                identifier=value if kind == IDENTIFIER else "",
            )
