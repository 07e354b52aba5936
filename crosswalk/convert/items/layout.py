"""Reading and writing one system's item fields, by what each subfield means."""

import re
from collections.abc import Iterable, Mapping
from operator import itemgetter
from typing import NamedTuple

from crosswalk.marc.damage import mended
from crosswalk.marc.record import DELIMITER, Field, Record, Subfield
from crosswalk.tables.systems import ItemLayout, loading

BARCODE, NUMBER, NOT_FOR_LOAN = "barcode", "item number", "not for loan"
REST = "staff note"
JOIN = " ; "
AS_WRITTEN = " as written"
"""Ends the name of a value that is kept in the note beside what was made of it."""

Item = dict[str, str]
"""An item's values by their meanings. A subfield that has none is under a label: `995 ‡d`."""


class Copy(NamedTuple):
    """One item field, with those that the layout joins to it."""

    at: int
    field: Field
    joined: dict[int, Field]


class ItemFields:
    def __init__(self, table: ItemLayout) -> None:
        self.table, self.tag = table, table.tag
        self.places = {
            each for each in table.meanings if table.subfields.get(each, "?") not in table.own
        }
        self._indicators = table.indicators.replace("#", " ")
        self._meanings = _by_code(table.subfields, table.rest)
        self._exported = _by_code(table.exported, table.rest)
        self._only_exported = self._exported.keys() - self._meanings.keys()
        self._empty = {"", *table.empty}
        self._loan_words = {word for each in table.loan_words.values() for word in each}
        self._not_lent = set(table.loan_words.get("not for loan", ())).difference(
            table.loan_words.get("available", ())
        )
        self._shared = [each for each in self._meanings.values() if len(each) > 1]
        self._barcode = (DELIMITER + table.subfields.get(BARCODE, DELIMITER)).encode()

    def is_item(self, field: Field) -> bool:
        notes = self.table.no_item
        return field.tag == self.tag and not (
            notes and all(code in notes for code, _ in field.subfields)
        )

    def copies(self, record: Record) -> list[Copy]:
        tag, tags, joined = self.tag, record.tags, self.table.joined
        if tag not in tags:
            return []
        fields = ((at, record.field(at)) for at, each in enumerate(tags) if each == tag)
        copies = [Copy(at, field, {}) for at, field in fields if self.is_item(field)]
        if joined:
            key = self.table.joined_by
            firsts = {copy.field.first(key).strip(): copy for copy in reversed(copies)}
            for at, each in enumerate(tags):
                number = each in joined and record.field(at).first(key).strip()
                if number and number in firsts:
                    firsts[number].joined[at] = record.field(at)
        return copies

    def count(self, record: Record) -> int:
        """The items of a record. A field may hold several."""
        table, tags = self.table, record.tags
        if self.tag not in tags:
            return 0
        data = [record.data[at] for at, tag in enumerate(tags) if tag == self.tag]
        if not table.joined and all(each.count(self._barcode) == 1 for each in data):
            return len(data)
        return sum(len(self.read(copy.field, copy.joined.values())) for copy in self.copies(record))

    def says_no_more(self, joined: Field) -> bool:
        """Whether the item has taken all that a joined field holds."""
        known = {self.table.joined_by, *self.table.joined[joined.tag].values()}
        return all(code in known or not text.strip() for code, text in joined.subfields)

    def read(self, field: Field, joined: Iterable[Field] = ()) -> list[Item]:
        """One item for each barcode."""
        values = self._values(field if len(field.indicators) == 2 else mended(field)[0])
        for each in joined:
            meanings = {code: meaning for meaning, code in self.table.joined[each.tag].items()}
            values += [
                (meanings[code], text.strip())
                for code, text in each.subfields
                if code in meanings and text.strip()
            ]
        item = dict(values)
        return [item] if len(item) == len(values) else _divided(values)

    def write(
        self, item: Item, loan_words: Iterable[str] = (), parks_all: bool = False
    ) -> tuple[list[Field], list[str]]:
        """The item's fields, and the labels of what had no place and went to the note."""
        table, places = self.table, self.places
        codes = table.subfields
        for first, *later in self._shared:
            # Where two meanings share a code, their order tells them apart, so none is skipped.
            if texts := [item[each] for each in (first, *later) if each in item]:
                item = (
                    {first: texts[0]} | {each: item[each] for each in later if each in item} | item
                )
        subfields: list[Subfield] = []
        notes, parked = list[str](), []
        for meaning, text in item.items():
            if meaning in places:
                if (code := codes.get(meaning)) == table.rest:
                    notes.insert(0, text)
                elif code:
                    subfields.append((code, text))
            elif meaning == REST:
                notes.insert(0, text)
            elif meaning[:-1] == f"{self.tag} ‡" and not parks_all:
                subfields += [(meaning[-1], each) for each in text.split(DELIMITER)]
            else:
                label = meaning.removesuffix(AS_WRITTEN)
                parked.append(label)
                notes += [f"{label}: {each}" for each in text.split(DELIMITER)]
        if loan_words:
            subfields += [(table.rest, word) for word in loan_words]
        if notes or not subfields:
            subfields.append((table.rest, JOIN.join(notes)))
        subfields.sort(key=itemgetter(0))
        fields = [Field(self.tag, self._indicators, subfields)]
        for tag, more in table.joined.items():
            if found := [
                (code, item[meaning]) for meaning, code in more.items() if meaning in item
            ]:
                key = [each for each in subfields if each[0] == table.joined_by]
                fields.append(Field(tag, "  ", key + found))
        return fields, parked

    def _values(self, field: Field) -> list[tuple[str, str]]:
        meanings, own, empty = self._meanings, self.table.own, self._empty
        if self._only_exported and any(code in self._only_exported for code, _ in field.subfields):
            meanings = self._exported
        values: list[tuple[str, str]] = []
        for code, text in field.subfields:
            if (text := text.strip()) in empty or code in own:
                continue
            known = meanings.get(code)
            if not known:
                values.append((f"{field.tag} ‡{code}", text))
            elif len(known) > 1:
                earlier = sum(meaning in known for meaning, _ in values)
                values.append((known[min(earlier, len(known) - 1)], text))
            elif code != self.table.rest or text not in self._loan_words:
                values.append((known[0], text))
            elif text in self._not_lent and (NOT_FOR_LOAN, "1") not in values:
                values.append((NOT_FOR_LOAN, "1"))
        return values


