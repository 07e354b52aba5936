"""`compare`: the records of two files are paired, and each pair is checked."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Unpack

from crosswalk.commands import arguments
from crosswalk.commands.arguments import (
    Comparing,
    File,
    Profiles,
)
from crosswalk.commands.compare.pairing import AFTER, BEFORE, Numbered, Pairing, Unreadable
from crosswalk.commands.graft.match_keys import Keys, advice, best_keys, keys_named
from crosswalk.convert.faithfulness import meaning_check
from crosswalk.files import flavour
from crosswalk.files.options import Options
from crosswalk.files.sources import Source
from crosswalk.findings import Finding, Log, finding
from crosswalk.findings.meaning import NOTHING_PAIRED
from crosswalk.marc.record import OTHER, Record
from crosswalk.meaning.check import Loss, Version
from crosswalk.run.batches import REJECTED
from crosswalk.run.reports.titles import title_of
from crosswalk.run.run import Run, records_of
from crosswalk.run.summary import Summary
from crosswalk.run.totals import CUT_SHORT
from crosswalk.tables.tables import Tables

_COUNTS = ("compared", "differing", "only_before", "only_after")
_ALONE = {
    BEFORE: ("only_before", "record-missing", "The record did not arrive in {}"),
    AFTER: ("only_after", "record-extra", "The record has no source in {}"),
}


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
    is_named = match_source or match_into
    keys = keys_named(match_source, match_into, match_by_position) if is_named else None
    files = arguments.place_of(before), arguments.place_of(after)
    tables, made_from = arguments.tables_of(profiles)
    shown = {
        "match_source": match_source,
        "match_into": match_into,
        "match_by_position": bool(match_by_position),
        "into_encoding": into_encoding,
    }
    settled = arguments.options_of("compare", files, options, Comparing, shown, **made_from)
    # The reading options are for the first file.
    ways = settled, Options(encoding=into_encoding)
    with Run("compare", _NoTask(tables), [], replace(settled, progress=None), files) as running:
        sources = [Source(file, way, running.files) for file, way in zip(files, ways, strict=True)]
        comparison = _Comparison(running, tables, sources, settled.silence)
        pairing, sizes = Pairing(keys, match_by_position), [0, 0]
        total = sum(each.size for each in sources)
        for side, source in enumerate(sources):
            # What is amiss in both files is no difference. `inspect` tells of it.
            source.findings = [each for each in source.findings if each.code == CUT_SHORT]
            running.list_input(source)
            for number, frame, record, found in records_of(source, ways[side], tables):
                pairing.add(side, number, record or Unreadable(found[0].message, frame))
                sizes[side] = number
                if settled.progress and not number % 1000:
                    done = sum(each.position for each in sources[: side + 1])
                    settled.progress(done, total, sum(sizes))
        if settled.progress:
            settled.progress(total, total, sum(sizes))
        running.summary.read = running.summary.written = sizes[BEFORE]
        if pairing.pair() or not all(sizes):
            comparison.report(pairing)
        else:
            comparison.report_unpaired(pairing, keys, sizes)
        return running.complete()


class _NoTask:
    """The run has no input of its own to work on. It only gathers the findings."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables

    def __call__(self, record: Record, log: Log) -> Record:
        return record


class _Comparison:
    def __init__(
        self, running: Run, tables: Tables, sources: list[Source], silence: tuple[str, ...]
    ) -> None:
        self._running, self._names = running, [each.name for each in sources]
        self._checks = {each: meaning_check(tables, authority=each) for each in (False, True)}
        self._silence = {*silence, *tables.settings.silence}
        self._counts = running.summary.counts["records"]
        self._counts.update(dict.fromkeys(_COUNTS, 0))

    def report(self, pairing: Pairing) -> None:
        for before, after in pairing.pairs():
            if after is None:
                self._report_alone(BEFORE, before)
            elif isinstance(before.content, Record) and isinstance(after.content, Record):
                losses = self._losses(before.content, after.content)
                self._counts.update(compared=1, differing=int(bool(losses)))
                self._running.summary.counts["lost"].update({each.index_name for each in losses})
                self._note(BEFORE, before, *(each.finding for each in losses))
            elif before.content == after.content:
                message = "The record cannot be read, but it is the same in both files"
                self._note(BEFORE, before, finding("record-not-compared", message))
            else:
                self._report_alone(BEFORE, before)
                self._report_alone(AFTER, after)
        for extra in pairing.unpaired(AFTER):
            self._report_alone(AFTER, extra)

    def report_unpaired(self, pairing: Pairing, keys: Keys | None, sizes: list[int]) -> None:
        self._counts.update(only_before=sizes[BEFORE], only_after=sizes[AFTER])
        better = best_keys(_readable(pairing, BEFORE), _readable(pairing, AFTER))
        here, there = (keys.target, keys.source) if keys else ("001 or 035", "001")
        message = (
            f"No record could be paired: no {here} here is the {there} of a record in "
            f"{self._names[BEFORE]}. {advice(better, sizes[BEFORE] == sizes[AFTER])}"
        )
        self._running.note([finding(NOTHING_PAIRED, message)._replace(file=self._names[AFTER])])

    def _losses(self, before: Record, after: Record) -> list[Loss]:
        if before == after:
            return []
        check = self._checks[flavour.is_authority(before)]
        old, new = (Version(each, flavour.body_format(each)) for each in (before, after))
        losses = check.losses(old, new)
        if old.side == new.side and any(each.index_name == "subject" for each in losses):
            # Only the subjects may have been converted.
            converted = check.losses(old, Version(after, OTHER[new.side]))
            lost = {each.position for each in converted if each.index_name == "subject"}
            losses = [e for e in losses if e.index_name != "subject" or e.position in lost]
        return [each for each in losses if each.finding.code not in self._silence]

    def _report_alone(self, side: int, alone: Numbered) -> None:
        count, code, message = _ALONE[side]
        self._counts[count] += 1
        if isinstance(alone.content, Unreadable):
            self._note(side, alone, finding(REJECTED, alone.content.cause))
        else:
            message = message.format(self._names[1 - side])
            self._note(side, alone, finding(code, message, before=title_of(alone.content)))

    def _note(self, side: int, record: Numbered, *findings: Finding) -> None:
        number, content = record
        identifier = content.identifier if isinstance(content, Record) else ""
        self._running.note(
            each._replace(file=self._names[side], record=number, identifier=identifier)
            for each in findings
        )


def _readable(pairing: Pairing, side: int) -> Iterator[Record]:
    return (each for _, each in pairing.unpaired(side) if isinstance(each, Record))
