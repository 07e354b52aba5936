"""What only the sign-off report needs to know of the records. No other run pays for it."""

import hashlib
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from crosswalk.convert.subjects.formats import FieldRecogniser
from crosswalk.files import flavour
from crosswalk.findings import Habit, Log, graded
from crosswalk.findings.severity import Severity
from crosswalk.marc.record import Record
from crosswalk.run.reports.titles import title_of
from crosswalk.run.totals import Stamp
from crosswalk.tables.tables import Tables

SAMPLES = 6


class Sample(NamedTuple):
    file: str
    number: int
    before: Record
    after: Record


@dataclass
class Details:
    """Of one batch."""

    file: str
    titles: list[tuple[int, str]] = field(default_factory=list)
    """Of the records that have findings, by their numbers."""
    records: Counter[tuple[str, str]] = field(default_factory=Counter)
    """The records that have findings, by code and severity."""
    habits: Counter[Habit] = field(default_factory=Counter)
    """The records that have each habit."""
    headings: Counter[str] = field(default_factory=Counter)
    """Those "in" and "out", counted in the records themselves."""
    samples: list[Sample] = field(default_factory=list)


class Witness:
    def __init__(self, tables: Tables) -> None:
        self._recogniser = FieldRecogniser(tables)
        self._severities = tables.settings.severities

    def begin(self, file: str, size: int) -> Details:
        self._details = Details(file)
        self._habits: dict[Habit, int] = {}
        self._habit_kinds: dict[Habit, tuple[str, str]] = {}
        self._step, self._next_sample = max(size // SAMPLES, 1), 0
        return self._details

    def see(self, number: int, source: Record | None, result: Record | None, log: Log) -> None:
        """`log` has this record's findings, and the habits of the batch so far."""
        details = self._details
        kinds = {self._kind(*each[:2]) for each in log.findings}
        is_ordinary = all(severity == "note" for _, severity in kinds)
        for each in log.new_habits:
            self._habit_kinds[each.code, each.message, each.tag] = self._kind(*each[:2])
        for habit, times in log.habits.items() - self._habits.items():
            self._habits[habit] = times
            details.habits[habit] += 1
            kinds.add(self._habit_kinds[habit])
        details.records.update(kinds)
        if source is None:
            return
        if log.findings or log.new_habits:
            details.titles.append((number, title_of(source)))
        details.headings["in"] += self._headings(source)
        if result is not None:
            details.headings["out"] += self._headings(result)
            if is_ordinary and number >= self._next_sample and result.data != source.data:
                details.samples.append(Sample(details.file, number, source, result))
                self._next_sample = number + self._step

    def _kind(self, code: str, severity: Severity) -> tuple[str, str]:
        return code, graded(code, severity, self._severities)

    def _headings(self, record: Record) -> int:
        if not flavour.is_authority(record):
            return sum(map(self._recogniser.is_subject, record.tags, record.data))
        from crosswalk.convert.authorities.headings import role

        side = flavour.body_format(record)
        return sum(role(tag, side) is not None for tag in record.tags)


def stamp(role: str, name: str, path: Path) -> Stamp:
    with path.open("rb") as file:
        checksum = hashlib.file_digest(file, "sha256").hexdigest()
    return Stamp(role, name, path.stat().st_size, checksum)
