"""`crosswalk heading`"""

import sys
from pathlib import Path

import click

from crosswalk.commands import options
from crosswalk.commands.heading import api
from crosswalk.marc.notation import printable
from crosswalk.marc.record import Format
from crosswalk.tables.files import decode_text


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
def command(texts: list[str], to: Format, whole: bool, profiles: list[str], explain: bool) -> None:
    """Convert typed headings, by the rules alone.

    With no TEXT they are read from standard input, one a line. Use single quotes at a shell:

    \b
      crosswalk heading --to marc21 '600 #1$aHugo$bVictor$f1802-1885'
    """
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
    results = api.heading([text for _, text in typed], to=to, whole=whole, profiles=profiles)
    for (number, _), (fields, notes, explanation, error) in zip(typed, results, strict=True):
        if error:
            click.echo(f"crosswalk: heading {number}: {error}", err=True)
        for line in [*fields, *map(printable, explanation * explain)]:
            click.echo(line)
        for code, message in notes:
            click.echo(printable(f"heading {number}: {code}: {message}"), err=True)
    if failures := sum(bool(each.error) for each in results):
        raise click.exceptions.Exit(2 if failures == len(typed) else 1)
