"""`crosswalk mappings`"""

import json

import click

from crosswalk.cli import options
from crosswalk.cli.heading import warn_of_dead_mappings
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
    if schema:
        click.echo(json.dumps(profile_schema(), indent=1))
        return
    tables = Tables(profiles)
    click.echo("\n".join(mappings.lines(tables)))
    warn_of_dead_mappings(tables)
