"""`crosswalk review`"""

from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.review import api
from crosswalk.commands.running import finish, watched


@click.command("review")
@options.inputs
@options.target
@click.option("-o", "--output", required=True, metavar="FILE", help="The sheet: .xlsx or .csv.")
@click.option(
    "--decisions",
    multiple=True,
    metavar="FILE",
    help="An earlier sheet. Its decisions are kept, and what is new is marked. Repeatable.",
)
@options.profiles
@options.sides
@options.authorities
@options.reading
@options.reporting
def command(**given: Any) -> None:
    """Write a sheet in which cataloguers decide each heading once.

    It has one row for each distinct heading, the doubtful ones first. Give it to `convert` or
    `graft` with --decisions, and with the same profiles.
    """
    finish(watched(api.review, detailed=False, **given))
