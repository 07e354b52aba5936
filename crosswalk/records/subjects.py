"""Converting the subjects of a bibliographic record, each in its place."""

from crosswalk.fields.round_trip import Context, Outcome, RoundTripper
from crosswalk.fields.subjects import SubjectRules
from crosswalk.fields.templates import Templates
from crosswalk.findings import Log
from crosswalk.headings.converter import Verifier
from crosswalk.headings.worksheet import Worksheet
from crosswalk.marc.notation import show
from crosswalk.marc.record import FORMAT_NAMES, OTHER, UNIMARC, Field, Format, RawField, Record
from crosswalk.records import originals
from crosswalk.records.originals import Original
from crosswalk.records.recognition import Recogniser, Survey
from crosswalk.rules.tables import Tables

Changes = dict[int, list[RawField]]


class SubjectConverter:
    def __init__(
        self,
        tables: Tables,
        target: Format,
        keep_originals: bool = True,
        verifier: Verifier | None = None,
        show_returns: bool = False,
    ) -> None:
        self._source, self._target = OTHER[target], target
        self._keep = keep_originals
        self._store = originals.tags_in_use(tables, "bibliographic")[0]
        self.recogniser = Recogniser(tables)
        self._rules = SubjectRules(tables, target, verifier)
        back = SubjectRules(tables, self._source)
        self.templates = Templates(RoundTripper(self._rules, back, show_returns))
        self._links = self._rules.headings.links
        self._link_mark = f"\x1f{tables.control('link', self._source)}"

    def convert(self, record: Record, log: Log) -> Record:
        survey = self.recogniser.survey(record)
        for at in survey.passed:
            log.count("no_rule", record.tags[at])
        changes: Changes = {}
        returning = self._use_originals(record, survey, changes, log) if survey.stored else []
        outcomes = self._outcomes(record, survey, changes)
        exact = len(outcomes) == len(survey.subjects)
        if not (outcomes or returning or self._source in survey.subjects.values()):
            log.count("records", "already_converted" if survey.subjects else "without_subjects")
            return record.replaced(changes) if changes else record
        log.count("records", "converted")
        for at, outcome in outcomes.items():
            changes[at] = outcome.made
            log.findings += outcome.findings
            log.counts += outcome.counts
            exact = exact and outcome.exact
        kept = [] if exact else self._originals(record, survey, outcomes, changes, log)
        result = record.replaced(changes)
        for original in returning:
            result = result.inserted(min(original.place or 0, len(result.tags)), [original.raw])
        if kept and self._keep:
            result = result.inserted(
                result.place_for(self._store), [each.stored(self._store) for each in kept]
            )
        return result

    def _use_originals(
        self, record: Record, survey: Survey, changes: Changes, log: Log
    ) -> list[Original]:
        """Restore, drop or leave each original. Returns those that have no field to replace."""
        returning = []
        for at in survey.stored:
            original = survey.originals.get(at)
            if not self._keep:
                originals.report_removed(record.tags[at], record.data[at], log)
            elif original is None:
                originals.report_unreadable(record.tags[at], record.data[at], log)
                continue
            elif original.format != self._target:
                continue
            elif at not in survey.matches:
                originals.report_stale(original, log)
            else:
                made = survey.matches[at]
                was = record.tags[min(made)] if made else ""
                log.counts += self._rules.restored_counts(Field.decode(*original.raw), was)
                originals.report_restored(original, map(record.field, made), log)
                changes.update({each: [original.raw] if each == min(made) else [] for each in made})
                if not made:
                    returning.append(original)
            changes[at] = []
        return sorted(returning, key=lambda original: original.place or 0)

    def _outcomes(self, record: Record, survey: Survey, restored: Changes) -> dict[int, Outcome]:
        outcomes = {}
        for at, side in survey.subjects.items():
            if side == self._source:
                text = record.data[at].decode()
                if self._link_mark in text:
                    return self._linked_outcomes(record, survey, restored)
                if at not in restored:
                    outcomes[at] = self.templates.convert(record.tags[at], text)
        return outcomes

    def _linked_outcomes(
        self, record: Record, survey: Survey, restored: Changes
    ) -> dict[int, Outcome]:
        """Which of two linked UNIMARC fields is the second script depends on both."""
        own = [at for at, side in survey.subjects.items() if side == self._source]
        fields = {at: record.field(at) for at in own}
        alternates = self._links.alternates(fields) if self._source == UNIMARC else set()
        outcomes = {
            at: self.templates.rules.convert(
                field,
                (Context(alternate=at in alternates or field.tag == self._links.tag),) * 2,
                Worksheet(),
            )
            for at, field in fields.items()
            if at not in restored
        }
        if self._target == UNIMARC:
            made = {at: Field.decode(*restored[at][0]) for at in own if restored.get(at)}
            made |= {at: Field.decode(*each.made[0]) for at, each in outcomes.items() if each.made}
            alternates = self._links.alternates(dict(sorted(made.items())))
            for at, outcome in outcomes.items():
                if outcome.exact and (at in alternates) != (fields[at].tag == self._links.tag):
                    outcome.exact, outcome.counts[0] = False, ("headings", "need_original")
        return outcomes

    def _originals(
        self,
        record: Record,
        survey: Survey,
        outcomes: dict[int, Outcome],
        changes: Changes,
        log: Log,
    ) -> list[Original]:
        kept, earlier = [], list[RawField]()
        for at in survey.subjects:
            tag, data = record.tags[at], record.data[at]
            if at in changes:
                made, needed = changes[at], at in outcomes and not outcomes[at].exact
            else:
                # Left alone now, it must be left alone on the way back too.
                made = [(tag, data)]
                needed = not any(at in each for each in survey.matches.values())
                message = (
                    f"This heading is {FORMAT_NAMES[self._target]} already, unlike others in the "
                    "record. It was left alone"
                )
                log.add("mixed-formats", message, tag, show(record.field(at)))
            if needed:
                link = originals.link_to(made, earlier) or f"at{at}"
                kept.append(Original(self._source, tag, data.decode(), link))
            earlier += made
        return kept
