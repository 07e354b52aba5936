"""The manager's question: is this file ready to load?"""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from crosswalk.findings import CODES
from crosswalk.marc.record import FORMAT_NAMES, OTHER
from crosswalk.run.totals import Totals

_KINDS_NAMED = 4
# Warnings that say that records are missing.
_GRAVE = {"file-cut-short", "ledger-unused"}
_SAID_OTHERWISE = {"record-rejected", "round-trip-loss", "record-missing"}


class Verdict(NamedTuple):
    status: Literal["ready", "review", "not_ready"]
    reasons: list[str]
    """What stands in the way, or else what there is to review."""


def judge(summary: Totals) -> Verdict:
    if obstacles := list(_obstacles(summary)):
        return Verdict("not_ready", obstacles)
    points = list(_points(summary))
    return Verdict("review" if points else "ready", points)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def _obstacles(summary: Totals) -> Iterator[str]:
    if not summary.read:
        yield "No record was read"
    if summary.rejected:
        yield f"{summary.rejected:,} of {counted(summary.read, 'record')} had to be rejected"
    if lost := summary.counts["round_trip"]["lost"]:
        yield f"{counted(lost, 'record')} did not come back exactly"
    if missing := summary.counts["records"]["only_before"]:
        yield f"No partner was found for {missing:,} of {counted(summary.read, 'record')}"
    if differing := summary.counts["records"]["differing"]:
        yield f"A reader loses something in {counted(differing, 'record')}"
    items = summary.counts["items"]
    if items["written"] < items["read"]:
        yield f"Of {counted(items['read'], 'item')}, only {items['written']:,} came through"
    if summary.target and not summary.whole and OTHER[summary.target] in summary.bodies:
        advice = "Add --whole" if summary.command == "convert" else "Check --to and --into"
        yield (
            f"Apart from their subjects, records are still {FORMAT_NAMES[OTHER[summary.target]]}, "
            f"which a {FORMAT_NAMES[summary.target]} system cannot load. {advice}"
        )
    yield from _kinds(
        summary,
        [
            (code, severity)
            for code, severity, _ in summary.kinds()
            if (severity == "error" or code in _GRAVE) and code not in _SAID_OTHERWISE
        ],
    )


def _points(summary: Totals) -> Iterator[str]:
    if summary.is_partial:
        yield "With --skip or --limit, a part of the input may not have been read"
    if summary.occurrences("record-rejected", "error"):
        yield "The second file has a record that cannot be read"
    if unclaimed := summary.counts["records"]["unclaimed"]:
        yield f"The ledger has {counted(unclaimed, 'record')} that this export lacks"
    yield from _kinds(summary, [kind[:2] for kind in summary.kinds() if kind[1] == "warning"])


def _kinds(summary: Totals, kinds: list[tuple[str, str]]) -> Iterator[str]:
    for code, severity in kinds[:_KINDS_NAMED]:
        yield f"{CODES[code][1]} ({counted(summary.occurrences(code, severity), 'time')})"
    if len(kinds) > _KINDS_NAMED:
        yield f"The findings list {counted(len(kinds) - _KINDS_NAMED, 'more kind')} of this gravity"
