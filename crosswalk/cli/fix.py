"""`crosswalk fix`"""

from functools import partial
from typing import Any

import click

from crosswalk.cli import options
from crosswalk.cli.running import finish, watched
from crosswalk.pipeline import commands
from crosswalk.pipeline.options import Options
from crosswalk.rules.tables import Tables
from crosswalk.tasks.fix import Fix


@click.command("fix")
@options.inputs
@options.profiles
@options.authorities
@options.writing
@options.reading
@options.reporting
def command(
    inputs: list[str], profiles: list[str], authorities: list[str], quiet: bool, **rest: Any
) -> None:
    """Apply a profile's policy and the certain corrections.

    Headings stay in their format, and no originals are kept: --report lists each change, before
    and after. A correction whose code is silenced is not made. With --authorities, headings are
    linked, or lose a scheme that does not have them, as in `convert`.
    """
    tables = Tables(profiles)
    task = Fix(tables, rest["silence"], commands.verifier_for(authorities, tables))
    run = partial(commands.run, "fix", task, inputs, Options(**rest), authorities=authorities)
    finish(watched(run, quiet, detailed=True))
