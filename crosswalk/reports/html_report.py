"""The report for cataloguers: one page that needs nothing else."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path, PurePath
from typing import NamedTuple

import jinja2

from crosswalk.findings import CODES, Finding
from crosswalk.marc.notation import printable
from crosswalk.reports import wording
from crosswalk.reports.groups import RECORDS_LISTED, Group, Groups
from crosswalk.reports.summary import Summary

MAX_ROWS = 2000
_MAX_BARS = 12
_MAX_TEXT = 600
_SUBFIELD = re.compile(r"(?=\$)|(?= ‖ )")


class Row(NamedTuple):
    group: Group
    before: list[tuple[str, bool]]
    after: list[tuple[str, bool]]
    """Each subfield, and whether it changed."""
    records: list[str]


class Section(NamedTuple):
    code: str
    severity: str
    title: str
    findings: int
    distinct: int
    rows: list[Row]


class HtmlReport:
    def __init__(self) -> None:
        self._groups = Groups()

    def add(self, findings: list[Finding]) -> str:
        self._groups.add(findings)
        return ""

    def closing(self, summary: Summary) -> Iterator[str]:
        environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader(Path(__file__).with_name("page")),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        environment.filters["number"] = "{:,}".format
        environment.filters["printable"] = printable
        charts = {
            title: _bars(summary.ranked(group))
            for group, title in wording.GROUPS.items()
            if summary.counts[group]
        }
        yield environment.get_template("report.html").render(
            summary=summary,
            files=[PurePath(each.file).name for each in summary.inputs],
            totals=wording.totals(summary),
            charts=charts,
            sections=self._sections(summary),
            records_listed=RECORDS_LISTED,
        )

    def _sections(self, summary: Summary) -> list[Section]:
        """The rows are shared out among the kinds; what a rare kind leaves, the others get."""
        kinds = summary.kinds()
        distinct = {kind: self._groups.distinct(*kind[:2]) for kind in kinds}
        shares, left = {}, MAX_ROWS
        for rank, kind in enumerate(sorted(kinds, key=distinct.__getitem__)):
            shares[kind] = min(distinct[kind], left // (len(kinds) - rank))
            left -= shares[kind]
        several = len(summary.inputs) > 1 or summary.command == "graft"
        return [
            Section(
                code,
                severity,
                CODES[code][1],
                number,
                distinct[code, severity, number],
                [
                    _row(group, several)
                    for group in self._groups.most_frequent(
                        code, severity, shares[code, severity, number]
                    )
                ],
            )
            for code, severity, number in kinds
        ]


def _row(group: Group, name_files: bool) -> Row:
    before, after = (
        _SUBFIELD.split(wording.shortened(text, _MAX_TEXT)) if text else [] for text in group[:2]
    )
    blocks = SequenceMatcher(None, before, after, autojunk=False).get_matching_blocks()
    same_before = {block.a + at for block in blocks for at in range(block.size)}
    same_after = {block.b + at for block in blocks for at in range(block.size)}
    return Row(
        group,
        [(text, bool(after) and at not in same_before) for at, text in enumerate(before)],
        [(text, at not in same_after) for at, text in enumerate(after)],
        [_record(each, name_files) for each in group.records if not each.startswith("0\x1f")],
    )


def _record(listed: str, name_file: bool) -> str:
    number, _, rest = listed.partition("\x1f")
    identifier, _, file = rest.rpartition("\x1f")
    label = f"{number} ({wording.shortened(identifier, 40)})" if identifier else number
    return f"{PurePath(file).name} {label}" if name_file else label


def _bars(counts: dict[str, int]) -> list[tuple[str, int, float]]:
    rows = list(counts.items())
    if len(rows) > _MAX_BARS:
        rest = rows[_MAX_BARS - 1 :]
        rows[_MAX_BARS - 1 :] = [(f"{len(rest)} others", sum(number for _, number in rest))]
    longest = max(number for _, number in rows)
    return [
        (name.replace(" > ", " → "), number, round(100 * number / longest, 1))
        for name, number in rows
    ]
