"""`crosswalk mappings`"""

import click

from crosswalk.commands import options
from crosswalk.commands.mappings import api
from crosswalk.marc.notation import printable


@click.command("mappings")
@options.profiles
@click.option(
    "--schema", is_flag=True, help="Print the JSON Schema of profiles instead, for an editor."
)
def command(profiles: list[str], schema: bool) -> None:
    """Show the tables in force."""
    text, findings = api.mappings(profiles, schema=schema)
    click.echo(text)
    for each in findings:
        click.echo(printable(f"crosswalk: {each.message} ({each.code})"), err=True)
