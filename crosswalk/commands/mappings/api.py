"""`crosswalk.mappings`"""

import json
from typing import NamedTuple

from crosswalk.commands.arguments import Profiles, profiles_of
from crosswalk.commands.mappings import listing
from crosswalk.commands.mappings.editors import profile_schema
from crosswalk.findings import Finding
from crosswalk.tables.dead_mappings import dead_mappings
from crosswalk.tables.tables import tables_for


class Shown(NamedTuple):
    text: str
    findings: list[Finding]


def mappings(profiles: Profiles = (), *, schema: bool = False) -> Shown:
    """The tables in force, or with `schema` the JSON Schema of profiles."""
    if schema:
        return Shown(json.dumps(profile_schema(), indent=1), [])
    tables = tables_for(profiles_of(profiles))
    dead = [each for each in dead_mappings(tables) if each.code not in tables.settings.silence]
    return Shown("\n".join(listing.lines(tables)), dead)
