"""`crosswalk.fix`"""

from typing import Unpack

from crosswalk.commands import arguments
from crosswalk.commands.arguments import (
    File,
    Files,
    Paths,
    Profiles,
    Writing,
)
from crosswalk.commands.fix.record import Fix
from crosswalk.run.authority_files import verifier_for
from crosswalk.run.run import run
from crosswalk.run.summary import Summary


def fix(
    source: Files,
    output: File,
    *,
    profiles: Profiles = (),
    authorities: Paths = (),
    **options: Unpack[Writing],
) -> Summary:
    """Applies a profile's policy and the certain corrections, within one format."""
    sources = arguments.sources_of(source)
    tables, made_from = arguments.tables_of(profiles, authorities)
    settled = arguments.options_of(
        "fix", sources, options, Writing, None, **made_from, output=arguments.place_of(output)
    )
    task = Fix(tables, settled.silence, verifier_for(settled.authorities, tables))
    return run("fix", task, sources, settled)
