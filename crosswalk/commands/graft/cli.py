"""`crosswalk graft`"""

from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.graft import api
from crosswalk.commands.running import finish, watched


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
@options.by_position
@click.option(
    "--into-encoding",
    metavar="NAME",
    help="The character set of RECORDS. By default it is detected.",
)
@options.decisions
@options.profiles
@options.no_originals
@options.authorities
@options.writing
@options.reading
@options.reporting
def command(no_originals: bool, **given: Any) -> None:
    """Put converted subjects into records that another tool converted.

    The subjects of SOURCE replace those of the matching records in RECORDS. All else in RECORDS
    keeps its bytes and its character set. --encoding, --input-format, --normalize and
    --repair-double-encoding apply to SOURCE; --skip and --limit to RECORDS.
    """
    finish(watched(api.graft, detailed=False, originals=not no_originals, **given))