def unparked(note: str) -> tuple[str, Item]:
    """What a cataloguer wrote in a note, and what an earlier conversion put there with labels."""
    labels = "|".join([r"\w{3} ‡.", *loading().meanings])
    own, *parts = re.split(f"(?:^|{JOIN})({labels}): ", note)
    return own, _merged(zip(parts[::2], parts[1::2], strict=True))


def _by_code(subfields: Mapping[str, str], rest: str) -> dict[str, list[str]]:
    meanings: dict[str, list[str]] = {}
    for meaning, code in subfields.items():
        meanings.setdefault(code, []).append(meaning)
    return {rest: [REST]} | meanings


def _divided(values: list[tuple[str, str]]) -> list[Item]:
    """In `$fB1$k1$fB2$k2` each item has its own call number. In `$fB1$fB2$k843$kDUR` they share."""
    barcodes = list(dict.fromkeys(text for meaning, text in values if meaning == BARCODE))
    if len(barcodes) < 2:
        return [_merged(values) | ({BARCODE: barcodes[0]} if barcodes else {})]
    places: dict[str, list[int]] = {}
    for at, (meaning, _) in enumerate(values):
        places.setdefault(meaning, []).append(at)
    alternating = {
        meaning: found
        for meaning, found in places.items()
        if len(found) == len(barcodes) and found[-1] - found[0] >= len(found)
    }
    return [
        _merged(values)
        | {meaning: values[found[nth]][1] for meaning, found in alternating.items()}
        | {BARCODE: barcode}
        for nth, barcode in enumerate(barcodes)
    ]


def _merged(values: Iterable[tuple[str, str]]) -> Item:
    item: Item = {}
    for meaning, text in values:
        if meaning not in item:
            item[meaning] = text
        elif "‡" in meaning:
            item[meaning] += DELIMITER + text
        elif item[meaning] != text:
            item[meaning] += (JOIN if meaning.endswith("note") else " ") + text
    return item
