"""Converting fields, records and files."""

import threading
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Unpack

from crosswalk.commands import arguments
from crosswalk.commands.arguments import Converting, File, Files, PathName, Paths, Profiles, Writing
from crosswalk.commands.convert.converting import convert
from crosswalk.convert.converter import Convert
from crosswalk.convert.ledger.ledgered import LedgeredConvert
from crosswalk.convert.ledger.store import Ledger
from crosswalk.files.options import Place
from crosswalk.findings import Finding, Log, finding, graded
from crosswalk.marc.record import Field, Format
from crosswalk.run.authority_files import verifier_for
from crosswalk.run.summary import Summary
from crosswalk.tables.tables import Tables, tables_for

if TYPE_CHECKING:
    import pymarc

    from crosswalk.commands.review.decisions import Decisions


class Result(NamedTuple):
    record: "pymarc.Record"
    findings: list[Finding]


class FieldResult(NamedTuple):
    fields: list["pymarc.Field"]
    findings: list[Finding]


class _State(NamedTuple):
    """The tables and the decisions travel, since another machine may not have their files."""

    tables: Tables
    target: Format
    originals: bool
    authorities: tuple[str, ...]
    whole: bool = False
    ledger: str = ""
    ledger_path: Path = Path()
    """So that it stays the same file in another working folder."""
    decisions: "Decisions | None" = None
    profiles: tuple[str, ...] = ()
    sheets: tuple[str, ...] = ()


class Crosswalk:
    """Converts to one format, with the options of `crosswalk convert` that have the same names.

    `profiles` are shipped names, YAML files or dicts; later ones override earlier ones.
    `source_profiles` and `target_profiles` describe only the old system, or only the new one.
    """

    def __init__(
        self,
        to: str,
        profiles: Profiles = (),
        *,
        originals: bool = True,
        authorities: Paths = (),
        whole: bool = False,
        ledger: PathName | None = None,
        decisions: Files | None = (),
        source_profiles: Profiles = (),
        target_profiles: Profiles = (),
    ) -> None:
        target, layers = arguments.target_of(to), arguments.profiles_of(profiles)
        sides = arguments.sides_of(target, source_profiles, target_profiles)
        tables, sheets = tables_for(layers, sides), arguments.places_of(decisions)
        ledger = "" if ledger is None else arguments.path_of(ledger)
        self.__setstate__(
            _State(
                tables,
                target,
                bool(originals),
                arguments.paths_of(authorities),
                bool(whole),
                ledger,
                Path(ledger).absolute(),
                decisions_in(sheets, tables, target),
                arguments.profile_names(layers),
                arguments.names_of(sheets),
            )
        )

    def __getstate__(self) -> _State:
        return self._state

    def __setstate__(self, state: _State) -> None:
        self._state = state
        self._lock = threading.RLock()
        tables, target, originals, authorities, whole = state[:5]
        verifier = verifier_for(authorities, tables)
        self._convert = (
            LedgeredConvert(
                tables, target, self._ledger(), originals, verifier, whole, state.decisions
            )
            if state.ledger
            else Convert(tables, target, originals, verifier, False, whole, state.decisions)
        )

    def convert_field(self, field: "pymarc.Field", *, authority: bool = False) -> FieldResult:
        """What one field of a bibliographic record, or of an authority record, becomes."""
        from crosswalk.commands.pymarc_records import field_from_pymarc, field_to_pymarc

        log = Log()
        outcome = self._convert.field(Field.decode(*field_from_pymarc(field, log)), authority)
        findings = [*log.findings, *outcome.findings, *(finding(*each) for each in outcome.habits)]
        return FieldResult(list(map(field_to_pymarc, outcome.made)), self._kept(findings, ""))

    def convert_record(self, record: "pymarc.Record") -> Result:
        """A converted copy of the record, and what was found on the way."""
        from crosswalk.commands.pymarc_records import from_pymarc, origin_of, to_pymarc

        log, task = Log(), self._convert
        source = from_pymarc(record, log)
        if isinstance(task, LedgeredConvert):
            with self._lock, closing(self._refreshed(task)) as ledger:
                converted = task(source, log)
                if log.entries:
                    ledger.add(log.entries)
                    ledger.commit()
        else:
            converted = task(source, log)
        result = to_pymarc(converted, origin_of(record), log)
        return Result(result, self._kept(log.findings + log.new_habits, converted.identifier))

    def convert_file(
        self,
        source: Files,
        output: File,
        *,
        encoding: str | None = None,
        input_format: str | None = None,
        output_encoding: str | None = None,
        output_format: str | None = None,
        rejects: File | None = None,
        reports: Paths = (),
        jobs: int | None = 1,
        **options: Unpack[Converting],
    ) -> Summary:
        """As `crosswalk convert` does, with the options of the same names."""
        state, task, sources = self._state, self._convert, arguments.sources_of(source)
        given = {
            "encoding": encoding,
            "input_format": input_format,
            "output_encoding": output_encoding,
            "output_format": output_format,
            "rejects": rejects,
            "reports": reports,
            "jobs": jobs,
        }
        shown = {
            "to": state.target,
            "whole": state.whole,
            "no_originals": not state.originals,
            "ledger": state.ledger or None,
            **arguments.sides_shown(state.tables.sides),
        }
        settled = arguments.options_of(
            "convert",
            sources,
            given | options,
            Writing,
            shown,
            profiles=state.profiles,
            authorities=state.authorities,
            decisions=state.sheets,
            output=arguments.place_of(output),
        )
        if not isinstance(task, LedgeredConvert):
            return convert(task, sources, settled)
        with self._lock:
            self._refreshed(task)
            return convert(task, sources, settled)

    def _ledger(self) -> Ledger:
        name, path = self._state.ledger, self._state.ledger_path
        return Ledger(name if Path(name).absolute() == path else str(path), self._state.target)

    def _refreshed(self, task: LedgeredConvert) -> Ledger:
        """Since it was last used, a ledger may have been made, or the working folder changed."""
        if task.ledger.is_new or Path(task.ledger.name).absolute() != self._state.ledger_path:
            task.ledger = self._ledger()
        return task.ledger

    def _kept(self, findings: list[Finding], identifier: str) -> list[Finding]:
        settings = self._state.tables.settings
        return [
            each._replace(
                severity=graded(each.code, each.severity, settings.severities),
                identifier=identifier,
            )
            for each in findings
            if each.code not in settings.silence
        ]


def decisions_in(sheets: list[Place], tables: Tables, target: Format) -> "Decisions | None":
    if not sheets:
        return None
    from crosswalk.commands.review.decisions import Decisions
    from crosswalk.commands.review.sheet_files import rows_in

    return Decisions(rows_in(sheets), tables, target)
