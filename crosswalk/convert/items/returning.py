"""The items of a system's export, paired with those that it was given, and merged back."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from crosswalk.convert.items.conversion import ItemConverter
from crosswalk.convert.items.demands import is_stored_as, unique_form
from crosswalk.convert.items.layout import BARCODE, REST, Copy, Item, ItemFields, unparked
from crosswalk.convert.items.statuses import Note
from crosswalk.findings import Log, finding
from crosswalk.marc.notation import show
from crosswalk.marc.record import Field, Format, RawField, Record
from crosswalk.tables.systems import Layout, item_layouts, loading, old_layout, shipped_layouts
from crosswalk.tables.tables import Tables


class Held(NamedTuple):
    """An item in a field of the new system. `at` is its place, or that of its source."""

    at: int
    field: Field
    item: Item


class Returned(NamedTuple):
    changes: dict[int, list[RawField]]
    """By their positions, the source's fields that edits have changed."""
    added: list[RawField]


class ReturningItems:
    """Where no profile describes a field, a shipped one may."""

    def __init__(self, tables: Tables, new_side: Format, old_side: Format) -> None:
        given, source = item_layouts(tables), old_layout(tables)
        new, old = given.get(new_side), given.get(old_side)
        if new_side == old_side:
            new = source
        if source and (source.table.like or not source.table.adds):
            # The profiles of the way there were given again, each on the side that it had then.
            new, old = given.get(new_side), source
        self._new, self._old = (
            {table.tag: Layout(table, {}) for table in shipped_layouts(side).values()}
            | ({layout.table.tag: layout} if layout else {})
            for side, layout in ((new_side, new), (old_side, old))
        )
        self._given = [layout.table.tag if layout else "" for layout in (new, old)]
        self._merges: dict[tuple[str, str], ItemMerge] = {}

    def merge_for(self, made: list[tuple[str, str]]) -> "ItemMerge | None":
        """`made` are the tags of a record's fields, each with that of its source."""
        new, old = self._given
        found = [pair for pair in made if pair[0] == new] or [
            (tag, source)
            for tag, source in made
            # Koha takes a field with its tag for an item, even one that was only copied.
            if tag in self._new and (self._new[tag].table.adds if tag > "900" else source > "900")
        ]
        tags = found[0] if found else (new, old)
        if not (found or (new and old)):
            return None
        if tags not in self._merges:
            layout = self._new[tags[0]]
            source = layout if tags[0] == tags[1] != old else self._old.get(tags[1])
            self._merges[tags] = ItemMerge(layout, source)
        return self._merges[tags]


class ItemMerge:
    def __init__(self, new: Layout, old: Layout | None) -> None:
        self.fields, self._table = ItemFields(new.table), new.table
        self.back = ItemConverter(new, old) if old else None

    def merged(
        self, source: Record, made: list[tuple[int, Field]], now: list[Field], log: Log
    ) -> Returned:
        """`made` are the items that were loaded, each with its source's position."""
        before, after = (
            [Held(at, field, item) for at, field in fields for item in self.fields.read(field)]
            for fields in (made, enumerate(now))
        )
        pairs = self._pairs(before, after)
        fates: dict[int, list[tuple[Held, Item | None]]] = {}
        for number, old in enumerate(before):
            new = self._edited(old.item, after[pairs[number]]) if number in pairs else None
            fates.setdefault(old.at, []).append((old, new))
            if new is None:
                _report_missing(old, log)
        result = Returned({}, [])
        for at, items in fates.items():
            if any(old.item != new for old, new in items):
                result.changes.update(self._changed(source, at, items, log))
        for number in sorted(set(range(len(after))).difference(pairs.values())):
            item = {
                it: text for it, text in after[number].item.items() if not _is_nothing(it, text)
            }
            result.added.extend(each.raw for each in self._converted(item, log))
        return result

    def _pairs(self, before: list[Held], after: list[Held]) -> dict[int, int]:
        """Unedited items first, then by barcode, then by what else identifies an item."""
        demand = self._table.values.get(BARCODE)
        waiting: dict[str, list[int]] = {}
        for number, new in enumerate(after):
            waiting.setdefault(unique_form(new.item.get(BARCODE, ""), demand), []).append(number)
        pairs: dict[int, int] = {}
        for is_strict in (True, False):
            for number, old in enumerate(before):
                barcode = unique_form(old.item.get(BARCODE, ""), demand)
                if number in pairs or not (is_strict or barcode):
                    continue
                for other in waiting.get(barcode, ()):
                    if not is_strict or self._edited(old.item, after[other]) == old.item:
                        pairs[number] = other
                        waiting[barcode].remove(other)
                        break
        left = [other for each in waiting.values() for other in each]
        likeness = [
            (-score, number, other)
            for number, old in enumerate(before)
            if number not in pairs
            for other in left
            if (score := _likeness(old.item, after[other].item))
        ]
        for _, number, other in sorted(likeness):
            if number not in pairs and other in left:
                pairs[number] = other
                left.remove(other)
        return pairs

    def _edited(self, old: Item, now: Held) -> Item:
        """The item as it was loaded, with only what somebody has changed since."""
        table, new, item = self._table, now.item, old.copy()
        for meaning in old | new:
            given, stored = old.get(meaning, ""), new.get(meaning, "")
            if given and is_stored_as(given, stored, table.values.get(meaning)):
                continue
            if not stored:
                if not _is_nothing(meaning, given) and (table.keeps_rest or meaning != REST):
                    del item[meaning]
            elif given or not self._is_added(meaning, now):
                item[meaning] = stored
        return item

    def _is_added(self, meaning: str, now: Held) -> bool:
        """Whether the system fills in such a value where an item has none."""
        table, text = self._table, now.item[meaning]
        if _is_nothing(meaning, text) or text == now.item.get(table.falls_back.get(meaning, "")):
            return True
        if meaning not in table.adds:
            return False
        if table.load_day and (day := now.field.first(table.load_day)):
            return text == day
        return text in table.adds[meaning] or not table.adds[meaning]

    def _changed(
        self, source: Record, at: int, items: list[tuple[Held, Item | None]], log: Log
    ) -> dict[int, list[RawField]]:
        target = self.back and self.back.target
        copies = [copy for copy in target.copies(source) if copy.at == at] if target else []
        (old, new), *more = items
        if self.back and copies and new is not None and not more:
            was = self.back.convert([old.item], going_back=True)
            return _patched(copies[0], was.fields, self._converted(new, log, was.notes))
        fields = [it.raw for _, new in items if new is not None for it in self._converted(new, log)]
        spent = [
            place
            for copy in copies
            for place, field in copy.joined.items()
            if target and target.says_no_more(field)
        ]
        return {place: [] for place in spent} | {at: fields}

    def _converted(self, item: Item, log: Log, known: Sequence[Note] = ()) -> list[Field]:
        if not self.back:
            message = (
                "No profile describes the old system's items, so an edited or new item keeps the "
                "new system's layout. Give the profiles of both systems"
            )
            log.add_habit(finding("items-not-described", message, self.fields.tag))
            return self.fields.write(item)[0]
        made = self.back.convert([item], going_back=True)
        for note in made.notes:
            if note not in known:
                log.add_habit(finding(*note, self.fields.tag, "", show(*made.fields)))
        return made.fields


