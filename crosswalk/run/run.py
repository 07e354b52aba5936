"""One run of a task over files: every record read is either written or rejected."""

import os
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing
from itertools import islice
from pathlib import Path

from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.files.options import STANDARD_STREAM, Options, Place
from crosswalk.files.outputs import Output, refuse_overwriting
from crosswalk.files.sources import Source
from crosswalk.findings import Finding, Log, finding
from crosswalk.marc.record import Record
from crosswalk.run import reports
from crosswalk.run.batches import REJECTED, Batch, Processor, Result, Task
from crosswalk.run.decoding import Decoder
from crosswalk.run.encoding import Encoder
from crosswalk.run.reports.details import Witness, stamp
from crosswalk.run.summary import Summary
from crosswalk.run.totals import InputFile, Stamp
from crosswalk.run.watchers import Habits, Repeats, UnusedRows, Watcher
from crosswalk.tables.dead_mappings import dead_mappings
from crosswalk.tables.tables import Tables

_BATCH_RECORDS = 1000
_BATCH_BYTES = 1 << 20
_BIG_INPUT = 8 << 20


def records_of(
    source: Source, options: Options, tables: Tables
) -> Iterator[tuple[int, bytes, Record | None, list[Finding]]]:
    """For a file that a task consults: each record's number, bytes, content and findings."""
    decoder = Decoder(source, options, tables)
    for number, frame in enumerate(source.frames(), 1):
        log, record = Log(), None
        try:
            record = decoder.decode(frame, log)[0]
        except RecordError as error:
            log.findings = [finding(REJECTED, f"The record was rejected: {error}")]
        identifier = record.identifier if record else ""
        yield (
            number,
            frame,
            record,
            [
                each._replace(file=source.name, record=number, identifier=identifier)
                for each in log.findings
            ],
        )


