"""`crosswalk mappings`"""

import json

import click

from crosswalk.cli import options
from crosswalk.reports import mappings
from crosswalk.rules.editors import profile_schema
from crosswalk.rules.tables import Tables


@click.command("mappings")
@options.profiles
@click.option(
    "--schema", is_flag=True, help="Print the JSON Schema of profiles instead, for an editor."
)
def command(profiles: list[str], schema: bool) -> None:
    """Show the tables in force."""
    click.echo(
        json.dumps(profile_schema(), indent=1)
        if schema
        else "\n".join(mappings.lines(Tables(profiles)))
    )
