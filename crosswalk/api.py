"""The Python API, on pymarc's records."""

import os
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import pymarc

from crosswalk.containers.base import checked, is_bare, sound_leader, sound_tag, with_two_indicators
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.findings import Finding, Log, graded
from crosswalk.marc.record import FORMATS, Field, Format, Record
from crosswalk.pipeline import commands
from crosswalk.pipeline.options import Options
from crosswalk.reports.summary import Summary
from crosswalk.rules.tables import Tables
from crosswalk.tasks.convert import Convert

__all__ = ["Crosswalk", "Result", "Summary"]

PathName = str | os.PathLike[str]


class Result(NamedTuple):
    record: pymarc.Record
    findings: list[Finding]


class Crosswalk:
    """Converts subjects, and whole authority records, to one format.

    `profiles` are shipped names or YAML files; later ones override earlier ones. With
    `originals=False` only the rules are used. `authorities` names files to verify headings against.
    """

    def __init__(
        self,
        to: str,
        profiles: PathName | Sequence[PathName] = (),
        *,
        originals: bool = True,
        authorities: PathName | Sequence[PathName] = (),
    ) -> None:
        target = next((each for each in FORMATS if each == to), None)
        if target is None:
            raise CrosswalkError(f"cannot convert to {to!r}. Choose 'marc21' or 'unimarc'")
        self.__setstate__((Tables(_names(profiles)), target, originals, _names(authorities)))

    def __getstate__(self) -> tuple[Tables, Format, bool, list[str]]:
        # The tables travel, since another machine may not have the profiles' files.
        return self._state

    def __setstate__(self, state: tuple[Tables, Format, bool, list[str]]) -> None:
        self._state = tables, target, originals, self._authorities = state
        self._convert = Convert(
            tables, target, originals, commands.verifier_for(self._authorities, tables)
        )

    def convert_record(self, record: pymarc.Record) -> Result:
        """A converted copy of the record, and what was found on the way."""
        log = Log()
        converted = with_two_indicators(self._convert(_from_pymarc(record, log), log), log)
        settings = self._convert.tables.settings
        findings = [
            each._replace(
                severity=graded(each.code, each.severity, settings.severities),
                identifier=converted.identifier,
            )
            for each in log.findings
            if each.code not in settings.silence
        ]
        return Result(_to_pymarc(converted), findings)

    def convert_file(
        self,
        source: PathName | Iterable[PathName],
        output: PathName,
        *,
        encoding: str | None = None,
        input_format: str | None = None,
        output_encoding: str | None = None,
        output_format: str | None = None,
        rejects: PathName | None = None,
        reports: PathName | Sequence[PathName] = (),
        jobs: int = 1,
    ) -> Summary:
        """As `crosswalk convert` does, with the options of the same names."""
        sources = _names(source)
        if jobs < 1 or not sources:
            raise CrosswalkError("convert_file needs at least one source and one job")
        options = Options(
            output=os.fspath(output),
            encoding=encoding,
            input_format=input_format,
            output_encoding=output_encoding,
            output_format=output_format,
            rejects=None if rejects is None else os.fspath(rejects),
            reports=tuple(_names(reports)),
            jobs=jobs,
        )
        return commands.run(
            "convert", self._convert, sources, options, authorities=self._authorities
        )


def _names(paths: PathName | Iterable[PathName]) -> list[str]:
    if hasattr(paths, "read") or isinstance(paths, bytes):
        raise CrosswalkError(f"expected a file's name, not {type(paths).__name__}")
    return [
        os.fspath(each) for each in ([paths] if isinstance(paths, str | os.PathLike) else paths)
    ]


def _from_pymarc(record: pymarc.Record, log: Log) -> Record:
    if not isinstance(record, pymarc.Record):
        raise CrosswalkError(
            f"expected a pymarc.Record, not {type(record).__name__}. "
            "pymarc gives None for a record that it cannot read"
        )
    fields = []
    for field in record.fields:
        tag = sound_tag(field.tag)
        if field.is_control_field():
            fields.append((tag, _text(tag, field.data).encode()))
        else:
            subfields = [(_text(tag, code), _text(tag, value)) for code, value in field.subfields]
            fields.append(
                Field(tag, (field.indicator1 or " ") + (field.indicator2 or " "), subfields).raw
            )
    return Record.of(sound_leader(str(record.leader), log), fields)


def _text(tag: str, value: Any) -> str:
    """pymarc leaves bytes where it was told not to decode."""
    try:
        return checked(
            tag, (value if isinstance(value, bytes) else (value or "").encode()).decode()
        )
    except UnicodeError:
        raise RecordError(
            f"field {tag} is not Unicode. Use convert_file, which detects character sets"
        ) from None


def _to_pymarc(record: Record) -> pymarc.Record:
    result = pymarc.Record(force_utf8=True)
    result.leader = pymarc.Leader(record.leader)  # the constructor would make it MARC 21's
    for tag, data in record.raw_fields:
        if is_bare(tag, data) and tag.isdecimal():
            result.add_field(pymarc.Field(tag, data=data.decode()))
        else:
            _, indicators, subfields = Field.decode(tag, data)
            result.add_field(
                pymarc.Field(
                    tag,
                    pymarc.Indicators(*indicators.ljust(2)[:2]),
                    [pymarc.Subfield(*pair) for pair in subfields],
                )
            )
    return result
