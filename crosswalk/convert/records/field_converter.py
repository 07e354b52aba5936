"""Each field of a record through the rules, by the quickest way that gives the same result."""

from functools import partial

from crosswalk.convert.fields.round_trip import (
    ALONE,
    Context,
    Contexts,
    FieldRules,
    Outcome,
    Restated,
    RoundTripper,
    Verdict,
)
from crosswalk.convert.fields.templates import Templates
from crosswalk.convert.records.conversion import Keeping, Outcomes, Source
from crosswalk.findings import Count
from crosswalk.marc.record import OTHER, Field, Format
from crosswalk.tables.memo import Memo
from crosswalk.tables.systems import system
from crosswalk.tables.tables import Tables

_MAX_CONTEXTS = 500


class FieldConverter:
    def __init__(
        self, tables: Tables, target: Format, there: FieldRules, back: FieldRules, keeping: Keeping
    ) -> None:
        self.rules, self.target, self.keeping = there, target, keeping
        proving = back if keeping.proves else None
        self.templates = Templates(
            RoundTripper(there, proving, target, system(tables), keeping.shows_returns)
        )
        self.relevant = Memo(self._relevant_by_tag, _MAX_CONTEXTS)
        """For a record's contexts, and then a tag: as much of them as matters to such a field."""
        self._back = back
        self._copies = Memo(self._copying)
        self._known = Memo(self._outcome)  # a third of a catalogue's fields repeat to the letter

    def outcomes(self, source: Source, context: Context) -> Outcomes:
        """Of every field that is in the source format, and that no original has restored."""
        _, tags, data, _ = source.record
        outcomes, restored, side = {}, source.restored.changes, OTHER[self.target]
        settled, restated = source.settled, source.restated
        copies, relevant, known = self._copies, self.relevant[context, context], self._known
        for at, format_ in source.contents.fields.items():
            if format_ != side or at in restored:
                continue
            tag = tags[at]
            longest, counts = copies[tag]
            if at in settled:
                outcomes[at] = settled[at]
            elif at in restated:
                outcomes[at] = self.outcome(source, at, (context, context))
            elif longest and len(data[at]) <= longest:
                outcomes[at] = Outcome([(tag, data[at])], True, (), counts, ())
            else:
                outcomes[at] = known[tag, data[at], relevant[tag]]
        return outcomes

    def outcome(self, source: Source, at: int, contexts: Contexts) -> Outcome:
        """Of one field, or of the several that it is restated as."""
        field = source.record.field(at)
        restated = source.restated.get(at, [Restated(field)])
        there, back = contexts[0]._replace(alternate=source.pairing.is_alternate(at)), contexts[1]
        parts = [
            self._known[*each.field.raw, self.relevant[each.context(there), back][each.field.tag]]
            for each in restated
        ]
        if [each.field for each in restated] == [source.pairing.bare.get(at, field)]:
            return parts[0]
        verdict: Verdict = "need_original" if self.keeping.proves else "converted"
        return Outcome(
            [made for each in parts for made in each.made],
            verdict == "converted",
            [found for each in parts for found in each.findings],
            [(self.rules.counted_as, verdict)],
            [habit for each in parts for habit in each.habits],
        )

    def needing_original(self, outcome: Outcome) -> Outcome:
        """For a field that returns by itself, but would not among the others."""
        if not self.keeping.proves:
            return outcome
        counts = [
            (group, "need_original" if key == "by_rules" else key) for group, key in outcome.counts
        ]
        return Outcome(outcome.made, False, outcome.findings, counts, outcome.habits)

    def _outcome(self, field: tuple[str, bytes, Contexts | None]) -> Outcome:
        tag, data, contexts = field
        return self.templates.convert(tag, data.decode(), contexts)

    def _relevant_by_tag(self, contexts: Contexts) -> Memo[str, Contexts | None]:
        return Memo(partial(self._relevant_to, contexts))

    def _relevant_to(self, contexts: Contexts, tag: str) -> Contexts | None:
        there, back = contexts
        relevant = (
            self.rules.relevant(tag, there),
            self.rules.relevant(tag, back) if self.keeping.proves else ALONE,
        )
        return None if relevant == (ALONE, ALONE) else relevant

    def _copying(self, tag: str) -> tuple[int, list[Count]]:
        """A field that is copied both ways needs no rules. Its greatest length, and its counts."""
        longest = min(self.rules.copied_up_to(tag), self._back.copied_up_to(tag))
        if not longest:
            return 0, []
        field, proves = Field(tag, "", []), self.keeping.proves
        return longest, self.rules.counts(field, [field], "by_rules" if proves else "converted")
