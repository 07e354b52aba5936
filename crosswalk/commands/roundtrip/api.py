"""`crosswalk.roundtrip`"""

from typing import Unpack

from crosswalk.commands import arguments
from crosswalk.commands.arguments import (
    Files,
    Profiles,
    Reporting,
)
from crosswalk.commands.roundtrip.record import RoundTrip
from crosswalk.run.run import Run
from crosswalk.run.summary import Summary


def roundtrip(
    source: Files,
    *,
    to: str | None = None,
    whole: bool = False,
    profiles: Profiles = (),
    source_profiles: Profiles = (),
    target_profiles: Profiles = (),
    **options: Unpack[Reporting],
) -> Summary:
    """Converts there and back, and counts what returns."""
    target = None if to is None else arguments.target_of(to)
    sides = arguments.sides_of(target, source_profiles, target_profiles)
    sources = arguments.sources_of(source)
    tables, made_from = arguments.tables_of(profiles, (), sides)
    shown = {"to": target, "whole": bool(whole), **arguments.sides_shown(sides)}
    settled = arguments.options_of("roundtrip", sources, options, Reporting, shown, **made_from)
    with Run("roundtrip", RoundTrip(tables, target, whole), sources, settled) as running:
        running.summary.counts["round_trip"].update(returned=0, lost=0)
        return running.complete()
