"""Findings gathered by kind and by distinct heading, on disk."""

from typing import NamedTuple

from crosswalk.findings import Finding
from crosswalk.storage.scratch import ScratchDatabase

RECORDS_LISTED = 12
_UNMATCHED = "heading-unmatched"
_UNMATCHED_LISTED = 1000


class Group(NamedTuple):
    before: str
    after: str
    message: str
    times: int
    records: list[str]


class Groups:
    def __init__(self) -> None:
        self._database = ScratchDatabase()
        self._database.connection.execute(
            "CREATE TABLE groups (code, severity, key, before, after, message, times, records, "
            "UNIQUE (code, severity, key))"
        )

    def add(self, findings: list[Finding]) -> None:
        """A finding that is about no heading is grouped by its message."""
        self._database.connection.executemany(
            f"""
            INSERT INTO groups VALUES (?, ?, ?, ?, ?, ?, 1, ?)
            ON CONFLICT (code, severity, key) DO UPDATE SET
                times = times + 1,
                message = CASE
                    WHEN times < {RECORDS_LISTED} AND NOT instr(message, excluded.message)
                    THEN message || char(30) || excluded.message ELSE message END,
                records = CASE
                    WHEN times < {RECORDS_LISTED}
                    THEN records || char(30) || excluded.records ELSE records END
            """,
            [
                (
                    code,
                    severity,
                    before or message,
                    before,
                    after,
                    message,
                    f"{record}\x1f{identifier}\x1f{file}",
                )
                for code, severity, message, _, before, after, file, record, identifier in findings
            ],
        )

    def distinct(self, code: str, severity: str) -> int:
        query = "SELECT count(*) FROM groups WHERE code = ? AND severity = ?"
        return int(self._database.connection.execute(query, (code, severity)).fetchone()[0])

    def most_frequent(self, code: str, severity: str, limit: int) -> list[Group]:
        rows = self._database.connection.execute(
            "SELECT before, after, message, times, records FROM groups "
            "WHERE code = ? AND severity = ? ORDER BY times DESC, rowid LIMIT ?",
            (code, severity, limit),
        )
        return [
            Group(
                before,
                after,
                message.replace("\x1e", ". "),
                times,
                list(dict.fromkeys(records.split("\x1e"))),
            )
            for before, after, message, times, records in rows
        ]


class UnmatchedRanking:
    """The headings that no authority record matches, commonest first."""

    def __init__(self) -> None:
        self._groups = Groups()

    def add(self, findings: list[Finding]) -> None:
        self._groups.add(
            [each._replace(severity="note") for each in findings if each.code == _UNMATCHED]
        )

    def most_frequent(self) -> list[tuple[str, int]]:
        return [
            (group.before, group.times)
            for group in self._groups.most_frequent(_UNMATCHED, "note", _UNMATCHED_LISTED)
        ]
