"""Items, from one system's layout to another's."""

from collections.abc import Iterable
from typing import NamedTuple

from crosswalk.convert.items.demands import Demands
from crosswalk.convert.items.layout import (
    AS_WRITTEN,
    BARCODE,
    JOIN,
    REST,
    Item,
    ItemFields,
    unparked,
)
from crosswalk.convert.items.statuses import Note, Statuses, is_set
from crosswalk.convert.items.values import FileDates, price
from crosswalk.marc.record import Field
from crosswalk.marc.text import composed
from crosswalk.tables.systems import ItemLayout, Layout, loading

_CALL_NUMBER = ("call number prefix", "call number", "call number suffix")
_AFFIXES = frozenset(_CALL_NUMBER[::2])
NO_DATES = FileDates()


class Converted(NamedTuple):
    fields: list[Field]
    items: list[Item]
    """As they were written."""
    notes: list[Note]


class ItemConverter:
    """`system` is the target's name, for messages."""

    def __init__(self, source: Layout, target: Layout, system: str = "") -> None:
        self.source, self.target = ItemFields(source.table), ItemFields(target.table)
        self._codes = _codes(source, target)
        self._statuses = Statuses(self.target)
        self._demands = Demands(target.table, system, source.table.dates)
        assumed = {meaning: text for meaning, text in source.table.assumed.items() if text}
        self.defaults = target.table.defaults | assumed
        # Two layouts may share a tag, and give one subfield two meanings.
        self._is_namesake = source.table.tag == target.table.tag and not (
            source.table.subfields.items() <= target.table.subfields.items()
            and source.table.own == target.table.own
        )
        self._affixes = _AFFIXES - self.target.places

    def convert(
        self, items: Iterable[Item], dates: FileDates = NO_DATES, going_back: bool = False
    ) -> Converted:
        """Going back, what was parked in a note returns as it was, whatever the layout demands."""
        result = Converted([], [], [])
        notes, table = result.notes, self.target.table
        for given in items:
            item = given.copy()
            parked = self._unpark(item) if ": " in item.get(REST, "") else {}
            if parked and not going_back:
                item, parked = item | parked, {}
            for meaning in self._codes:
                if meaning in item and meaning not in parked:
                    item[meaning] = self.recoded(meaning, item[meaning], notes)
            if not self._affixes.isdisjoint(item):
                item["call number"] = " ".join(item.pop(it) for it in _CALL_NUMBER if it in item)
            for meaning, default in self.defaults.items():
                item.setdefault(meaning, default)
            for meaning, other in table.falls_back.items():
                if meaning not in item and other in item:
                    item[meaning] = item[other]
            loan_words = self._statuses.settle(item, notes)
            self._demands.meet(item, dates, notes)
            for meaning, text in parked.items():
                item.pop(meaning + AS_WRITTEN, None)
                item[meaning] = text
            for meaning in table.required:
                if meaning not in item:
                    notes.append(_lacking(meaning, table.subfields.get(meaning, "")))
            fields, moved = self.target.write(item, loan_words, self._is_namesake)
            if moved:
                message = f"What the new layout has no subfield for went to ${table.rest}"
                notes.append(("text-moved", message))
            result.fields.extend(fields)
            result.items.append(item)
        if len(result.items) > 1:
            notes.append(("item-divided", "The field has several barcodes, so each became an item"))
        return result

    def recoded(self, meaning: str, code: str, notes: list[Note]) -> str:
        codes = self._codes.get(meaning)
        if not codes:
            return code
        new = codes.get(code, codes.get(composed(code)))
        if new is None:
            message = (
                f"The profile has no new code for the {meaning} '{code}', so it was kept. "
                "Add it to the list"
            )
            notes.append(("item-code-unmapped", message))
        return new or code

    def _unpark(self, item: Item) -> Item:
        """Takes from the note what has a place again, unless the item has been given another."""
        own, found = unparked(item.pop(REST))
        kept, parked = [own] * bool(own), {}
        for label, text in found.items():
            now, is_flag = item.get(label), label in loading().flags
            amount = price(text)
            if now is None or (is_flag and now == "1") or (amount and amount.amount == now):
                parked[label] = text
            elif not is_flag or is_set(now):
                kept.append(f"{label}: {text}")
        if kept:
            item[REST] = JOIN.join(kept)
        return parked


def _lacking(meaning: str, code: str) -> Note:
    advice = (
        "It cannot be lent until it is given one"
        if meaning == BARCODE
        else f"Add 'assumed: {{{meaning}: CODE}}' to the source's items in the profile"
    )
    return (
        "item-incomplete",
        f"The item has no {meaning}, which the system needs in ${code}. {advice}",
    )


def as_released(layout: Layout) -> Layout:
    """Release 1.1 moved and recoded values, and did nothing else to them."""
    table = layout.table
    own = "".join(code for code in table.own if code not in table.subfields.values())
    plain = ItemLayout(
        table.tag,
        table.subfields,
        indicators=table.indicators,
        rest=table.rest,
        defaults=table.defaults,
        own=own,
    )
    return Layout(plain, layout.codes)


def _codes(source: Layout, target: Layout) -> dict[str, dict[str, str]]:
    """Without a list of its own, a direction gets the other's, read backwards."""
    backwards = {
        meaning: {new: old for old, new in reversed(pairs.items())}
        for meaning, pairs in (target.table.becomes | source.codes).items()
    }
    # A source's list names all its codes, so the target's list is laid over it.
    forwards = source.table.becomes | {
        meaning: source.table.becomes.get(meaning, {}) | pairs
        for meaning, pairs in target.codes.items()
    }
    return {
        meaning: {new: new for new in pairs.values()}
        | {composed(old): new for old, new in pairs.items()}
        for meaning, pairs in (backwards | forwards).items()
    }
