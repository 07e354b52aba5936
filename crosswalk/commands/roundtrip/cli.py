"""`crosswalk roundtrip`"""

from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.roundtrip import api
from crosswalk.commands.roundtrip.record import examples
from crosswalk.commands.running import finish, print_json, watched
from crosswalk.marc.record import FORMATS


@click.command("roundtrip")
@options.inputs
@click.option(
    "--to",
    type=click.Choice(FORMATS, case_sensitive=False),
    help="The format to go by. By default the other one.",
)
@options.whole
@options.profiles
@options.sides
@options.as_json
@options.reading
@options.reporting
def command(as_json: bool, quiet: bool, **given: Any) -> None:
    """Convert there and back, and count what returns.

    There are two figures: the headings that return by the rules alone, and the records that return
    with originals. A record that does not makes the exit status 1.
    """
    summary = watched(api.roundtrip, quiet or as_json, detailed=True, **given)
    if as_json:
        print_json(summary.as_dict() | {"differences": examples(summary.examples)})
    finish(summary)
