"""`crosswalk.check`"""

from typing import Unpack

from crosswalk.commands import arguments
from crosswalk.commands.arguments import (
    Files,
    Paths,
    Profiles,
    Reporting,
)
from crosswalk.commands.check.record import Check
from crosswalk.run.authority_files import verifier_for
from crosswalk.run.run import run
from crosswalk.run.summary import Summary


def check(
    source: Files, *, profiles: Profiles = (), authorities: Paths = (), **options: Unpack[Reporting]
) -> Summary:
    """What is wrong with the headings."""
    sources = arguments.sources_of(source)
    tables, made_from = arguments.tables_of(profiles, authorities)
    settled = arguments.options_of("check", sources, options, Reporting, None, **made_from)
    task = Check(tables, verifier_for(settled.authorities, tables))
    return run("check", task, sources, settled)
