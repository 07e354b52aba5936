"""`graft`: both files are indexed, and then the receiving one is rewritten."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Unpack

from crosswalk.commands import arguments
from crosswalk.commands.arguments import (
    File,
    Files,
    Paths,
    Profiles,
    Writing,
)
from crosswalk.commands.convert.api import decisions_in
from crosswalk.commands.graft.match_keys import Keys, advice, best_keys, keys_named
from crosswalk.commands.graft.record import Graft
from crosswalk.convert.converter import Convert
from crosswalk.errors import CrosswalkError
from crosswalk.files.options import Options, Place
from crosswalk.files.sources import Source
from crosswalk.findings import Finding, finding
from crosswalk.findings.grafting import NOTHING_MATCHED
from crosswalk.marc.record import Record
from crosswalk.run.authority_files import verifier_for
from crosswalk.run.run import Run, records_of
from crosswalk.run.summary import Summary
from crosswalk.run.watchers import UnusedDecisions
from crosswalk.tables.tables import Tables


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
    keys = keys_named(match_source, match_into, match_by_position)
    target, sheets = arguments.target_of(to), arguments.places_of(decisions)
    giving, receiving, written = map(arguments.place_of, (source, into, output))
    tables, made_from = arguments.tables_of(profiles, authorities)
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
    verifier = verifier_for(settled.authorities, tables)
    convert = Convert(tables, target, originals, verifier, decisions=decided)
    return _run(convert, giving, receiving, keys, settled, into_encoding)


def _run(
    convert: Convert,
    source_path: Place,
    into: Place,
    keys: Keys | None,
    options: Options,
    into_encoding: str | None,
) -> Summary:
    """`options` describe the source, but for those about the output.

    Without `keys`, records are paired by their positions.
    """
    task = Graft(convert, keys, options.skip)
    receiving = replace(
        options,
        encoding=into_encoding,
        input_format=None,
        keep_encoding=True,
        normalize=None,
        repair_double_encoding=False,
        jobs=options.jobs if keys else 1,  # the task must see every record to know its position
    )
    with Run("graft", task, [into], receiving, [source_path]) as running:
        source, target = Source(source_path, options, running.files), running.sources[0]
        running.list_input(source)
        running.summary.target = convert.target
        if convert.decisions:
            running.watchers.append(UnusedDecisions(convert.decisions))
        sources = targets = 0
        for sources, frame, record, findings in records_of(source, options, task.tables):
            running.note(findings)
            if record is None:
                running.summary.read += 1
                running.reject(source.as_it_came(frame))
            else:
                task.add_source(sources, record)
        for targets, _, record, _ in records_of(target, receiving, task.tables):
            if record is not None:
                task.add_target(targets, record)
        if keys is None and sources != targets:
            raise CrosswalkError(
                f"records cannot be matched by position, since {source.name} has {sources:,} and "
                f"{target.name} has {targets:,}. Match them by a key, or make the files agree"
            )
        if keys and not task.has_pairs():
            better = best_keys(
                _readable(source, options, task.tables), _readable(target, receiving, task.tables)
            )
            if better or not task.has_matches():  # or else each ambiguous record says why
                running.note([_nothing_matched(keys, better, sources == targets, source, target)])
        running.note(task.unused_sources(source.name))
        return running.complete()


def _readable(source: Source, options: Options, tables: Tables) -> Iterator[Record]:
    return (record for _, _, record, _ in records_of(source, options, tables) if record)


def _nothing_matched(
    keys: Keys, better: tuple[Keys, int, int] | None, as_many: bool, source: Source, target: Source
) -> Finding:
    message = (
        f"Nothing matched, so no record was changed: no {keys.target} here belongs to exactly one "
        f"{keys.source} of {source.name}. {advice(better, as_many)}"
    )
    return finding(NOTHING_MATCHED, message)._replace(file=target.name)
