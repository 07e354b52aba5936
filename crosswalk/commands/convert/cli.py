"""`crosswalk convert`"""

from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.convert import api
from crosswalk.commands.running import finish, watched

# The other options are for `convert_file`.
_FOR_CROSSWALK = (
    *("to", "whole", "ledger", "decisions", "authorities"),
    *("profiles", "source_profiles", "target_profiles"),
)


@click.command("convert")
@options.inputs
@options.target
@options.whole
@click.option(
    "--ledger",
    metavar="FILE",
    help="Keep the sources in this file, not in the records. Going back, read them from it.",
)
@options.decisions
@options.profiles
@options.sides
@options.no_originals
@options.authorities
@options.writing
@options.reading
@options.reporting
def command(no_originals: bool, **given: Any) -> None:
    """Convert records to the other format.

    Authority records are converted whole. Bibliographic records are too with --whole; without it
    only their subjects change. An INPUT of - is standard input.
    """
    settings = {name: given.pop(name) for name in _FOR_CROSSWALK}
    walk = api.Crosswalk(originals=not no_originals, **settings)
    finish(watched(walk.convert_file, detailed=False, **given))
