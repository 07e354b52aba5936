"""`crosswalk convert`"""

from functools import partial
from typing import Any

import click

from crosswalk.cli import options
from crosswalk.cli.running import finish, watched
from crosswalk.marc.record import Format
from crosswalk.pipeline import commands
from crosswalk.pipeline.options import Options
from crosswalk.rules.tables import Tables
from crosswalk.tasks.convert import Convert


@click.command("convert")
@options.inputs
@options.target
@options.profiles
@options.no_originals
@options.authorities
@options.writing
@options.reading
@options.reporting
def command(
    inputs: list[str],
    target: Format,
    profiles: list[str],
    no_originals: bool,
    authorities: list[str],
    quiet: bool,
    **rest: Any,
) -> None:
    """Convert subjects, and authority records, to the other format.

    In a bibliographic record only the subject fields change; `graft` joins them to records that
    another tool has converted. An INPUT of - is standard input.
    """
    tables = Tables(profiles)
    task = Convert(tables, target, not no_originals, commands.verifier_for(authorities, tables))
    run = partial(commands.run, "convert", task, inputs, Options(**rest), authorities=authorities)
    finish(watched(run, quiet))
