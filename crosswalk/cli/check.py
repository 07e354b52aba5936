"""`crosswalk check`"""

from functools import partial
from typing import Any

import click

from crosswalk.cli import options
from crosswalk.cli.running import finish, watched
from crosswalk.pipeline import commands
from crosswalk.pipeline.options import Options
from crosswalk.rules.tables import Tables
from crosswalk.tasks.check import Check


@click.command("check")
@options.inputs
@options.profiles
@options.authorities
@options.reading
@options.reporting
def command(
    inputs: list[str], profiles: list[str], authorities: list[str], quiet: bool, **rest: Any
) -> None:
    """Say what is wrong with the headings, changing nothing.

    Errors make the exit status 1. Warnings and notes do not.
    """
    tables = Tables(profiles)
    task = Check(tables, commands.verifier_for(authorities, tables))
    run = partial(commands.run, "check", task, inputs, Options(**rest), authorities=authorities)
    summary = watched(run, quiet, detailed=True)
    finish(summary)