def _is_nothing(meaning: str, text: str) -> bool:
    """A status of 0 or a price of 0.00 says what its absence says."""
    can_be_zero = meaning in loading().flags or "price" in meaning or "‡" in meaning
    return can_be_zero and not text.strip("0.")


def _likeness(old: Item, new: Item) -> int:
    """0 for two items. One with a new barcode is the same only if nothing tells them apart."""
    old, new = (each | unparked(each.get(REST, ""))[1] for each in (old, new))
    telling = loading().identifying
    same = [each for each in telling if each in old and old[each] == new.get(each)]
    differing = [each for each in telling if each in old and each in new and each not in same]
    score = sum(2 ** (len(telling) - telling.index(each)) for each in same)
    numbers = telling[:2]
    if set(same).isdisjoint(numbers) and (
        not set(differing).isdisjoint(numbers) or (BARCODE in old and (differing or not same))
    ):
        return 0
    return 100 * score + len(old.items() & new.items())


def _patched(copy: Copy, before: list[Field], after: list[Field]) -> dict[int, list[RawField]]:
    """The rules wrote an item before and after its edit. Where they differ, the source changes."""
    own = {copy.at: copy.field, **copy.joined}
    changes: dict[int, list[RawField]] = {}
    extra = []
    for tag in dict.fromkeys(field.tag for field in before + after):
        old, new = (
            next((it for it in fields if it.tag == tag), Field(tag, "", []))
            for fields in (before, after)
        )
        codes = dict.fromkeys(code for code, _ in old.subfields + new.subfields)
        edits = {code: new.values(code) for code in codes if old.values(code) != new.values(code)}
        places = [at for at, field in own.items() if field.tag == tag]
        if edits and not places:
            extra += [new.raw] * bool(new.subfields)
        elif edits and (
            new.subfields
            or tag == copy.field.tag
            or len(own[places[-1]].subfields) <= len(old.subfields)
        ):
            subfields = list(_with_edits(own[places[-1]], edits))
            changes[places[-1]] = [own[places[-1]].with_subfields(subfields).raw] * bool(subfields)
    if extra:
        changes[copy.at] = changes.get(copy.at, [copy.field.raw]) + extra
    return changes


def _with_edits(field: Field, edits: dict[str, list[str]]) -> Iterator[tuple[str, str]]:
    waiting = edits.copy()
    for code, text in field.subfields:
        texts = waiting.pop(code, []) if code in edits else [text]
        yield from ((code, each) for each in texts)
    yield from ((code, each) for code, texts in waiting.items() for each in texts)


def _report_missing(old: Held, log: Log) -> None:
    item = old.item | unparked(old.item.get(REST, ""))[1]
    name = next((f"{it} {item[it]}" for it in (BARCODE, *loading().identifying) if it in item), "")
    message = (
        f"The item with {name or 'no barcode'} is not in this export, so it does not go back. "
        "The system refused it, or it was deleted since"
    )
    log.add("item-missing", message, old.field.tag, show(old.field))
