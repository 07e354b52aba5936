"""The run of `graft`: both files are indexed, and then the receiving one is rewritten."""

from collections.abc import Iterator
from dataclasses import replace

from crosswalk.errors import CrosswalkError
from crosswalk.findings import Finding, finding
from crosswalk.findings.grafting import NOTHING_MATCHED
from crosswalk.marc.record import Record
from crosswalk.pipeline.options import Options, Place
from crosswalk.pipeline.run import Run, records_of
from crosswalk.pipeline.sources import Source
from crosswalk.pipeline.watchers import UnusedDecisions
from crosswalk.reports.summary import Summary
from crosswalk.rules.tables import Tables
from crosswalk.tasks.convert import Convert
from crosswalk.tasks.graft import Graft
from crosswalk.tasks.match_keys import Keys, advice, best_keys


def graft(
    convert: Convert,
    source_path: Place,
    into: Place,
    keys: Keys | None,
    options: Options,
    into_encoding: str | None = None,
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
