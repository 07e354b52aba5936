"""A record that is converted whole: every field and the leader, in the target's order."""

from functools import cached_property
from hashlib import blake2b
from itertools import chain
from operator import attrgetter

from msgspec import Struct

from crosswalk.convert.coded.places import Coded
from crosswalk.convert.fields.round_trip import Context
from crosswalk.convert.records.conversion import (
    NOBODY,
    Contents,
    Conversion,
    Keeping,
    Lacking,
    Outcomes,
    Source,
)
from crosswalk.convert.records.engine import Engine, left_alone, needing_originals
from crosswalk.convert.records.field_converter import FieldConverter
from crosswalk.convert.records.rules import RecordRules
from crosswalk.convert.records.script_links import Linked, ScriptLinks
from crosswalk.convert.way_back import originals, restoring
from crosswalk.convert.way_back.keeping import Keeper
from crosswalk.convert.way_back.order import ORDER, in_order
from crosswalk.convert.way_back.originals import LEADER
from crosswalk.convert.way_back.proving import Proof
from crosswalk.convert.way_back.restoring import Codes
from crosswalk.files import flavour
from crosswalk.findings import Finding, Log, finding
from crosswalk.marc.notation import show
from crosswalk.marc.record import FORMAT_NAMES, Field, Format, RawField, Record, without_lengths
from crosswalk.tables.records import CURRENT, supplied_field


class _Row(Struct, gc=False):
    """A field of the result."""

    rank: str
    """What it sorts under: its tag, but subjects keep the cataloguer's order."""
    made_by: int
    tag: str
    data: bytes


class _Draft(Struct, gc=False):
    """A record as the rules made it, before anything is known of its way back."""

    source: Source
    coded: Coded
    context: Context
    linked: Linked
    result: Record
    made_by: list[int]
    lacking: list[Lacking]
    implied: list[Lacking]


