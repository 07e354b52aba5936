"""A record from the new system merged with its source, field by field. Edits win."""

from crosswalk.convert.fields.round_trip import Outcome
from crosswalk.convert.items.fitting import SYSTEM_FIELD
from crosswalk.convert.items.returning import Returned, ReturningItems
from crosswalk.convert.ledger import coded_edits, comparing
from crosswalk.convert.ledger.entries import Made
from crosswalk.convert.records.engine import Engine
from crosswalk.convert.records.whole import WholeRecords
from crosswalk.convert.way_back.originals import LEADER
from crosswalk.findings import Log, finding
from crosswalk.marc.notation import show_text
from crosswalk.marc.record import MARC21, Field, Format, RawField, Record
from crosswalk.tables.systems import loading

_CODES = {"edited": "field-edited", "added": "field-added", "deleted": "field-deleted"}
_SHARED = -1
"""The owner of a field that no one source field made."""


class Merge:
    """`side` is the format of the record's fields."""

    def __init__(
        self, source: Record, made: Made, now: Record, side: Format, items: ReturningItems, log: Log
    ) -> None:
        self._source, self._side = source, side
        self._owners = [_SHARED] * len(made.shared)
        self._made = made.shared.copy()
        self._coded = made.coded
        for at, field in enumerate(source.raw_fields):
            fields = [] if at in made.coded else made.changes.get(at, [field])
            self._made += fields
            self._owners += [at] * len(fields)
        self._now = now.raw_fields
        self._items = self._take_items(items, log)
        self._pairs = comparing.unedited(self._made, self._now, side)
        self._leaders = made.leader, _edited_leader(made.leader, now.leader, side)
        rewritten, dropped = loading().rewritten[side], loading().dropped
        self._lost = [
            number
            for number, field in enumerate(self._made)
            if number not in self._pairs
            and field[0] not in rewritten
            and field[0] not in dropped
            and not comparing.is_empty(field)
        ]
        kept = set(self._pairs.values())
        others = [at for at in range(len(self._now)) if at not in kept]
        self._systems = [at for at in others if self._is_the_systems(self._now[at], rewritten)]
        self._new = [at for at in others if at not in self._systems]
        is_edited = self._lost or self._new or any(self._items)
        self.is_needed = bool(is_edited or self._leaders[0] != self._leaders[1])

    def _take_items(self, items: ReturningItems, log: Log) -> Returned:
        """Items are merged subfield by subfield, and the other steps do not see them."""
        tags, made = self._source.tags, list(zip(self._owners, self._made, strict=True))
        self.item_merge = merge = items.merge_for(
            [(field[0], tags[at]) for at, field in made if at != _SHARED]
        )
        if not merge:
            return Returned({}, [])

        def is_item(field: RawField) -> bool:
            return field[0] == merge.fields.tag and merge.fields.is_item(Field.decode(*field))

        loaded = [(at, Field.decode(*field)) for at, field in made if is_item(field)]
        held = [Field.decode(*field) for field in self._now if is_item(field)]
        self._owners = [at for at, field in made if not is_item(field)]
        self._made = [field for _, field in made if not is_item(field)]
        self._now = [field for field in self._now if not is_item(field)]
        return merge.merged(self._source, loaded, held, log)

    def report_additions(self, log: Log) -> None:
        """What the system added is no edit, and does not go back. But nothing goes unsaid."""
        for at in self._systems:
            tag = self._now[at][0]
            log.add_habit(finding(*SYSTEM_FIELD, tag, _shown([self._now[at]])))
        for number, at in self._pairs.items():
            old, new = self._made[number], self._now[at]
            if old != new and self._owners[number] != _SHARED:
                had, has = (comparing.gist(each, self._side) for each in (old, new))
                if added := has.identifiers - had.identifiers:
                    listed = "".join(f"${each}" for each in added)
                    message = f"{listed} was added since, and is not in the restored field"
                    log.add("identifier-not-restored", message, new[0], _shown([new]))

    def result(self, engine: Engine, log: Log) -> Record:
        broken = sorted({self._owners[number] for number in self._lost} - {_SHARED})
        fresh = self._new + [at for n, at in self._pairs.items() if self._owners[n] in broken]
        fresh.sort()
        record = self._as_it_stands(fresh, broken)
        converted = self._converted(record, len(fresh), broken, engine, log)
        changes: dict[int, list[RawField]] = {at: [] for at in broken}
        added = self._items.added.copy()
        for at, fields in zip(fresh, converted, strict=True):
            if fields is not None:
                owner = self._place_of(at, changes)
                if owner is None:
                    added += fields
                else:
                    changes[owner] += fields
        leader = self._merge_coded(record, engine, changes, added)
        changes |= self._items.changes
        sources = self._source.raw_fields
        for at, fields in changes.items():
            if fields != [sources[at]]:
                _report(log, "edited" if fields else "deleted", [sources[at]], fields)
        if leader != self._source.leader:
            old, new = self._source.leader.encode(), leader.encode()
            _report(log, "edited", [(LEADER, old)], [(LEADER, new)])
        result = self._source.replaced(changes)._replace(leader=leader)
        for field in added:
            _report(log, "added", [], [field])
            result = result.inserted(result.place_for(field[0]), [field])
        return result

    def _is_the_systems(self, field: RawField, rewritten: list[str]) -> bool:
        """One of its own tags, or the 035 in which it keeps the old record number."""
        if field[0] != "035":
            return field[0] in rewritten
        number = dict(self._made).get("001", b"").decode().strip()
        value = Field.decode(*field).first("a").rpartition(")")[2].strip()
        return bool(number) and value == number

    def _as_it_stands(self, fresh: list[int], broken: list[int]) -> Record:
        """The fresh fields first, then the unedited ones as they were made."""
        kept = [
            field
            for number, field in enumerate(self._made)
            if number not in self._lost and self._owners[number] not in broken
        ]
        return Record.of(self._leaders[1], [*(self._now[at] for at in fresh), *kept])

    def _converted(
        self, record: Record, fresh: int, broken: list[int], engine: Engine, log: Log
    ) -> list[list[RawField] | None]:
        """What the rules make of each fresh field. None for a coded one."""
        settled = {at: Outcome([], True, (), (), ()) for at in range(fresh, len(record.tags))}
        # The fields that come back from the source keep the places that do not repeat.
        restored = [
            field
            for at, field in enumerate(self._source.raw_fields)
            if at not in broken and at not in self._coded
        ]
        own = Log()
        conversion = engine.convert(record, own, settled, restored)
        log.findings += own.findings
        log.counts += [count for count in own.counts if count[0] != "records"]
        for each in own.new_habits:
            if each.code not in ("field-supplied", "title-supplied"):  # the source has its own
                log.add_habit(each)
        coded = engine.there.read_coded.tags if isinstance(engine, WholeRecords) else ()
        return [
            None if field[0] in coded else conversion.changes.get(at, [field])
            for at, field in enumerate(record.raw_fields[:fresh])
        ]

    def _place_of(self, at: int, changes: dict[int, list[RawField]]) -> int | None:
        """The source field that a fresh one is an edit of: the likest of those that are gone."""
        for number, place in self._pairs.items():
            if place == at:
                return self._owners[number]
        tag, data = self._now[at]
        words = _words(data)
        likeness = {
            self._owners[n]: len(words & _words(self._made[n][1]))
            for n in self._lost
            if self._made[n][0] == tag and changes.get(self._owners[n]) == []
        }
        return max(likeness, key=likeness.__getitem__, default=None)

    def _merge_coded(
        self, now: Record, engine: Engine, changes: dict[int, list[RawField]], added: list[RawField]
    ) -> str:
        """Returns the leader."""
        source = self._source
        if not isinstance(engine, WholeRecords):
            return coded_edits.merged_text(source.leader, *self._leaders)
        texts = {LEADER: [source.leader]}
        for at in self._coded:
            texts.setdefault(source.tags[at], []).append(source.data[at].decode())
        made = Record.of(self._leaders[0], self._made)
        edits = coded_edits.with_edits(texts, made, now, engine.there)
        leader = edits.pop(LEADER, [source.leader])[0]
        for tag, new in edits.items():
            fields = [(tag, text.encode()) for text in new]
            places = [at for at in self._coded if source.tags[at] == tag]
            changes |= {at: fields[nth : nth + 1] for nth, at in enumerate(places)}
            added += fields[len(places) :]
        return leader


def _edited_leader(made: str, now: str, side: Format) -> str:
    """The leader as it was made, with what a cataloguer can have changed since."""
    # MARC 21's leader/09 is the character set, and Koha sets it to `a` in UNIMARC too.
    end = 9 if side == MARC21 or now[9:10] == "a" else 10
    return made[:5] + now[5:end] + made[end:17] + now[17:20] + made[20:]


def _words(data: bytes) -> set[bytes]:
    return set(data.replace(b"\x1f", b" ").split())


def _report(log: Log, what: str, before: list[RawField], after: list[RawField]) -> None:
    message = f"This field was {what} since the migration, and goes back so"
    log.add(_CODES[what], message, (before or after)[0][0], _shown(before), _shown(after))


def _shown(fields: list[RawField]) -> str:
    return " ‖ ".join(show_text(tag, data.decode()) for tag, data in fields)
