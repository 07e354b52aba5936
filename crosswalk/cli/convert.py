"""`crosswalk convert`"""

from functools import partial
from typing import Any

import click

from crosswalk.cli import options
from crosswalk.cli.running import finish, watched
from crosswalk.ledger.store import Ledger
from crosswalk.marc.record import Format
from crosswalk.pipeline import commands
from crosswalk.pipeline.converting import convert
from crosswalk.pipeline.options import Options
from crosswalk.rules.tables import Tables
from crosswalk.tasks.convert import Convert
from crosswalk.tasks.ledgered import LedgeredConvert


@click.command("convert")
@options.inputs
@options.target
@options.whole
@click.option(
    "--ledger",
    metavar="FILE",
    help="Keep the sources in this file, not in the records. Going back, read them from it.",
)
@options.profiles
@options.no_originals
@options.authorities
@options.writing
@options.reading
@options.reporting
def command(
    inputs: list[str],
    target: Format,
    whole: bool,
    ledger: str | None,
    profiles: list[str],
    no_originals: bool,
    authorities: list[str],
    quiet: bool,
    **rest: Any,
) -> None:
    """Convert records to the other format.

    Authority records are converted whole. Bibliographic records are too with --whole; without it
    only their subjects change. An INPUT of - is standard input.
    """
    tables = Tables(profiles)
    verifier = commands.verifier_for(authorities, tables)
    if ledger:
        task: Convert = LedgeredConvert(
            tables, target, Ledger(ledger, target), not no_originals, verifier, whole
        )
    else:
        task = Convert(tables, target, not no_originals, verifier, whole=whole)
    run = partial(
        convert, task, inputs, Options(**rest), consulted=authorities, verifies=bool(verifier)
    )
    finish(watched(run, quiet))
