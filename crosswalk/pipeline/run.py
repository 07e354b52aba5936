"""One run of a task over files: every record read is either written or rejected."""

import os
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing
from itertools import islice
from pathlib import Path

from crosswalk import reports
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.findings import Finding, Log, finding
from crosswalk.marc.record import Record
from crosswalk.pipeline.batches import REJECTED, Batch, Processor, Result, Task
from crosswalk.pipeline.decoding import Decoder
from crosswalk.pipeline.encoding import Encoder
from crosswalk.pipeline.options import STANDARD_STREAM, Options
from crosswalk.pipeline.outputs import Output, refuse_overwriting
from crosswalk.pipeline.sources import Source
from crosswalk.pipeline.stored import Place, name_of
from crosswalk.pipeline.watchers import Habits, Repeats, Watcher
from crosswalk.reports.summary import InputFile, Summary
from crosswalk.rules.tables import Tables

Progress = Callable[[int, int, int], None]
"""Told the bytes done, the bytes in all, and the records read."""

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
        consulted: Iterable[str] = (),
        ranks_unmatched: bool = False,
    ) -> None:
        self._task, self._options = task, options
        self.summary = Summary(command, options.strict)
        self._writes = options.output is not None and not options.dry_run
        self._rejects_name = (
            options.rejects
            if not self._writes
            else options.rejects
            or _beside(options.output or "", name_of(inputs[0], STANDARD_STREAM))
        )
        self._rejects: Output | None = None
        named = [options.output if self._writes else None, self._rejects_name, *options.reports]
        refuse_overwriting([*inputs, *consulted, *task.tables.files], filter(None, named))
        with ExitStack() as files:
            self.files = files
            self._reports = [
                (reports.report_for(name), self._open(name)) for name in options.reports
            ]
            self._ranking = reports.unmatched_ranking() if ranks_unmatched else None
            self.sources = [Source(path, options, files) for path in inputs]
            self._encoder = (
                None if options.output is None else Encoder(options, self.sources[0].container)
            )
            self._output = self._open(options.output or "") if self._writes else None
            self._processor = Processor(
                task,
                self.sources,
                self._encoder,
                options,
                bool(self._reports or self._ranking),
                checks_identifiers=command in ("convert", "inspect"),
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
        return bool(self._output and not self._output.is_withheld)

    def note(self, findings: Iterable[Finding]) -> None:
        """Findings that come from outside the inputs' records."""
        for each in findings:
            result = Result(0, 0)
            self._processor.keep([each], result, each.file, each.record, each.identifier)
            self._report(result)

    def reject(self, frame: bytes) -> None:
        self.summary.rejected += 1
        if self._rejects_name and not self._options.dry_run:
            self._rejects = self._rejects or self._open(self._rejects_name)
            self._rejects.write(frame)
            self.summary.rejects_file = self._rejects_name
        limit = self._options.max_rejects
        if limit is not None and self.summary.rejected > limit:
            self._commit([self._rejects])
            first = self.summary.examples[REJECTED][0]
            raise CrosswalkError(
                f"stopped with more than {limit} records rejected, and the output was not written. "
                f"The first was {first.file}, record {first.record}. {first.message}"
            )

    def complete(self, progress: Progress | None = None) -> Summary:
        summary = self.summary
        for source in self.sources:
            summary.inputs.append(
                InputFile(source.name, source.container.name, source.encoding, source.compressed)
            )
            self.note(source.findings)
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
        for watcher in self.watchers:
            self.note(watcher.finish(summary))
        summary.output = self._output.name if self._output else ""
        summary.reports = self._options.reports
        if not summary.rejected and self._rejects_name and Path(self._rejects_name).is_file():
            summary.stale_rejects_file = self._rejects_name
        if self._ranking:
            summary.unmatched = self._ranking.most_frequent()
        for report, output in self._reports:
            for text in report.closing(summary):
                output.write(text.encode())
        self._commit([self._rejects, *(output for _, output in self._reports), self._output])
        return summary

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
        from crosswalk.pipeline.workers import in_parallel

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
        summary.read += result.read
        summary.written += result.read - len(result.rejects)

    def _report(self, result: Result) -> None:
        self.summary.add(result.counts, result.tally, result.findings)
        for report, output in self._reports:
            output.write(report.add(result.findings).encode())
        if self._ranking:
            self._ranking.add(result.findings)

    def _open(self, name: str) -> Output:
        return self.files.enter_context(closing(Output(name)))

    def _commit(self, outputs: list[Output | None]) -> None:
        for output in filter(None, outputs):
            output.finish()
        for output in filter(None, outputs):
            output.commit()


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


def _beside(output: str, first_input: str) -> str:
    """`out.rejects.mrc` for `out.xml`: the ending is the input's, since the bytes are."""
    path = Path(output.removesuffix(".gz"))
    if output == STANDARD_STREAM or (Path(output).exists() and not Path(output).is_file()):
        path = Path("crosswalk")
    return str(
        path.with_name(
            f"{path.stem}.rejects{Path(first_input.removesuffix('.gz')).suffix or path.suffix}"
        )
    )
