"""Parallel scripts: their links come off before the rules, and the target's go on after them."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from msgspec.structs import replace

from crosswalk.convert.fields.round_trip import FieldRules, Restated
from crosswalk.convert.headings.script_pairs import ScriptPairs, doubts
from crosswalk.convert.records.conversion import Outcomes, Source
from crosswalk.files import flavour
from crosswalk.marc.record import OTHER, Field, Format, Record
from crosswalk.tables.tables import Tables

_LINK = b"\x1f6"


class Linked(NamedTuple):
    outcomes: Outcomes
    firsts: dict[int, Field]
    """The first field that stands for each linked one in the result."""
    tags_made: dict[int, str]
    """The tag that the rules gave each of those that they converted, or nothing."""


class ScriptLinks:
    """`ranks` are what a whole record's fields sort under. Subjects alone stay in their places."""

    def __init__(
        self,
        tables: Tables,
        target: Format,
        rules: FieldRules,
        ranks: Mapping[str, str] | None = None,
        as_released: bool = False,
    ) -> None:
        self._source, self._target, self._rules = OTHER[target], target, rules
        self._ranks, self._as_released = ranks, as_released
        self._pairs = ScriptPairs(tables, names_scripts=ranks is not None)

    def taken_off(self, source: Source) -> Source:
        """With its bare fields, and whatever the rules restate, in place of its own."""
        record = source.record
        if _LINK not in b"".join(record.data):
            restated = self._rules.restated(record)
            return replace(source, restated=restated) if restated else source
        fields = {
            at: field
            for at, side in source.contents.fields.items()
            if side == self._source
            and _LINK in record.data[at]
            and self._rules.is_linked(field := record.field(at))
        }
        as_written = bool(source.beside) or self._are_ours(record, fields, self._target)
        pairing = self._pairs.paired(fields, self._source, as_written, _language(record))
        bare = record.replaced({at: [each.raw] for at, each in pairing.bare.items()})
        restated = {at: [Restated(each)] for at, each in pairing.bare.items()}
        return replace(source, pairing=pairing, restated=restated | self._rules.restated(bare))

    def taken_off_one(self, source: Source) -> Source:
        """A field that is given without its record is taken for half of a pair."""
        if not self._rules.is_linked(field := source.record.field(0)):
            return source
        pairing = self._pairs.paired({0: field}, self._source, as_written=True)
        return replace(source, pairing=pairing, restated={0: [Restated(pairing.bare[0])]})

    def put_on(self, source: Source, outcomes: Outcomes) -> Linked:
        pairing = source.pairing
        if not pairing.links:
            return Linked(outcomes, {}, {})
        made: dict[int, list[Field]] = {}
        firsts: dict[int, Field] = {}  # a restored or a decided field has its link already
        for at in pairing.links:
            raw = outcomes[at].made if at in outcomes else source.restored.changes[at]
            fields = [Field.decode(*each) for each in raw]
            if fields and (at not in outcomes or self._pairs.links.read(fields[0], self._target)):
                firsts[at] = fields[0]
            elif at in outcomes:
                made[at] = fields
        outcomes = outcomes.copy()
        for at, fields in self._pairs.relinked(pairing, made, firsts, self._target).items():
            doubted = ((*note, source.record.tags[at]) for note in doubts(pairing.links[at]))
            habits = [*outcomes[at].habits, *doubted]
            outcomes[at] = replace(outcomes[at], made=[each.raw for each in fields], habits=habits)
            if fields:
                firsts[at] = fields[0]
        return Linked(outcomes, firsts, {at: it[0].tag if it else "" for at, it in made.items()})

    def not_returning(self, source: Source, linked: Linked) -> Iterator[int]:
        """The fields to which the way back would give other links, or another tag."""
        if not linked.tags_made:
            return
        record, firsts, ranks = source.record, linked.firsts, self._ranks
        order = sorted(firsts)
        if ranks is not None:
            order.sort(key=lambda at: ranks.get(firsts[at].tag, firsts[at].tag))
        fields = {nth: firsts[at] for nth, at in enumerate(order)}
        as_written = self._are_ours(record, fields, self._source)
        pairing = self._pairs.paired(fields, self._target, as_written, _language(record))
        bare = {nth: [source.pairing.bare[at]] for nth, at in enumerate(order)}
        back = self._pairs.relinked(pairing, bare, {}, self._source)
        returned = {order[nth]: each for nth, each in back.items()}
        for at, tag in linked.tags_made.items():
            is_retagged = tag and tag != self._pairs.links.as_regular(firsts[at]).tag
            if is_retagged or returned.get(at) != [record.field(at)]:
                yield at

    def _are_ours(self, record: Record, linked: dict[int, Field], target: Format) -> bool:
        """Whether an earlier conversion made these links of the target's, and this undoes it."""
        if self._ranks is not None:
            return self._as_released
        return flavour.body_format(record) == target and not self._pairs.names_both_scripts(linked)


def _language(record: Record) -> str:
    return (record.find("008") or b"")[35:38].decode(errors="replace")
