"""What converting any record involves: using its originals, and converting its other fields."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from msgspec import Struct
from msgspec.structs import replace

from crosswalk.convert.fields.round_trip import (
    ALONE,
    Contexts,
    FieldRules,
    Outcome,
    Restated,
    RoundTripper,
    Verdict,
)
from crosswalk.convert.fields.templates import Templates
from crosswalk.convert.headings.script_pairs import UNLINKED, Pairing, ScriptPairs, doubts
from crosswalk.convert.subjects.recognition import Survey
from crosswalk.convert.way_back import originals
from crosswalk.convert.way_back.originals import Original
from crosswalk.findings import CODES, Count, Finding, Log
from crosswalk.marc.notation import show, show_text
from crosswalk.marc.record import FORMAT_NAMES, OTHER, Field, Format, RawField, Record
from crosswalk.tables.memo import Memo
from crosswalk.tables.systems import system
from crosswalk.tables.tables import Tables

_LINK = b"\x1f6"


@dataclass(frozen=True)
class Keeping:
    """What is done about the way back."""

    proves: bool = True
    """Whether each field is converted back at once, to learn if the rules alone return it."""
    writes_originals: bool = True
    uses_originals: bool = True
    """If not, those that a record holds are removed."""
    shows_returns: bool = False


class Conversion(Struct, gc=False):
    """One record on its way. Positions are the source's."""

    source: Record
    survey: Survey
    changes: dict[int, list[RawField]]
    """What takes each field's place."""
    outcomes: dict[int, Outcome]
    """Of the fields that the rules converted."""
    unplaced: list[Original]
    """The restored originals from which no field had been made."""
    result: Record
    beside: Sequence[RawField] = ()
    pairing: Pairing = UNLINKED
    restated: Mapping[int, list[Restated]] = {}
    """What the rules are given in place of some fields."""
    owners: list[int] | None = None
    """For each field of the result, the source field that made it, or a number past them all."""
    wanted: Sequence[RawField] = ()
    """The fields that the target system needs, if no rule makes one with their tag."""


