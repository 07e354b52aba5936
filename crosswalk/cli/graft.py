"""`crosswalk graft`"""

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


@click.command("graft")
@click.argument("source")
@click.option(
    "--into", required=True, metavar="RECORDS", help="The records that another tool has converted."
)
@options.target
@click.option(
    "--match-source",
    default="001",
    metavar="FIELD",
    help="The key in SOURCE, such as 001 (the default) or 035a.",
)
@click.option(
    "--match-into",
    default="001",
    metavar="FIELD",
    help="The key in RECORDS. A prefix such as (OCoLC) is ignored.",
)
@click.option(
    "--into-encoding",
    metavar="NAME",
    help="The character set of RECORDS. By default it is detected.",
)
@options.profiles
@options.no_originals
@options.writing
@options.reading
@options.reporting
def command(
    source: str,
    into: str,
    target: Format,
    match_source: str,
    match_into: str,
    into_encoding: str | None,
    profiles: list[str],
    no_originals: bool,
    quiet: bool,
    **rest: Any,
) -> None:
    """Put converted subjects into records that another tool converted.

    The subjects of SOURCE replace those of the matching records in RECORDS. All else in RECORDS
    keeps its bytes and its character set. --encoding, --input-format, --normalize and
    --repair-double-encoding apply to SOURCE; --skip and --limit to RECORDS.
    """
    convert = Convert(Tables(profiles), target, not no_originals)
    run = partial(
        commands.graft,
        convert,
        source,
        into,
        (match_source, match_into),
        Options(**rest),
        into_encoding,
    )
    finish(watched(run, quiet))
