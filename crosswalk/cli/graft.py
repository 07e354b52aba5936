"""`crosswalk graft`"""

from functools import partial
from typing import Any

import click

from crosswalk.cli import options
from crosswalk.cli.running import finish, watched
from crosswalk.marc.record import Format
from crosswalk.pipeline import commands
from crosswalk.pipeline.graft import graft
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
    metavar="FIELD",
    help="The key in SOURCE, such as 001 (the default) or 035a.",
)
@click.option(
    "--match-into",
    metavar="FIELD",
    help="The key in RECORDS. A prefix such as (OCoLC) is ignored.",
)
@click.option(
    "--match-by-position",
    is_flag=True,
    help="Use no key: pair the first record of each file, then the second, and so on.",
)
@click.option(
    "--into-encoding",
    metavar="NAME",
    help="The character set of RECORDS. By default it is detected.",
)
@options.profiles
@options.no_originals
@options.authorities
@options.writing
@options.reading
@options.reporting
def command(
    source: str,
    into: str,
    target: Format,
    match_source: str | None,
    match_into: str | None,
    match_by_position: bool,
    into_encoding: str | None,
    profiles: list[str],
    no_originals: bool,
    authorities: list[str],
    quiet: bool,
    **rest: Any,
) -> None:
    """Put converted subjects into records that another tool converted.

    The subjects of SOURCE replace those of the matching records in RECORDS. All else in RECORDS
    keeps its bytes and its character set. --encoding, --input-format, --normalize and
    --repair-double-encoding apply to SOURCE; --skip and --limit to RECORDS.
    """
    if match_by_position and (match_source or match_into):
        raise click.UsageError("--match-by-position takes no --match-source or --match-into")
    match = None if match_by_position else (match_source or "001", match_into or "001")
    tables = Tables(profiles)
    convert = Convert(tables, target, not no_originals, commands.verifier_for(authorities, tables))
    run = partial(
        graft, convert, source, into, match, Options(**rest), into_encoding, authorities=authorities
    )
    finish(watched(run, quiet))
