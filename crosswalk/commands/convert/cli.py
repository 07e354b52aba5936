"""`crosswalk convert`"""

from functools import partial
from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.convert import api
from crosswalk.commands.running import finish, watched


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
def command(
    inputs: list[str],
    target: str,
    whole: bool,
    ledger: str | None,
    decisions: list[str],
    profiles: list[str],
    source_profiles: list[str],
    target_profiles: list[str],
    no_originals: bool,
    authorities: list[str],
    quiet: bool,
    **rest: Any,
) -> None:
    """Convert records to the other format.

    Authority records are converted whole. Bibliographic records are too with --whole; without it
    only their subjects change. An INPUT of - is standard input.
    """
    walk = api.Crosswalk(
        target,
        profiles,
        originals=not no_originals,
        authorities=authorities,
        whole=whole,
        ledger=ledger,
        decisions=decisions,
        source_profiles=source_profiles,
        target_profiles=target_profiles,
    )
    finish(watched(partial(walk.convert_file, inputs, **rest), quiet))
