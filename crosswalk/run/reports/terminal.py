"""What a run shows on standard error. However noisy the file, it fits a screen or two."""

import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

from crosswalk.findings import CODES, Finding
from crosswalk.marc.notation import printable
from crosswalk.run.reports import wording
from crosswalk.run.summary import Summary

_MAX_KINDS = 8
_MAX_EXAMPLES = 12
_MAX_ITEMS = 10
_MAX_LINE = 400
_GROUPS = ("lost", "schemes", "indexes")
_IN_THE_TOTALS = {("original-needed", "note"), ("no-rule", "note"), ("heading-decided", "note")}


@contextmanager
def progress_bar(wanted: bool) -> Iterator[Callable[[int, int, int], object] | None]:
    if not wanted or not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeRemainingColumn

    columns = BarColumn(), TaskProgressColumn(), "{task.description}", TimeRemainingColumn(), "left"
    # No thread refreshes it: workers are forked while it is shown.
    with Progress(
        *columns,
        console=Console(stderr=True),
        transient=True,
        auto_refresh=False,
        redirect_stdout=False,
    ) as bar:
        task, start = bar.add_task(""), time.monotonic()

        def show(done: int, total: int, records: int) -> None:
            rate = records / max(time.monotonic() - start, 1e-3)
            bar.update(
                task,
                completed=done,
                total=total,
                description=f"{records:,} records, {rate:,.0f} a second,",
                refresh=True,
            )

        yield show


def listed(counts: Mapping[str, int], most: int = _MAX_ITEMS) -> str:
    items = [f"{wording.shortened(name, 30)} ({number:,})" for name, number in counts.items()]
    more = f", and {len(items) - most} more" if len(items) > most else ""
    return printable(", ".join(items[:most]) + more)


def summary_lines(summary: Summary, detailed: bool) -> Iterator[str]:
    """`detailed` is for the commands whose findings are their point."""
    if summary.sheet:
        yield f"Wrote {summary.sheet}. Once it is decided, give it to convert with --decisions"
    else:
        yield f"{wording.verdict(summary)}{':' if summary.verdict.reasons else '.'}"
        yield from (_clipped(f"  - {reason}") for reason in summary.verdict.reasons)
    yield ""
    for each in summary.inputs[:_MAX_ITEMS]:
        yield f"{each.file}: {each.packed_container}, {each.encoding}"
    if scope := wording.scope(summary):
        yield scope
    for title, figures in wording.totals(summary).items():
        yield printable(f"{title}: " + ", ".join(f"{figure} {label}" for figure, label in figures))
    for group in _GROUPS:
        if summary.counts[group]:
            yield f"{wording.GROUPS[group]}: {listed(summary.ranked(group))}"
    if set_up := wording.set_up(summary):
        yield f"{wording.SET_UP}:"
        yield from (f"  {title}: {listed(codes)}" for title, codes in set_up.items())
    if left_out := wording.left_out(summary):
        yield f"{wording.LEFT_OUT}: {listed({tag: number for tag, number, _ in left_out})}"
        yield from (_clipped(f"  such as {example}") for _, _, example in left_out[:1] if example)
    yield from finding_lines(summary, detailed)
    if summary.unmatched:
        yield "Commonest unmatched headings:"
        yield from (
            _clipped(f"  {number:>6,}  {heading}")
            for heading, number in summary.unmatched[:_MAX_ITEMS]
        )
    if summary.rejects_file:
        yield f"The rejected records are in {summary.rejects_file}"
    if summary.stale_rejects_file:
        yield f"Nothing was rejected, so {summary.stale_rejects_file} is from an earlier run"


def rejection(summary: Summary) -> str:
    """What even a quiet run says."""
    first = summary.examples["record-rejected"][0]
    where = f", kept in {summary.rejects_file}" if summary.rejects_file else ""
    return _clipped(
        f"crosswalk: {summary.rejected:,} rejected{where}. "
        f"{first.file}, record {first.record}: {first.message}"
    )


def finding_lines(summary: Summary, detailed: bool) -> Iterator[str]:
    kinds = [kind for kind in summary.kinds() if kind[:2] not in _IN_THE_TOTALS]
    if not kinds:
        if not summary.tally:
            yield "Findings: none"
        return
    yield "Findings:"
    shown = kinds[: _MAX_EXAMPLES if detailed else _MAX_KINDS]
    examples = 0
    for code, severity, _ in shown:
        number = summary.occurrences(code, severity)
        yield f"  {number:>6,}  {severity:7}  {code}: {CODES[code][1]}"
        wanted = (
            max(_MAX_EXAMPLES // len(shown), 1)
            if detailed
            else {"error": 3, "warning": 1, "note": 0}[severity]
        )
        for each in summary.examples[code][:wanted]:
            examples += 1
            yield from (
                _clipped(f"            {line}")
                for line in _example(each, len(summary.inputs) > 1 or not detailed)
            )
    if len(kinds) > len(shown):
        yield f"  and {len(kinds) - len(shown)} more kinds"
    if examples < sum(summary.tally.values()):
        if summary.reports:
            yield f"  There is more in {', '.join(summary.reports)}"
        else:
            yield "  To see them all, add --report FILE (.html, .csv or .json)"


def _example(finding: Finding, name_file: bool) -> Iterator[str]:
    file = finding.file if name_file else ""
    place = ", ".join(filter(None, [file, f"record {finding.record}" if finding.record else ""]))
    identifier = f" ({finding.identifier})" if finding.identifier else ""
    yield f"{place}{identifier}: {finding.message}".removeprefix(": ")
    if finding.before:
        yield f"   {finding.before}"
    if finding.after:
        yield f"-> {finding.after}"


def _clipped(line: str) -> str:
    return printable(wording.shortened(line, _MAX_LINE))