class Engine(ABC):
    """The rules say what becomes of a field, and a subclass how the fields make a record."""

    _store: str
    """The tag that holds originals."""

    def __init__(
        self, tables: Tables, target: Format, there: FieldRules, back: FieldRules, keeping: Keeping
    ) -> None:
        self.source, self.target = OTHER[target], target
        self.rules = there
        self.templates = Templates(
            RoundTripper(
                there,
                back if keeping.proves else None,
                target,
                system(tables),
                keeping.shows_returns,
            )
        )
        self._back_rules = back
        self._keeping = keeping
        self._pairs = ScriptPairs(tables)
        self._copies = Memo(self._copying)
        self._relevant = Memo(self._relevant_by_tag, 500)
        self._known = Memo(self._outcome)  # a third of a catalogue's fields repeat to the letter

    def __call__(self, record: Record, log: Log) -> Record:
        return self.convert(record, log).result

    def convert(
        self,
        record: Record,
        log: Log,
        given: Mapping[int, Outcome] | None = None,
        beside: Sequence[RawField] = (),
        wanted: Sequence[RawField] = (),
    ) -> Conversion:
        """`given` are the outcomes of fields that are not for the rules to convert.

        `beside` are fields that the result is going to be joined with.
        """
        survey = self._survey(record, log)
        job = Conversion(record, survey, {}, {}, [], record, beside, wanted=wanted)
        if self._store in record.tags and self._keeping.uses_originals:
            originals.report_trimmed(record, self._store, self.target, log)
        if survey.stored:
            self._use_originals(job, log)
        if job.unplaced or self.source in survey.fields.values():
            log.counts.append(("records", "converted"))
            self._convert(job, given, log)
        else:
            log.count("records", "already_converted" if survey.fields else "without_subjects")
            job.result = record.replaced(job.changes) if job.changes else record
        return job

    def convert_alone(self, alone: Record, given: Mapping[int, Outcome]) -> Outcome:
        """The one field of a record that was made up for it. If it is linked, it keeps its link."""
        job = Conversion(alone, Survey({0: self.source}, [], [], {}, {}, []), {}, {}, [], alone)
        if self.rules.is_linked(field := alone.field(0)):
            job.pairing = self._pairs.paired({0: field}, self.source, as_written=True)
            job.restated = {0: [Restated(job.pairing.bare[0])]}
        self._convert_fields(job, given, (ALONE, ALONE))
        self._relink(job)
        return job.outcomes[0]

    @abstractmethod
    def _survey(self, record: Record, log: Log) -> Survey: ...

    @abstractmethod
    def _convert(self, job: Conversion, given: Mapping[int, Outcome] | None, log: Log) -> None:
        """Convert the fields, report on them, and set the result."""

    def _use_originals(self, job: Conversion, log: Log) -> None:
        """Restore, drop or leave each original."""
        record, survey = job.source, job.survey
        for at in survey.stored:
            original = survey.originals.get(at)
            if not self._keeping.uses_originals:
                originals.report_removed(record.tags[at], record.data[at], log)
            elif original is None:
                originals.report_unreadable(record.tags[at], record.data[at], log)
                continue
            elif original.format != self.target or at in survey.spared:
                continue
            elif at not in survey.matches:
                originals.report_stale(original, log)
            elif made := survey.matches[at]:
                job.changes.update({each: [] for each in made})
                if original.text is not None:
                    job.changes[min(made)] = [original.raw]
                    self._report_restored(original, [record.field(each) for each in made], log)
            else:
                job.unplaced.append(original)
                if original.text is not None:
                    self._report_restored(original, [], log)
            job.changes[at] = []

    def _report_restored(self, original: Original, made: list[Field], log: Log) -> None:
        tag = min(each.tag for each in made) if made else ""
        log.counts += self.rules.restored_counts(Field.decode(*original.raw), tag)
        originals.report_restored(original, made, self.source, log)

    def _prepare(self, job: Conversion) -> None:
        """Take the links off, and let the rules restate what they cannot convert field by field."""
        record = job.source
        if _LINK in b"".join(record.data):
            fields = {
                at: field
                for at, side in job.survey.fields.items()
                if side == self.source
                and _LINK in record.data[at]
                and self.rules.is_linked(field := record.field(at))
            }
            as_written = bool(job.beside) or self._undoes_links(record, fields, self.target)
            job.pairing = self._pairs.paired(fields, self.source, as_written, _language(record))
            record = record.replaced({at: [each.raw] for at, each in job.pairing.bare.items()})
        bare = {at: [Restated(each)] for at, each in job.pairing.bare.items()}
        job.restated = bare | self.rules.restated(record)

    @abstractmethod
    def _undoes_links(self, record: Record, linked: dict[int, Field], target: Format) -> bool:
        """Whether an earlier conversion made these links of the target's."""

    def _convert_fields(
        self, job: Conversion, given: Mapping[int, Outcome] | None, contexts: Contexts | None = None
    ) -> None:
        outcomes, restored, source = job.outcomes, job.changes, self.source
        _, tags, data, _ = job.source
        contexts = contexts or (ALONE, ALONE)
        copies, relevant, known = self._copies, self._relevant[contexts], self._known
        for at, side in job.survey.fields.items():
            if side != source or at in restored:
                continue
            tag = tags[at]
            longest, counts = copies[tag]
            if given and at in given:
                outcomes[at] = given[at]
            elif at in job.restated:
                outcomes[at] = self._convert_field(job, at, contexts)
            elif longest and len(data[at]) <= longest:
                outcomes[at] = Outcome([(tag, data[at])], True, (), counts, ())
            else:
                outcomes[at] = known[tag, data[at], relevant[tag]]

    def _relevant_by_tag(self, contexts: Contexts) -> Memo[str, Contexts | None]:
        return Memo(partial(self._relevant_to, contexts))

    def _relevant_to(self, contexts: Contexts, tag: str) -> Contexts | None:
        there, back = (self.rules.relevant(tag, each) for each in contexts)
        relevant = there, back if self._keeping.proves else ALONE
        return None if relevant == (ALONE, ALONE) else relevant

    def _outcome(self, field: tuple[str, bytes, Contexts | None]) -> Outcome:
        return self.templates.convert(field[0], field[1].decode(), field[2])

    def _convert_field(self, job: Conversion, at: int, contexts: Contexts) -> Outcome:
        source = job.source.field(at)
        restated = job.restated.get(at, [Restated(source)])
        there, back = contexts[0]._replace(alternate=job.pairing.is_alternate(at)), contexts[1]
        parts = [
            self._known[*each.field.raw, self._relevant[each.context(there), back][each.field.tag]]
            for each in restated
        ]
        if [each.field for each in restated] == [job.pairing.bare.get(at, source)]:
            return parts[0]
        made = [field for each in parts for field in each.made]
        verdict: Verdict = "need_original" if self._keeping.proves else "converted"
        return Outcome(
            made,
            verdict == "converted",
            [found for each in parts for found in each.findings],
            [(self.rules.counted_as, verdict)],
            [habit for each in parts for habit in each.habits],
        )

    def _relink(self, job: Conversion) -> None:
        """Give the fields made their links, and learn which of these would not come back."""
        pairing, made, settled = job.pairing, {}, {}
        for at in pairing.links:
            raw = job.outcomes[at].made if at in job.outcomes else job.changes[at]
            fields = [Field.decode(*each) for each in raw]
            if fields and (
                at not in job.outcomes or self._pairs.links.read(fields[0], self.target)
            ):
                settled[at] = fields[0]
            elif at in job.outcomes:
                made[at] = fields
        linked = self._pairs.relinked(pairing, made, settled, self.target)
        for at, fields in linked.items():
            old, tag = job.outcomes[at], job.source.tags[at]
            habits = [*old.habits, *((*note, tag) for note in doubts(pairing.links[at]))]
            job.outcomes[at] = replace(old, made=[each.raw for each in fields], habits=habits)
        if self._keeping.proves:
            firsts = settled | {at: fields[0] for at, fields in linked.items() if fields}
            returned = self._links_returned(job, firsts)
            for at, fields in made.items():
                retagged = fields and fields[0].tag != self._pairs.links.as_regular(firsts[at]).tag
                if retagged or returned.get(at) != [job.source.field(at)]:
                    self._needs_original(job, at)

    def _links_returned(self, job: Conversion, made: dict[int, Field]) -> dict[int, list[Field]]:
        """The source's bare fields, with the links that the way back would give them."""
        order = list(self._in_order(dict(sorted(made.items()))))
        fields = dict(enumerate(map(made.__getitem__, order)))
        as_written = self._undoes_links(job.source, fields, self.source)
        pairing = self._pairs.paired(fields, self.target, as_written, _language(job.source))
        bare = {nth: [job.pairing.bare[at]] for nth, at in enumerate(order)}
        returned = self._pairs.relinked(pairing, bare, {}, self.source)
        return {order[nth]: each for nth, each in returned.items()}

    def _in_order(self, made: dict[int, Field]) -> Iterable[int]:
        """The positions, in the order in which their fields will stand."""
        return made

    def _needs_original(self, job: Conversion, at: int) -> None:
        """For a field that returns by itself, but would not among the others."""
        old = job.outcomes[at]
        if self._keeping.proves:
            counts = [
                (group, "need_original" if key == "by_rules" else key) for group, key in old.counts
            ]
            job.outcomes[at] = Outcome(old.made, False, old.findings, counts, old.habits)

    def _report(self, job: Conversion, log: Log) -> list[int]:
        """Put each outcome in its place and in the log. Returns the fields that need originals."""
        changes, needed, habits = job.changes, [], log.habits
        for at, outcome in job.outcomes.items():
            changes[at] = outcome.made
            log.counts += outcome.counts
            if outcome.findings:
                log.findings += outcome.findings
            if not outcome.exact:
                needed.append(at)
            for habit in outcome.habits:
                if habit not in habits:
                    log.add_habit(_example(habit, job.source.field(at), outcome.made))
                else:
                    habits[habit] += 1
        if len(job.outcomes) < len(job.survey.fields):
            needed = sorted(needed + self._left_alone(job, log))
        return needed

    def _left_alone(self, job: Conversion, log: Log) -> list[int]:
        """A heading in the target format must be left alone on the way back too."""
        record, survey, needed = job.source, job.survey, []
        for at in survey.fields:
            if at not in job.changes:
                job.changes[at] = [(record.tags[at], record.data[at])]
                message = (
                    f"This heading is {FORMAT_NAMES[self.target]} already, unlike others in the "
                    "record. It was left alone"
                )
                log.add("mixed-formats", message, record.tags[at], show(record.field(at)))
                if not any(at in each for each in survey.matches.values()):
                    needed.append(at)
        return needed

    def _copying(self, tag: str) -> tuple[int, list[Count]]:
        """A field that is copied both ways needs no rules. Its greatest length, and its counts."""
        longest = min(self.rules.copied_up_to(tag), self._back_rules.copied_up_to(tag))
        if not longest:
            return 0, []
        field, proves = Field(tag, "", []), self._keeping.proves
        return longest, self.rules.counts(field, [field], "by_rules" if proves else "converted")


def _language(record: Record) -> str:
    return (record.find("008") or b"")[35:38].decode(errors="replace")


def _example(habit: tuple[str, str, str], source: Field, made: list[RawField]) -> Finding:
    code, message, tag = habit
    after = " ‖ ".join(show_text(new, data.decode()) for new, data in made)
    return Finding(
        code,
        "warning" if CODES[code][0] == "warning" else "note",
        message,
        tag,
        show(source),
        after,
    )
