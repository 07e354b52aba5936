"""The sign-off report: one page that needs nothing else."""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import date
from difflib import SequenceMatcher
from importlib.metadata import version
from pathlib import Path, PurePath
from typing import NamedTuple

import jinja2

from crosswalk.files import flavour
from crosswalk.files.scratch import ScratchDatabase
from crosswalk.findings import CODES, Finding
from crosswalk.marc.notation import printable
from crosswalk.run.reports import samples, wording
from crosswalk.run.reports.details import Details
from crosswalk.run.reports.groups import Group, Groups
from crosswalk.run.reports.titles import title_of
from crosswalk.run.summary import Summary
from crosswalk.run.verdict import counted

MAX_ROWS = 2000
_PRINTED_ROWS = 3
_TITLES_LISTED = 3
_MAX_BARS = 8
_MAX_TEXT = 600
_SUBFIELD = re.compile(r"(?=\$)|(?= ‖ )")


class Row(NamedTuple):
    group: Group
    before: list[tuple[str, bool]]
    after: list[tuple[str, bool]]
    """Each subfield, and whether it changed."""
    records: list[tuple[str, str]]
    """The name of each, and its title."""


class Section(NamedTuple):
    code: str
    severity: str
    title: str
    occurrences: int
    records: int
    distinct: int
    rows: list[Row]


class HtmlReport:
    signs_off = True

    def __init__(self, summary: Summary) -> None:
        self._summary = summary
        self._groups = Groups()
        self._sampler = samples.Sampler()
        self._records = Counter[tuple[str, str]]()
        self._headings = Counter[str]()
        self._titles = ScratchDatabase()
        self._titles.connection.execute(
            "CREATE TABLE titles (file, number, title, PRIMARY KEY (file, number)) WITHOUT ROWID"
        )

    def add(self, findings: list[Finding], details: Details | None) -> str:
        self._groups.add(findings, self._summary.habits)
        if details:
            self._sampler.add(details.samples)
            self._records.update(details.records)
            self._headings.update(details.headings)
            self._titles.connection.executemany(
                "INSERT OR IGNORE INTO titles VALUES (?, ?, ?)",
                [(details.file, *each) for each in details.titles],
            )
        return ""

    def closing(self) -> Iterator[str]:
        summary = self._summary
        environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader(Path(__file__).with_name("page")),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        environment.filters.update(
            number="{:,}".format,
            printable=printable,
            counted=counted,
            size=wording.size,
            shortened=wording.shortened,
        )
        charts = {
            title: _bars(summary.ranked(group))
            for group, title in wording.GROUPS.items()
            if summary.counts[group]
        }
        yield environment.get_template("report.html").render(
            summary=summary,
            files=[PurePath(each.file).name for each in summary.inputs],
            wording=wording,
            flows=self._flows(),
            charts=charts,
            samples=list(self._samples()),
            sections=list(self._sections()),
            printed_rows=_PRINTED_ROWS,
            version=version("unimarc-crosswalk"),
            date=date.today().isoformat(),
        )

    def _flows(self) -> list[tuple[str, int, int]]:
        """What went in, and what came out."""
        summary, items = self._summary, self._summary.counts["items"]
        flows = [
            ("Records", summary.read, summary.written),
            ("Headings", self._headings["in"], self._headings["out"]),
            ("Items", items["read"], items["written"]),
        ]
        return [flow for flow in flows if any(flow[1:]) and summary.command in wording.WRITING]

    def _samples(self) -> Iterator[tuple[str, str, samples.Side, samples.Side]]:
        for file, number, before, after in self._sampler.chosen():
            whole = self._summary.whole or flavour.is_authority(before)
            yield (
                self._name(number, before.identifier, file),
                title_of(before),
                samples.side(before, after, whole),
                samples.side(after, before, whole),
            )

    def _sections(self) -> Iterator[Section]:
        """The rows are shared out among the kinds; what a rare kind leaves, the others get."""
        distinct = {kind[:2]: self._groups.distinct(*kind[:2]) for kind in self._summary.kinds()}
        shares, left = {}, MAX_ROWS
        for rank, kind in enumerate(sorted(distinct, key=distinct.__getitem__)):
            shares[kind] = min(distinct[kind], left // (len(distinct) - rank))
            left -= shares[kind]
        for kind in distinct:
            title, times = CODES[kind[0]][1], self._summary.occurrences(*kind)
            rows = list(map(self._row, self._groups.most_frequent(*kind, shares[kind])))
            yield Section(*kind, title, times, self._records[kind], distinct[kind], rows)

    def _row(self, group: Group) -> Row:
        before, after = (
            _SUBFIELD.split(wording.shortened(text, _MAX_TEXT)) if text else []
            for text in group[:2]
        )
        blocks = SequenceMatcher(None, before, after, autojunk=False).get_matching_blocks()
        same_before = {block.a + at for block in blocks for at in range(block.size)}
        same_after = {block.b + at for block in blocks for at in range(block.size)}
        listed = [each for each in group.records if not each.startswith("0\x1f")]
        return Row(
            group,
            [(text, bool(after) and at not in same_before) for at, text in enumerate(before)],
            [(text, at not in same_after) for at, text in enumerate(after)],
            [self._record(each, at < _TITLES_LISTED) for at, each in enumerate(listed)],
        )

    def _record(self, listed: str, with_title: bool) -> tuple[str, str]:
        number, _, rest = listed.partition("\x1f")
        identifier, _, file = rest.rpartition("\x1f")
        query = "SELECT title FROM titles WHERE file = ? AND number = ?"
        found = (
            with_title and self._titles.connection.execute(query, (file, int(number))).fetchone()
        )
        return self._name(int(number), identifier, file), found[0] if found else ""

    def _name(self, number: int, identifier: str, file: str) -> str:
        name = f"{number} ({wording.shortened(identifier, 40)})" if identifier else str(number)
        return printable(f"{PurePath(file).name} {name}" if len(self._summary.inputs) > 1 else name)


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
