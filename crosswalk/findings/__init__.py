"""Findings, and the log that a record's findings and counts are written to."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from crosswalk.findings import (
    checks,
    files,
    grafting,
    headings,
    meaning,
    records,
    reviewing,
    systems,
)
from crosswalk.findings.severity import Codes, Severity

AREAS = {
    "Reading and writing": files.CODES,
    "Converting records": records.CODES,
    "Converting headings": headings.CODES,
    "The check of meaning": meaning.CODES,
    "The ledger, systems and items": systems.CODES,
    "Checking headings": checks.CODES,
    "Reviewing and deciding": reviewing.CODES,
    "Grafting": grafting.CODES,
}
CODES: Codes = {code: row for codes in AREAS.values() for code, row in codes.items()}


class Finding(NamedTuple):
    """Something that was dropped, guessed, repaired or found wrong."""

    code: str
    severity: Severity
    message: str
    tag: str = ""
    before: str = ""
    after: str = ""
    file: str = ""
    record: int = 0
    identifier: str = ""


def finding(code: str, message: str, tag: str = "", before: str = "", after: str = "") -> Finding:
    return Finding(code, CODES[code][0], message, tag, before, after)


def graded(code: str, severity: Severity, chosen: Mapping[str, Severity]) -> Severity:
    """As a profile has it. A finding about something that was put right stays a note."""
    return chosen[code] if code in chosen and severity == CODES[code][0] else severity


Count = tuple[str, str]
"""One of something, as a group and a key: ("schemes", "lcsh")."""

Habit = tuple[str, str, str]
"""The code, message and tag of a finding that is said once for a whole run, with its count."""


class Log:
    """Collects what is found and counted while records are worked on."""

    __slots__ = ("counts", "entries", "findings", "habits", "keys", "new_habits", "sightings")

    def __init__(self) -> None:
        self.findings: list[Finding] = []
        self.counts: list[Count] = []
        self.habits: dict[Habit, int] = {}
        self.new_habits: list[Finding] = []
        """The first example of each."""
        self.keys: list[tuple[str, str]] = []
        """Values that should occur once in a run, each with its kind: ("barcode", "B0001")."""
        self.entries: list[tuple[str, bytes, bytes]] = []
        """For the ledger."""
        self.sightings: list[Any] = []
        """For the review sheet."""

    def add(
        self, code: str, message: str, tag: str = "", before: str = "", after: str = ""
    ) -> None:
        self.findings.append(finding(code, message, tag, before, after))

    def add_habit(self, example: Finding) -> None:
        habit = example.code, example.message, example.tag
        if habit not in self.habits:
            self.new_habits.append(example)
        self.habits[habit] = self.habits.get(habit, 0) + 1

    def count(self, group: str, key: str) -> None:
        self.counts.append((group, key))
