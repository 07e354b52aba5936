"""Showing a run while it goes, and ending with its summary and exit status."""

import json
from collections.abc import Callable
from typing import Any, NoReturn

import click

from crosswalk.findings.grafting import NOTHING_MATCHED
from crosswalk.findings.meaning import NOTHING_PAIRED
from crosswalk.marc.notation import printable
from crosswalk.run.reports import terminal
from crosswalk.run.summary import Summary
from crosswalk.run.totals import CUT_SHORT


def watched(run: Callable[..., Summary], quiet: bool, detailed: bool, **given: Any) -> Summary:
    with terminal.progress_bar(not quiet) as progress:
        summary = run(**given, progress=progress, keep_findings=False)
    # These make the whole result wrong, so they come first, and even a quiet run says them.
    for code in NOTHING_MATCHED, NOTHING_PAIRED, CUT_SHORT:
        for each in summary.examples.get(code, []):
            click.echo(printable(f"crosswalk: {each.file}: {each.message} ({code})"), err=True)
    if not quiet:
        click.echo("\n".join(terminal.summary_lines(summary, detailed)), err=True)
    elif summary.rejected:
        click.echo(terminal.rejection(summary), err=True)
    return summary


def print_json(value: dict[str, Any]) -> None:
    click.echo(json.dumps(value, ensure_ascii=False, indent=2))


def finish(summary: Summary) -> NoReturn:
    raise click.exceptions.Exit(int(summary.failed))
