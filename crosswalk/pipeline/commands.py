"""The commands that run over files, each put together from its task and the pipeline."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace

from crosswalk.errors import CrosswalkError
from crosswalk.headings.converter import Verifier
from crosswalk.pipeline.batches import Task
from crosswalk.pipeline.options import Options
from crosswalk.pipeline.run import Progress, Run, records_of
from crosswalk.pipeline.sources import Source
from crosswalk.reports.summary import InputFile, Summary
from crosswalk.rules.tables import Tables
from crosswalk.tasks.convert import Convert


def run(
    command: str,
    task: Task,
    inputs: Sequence[str],
    options: Options,
    progress: Progress | None = None,
    authorities: Sequence[str] = (),
) -> Summary:
    with Run(
        command, task, inputs, options, authorities, ranks_unmatched=bool(authorities)
    ) as running:
        return running.complete(progress)


def verifier_for(
    paths: Sequence[str], tables: Tables, encoding: str | None = None
) -> Verifier | None:
    if not paths:
        return None
    from crosswalk.authorities.index import AuthorityIndex
    from crosswalk.authorities.verification import AuthorityVerifier

    index = AuthorityIndex(tables)
    options = Options(encoding=encoding)
    for path in paths:
        with ExitStack() as files:
            source, indexed = Source(path, options, files), 0
            for number, _, record, findings in records_of(source, options, tables):
                # A heading that is missing from the index could make an ambiguous match look sure.
                if record is None:
                    raise CrosswalkError(
                        f"{source.name}, record {number}. {findings[0].message}. Mend or remove it"
                    )
                indexed += index.add(record)
        if not indexed:
            raise CrosswalkError(f"{source.name}: the file holds no authority records")
    index.finish()
    return AuthorityVerifier(index, tables)


def graft(
    convert: Convert,
    source_path: str,
    into: str,
    match: tuple[str, str],
    options: Options,
    into_encoding: str | None = None,
    progress: Progress | None = None,
) -> Summary:
    """`options` describe the source, but for those about the output."""
    from crosswalk.tasks.graft import Graft, MatchField

    task = Graft(convert, *map(MatchField.parse, match))
    receiving = replace(
        options,
        encoding=into_encoding,
        input_format=None,
        keep_encoding=True,
        normalize=None,
        repair_double_encoding=False,
    )
    with Run("graft", task, [into], receiving, [source_path]) as running:
        source, summary = Source(source_path, options, running.files), running.summary
        summary.inputs.append(
            InputFile(source.name, source.container.name, source.encoding, source.compressed)
        )
        running.note(source.findings)
        for number, frame, record, findings in records_of(source, options, task.tables):
            running.note(findings)
            if record is None:
                summary.read += 1
                running.reject(source.as_it_came(frame))
            else:
                task.add_source(number, record)
        for number, _, record, _ in records_of(running.sources[0], receiving, task.tables):
            if record is not None:
                task.add_target(number, record)
        running.note(task.unused_sources(source.name))
        return running.complete(progress)