class WholeRecords(Engine):
    def __init__(self, there: RecordRules, back: RecordRules, keeping: Keeping) -> None:
        tables, target = there.tables.tables, there.target
        tag, self._originals_tags = originals.tags_in_use(tables, there.tables.record_type)
        super().__init__(
            FieldConverter(tables, target, there, back, keeping),
            ScriptLinks(tables, target, there, there.ranks, there.tables.edition != CURRENT),
            tag,
        )
        self.there, self._back = there, back
        self.keeper = Keeper(there, back, tag)
        self._required = [
            (getattr(each, self.source), getattr(each, target), each.supplied)
            for each in there.tables.settings.required.values()
        ]

    def _converted(self, source: Source, log: Log) -> Conversion:
        draft = self._drafted(source, log)
        if self.keeping.proves:
            return self._with_way_back(draft, log)
        return self._conversion(draft, draft.linked.outcomes, log)

    def _drafted(self, source: Source, log: Log) -> _Draft:
        source.contents.fields.pop(NOBODY, None)
        source = self.links.taken_off(restoring.with_coded_originals(source, self.target))
        coded = self.there.read_coded(source.record)
        context = self.there.context(source.record, coded)
        linked = self.converted_fields(source, context)
        rows = self._rows(source, linked.outcomes)
        tags = {row.tag for row in rows}
        supplied, lacking = self._supplied(source, tags, log)
        leader, codes = self._codes(source, coded, context, tags, log)
        types, implied = self._implied_types(source, (leader, codes), tags)
        others = [*supplied, *((tag, text.encode()) for tag, text in codes), *types]
        result, made_by = _assembled(leader, rows, others, source)
        self.there.note_missing_agency(result, log)
        return _Draft(source, coded, context, linked, result, made_by, lacking, implied)

    def _with_way_back(self, draft: _Draft, log: Log) -> Conversion:
        """Converts the draft back, and keeps an original of whatever returns different."""
        source, result = draft.source, draft.result
        proof = Proof(source, result, draft.made_by, self._back)
        outcomes = proof.outcomes(draft.linked, draft.context, self.fields, self.links)
        counted = len(log.counts)
        conversion = self._conversion(draft, outcomes, log)
        returned = proof.returning_codes(draft.coded)
        self._count_codes(draft.coded, returned, log)
        if not self.keeping.writes_originals:
            return conversion
        of_codes = self.keeper.of_codes(draft.coded, returned, proof.coded)
        needed = needing_originals(source, outcomes)
        kept = self.keeper.with_originals(
            conversion, of_codes, needed, draft.lacking, draft.implied
        )
        if kept.result.tags != result.tags and not self._was_made_from(source, result):
            return kept
        # No original is needed after all, as when the way back implies its 336-338 again.
        log.counts[counted:] = [
            (group, "by_rules" if key == "need_original" else key)
            for group, key in log.counts[counted:]
        ]
        return conversion

    def _was_made_from(self, source: Source, result: Record) -> bool:
        """Half of a pair of scripts cannot be proved alone if an original restored the other."""
        if not (source.pairing.links and source.restored.changes):
            return False
        if self.there.tables.edition != CURRENT:
            return False
        again, record = self._opposite.convert(result, Log()).result, source.record
        return (without_lengths(again.leader), again.raw_fields) == (
            without_lengths(record.leader),
            record.raw_fields,
        )

    @cached_property
    def _opposite(self) -> "WholeRecords":
        return WholeRecords(self._back, self.there, self.keeping)

    def converted_fields(self, source: Source, context: Context) -> Linked:
        """All but the coded ones."""
        outcomes = self._with_tags_once(source, self.fields.outcomes(source, context), context)
        return self.links.put_on(source, outcomes)

    def _contents(self, record: Record, log: Log) -> Contents:
        coded, side = self.there.read_coded.tags, flavour.body_format(record)
        contents = Contents({at: side for at, tag in enumerate(record.tags) if tag not in coded})
        if not self._originals_tags.isdisjoint(record.tags):
            self._find_originals(record, contents, side)
        if side == self.source:
            contents.fields.update(dict.fromkeys(self.there.converted_already(record), self.target))
        # A record of coded data alone still has a format.
        contents.fields = contents.fields or {NOBODY: side}
        return contents

    def _find_originals(self, record: Record, contents: Contents, side: Format) -> None:
        for at, (tag, data) in enumerate(record.raw_fields):
            if tag in self._originals_tags and originals.MARK in data:
                contents.marked.append(at)
                del contents.fields[at]
                if original := originals.read(data, self.there.tables.tables):
                    contents.originals[at] = original
        of_fields = {}
        for at, original in contents.originals.items():
            if side == self.target or original.tag in (*self._back.read_coded.tags, ORDER):
                contents.of_no_field.append(at)
            elif original.format == self.target:
                of_fields[at] = original
        if of_fields:
            fields = {at: record.field(at) for at in contents.fields}
            contents.made_from = originals.match(of_fields, fields)

    def _with_tags_once(self, source: Source, outcomes: Outcomes, context: Context) -> Outcomes:
        """A field whose counterpart does not repeat, and is there already, is converted again."""
        once, pairing = self.there.once, source.pairing
        held = [*source.beside, *chain(*source.restored.changes.values())]
        made = [tag for outcome in outcomes.values() for tag, _ in outcome.made]
        if not self.there.repeats(made + [tag for tag, _ in held]):
            return outcomes
        # A restored field with a link may be a second script, which shares its partner's place.
        taken = frozenset[str]().union(
            *(once[tag] for tag, data in held if tag in once and b"\x1f6" not in data)
        )
        outcomes = outcomes.copy()
        for at, outcome in outcomes.items():
            if pairing.is_alternate(at) or at in source.settled:
                continue
            if any(tag in taken for tag, _ in outcome.made):
                scripts = [each for each, partner in pairing.partners.items() if partner == at]
                for each in outcomes.keys() & [at, *scripts]:
                    again = self.fields.outcome(
                        source, each, (context._replace(taken=taken), context)
                    )
                    outcomes[each] = self.fields.needing_original(again)
            taken = taken.union(*(once.get(tag, ()) for tag, _ in outcomes[at].made))
        return outcomes

    def _rows(self, source: Source, outcomes: Outcomes) -> list[_Row]:
        """In the order of their source fields."""
        rank, restored = self.there.ranks.get, source.restored
        rows = [
            _Row(rank(tag, tag), at, tag, data)
            for at, outcome in outcomes.items()
            for tag, data in outcome.made
        ]
        others = {at: [source.record.raw_fields[at]] for at in left_alone(source, outcomes)}
        if others := others | restored.changes:
            others[NOBODY] = [each.raw for each in restored.unplaced if each.text is not None]
            rows += [
                _Row(rank(tag, tag), at, tag, data) for at in others for tag, data in others[at]
            ]
            rows.sort(key=attrgetter("made_by"))
        return rows

    def _supplied(
        self, source: Source, tags: set[str], log: Log
    ) -> tuple[list[RawField], list[Lacking]]:
        """The fields that the target format or system requires, and that no rule has made."""
        record, fields, lacking = source.record, [], []
        for source_tag, tag, texts in self._required:
            if self.target in texts and tag not in tags:
                if self._came_without(tag, source.contents):
                    continue
                number = blake2b(b"\x1e".join(record.data), digest_size=8).hexdigest()
                field = supplied_field(tag, texts[self.target].replace("{number}", number))
                log.add_habit(_supplied_finding(field, self.target))
                fields.append(field.raw)
                lacking.append(Lacking(source_tag, tag))
            elif self.source in texts and source_tag not in record.tags:
                lacking.append(Lacking(source_tag, ""))
        wanted = [field for field in source.wanted if field[0] not in tags]
        return fields + wanted, lacking + [Lacking(tag, tag) for tag, _ in wanted]

    def _came_without(self, tag: str, contents: Contents) -> bool:
        """Whether the record is going back to a source that had no such field."""
        return self.keeping.uses_originals and any(
            (original.tag, original.text) == (tag, None) and at in contents.made_from
            for at, original in contents.originals.items()
        )

    def _codes(
        self, source: Source, coded: Coded, context: Context, tags: set[str], log: Log
    ) -> Codes:
        stored = source.restored.coded
        self.there.add_heading_tag(coded, tags)
        made = self.there.coded.convert(coded, context, None if stored else log)
        return restoring.restored_codes(made, stored, coded, self._back.read_coded, log)

    def _implied_types(
        self, source: Source, codes: Codes, tags: set[str]
    ) -> tuple[list[RawField], list[Lacking]]:
        """The 336-338 that the codes determine, unless the record is on its way back."""
        stored = source.contents.originals.values() if self.keeping.uses_originals else ()
        implied = self._back.types.implied(*codes)
        if not implied or any(each.format == self.target for each in stored):
            return [], []
        new = [Lacking(*each) for each in implied if each[1] not in tags]
        return [(each.target_tag, data) for each in new for data in implied[each]], new

    def _conversion(self, draft: _Draft, outcomes: Outcomes, log: Log) -> Conversion:
        source, result, made_by = draft.source, draft.result, draft.made_by
        changes = self._reported(source, outcomes, log)
        return Conversion(
            source.record, source.contents, result, changes, outcomes, source.pairing, made_by
        )

    def _count_codes(self, coded: Coded, returned: Coded, log: Log) -> None:
        for tag in self.there.read_coded.tags:
            if tag != LEADER and (texts := coded.get(tag)):
                verdict = "by_rules" if texts == returned.get(tag) else "need_original"
                log.counts += [(self.there.counted_as, verdict)] * len(texts)


def _assembled(
    leader: str, rows: list[_Row], others: list[RawField], source: Source
) -> tuple[Record, list[int]]:
    """In the order of their tags, or in that which an original has kept."""
    rows = rows + [_Row(tag, NOBODY, tag, data) for tag, data in others]
    rows.sort(key=attrgetter("rank"))
    storage = None
    for original in source.restored.coded:
        if original.tag == ORDER:
            rows, storage = in_order(rows, original.text or "")
    record = Record(leader, [row.tag for row in rows], [row.data for row in rows], storage)
    return record, [row.made_by for row in rows]


def _supplied_finding(field: Field, side: Format) -> Finding:
    if field.tag in flavour.signs().titles:
        message = "The record has no title, so a reader will see this in its place. Give it one"
        return finding("title-supplied", message, field.tag, "", show(field))
    message = f"{FORMAT_NAMES[side]} requires a {field.tag}, so one was supplied"
    return finding("field-supplied", message, field.tag, "", show(field))
