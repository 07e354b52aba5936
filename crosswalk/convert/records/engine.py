"""What converting any record involves: restoring its originals, and converting its other fields."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence

from crosswalk.convert.fields.round_trip import ALONE, FieldRules, Outcome
from crosswalk.convert.records.conversion import (
    Changes,
    Contents,
    Conversion,
    Keeping,
    Outcomes,
    Restored,
    Source,
)
from crosswalk.convert.records.field_converter import FieldConverter
from crosswalk.convert.records.script_links import ScriptLinks
from crosswalk.convert.way_back import originals, restoring
from crosswalk.findings import CODES, Finding, Habit, Log
from crosswalk.marc.notation import show, show_text
from crosswalk.marc.record import FORMAT_NAMES, OTHER, Field, RawField, Record


class Engine(ABC):
    """The rules say what becomes of a field, and a subclass how the fields make a record."""

    def __init__(self, fields: FieldConverter, links: ScriptLinks, originals_tag: str) -> None:
        self.source, self.target = OTHER[fields.target], fields.target
        self.rules: FieldRules = fields.rules
        self.keeping: Keeping = fields.keeping
        self.fields, self.links, self.originals_tag = fields, links, originals_tag

    def convert(
        self,
        record: Record,
        log: Log,
        settled: Mapping[int, Outcome] | None = None,
        beside: Sequence[RawField] = (),
        wanted: Sequence[RawField] = (),
    ) -> Conversion:
        """`Source` explains the last three."""
        contents = self._contents(record, log)
        restored = self._restored(record, contents, log)
        if restored.unplaced or self.source in contents.fields.values():
            log.count("records", "converted")
            source = Source(record, contents, restored, settled or {}, beside, wanted)
            return self._converted(source, log)
        log.count("records", "already_converted" if contents.fields else "without_subjects")
        result = record.replaced(restored.changes) if restored.changes else record
        return Conversion(record, contents, result, restored.changes)

    def convert_alone(self, alone: Record, settled: Mapping[int, Outcome]) -> Outcome:
        """The one field of a record that was made up for it. If it is linked, it keeps its link."""
        source = self.links.taken_off_one(
            Source(alone, Contents({0: self.source}), Restored(), settled)
        )
        return self.links.put_on(source, self.fields.outcomes(source, ALONE)).outcomes[0]

    @abstractmethod
    def _contents(self, record: Record, log: Log) -> Contents: ...

    @abstractmethod
    def _converted(self, source: Source, log: Log) -> Conversion: ...

    def _restored(self, record: Record, contents: Contents, log: Log) -> Restored:
        if self.originals_tag in record.tags and self.keeping.uses_originals:
            originals.report_trimmed(record, self.originals_tag, self.target, log)
        if not contents.marked:
            return Restored()
        if not self.keeping.uses_originals:
            return restoring.removed(record, contents, log)
        return restoring.restored(record, contents, self.rules, self.target, log)

    def _reported(self, source: Source, outcomes: Outcomes, log: Log) -> Changes:
        """Logs each outcome, and returns what takes the place of each field."""
        record, changes, habits = source.record, source.restored.changes.copy(), log.habits
        for at, outcome in outcomes.items():
            changes[at] = outcome.made
            log.counts += outcome.counts
            if outcome.findings:
                log.findings += outcome.findings
            for habit in outcome.habits:
                if habit not in habits:
                    log.add_habit(_example(habit, record.field(at), outcome.made))
                else:
                    habits[habit] += 1
        for at in left_alone(source, outcomes):
            changes[at] = [(record.tags[at], record.data[at])]
            message = (
                f"This heading is {FORMAT_NAMES[self.target]} already, unlike others in the "
                "record. It was left alone"
            )
            log.add("mixed-formats", message, record.tags[at], show(record.field(at)))
        return changes


def left_alone(source: Source, outcomes: Outcomes) -> list[int]:
    """The headings that are in the target format already."""
    fields, restored = source.contents.fields, source.restored.changes
    if len(outcomes) == len(fields):
        return []
    return [at for at in fields if at not in outcomes and at not in restored]


def needing_originals(source: Source, outcomes: Outcomes) -> list[int]:
    """Also each heading that was left alone, since the way back must leave it alone too."""
    made = source.contents.made_from.values()
    alone = [at for at in left_alone(source, outcomes) if not any(at in each for each in made)]
    return sorted([at for at, outcome in outcomes.items() if not outcome.exact] + alone)


def _example(habit: Habit, source: Field, made: list[RawField]) -> Finding:
    code, message, tag = habit
    after = " ‖ ".join(show_text(new, data.decode()) for new, data in made)
    if CODES[code][0] == "warning":
        return Finding(code, "warning", message, tag, show(source), after)
    return Finding(code, "note", message, tag, show(source), after)
