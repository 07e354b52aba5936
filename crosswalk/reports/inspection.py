"""The screen that `inspect` shows."""

import shlex
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from crosswalk import containers
from crosswalk.marc.notation import printable
from crosswalk.marc.record import FORMAT_NAMES, FORMATS
from crosswalk.reports import terminal
from crosswalk.reports.summary import Summary

_MAX_TAGS = 12
_ROWS = {
    "schemes": "Schemes",
    "name_title": "604 technique",
    "meetings": "Meetings",
    "no_rule": "Other 6XX",
}


def convert_command(summary: Summary, inputs: Sequence[str], arguments: list[str]) -> str:
    """`arguments` start with --to and its format."""
    repair = ["--repair-double-encoding"] * any(
        code.startswith("double-encod") for code, _ in summary.tally
    )
    stem = PurePath(inputs[0].removesuffix(".gz")).stem.lstrip("-") or "out"
    output = f"{stem}.{arguments[1]}{containers.by_name(summary.inputs[0].container).ending}"
    return shlex.join(["crosswalk", "convert", *inputs, *arguments, *repair, "-o", output])


def lines(summary: Summary, suggestion: str) -> Iterator[str]:
    def formats(group: str) -> str:
        return terminal.listed(
            {
                FORMAT_NAMES[side]: number
                for side in FORMATS
                if (number := summary.counts[group][side])
            }
        )

    for each in summary.inputs:
        yield _row("File", each.file)
        yield _row("Container", each.container + ", gzip" * each.compressed)
        yield _row("Encoding", each.encoding)
    yield _row("Declared", terminal.listed(summary.ranked("declared_encodings"), 4))
    unreadable = f"; {summary.rejected:,} cannot be read" if summary.rejected else ""
    yield _row(
        "Records", f"{summary.read:,}: {terminal.listed(summary.ranked('types'))}{unreadable}"
    )
    yield _row("Format", formats("formats"))
    yield _row("Subjects", formats("subject_formats") or "none")
    tags = summary.ranked("tags")
    for tag in sorted(list(tags)[:_MAX_TAGS]):
        codes = [
            f"{name[3:]} {number:,}"
            for name, number in summary.ranked("subfields").items()
            if name[:3] == tag
        ]
        yield printable(f"  {tag} {tags[tag]:>8,}  {'  '.join(codes[:_MAX_TAGS])}")
    if len(tags) > _MAX_TAGS:
        yield f"  and {len(tags) - _MAX_TAGS} more tags, which --json lists"
    for group, title in _ROWS.items():
        if summary.counts[group]:
            yield _row(title, terminal.listed(summary.ranked(group), 6))
    if originals := summary.counts["records"]["originals"]:
        yield _row("Originals", f"{originals:,}")
    yield _row(
        "Damage", terminal.listed({code: number for code, _, number in summary.kinds()}) or "none"
    )
    yield from ("", "Convert it with:", f"  {suggestion}")


def _row(title: str, text: str) -> str:
    return f"{title:15} {text}"
