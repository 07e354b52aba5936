"""`crosswalk compare`"""

from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.compare import api
from crosswalk.commands.running import finish, print_json, watched


@click.command("compare")
@click.argument("before")
@click.argument("after")
@click.option("--match-source", metavar="FIELD", help="The key in BEFORE, such as 001 or 035a.")
@click.option("--match-into", metavar="FIELD", help="The key in AFTER, such as 907a.")
@options.by_position
@options.decoding
@click.option(
    "--into-encoding", metavar="NAME", help="The character set of AFTER. By default it is detected."
)
@options.profiles
@options.as_json
@options.findings
def command(as_json: bool, quiet: bool, **given: Any) -> None:
    """Say what a reader could find or see before a migration, and cannot after it.

    Each file may be in either format, and in any container, character set and order. Records are
    paired by their 001, or by an 035 that holds the old number or a ledger's key. The exit status
    is 1 if a record differs or is missing. --encoding, --input-format and --repair-double-encoding
    apply to BEFORE.
    """
    summary = watched(api.compare, quiet or as_json, detailed=True, **given)
    if as_json:
        print_json(summary.as_dict())
    finish(summary)
