"""`crosswalk heading`"""

import sys
from pathlib import Path

import click

from crosswalk.cli import options
from crosswalk.errors import CrosswalkError
from crosswalk.marc.notation import printable, show
from crosswalk.marc.record import Format
from crosswalk.rules.files import decode_text
from crosswalk.rules.tables import Tables
from crosswalk.tasks.heading import TypedHeadings


def warn_of_dead_mappings(tables: Tables) -> None:
    from crosswalk.rules.dead_mappings import dead_mappings

    for each in dead_mappings(tables):
        if each.code not in tables.settings.silence:
            click.echo(printable(f"crosswalk: {each.message} ({each.code})"), err=True)


@click.command("heading")
@click.argument("texts", nargs=-1, metavar="[TEXT]...")
@options.target
@click.option(
    "--whole",
    is_flag=True,
    help="Convert any field of a bibliographic record. Fields joined by ‖ stand in one record.",
)
@options.profiles
@click.option("--explain", is_flag=True, help="Show which rule, in which file, made each subfield.")
def command(
    texts: list[str], target: Format, whole: bool, profiles: list[str], explain: bool
) -> None:
    """Convert typed headings, by the rules alone.

    With no TEXT they are read from standard input, one a line. Use single quotes at a shell:

    \b
      crosswalk heading --to marc21 '600 #1$aHugo$bVictor$f1802-1885'
    """
    tables = Tables(profiles)
    if profiles:
        warn_of_dead_mappings(tables)
    if whole:
        from crosswalk.tasks.typed_fields import TypedFields

        convert = TypedFields(tables, target).convert
    else:
        convert = TypedHeadings(tables, target).convert
    # Arguments come in the locale's encoding, which in a script is often plain ASCII.
    lines = [decode_text(text.encode(errors="surrogateescape"), Path("TEXT")) for text in texts]
    if not texts:
        lines = (
            decode_text(sys.stdin.buffer.read(), Path("standard input")).rstrip("\x1a").splitlines()
        )
    typed = [
        (number, text)
        for number, line in enumerate(lines, 1)
        for text in ([line] if whole else line.split("‖"))
        if text.strip()
    ]
    failures = 0
    for number, text in typed:
        try:
            made, notes, explanation = convert(text)
        except CrosswalkError as error:
            failures += 1
            click.echo(f"crosswalk: heading {number}: {error}", err=True)
            continue
        for field in made:
            click.echo(show(field))
        for line in explanation if explain else []:
            click.echo(printable(line))
        for code, message in notes:
            click.echo(printable(f"heading {number}: {code}: {message}"), err=True)
    if failures:
        raise click.exceptions.Exit(2 if failures == len(typed) else 1)
