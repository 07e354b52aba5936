"""The decisions of review sheets: checked once, and then applied to every record."""

import re
from collections.abc import Container, Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from crosswalk.commands.review import typed
from crosswalk.commands.review.headings import Headings
from crosswalk.commands.review.sheet import Row, plain
from crosswalk.convert.fields.round_trip import ALONE, FieldRules, Outcome, Verdict
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.errors import CrosswalkError
from crosswalk.files import flavour
from crosswalk.findings import Finding, finding
from crosswalk.marc import notation
from crosswalk.marc.record import FORMAT_NAMES, OTHER, Field, Format, Record
from crosswalk.marc.text import composed, decomposed
from crosswalk.tables.tables import Tables

_MISTAKES_SHOWN = 20
_AS_WE_WRITE = re.compile(r"\d{3} \S\S\$")


class Decision(NamedTuple):
    place: str
    text: str


class Decisions:
    """Sheets that were made for the other direction decide nothing: that is the way back."""

    counted_as = "decision_rows"
    """The group of counts that says which decisions were applied."""

    def __init__(self, rows: Iterable[Row], tables: Tables, target: Format) -> None:
        self._source, self._target = Headings(tables, OTHER[target]), Headings(tables, target)
        self.by_source: dict[str, Decision] = {}
        self.findings: list[Finding] = []
        """About the sheets themselves."""
        decided, lead = [], 0
        for row in rows:
            if row.decision:
                lead += self._direction(row)
                decided.append(row._replace(converted="", added={}))
            elif not row.code_page:
                self._note_edits(row)
        self.goes_back = lead < 0
        if self.goes_back:
            message = (
                f"The decisions are for converting to {FORMAT_NAMES[OTHER[target]]}, so none was "
                "applied. The way back does not need them"
            )
            self.findings = [finding("decisions-not-applied", message)]
        else:
            self._take(decided)
        self._tags = {self._source.links.tag, *(source[:3] for source in self.by_source)}

    def outcomes(self, record: Record, rules: FieldRules, verdict: Verdict) -> dict[int, Outcome]:
        """By position. The engine takes only those of fields that it would have converted."""
        found = {}
        for at, tag in enumerate(record.tags):
            if tag in self._tags:
                source = plain(self._source.shown((tag, record.data[at])))
                if source in self.by_source and flavour.is_authority(record) == (
                    self._source.is_authority(source[:3])
                ):
                    found[at] = self._outcome(source, record, at, rules, verdict)
        return found

    def unused(self, used: Container[str]) -> Iterator[Finding]:
        for source, (place, text) in self.by_source.items():
            if source not in used:
                message = (
                    f"{place}: no converted record has this heading, so the decision changed "
                    "nothing. If the heading was edited since, review the new export"
                )
                yield finding("decision-unused", message, source[:3], source, text)

    def _outcome(
        self, source: str, record: Record, at: int, rules: FieldRules, verdict: Verdict
    ) -> Outcome:
        place, text = self.by_source[source]
        field = record.field(at)
        if composed(field.text) != field.text == decomposed(field.text):
            text = decomposed(text)  # as the catalogue has its accents
        made = typed.fields_of(text, self._target)
        notes = [("heading-decided", f"{'Replaced' if made else 'Deleted'} as decided in {place}")]
        is_linked = self._source.links.read(field, self._source.side)
        if is_linked and (not made or self._changes_tag(field, made[0], rules)):
            message = (
                f"{place}: this heading is linked to one in another script, and the decision "
                "deletes it or changes its tag. Check that the other was decided alike"
            )
            notes.append(("decision-unpaired", message))
        shown = notation.show(field), notation.show(*made)
        counts = rules.counts(field, made, verdict)
        return Outcome(
            [each.raw for each in made],
            verdict == "converted",
            [finding(code, message, field.tag, *shown) for code, message in notes],
            [*counts, ("headings", "decided"), (self.counted_as, source)],
            (),
        )

    def _changes_tag(self, field: Field, made: Field, rules: FieldRules) -> bool:
        usual = rules.convert(self._source.detached(field), ALONE, Worksheet())
        return not usual or usual[0].tag != made.tag

    def _direction(self, row: Row) -> int:
        """How much more the row looks like this direction than like the other."""
        lead = 0
        wanted = self._source.side, self._target.side, self._target.side
        for text, side in zip((row.source, row.converted, row.decision), wanted, strict=True):
            with suppress(CrosswalkError):
                if found := self._source.format_of(notation.parse(text)):
                    lead += (1 if found == side else -1) * (2 if text is row.source else 1)
        return lead

    def _note_edits(self, row: Row) -> None:
        for column in ("source", "converted"):
            if row.was_changed(column):
                message = (
                    f"{row.place}: the cell '{column}' was edited, which changes no heading. "
                    "Type the heading that you want under 'decision'"
                )
                self.findings.append(finding("sheet-edited", message, before=getattr(row, column)))

    def _take(self, rows: list[Row]) -> None:
        mistakes = []
        for row in rows:
            try:
                self._add(row)
            except CrosswalkError as error:
                mistakes.append(f"{row.place}: {error}")
        if len(mistakes) > 1:
            more = len(mistakes) - _MISTAKES_SHOWN
            lines = [*mistakes[:_MISTAKES_SHOWN], *[f"and {more:,} more"] * (more > 0)]
            raise CrosswalkError(
                "\n  ".join([f"{len(mistakes):,} decisions cannot be applied:", *lines])
            )
        if mistakes:
            raise CrosswalkError(mistakes[0])

    def _add(self, row: Row) -> None:
        if not row.source:
            raise CrosswalkError("the decision has no source heading. Move it to its row")
        source, fields = source_of(row), typed.fields_of(row.decision, self._target)
        doubts = list(typed.doubts(row._replace(source=source), fields, self._source, self._target))
        own = Decision(row.place, row.decision)
        earlier = self.by_source.setdefault(source, own)
        if earlier is not own and typed.fields_of(earlier.text, self._target) != fields:
            raise CrosswalkError(
                f"{source} has another decision in {earlier.place}. Keep one of the two"
            )
        if row.was_changed("source"):
            message = (
                f"{row.place}: the cell 'source' was edited, so the decision is for the heading "
                "that it shows now. If that was not meant, put the cell back"
            )
            self.findings.append(finding("sheet-edited", message, before=source))
        for doubt in doubts:
            message = f"{row.place}: {doubt}"
            shown = notation.show(*fields)
            self.findings.append(finding("decision-doubtful", message, source[:3], source, shown))


def source_of(row: Row) -> str:
    """A source that was typed by hand may be in any of the usual notations."""
    if row.was_changed("source") is not False and not _AS_WE_WRITE.match(row.source):
        with suppress(CrosswalkError):
            return plain(notation.show(notation.parse(row.source)))
    return plain(row.source)
