"""The commands other than `convert`, as functions. Each loads its own task, to start quickly."""

from typing import Unpack

from crosswalk.api import arguments
from crosswalk.api.arguments import (
    Comparing,
    File,
    Files,
    PathName,
    Paths,
    Profiles,
    Reading,
    Reporting,
    Writing,
)
from crosswalk.api.walk import decisions_in
from crosswalk.pipeline import commands
from crosswalk.reports.inspection import Inspection
from crosswalk.reports.summary import Summary
from crosswalk.rules.layers import Sides
from crosswalk.rules.tables import Tables, tables_for
from crosswalk.tasks.convert import Convert


def inspect(
    source: Files,
    *,
    profiles: Profiles = (),
    write_profile: PathName | None = None,
    **options: Unpack[Reading],
) -> Inspection:
    """What an export holds, and how to convert it."""
    from crosswalk.pipeline import inspecting

    sources, layers = arguments.sources_of(source), arguments.profiles_of(profiles)
    settled = arguments.options_of("inspect", sources, options, Reading)
    names = [each for each in layers if isinstance(each, str)]
    profile = None if write_profile is None else arguments.path_of(write_profile)
    return inspecting.inspect(sources, tables_for(layers), settled, names, profile)


def check(
    source: Files, *, profiles: Profiles = (), authorities: Paths = (), **options: Unpack[Reporting]
) -> Summary:
    """What is wrong with the headings."""
    from crosswalk.tasks.check import Check

    sources, (tables, made_from) = arguments.sources_of(source), _tables(profiles, authorities)
    settled = arguments.options_of("check", sources, options, Reporting, None, **made_from)
    task = Check(tables, commands.verifier_for(settled.authorities, tables))
    return commands.run("check", task, sources, settled)


def fix(
    source: Files,
    output: File,
    *,
    profiles: Profiles = (),
    authorities: Paths = (),
    **options: Unpack[Writing],
) -> Summary:
    """Applies a profile's policy and the certain corrections, within one format."""
    from crosswalk.tasks.fix import Fix

    sources, (tables, made_from) = arguments.sources_of(source), _tables(profiles, authorities)
    settled = arguments.options_of(
        "fix", sources, options, Writing, None, **made_from, output=arguments.place_of(output)
    )
    task = Fix(tables, settled.silence, commands.verifier_for(settled.authorities, tables))
    return commands.run("fix", task, sources, settled)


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
    from crosswalk.tasks.roundtrip import RoundTrip

    target = None if to is None else arguments.target_of(to)
    sides = arguments.sides_of(target, source_profiles, target_profiles)
    sources, (tables, made_from) = arguments.sources_of(source), _tables(profiles, (), sides)
    shown = {"to": target, "whole": bool(whole), **arguments.sides_shown(sides)}
    settled = arguments.options_of("roundtrip", sources, options, Reporting, shown, **made_from)
    summary = commands.run("roundtrip", RoundTrip(tables, target, whole), sources, settled)
    summary.counts["round_trip"].update(returned=0, lost=0)
    return summary


def review(
    source: Files,
    output: File,
    *,
    to: str,
    profiles: Profiles = (),
    authorities: Paths = (),
    decisions: Files | None = (),
    source_profiles: Profiles = (),
    target_profiles: Profiles = (),
    **options: Unpack[Reporting],
) -> Summary:
    """Writes a sheet with one row for each distinct heading, keeping earlier `decisions`."""
    from crosswalk.pipeline import reviewing

    target, sheet = arguments.target_of(to), arguments.place_of(output)
    sides = arguments.sides_of(target, source_profiles, target_profiles)
    sources = arguments.sources_of(source)
    tables, made_from = _tables(profiles, authorities, sides)
    earlier = arguments.places_of(decisions)
    made_from["decisions"] = arguments.names_of(earlier)
    shown = {"to": target, "output": sheet, **arguments.sides_shown(sides)}
    settled = arguments.options_of("review", sources, options, Reporting, shown, **made_from)
    return reviewing.review(tables, target, sources, sheet, earlier, settled)


def graft(
    source: File,
    into: File,
    output: File,
    *,
    to: str,
    match_source: str | None = None,
    match_into: str | None = None,
    match_by_position: bool = False,
    into_encoding: str | None = None,
    profiles: Profiles = (),
    originals: bool = True,
    authorities: Paths = (),
    decisions: Files | None = (),
    **options: Unpack[Writing],
) -> Summary:
    """Puts the converted subjects of `source` into records that another tool converted."""
    from crosswalk.pipeline import graft as grafting
    from crosswalk.tasks.match_keys import keys_named

    keys = keys_named(match_source, match_into, match_by_position)
    target, sheets = arguments.target_of(to), arguments.places_of(decisions)
    giving, receiving, written = map(arguments.place_of, (source, into, output))
    tables, made_from = _tables(profiles, authorities)
    made_from["decisions"] = arguments.names_of(sheets)
    shown = {
        "into": receiving,
        "to": target,
        "match_source": match_source,
        "match_into": match_into,
        "match_by_position": bool(match_by_position),
        "into_encoding": into_encoding,
        "no_originals": not originals,
    }
    settled = arguments.options_of(
        "graft", [giving], options, Writing, shown, **made_from, output=written
    )
    decided = decisions_in(sheets, tables, target)
    verifier = commands.verifier_for(settled.authorities, tables)
    convert = Convert(tables, target, originals, verifier, decisions=decided)
    return grafting.graft(convert, giving, receiving, keys, settled, into_encoding)


def compare(
    before: File,
    after: File,
    *,
    match_source: str | None = None,
    match_into: str | None = None,
    match_by_position: bool = False,
    into_encoding: str | None = None,
    profiles: Profiles = (),
    **options: Unpack[Comparing],
) -> Summary:
    """What a reader could find or see in each record before, and cannot after."""
    from crosswalk.pipeline import compare as comparing
    from crosswalk.tasks.match_keys import keys_named

    is_named = match_source or match_into
    keys = keys_named(match_source, match_into, match_by_position) if is_named else None
    files = arguments.place_of(before), arguments.place_of(after)
    tables, made_from = _tables(profiles)
    shown = {
        "match_source": match_source,
        "match_into": match_into,
        "match_by_position": bool(match_by_position),
        "into_encoding": into_encoding,
    }
    settled = arguments.options_of("compare", files, options, Comparing, shown, **made_from)
    return comparing.compare(tables, files, keys, match_by_position, settled, into_encoding)


def _tables(
    profiles: Profiles, authorities: Paths = (), sides: Sides | None = None
) -> tuple[Tables, dict[str, tuple[str, ...]]]:
    """With the names of what the task is made from, as options."""
    layers = arguments.profiles_of(profiles)
    return tables_for(layers, sides), {
        "profiles": arguments.profile_names(layers),
        "authorities": arguments.paths_of(authorities),
    }
