"""`crosswalk roundtrip`"""

import json
from functools import partial
from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.roundtrip import api
from crosswalk.commands.roundtrip.record import examples
from crosswalk.commands.running import finish, watched
from crosswalk.marc.record import FORMATS


@click.command("roundtrip")
@options.inputs
@click.option(
    "--to",
    "target",
    type=click.Choice(FORMATS, case_sensitive=False),
    help="The format to go by. By default the other one.",
)
@options.whole
@options.profiles
@options.sides
@options.as_json
@options.reading
@options.reporting
def command(inputs: list[str], target: str | None, as_json: bool, quiet: bool, **rest: Any) -> None:
    """Convert there and back, and count what returns.

    There are two figures: the headings that return by the rules alone, and the records that return
    with originals. A record that does not makes the exit status 1.
    """
    run = partial(api.roundtrip, inputs, to=target, **rest)
    summary = watched(run, quiet or as_json, detailed=True)
    if as_json:
        click.echo(
            json.dumps(
                summary.as_dict() | {"differences": examples(summary.examples)},
                ensure_ascii=False,
                indent=2,
            )
        )
    finish(summary)
