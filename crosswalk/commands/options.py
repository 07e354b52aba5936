"""The options that commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from crosswalk.marc.record import FORMATS

F = TypeVar("F", bound=Callable[..., Any])

# Spelled out, since importing the containers would slow the start of `heading`.
_CONTAINERS = "iso2709, xml, marcxml, marcxchange, json, jsonl, mrk, aleph or line"


def _together(*decorators: Callable[[Any], Any]) -> Callable[[F], F]:
    def decorate(function: F) -> F:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


inputs = click.argument("source", nargs=-1, required=True, metavar="INPUT...")
target = click.option(
    "--to",
    required=True,
    type=click.Choice(FORMATS, case_sensitive=False),
    help="The format to write.",
)
profiles = click.option(
    "--profile",
    "profiles",
    multiple=True,
    metavar="NAME|FILE",
    help="A shipped profile, such as advance or koha, or your own YAML file. Later ones override.",
)
sides = _together(
    click.option(
        "--source-profile",
        "source_profiles",
        multiple=True,
        metavar="NAME|FILE",
        help="A profile that describes only the system that the records come from.",
    ),
    click.option(
        "--target-profile",
        "target_profiles",
        multiple=True,
        metavar="NAME|FILE",
        help="A profile that describes only the system that the records go to.",
    ),
)
no_originals = click.option(
    "--no-originals",
    is_flag=True,
    help="Rules alone: originals are neither written, used nor kept.",
)
whole = click.option(
    "--whole",
    is_flag=True,
    help="Convert every field and the leader. Without it, only the subjects change.",
)
decisions = click.option(
    "--decisions",
    multiple=True,
    metavar="FILE",
    help="Apply the decisions in this sheet, which `crosswalk review` wrote. Repeatable.",
)
authorities = click.option(
    "--authorities",
    multiple=True,
    metavar="FILE",
    help="Verify headings against these authority records.",
)
strict = click.option("--strict", is_flag=True, help="Exit with status 1 on any warning or error.")
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON on standard output.")

by_position = click.option(
    "--match-by-position",
    is_flag=True,
    help="Use no key: pair the first record of each file, then the second, and so on.",
)

decoding = _together(
    click.option(
        "--encoding", metavar="NAME", help="The input's character set. By default it is detected."
    ),
    click.option(
        "--input-format", metavar="NAME", help=f"{_CONTAINERS}. By default it is detected."
    ),
    click.option(
        "--repair-double-encoding",
        is_flag=True,
        help="Mend UTF-8 that was encoded twice (Ã© for é).",
    ),
)
reading = _together(
    decoding,
    click.option(
        "--skip",
        type=click.IntRange(0),
        default=0,
        metavar="N",
        help="Pass over the first N records.",
    ),
    click.option("--limit", type=click.IntRange(0), metavar="N", help="Read at most N records."),
    click.option(
        "--jobs",
        type=click.IntRange(1),
        metavar="N",
        help="Processes to use. By default every core, for a big file.",
    ),
)
writing = _together(
    click.option(
        "-o",
        "--output",
        default="-",
        metavar="OUTPUT",
        help="Where the records go. By default standard output.",
    ),
    click.option(
        "--output-encoding",
        metavar="NAME",
        help="The output's character set. By default utf-8; for graft, that of RECORDS.",
    ),
    click.option(
        "--output-format",
        metavar="NAME",
        help="As --input-format. By default by OUTPUT's ending, else the input's.",
    ),
    click.option(
        "--normalize",
        type=click.Choice(["NFC", "NFD"], case_sensitive=False),
        help="Compose or decompose accents.",
    ),
    click.option("--dry-run", is_flag=True, help="Do everything, but write only the reports."),
)
findings = _together(
    click.option(
        "--report",
        "reports",
        multiple=True,
        metavar="FILE",
        help="Write every finding to a .html, .json or .csv file. Repeatable.",
    ),
    click.option(
        "--silence",
        multiple=True,
        metavar="CODE",
        help="Leave out the findings with this code. Repeatable.",
    ),
    strict,
    click.option("-q", "--quiet", is_flag=True, help="Show no summary and no progress."),
)
reporting = _together(
    click.option(
        "--rejects",
        metavar="FILE",
        help="Where unreadable records go, unchanged. By default beside the output.",
    ),
    click.option(
        "--max-rejects",
        type=click.IntRange(0),
        metavar="N",
        help="Stop when more than N records are rejected.",
    ),
    findings,
)