class Run:
    """A context in which the inputs are open and the outputs are being written.

    `consulted` are other files that the task reads, which must not be overwritten either.
    """

    def __init__(
        self,
        command: str,
        task: Task,
        inputs: Sequence[Place],
        options: Options,
        consulted: Iterable[Place] = (),
    ) -> None:
        self._task, self._options = task, options
        self.summary = summary = Summary(command, options.strict, options.keep_findings)
        summary.is_partial = bool(options.skip or options.limit is not None)
        output = None if options.dry_run else options.output
        read = [*inputs, *consulted, *options.authorities, *options.decisions, *task.tables.files]
        named = [each for each in (output, *options.reports) if each is not None]
        refuse_overwriting(read, named)
        self._rejects: Output | None = None
        self._others: list[Output] = []
        with ExitStack() as files:
            self.files = files
            self._reports = [
                (reports.report_for(name, summary), self._open(name)) for name in options.reports
            ]
            self._signs_off = any(report.signs_off for report, _ in self._reports)
            self._ranking = reports.unmatched_ranking() if options.authorities else None
            self.sources = [Source(path, options, files) for path in inputs]
            self._rejects_place = options.rejects or (
                None if output is None else _beside(output, inputs[0], self.sources[0])
            )
            refuse_overwriting(read, [*named, *filter(None, [self._rejects_place])])
            self._encoder = (
                None if options.output is None else Encoder(options, self.sources[0].container)
            )
            self._output = None if output is None else self._open(output)
            self._processor = Processor(
                task,
                self.sources,
                self._encoder,
                options,
                bool(self._reports or self._ranking or options.keep_findings),
                checks_identifiers=command in ("convert", "inspect"),
                witness=Witness(task.tables) if self._signs_off else None,
            )
            self.repeats = Repeats([source.name for source in self.sources])
            self.watchers: list[Watcher] = [Habits(), self.repeats]
            self.files = files.pop_all()

    def __enter__(self) -> "Run":
        return self

    def __exit__(self, *exception: object) -> None:
        self.files.close()

    @property
    def writes_as_it_goes(self) -> bool:
        """As to a pipe, where the records cannot be taken back if the run fails."""
        return bool(self._output and not self._output.temporary)

    def also_write(self, place: Place) -> Output:
        """A further output, which gets its name together with the others."""
        self._others.append(self._open(place))
        return self._others[-1]

    def list_input(self, source: Source) -> None:
        self.summary.inputs.append(
            InputFile(
                source.name,
                source.container.name,
                source.encoding,
                source.compressed,
                source.packing,
            )
        )
        if self._signs_off:
            self.summary.stamps.append(Stamp("Input", source.name, source.size, source.checksum))
        self.note(source.findings)

    def note(self, findings: Iterable[Finding]) -> None:
        """Findings that come from outside the inputs' records."""
        for each in findings:
            result = Result(0, 0)
            self._processor.keep([each], result, each.file, each.record, each.identifier)
            self._report(result)

    def reject(self, frame: bytes) -> None:
        self.summary.rejected += 1
        if self._rejects_place and not self._options.dry_run:
            self._rejects = self._rejects or self._open(self._rejects_place)
            self._rejects.write(frame)
            self.summary.rejects_file = self._rejects.name
        limit = self._options.max_rejects
        if limit is not None and self.summary.rejected > limit:
            self._commit([self._rejects])
            first = self.summary.examples[REJECTED][0]
            raise CrosswalkError(
                f"stopped with more than {limit} records rejected, and the output was not written. "
                f"The first was {first.file}, record {first.record}. {first.message}"
            )

    def complete(self) -> Summary:
        summary, progress = self.summary, self._options.progress
        for source in self.sources:
            self.list_input(source)
        self.note(dead_mappings(self._task.tables))
        if verifier := getattr(self._task, "verifier", None):
            self.note(verifier.findings)
        with closing(self._results()) as results:
            for result in results:
                self._take(result)
                if progress:
                    done = (
                        sum(each.size for each in self.sources[: result.source])
                        + self.sources[result.source].position
                    )
                    progress(done, sum(each.size for each in self.sources), summary.read)
        if self._output and self._encoder:
            container = self._encoder.container
            self._output.write(
                (b"" if summary.written else container.opening("")) + container.closing()
            )
        for watcher in [*self.watchers, UnusedRows(self._task.tables)]:
            self.note(watcher.finish(summary))
        summary.output = self._output.name if self._output else ""
        summary.reports = self._options.reports
        rejects = self._rejects_place
        if not summary.rejected and isinstance(rejects, str) and Path(rejects).is_file():
            summary.stale_rejects_file = rejects
        if self._signs_off:
            self._stamp_files()
        if self._ranking:
            summary.unmatched = self._ranking.most_frequent()
        for report, output in self._reports:
            for text in report.closing():
                output.write(text.encode())
        pages = [output for _, output in self._reports]
        self._commit([self._rejects, *pages, *self._others, self._output])
        return summary

    def _stamp_files(self) -> None:
        summary, options = self.summary, self._options
        summary.command_line, summary.profiles = options.command_line, options.profiles
        for role, names in (
            ("Profile", sorted(map(str, self._task.tables.files))),
            ("Decisions", options.decisions),
            ("Authorities", options.authorities),
        ):
            summary.stamps += [
                stamp(role, name, Path(name)) for name in names if Path(name).is_file()
            ]
        if self._output and self._output.temporary:
            self._output.finish()
            summary.stamps.append(stamp("Output", self._output.name, self._output.temporary))

    def _results(self) -> Generator[Result, None, None]:
        jobs = self._options.jobs
        if jobs is None:
            big = (
                sum(source.size * (5 if source.compressed else 1) for source in self.sources)
                > _BIG_INPUT
            )
            jobs = _cores() if big else 1
        if jobs == 1:
            return (self._processor(batch) for batch in self._batches())
        from crosswalk.run.workers import in_parallel

        return in_parallel(self._processor, self._batches(), jobs)

    def _batches(self) -> Iterator[Batch]:
        skip, limit, ordinal = self._options.skip, self._options.limit, 0
        for at, source in enumerate(self.sources):
            frames = source.frames()
            number = sum(1 for _ in islice(frames, skip))
            skip -= number
            frames = islice(frames, None if limit is None else limit - ordinal)
            while batch := _some(frames):
                yield Batch(at, number + 1, ordinal + 1, batch)
                number, ordinal = number + len(batch), ordinal + len(batch)

    def _take(self, result: Result) -> None:
        summary = self.summary
        for watcher in self.watchers:
            watcher.take(result)
        self._report(result)
        for frame in result.rejects:
            self.reject(self.sources[result.source].as_it_came(frame))
        if self._output and self._encoder and result.data:
            container = self._encoder.container
            self._output.write(
                container.separator if summary.written else container.opening(result.leader)
            )
            self._output.write(result.data)
        summary.bodies |= result.bodies
        summary.read += result.read
        summary.written += result.read - len(result.rejects)

    def _report(self, result: Result) -> None:
        self.summary.add(result.counts, result.tally, result.findings)
        for report, output in self._reports:
            output.write(report.add(result.findings, result.details).encode())
        if self._ranking:
            self._ranking.add(result.findings)

    def _open(self, place: Place) -> Output:
        return self.files.enter_context(closing(Output(place)))

    def _commit(self, outputs: list[Output | None]) -> None:
        for output in filter(None, outputs):
            output.finish()
        for output in filter(None, outputs):
            output.commit()


def run(command: str, task: Task, inputs: Sequence[Place], options: Options) -> Summary:
    with Run(command, task, inputs, options) as running:
        return running.complete()


def _some(frames: Iterator[bytes]) -> list[bytes]:
    batch, size = [], 0
    for frame in islice(frames, _BATCH_RECORDS):
        batch.append(frame)
        size += len(frame)
        if size > _BATCH_BYTES:
            break
    return batch


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _beside(output: Place, first: Place, source: Source) -> str:
    """`out.rejects.mrc` for `out.xml`: the ending is the input's, since the bytes are."""
    path = Path("crosswalk")
    is_named = isinstance(output, str) and output != STANDARD_STREAM
    if is_named and (Path(str(output)).is_file() or not Path(str(output)).exists()):
        path = Path(str(output).removesuffix(".gz"))
    ending = source.container.ending
    # The name of a stream or an archive says nothing of the records in it.
    if isinstance(first, str) and source.packing in ("", "gzip"):
        ending = Path(first.removesuffix(".gz")).suffix or path.suffix
    return str(path.with_name(f"{path.stem}.rejects{ending}"))
