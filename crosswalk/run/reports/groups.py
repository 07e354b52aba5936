"""Findings gathered by kind and by distinct heading, on disk."""

from collections.abc import Mapping
from typing import NamedTuple

from crosswalk.files.scratch import ScratchDatabase
from crosswalk.findings import Finding, Habit

RECORDS_LISTED = 12
_UNMATCHED = "heading-unmatched"
_UNMATCHED_LISTED = 1000


class Group(NamedTuple):
    before: str
    after: str
    message: str
    times: int
    record_count: int
    records: list[str]
    """The first few, each as its number, identifier and file."""


class Groups:
    def __init__(self) -> None:
        self._database = ScratchDatabase()
        self._database.connection.execute(
            "CREATE TABLE groups (code, severity, key, before, after, message, times, "
            "record_count, records, last, UNIQUE (code, severity, key))"
        )

    def add(self, findings: list[Finding], habits: Mapping[Habit, tuple[int, int]]) -> None:
        """A finding that is about no heading is grouped by its message. A habit stands alone."""
        rows = []
        for code, severity, message, tag, before, after, file, record, identifier in findings:
            habit = habits.get((code, message, tag))
            key = f"{tag} {message}" if habit else before or message
            place = f"{record}\x1f{identifier}\x1f{file}"
            counts = habit or (1, int(bool(record)))
            rows.append((code, severity, key, before, after, message, *counts, place, place))
        self._database.connection.executemany(
            f"""
            INSERT INTO groups VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (code, severity, key) DO UPDATE SET
                times = times + 1,
                message = CASE
                    WHEN times < {RECORDS_LISTED} AND NOT instr(message, excluded.message)
                    THEN message || char(30) || excluded.message ELSE message END,
                record_count = record_count + excluded.record_count * (last != excluded.last),
                records = CASE
                    WHEN record_count < {RECORDS_LISTED} AND last != excluded.last
                    THEN records || char(30) || excluded.records ELSE records END,
                last = excluded.last
            """,
            rows,
        )

    def distinct(self, code: str, severity: str) -> int:
        query = "SELECT count(*) FROM groups WHERE code = ? AND severity = ?"
        return int(self._database.connection.execute(query, (code, severity)).fetchone()[0])

    def most_frequent(self, code: str, severity: str, limit: int) -> list[Group]:
        rows = self._database.connection.execute(
            "SELECT before, after, message, times, record_count, records FROM groups "
            "WHERE code = ? AND severity = ? ORDER BY times DESC, rowid LIMIT ?",
            (code, severity, limit),
        )
        return [
            Group(
                before,
                after,
                message.replace("\x1e", ". "),
                times,
                record_count,
                list(dict.fromkeys(records.split("\x1e"))),
            )
            for before, after, message, times, record_count, records in rows
        ]


class UnmatchedRanking:
    """The headings that no authority record matches, commonest first."""

    def __init__(self) -> None:
        self._groups = Groups()

    def add(self, findings: list[Finding]) -> None:
        self._groups.add(
            [each._replace(severity="note") for each in findings if each.code == _UNMATCHED], {}
        )

    def most_frequent(self) -> list[tuple[str, int]]:
        return [
            (group.before, group.times)
            for group in self._groups.most_frequent(_UNMATCHED, "note", _UNMATCHED_LISTED)
        ]
