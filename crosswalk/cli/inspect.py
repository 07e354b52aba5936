"""`crosswalk inspect`"""

import json
from typing import Any

import click

from crosswalk.cli import options
from crosswalk.cli.running import finish
from crosswalk.pipeline import commands
from crosswalk.pipeline.options import Options
from crosswalk.reports import inspection, terminal
from crosswalk.rules.tables import Tables
from crosswalk.tasks.inspect import Inspect, suggested_options


@click.command("inspect")
@options.inputs
@options.profiles
@options.strict
@options.as_json
@options.reading
def command(inputs: list[str], profiles: list[str], as_json: bool, **rest: Any) -> None:
    """Say what an export holds, and how to convert it."""
    with terminal.progress_bar(True) as progress:
        summary = commands.run(
            "inspect",
            Inspect(Tables(profiles)),
            inputs,
            Options(keep_encoding=True, **rest),
            progress,
        )
    given = [("--profile", each) for each in profiles] + [
        ("--encoding", rest["encoding"]),
        ("--input-format", rest["input_format"]),
    ]
    arguments = suggested_options(summary.counts) + [
        word for pair in given if pair[1] for word in pair
    ]
    suggestion = inspection.convert_command(summary, inputs, arguments)
    if as_json:
        click.echo(
            json.dumps(
                summary.as_dict() | {"suggested_command": suggestion}, ensure_ascii=False, indent=2
            )
        )
    else:
        click.echo("\n".join(inspection.lines(summary, suggestion)))
    finish(summary)
