"""`crosswalk inspect`"""

from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.inspect import api
from crosswalk.commands.running import finish, print_json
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
def command(as_json: bool, **given: Any) -> None:
    """Say what an export holds, and how to convert it."""
    with terminal.progress_bar(True) as progress:
        found = api.inspect(**given, progress=progress, keep_findings=False)
    if as_json:
        print_json(found.as_dict())
    else:
        click.echo("\n".join(found.lines()))
    finish(found.summary)
