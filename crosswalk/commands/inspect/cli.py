"""`crosswalk inspect`"""

import json
from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.inspect import api
from crosswalk.commands.running import finish
from crosswalk.run.reports import terminal


@click.command("inspect")
@options.inputs
@click.option(
    "--write-profile",
    metavar="FILE",
    help="Write down how this catalogue holds its items and writes its headings, as a profile.",
)
@options.profiles
@options.strict
@options.as_json
@options.reading
def command(inputs: list[str], as_json: bool, **rest: Any) -> None:
    """Say what an export holds, and how to convert it."""
    with terminal.progress_bar(True) as progress:
        found = api.inspect(inputs, progress=progress, keep_findings=False, **rest)
    if as_json:
        click.echo(json.dumps(found.as_dict(), ensure_ascii=False, indent=2))
    else:
        click.echo("\n".join(found.lines()))
    finish(found.summary)
