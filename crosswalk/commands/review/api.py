"""`review`: the headings are gathered, and then the sheet is written."""

import tempfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path, PurePath
from typing import Unpack

from crosswalk.commands import arguments
from crosswalk.commands.arguments import (
    File,
    Files,
    Paths,
    Profiles,
    Reporting,
)
from crosswalk.commands.review import csv_sheet, workbook
from crosswalk.commands.review.decisions import Decision, Decisions, source_of
from crosswalk.commands.review.nearest import SearchableIndex
from crosswalk.commands.review.record import Review
from crosswalk.commands.review.sheet_files import rows_in
from crosswalk.commands.review.table import Table
from crosswalk.errors import CrosswalkError
from crosswalk.files.options import STANDARD_STREAM, Place
from crosswalk.files.outputs import refuse_overwriting
from crosswalk.files.scratch import naming_the_folder
from crosswalk.files.stored import name_of
from crosswalk.findings import Finding
from crosswalk.marc.record import FORMAT_NAMES, OTHER, Format
from crosswalk.run.authority_files import verifier_for
from crosswalk.run.batches import Result
from crosswalk.run.run import Run
from crosswalk.run.summary import Summary
from crosswalk.run.watchers import Watcher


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
    target, sheet = arguments.target_of(to), arguments.place_of(output)
    sides = arguments.sides_of(target, source_profiles, target_profiles)
    sources = arguments.sources_of(source)
    tables, made_from = arguments.tables_of(profiles, authorities, sides)
    earlier = arguments.places_of(decisions)
    made_from["decisions"] = arguments.names_of(earlier)
    shown = {"to": target, "output": sheet, **arguments.sides_shown(sides)}
    settled = arguments.options_of("review", sources, options, Reporting, shown, **made_from)
    as_csv = _is_csv(sheet)
    others = [*settled.reports, *filter(None, [settled.rejects])]
    # The sheet may be one of the earlier ones, since all their decisions are carried over.
    refuse_overwriting([*sources, *settled.authorities, *tables.files], [sheet, *others])
    index = SearchableIndex(tables, OTHER[target])
    verifier = verifier_for(settled.authorities, tables, index=index)
    table = Table(tables, target, settled.silence, index.nearest if verifier else None)
    decided = Decisions(table.remembering(rows_in(earlier)) if earlier else (), tables, target)
    if decided.goes_back:
        raise CrosswalkError(
            f"{name_of(earlier[0], 'standard input')}: its decisions are for converting to "
            f"{FORMAT_NAMES[OTHER[target]]}, so they cannot be carried over. Check --to"
        )
    with Run("review", Review(tables, target, verifier), sources, settled) as run:
        run.note(decided.findings)
        run.watchers.append(_SheetWriter(run, table, decided, sheet, as_csv, target, earlier))
        return run.complete()


class _SheetWriter(Watcher):
    def __init__(
        self,
        run: Run,
        table: Table,
        decisions: Decisions,
        sheet: Place,
        as_csv: bool,
        target: Format,
        earlier: Sequence[Place],
    ) -> None:
        self._table, self._decisions = table, decisions
        self._sheet, self._as_csv, self._target = sheet, as_csv, target
        if sheet not in earlier:
            _refuse_losing(sheet, decisions.by_source)
        self._saved = _last_saved(sheet)
        self._output = run.also_write(sheet)
        self._names = [f"{PurePath(each.name).name} " for each in run.sources]

    def take(self, result: Result) -> None:
        file = self._names[result.source] if len(self._names) > 1 else ""
        self._table.add(
            (sighting, f"{file}{number} ({identifier})" if identifier else f"{file}{number}")
            for sighting, number, identifier in result.sightings
        )
        self._check_size(0)

    def finish(self, summary: Summary) -> Iterator[Finding]:
        table, decided = self._table, self._decisions.by_source
        gone = {source for source, added in table.gone() if added or source in decided}
        self._check_size(len(gone))
        with naming_the_folder(), tempfile.TemporaryFile() as file:
            if self._as_csv:
                csv_sheet.write(file, table.columns, table.rows(decided))
            else:
                count = table.counts["headings"] + len(gone)
                workbook.write(file, table.columns, table.rows(decided), count, self._target)
            file.seek(0)
            while block := file.read(1 << 20):
                self._output.write(block)
        if _last_saved(self._sheet) != self._saved:  # a cataloguer may have it open
            _refuse_losing(self._sheet, decided)
        summary.sheet = self._output.name
        summary.counts["sheet"] = table.counts
        return self._decisions.unused(decided.keys() - gone)

    def _check_size(self, more: int) -> None:
        if not self._as_csv and self._table.counts["headings"] + more > workbook.MAX_ROWS:
            raise CrosswalkError(
                f"{self._output.name}: there are more distinct headings than the "
                f"{workbook.MAX_ROWS:,} rows that Excel holds. Write CSV instead: -o review.csv"
            )


def _is_csv(sheet: Place) -> bool:
    """Standard output gets CSV, and a stream without a name a workbook."""
    ending = PurePath(name_of(sheet, "-.csv")).suffix.lower()
    if isinstance(sheet, str) and ending not in (".csv", ".xlsx"):
        raise CrosswalkError(f"{sheet}: a review sheet's name must end in .xlsx or .csv")
    return ending == ".csv"


def _last_saved(sheet: Place) -> int | None:
    """None where there is nothing to lose."""
    if not isinstance(sheet, str) or sheet == STANDARD_STREAM or not Path(sheet).is_file():
        return None
    status = Path(sheet).stat()
    return status.st_mtime_ns if status.st_size else None


def _refuse_losing(sheet: Place, carried: Mapping[str, Decision]) -> None:
    if _last_saved(sheet) is None:
        return
    try:
        lost = next(
            (
                row
                for row in rows_in([sheet])
                if row.decision and row.decision != carried.get(source_of(row), ("", ""))[1]
            ),
            None,
        )
    except CrosswalkError as error:
        raise CrosswalkError(
            f"{sheet} may hold decisions, so it was not overwritten. Choose another name. ({error})"
        ) from None
    if lost:
        raise CrosswalkError(
            f"{lost.place} holds a decision that would be lost, so the sheet was not overwritten. "
            f"Add --decisions {sheet} to carry its decisions over, or choose another name"
        )
