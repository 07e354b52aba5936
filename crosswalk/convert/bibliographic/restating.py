"""Fields that cannot be converted one by one, said again as fields that can.

The tables name the steps under `restating`. Each gives, by position, what to convert instead.
"""

import re
from collections.abc import Callable, Iterator

from crosswalk.convert.fields import links
from crosswalk.convert.fields.round_trip import Restated
from crosswalk.marc.record import Field, Format, Record
from crosswalk.marc.text import folded, words
from crosswalk.tables.record_schema import RecordSettings, Restating
from crosswalk.tables.records import RELATED_WORK

Changes = dict[int, list[Restated]]

_SERIES_ENTRY = frozenset(["series entry"])
_EMBEDDED_ENTRY = re.compile(rb"\x1f1(?:6..|7.[12])")


def restated(record: Record, side: Format, settings: RecordSettings) -> Changes:
    changes: Changes = {}
    for name, table in settings.restating.items():
        if table.side == side and not table.tags.isdisjoint(record.tags):
            places = [at for at, tag in enumerate(record.tags) if tag in table.tags]
            for at, (own, *more) in _STEPS[name](record, places, table, settings).items():
                changes[at] = [own, *more, *changes.get(at, [])[1:]]
                record = record.replaced({at: [own.field.raw]})
    return {at: [each for each in parts if each.field.subfields] for at, parts in changes.items()}


def facts(record: Record, side: Format, settings: RecordSettings) -> Iterator[str]:
    """Those that only a comparison of two fields can show."""
    for name, sides in settings.alike.items():
        if side in sides and sides[side][0][:3] in record.tags:
            first, second = (
                [_words_of(field, place[3:]) for field in record.fields(place[:3])]
                for place in sides[side]
            )
            if all(each in second for each in first):
                yield name


def _embedded_entries(
    record: Record, places: list[int], table: Restating, settings: RecordSettings
) -> Changes:
    """A subject or an added entry inside a link becomes the record's own, unless it has it."""
    places = [at for at in places if _EMBEDDED_ENTRY.search(record.data[at])]
    known = set(_headings(record, "67")) if places else set()
    changes = {}
    for at in places:
        link, entries = links.without_entries(record.field(at))
        changes[at] = [Restated(link)]
        for each in entries:
            if _heading(each) not in known:
                known.add(_heading(each))
                changes[at].append(Restated(each))
    return changes


def _series(
    record: Record, places: list[int], table: Restating, settings: RecordSettings
) -> Changes:
    """An entry with no title takes its statement's. A statement with no entry is not traced."""
    statements = {at: record.field(at) for at, tag in enumerate(record.tags) if tag == table.other}
    if not statements:
        return {}
    entries = {at: links.with_standard_subfields(record.field(at), settings) for at in places}
    titles = {at: _words_of(each, "at") for at, each in entries.items()}
    if all(titles.values()) and len(entries) >= len(statements):
        return {}
    changes, first = {}, next(iter(statements.values()))
    for at, entry in sorted(entries.items(), key=lambda pair: not titles[pair[0]]):
        own = max(statements, key=lambda each: _likeness(entry, statements[each]), default=None)
        statement = first if own is None else statements.pop(own)
        if not titles[at]:
            wanted = "ahi" + "v" * (not entry.first("v"))
            taken = [
                ("t" if c == "a" else c, text) for c, text in statement.subfields if c in wanted
            ]
            changes[at] = [Restated(entry.with_subfields(taken + entry.subfields))]
    untraced = {
        at: [Restated(each, does_not_hold=_SERIES_ENTRY)] for at, each in statements.items()
    }
    return changes | untraced


def _one_host(
    record: Record, places: list[int], table: Restating, settings: RecordSettings
) -> Changes:
    """An article links to its journal and to the issue. The issue is its place in the journal."""
    if record.leader[7] != "a" or len(places) != 1 or record.tags.count(table.other) != 1:
        return {}
    at = record.tags.index(table.other)
    host, piece = (
        links.with_standard_subfields(record.field(n), settings) for n in (places[0], at)
    )
    place = [
        text for code, text in piece.subfields if code in "thiov" and text not in host.values("t")
    ]
    own = [(code, text) for code, text in host.subfields if code != "v"]
    more = [pair for pair in piece.subfields if pair[0] not in "thiov" and pair not in own]
    numbering = ", ".join(dict.fromkeys(each.strip(" ,.") for each in [*host.values("v"), *place]))
    return {
        places[0]: [Restated(host.with_subfields([*own, *more, ("v", numbering)]))],
        at: [Restated(piece.with_subfields([]))],
    }


def _names_of_works(
    record: Record, places: list[int], table: Restating, settings: RecordSettings
) -> Changes:
    """A name with a title becomes a link, under which nobody would look for the name."""
    places = [at for at in places if b"\x1ft" in record.data[at]]
    known = set(_headings(record, "17", without="t")) if places else set()
    changes = {}
    for at in places:
        field = record.field(at)
        name = links.name_of_work(field)
        if name.first("a") and _heading(name) not in known:
            known.add(_heading(name))
            related = frozenset([RELATED_WORK] * (field.indicators[1:2] != "2"))
            changes[at] = [Restated(field), Restated(name, related)]
    return changes


def _headings(record: Record, blocks: str, without: str = "") -> Iterator[tuple[bool, str]]:
    fields = (record.field(at) for at, tag in enumerate(record.tags) if tag[0] in blocks)
    return (_heading(each) for each in fields if not (without and each.first(without)))


def _heading(field: Field) -> tuple[bool, str]:
    """Whether it is a subject, and its words without any role."""
    roles = "j" if field.tag[1:] == "11" else "e" if field.tag[1:] in ("00", "10") else ""
    text = " ".join(text for code, text in field.subfields if code.islower() and code not in roles)
    return field.tag[0] == "6", folded(text)


def _words_of(field: Field, codes: str) -> list[str]:
    return words(" ".join(text for code, text in field.subfields if code in codes))


def _likeness(entry: Field, statement: Field) -> int:
    return len(set(_words_of(entry, "tvx")).intersection(_words_of(statement, "avx")))


def _types_once(
    record: Record, places: list[int], table: Restating, settings: RecordSettings
) -> Changes:
    """French records repeat a media type for each content type that it carries."""
    seen, changes = set(), {}
    for at in places:
        field = record.field(at)
        codes = field.tag, *field.values("a"), *field.values("c")
        if codes in seen:
            changes[at] = [Restated(field.with_subfields([]))]
        seen.add(codes)
    return changes


def _chains(
    record: Record, places: list[int], table: Restating, settings: RecordSettings
) -> Changes:
    """German records give each term of a subject chain a field, under the chain's number."""
    chains: dict[str, Field] = {}
    changes = {}
    for at in places:
        field = record.field(at)
        number = field.indicators[:1]
        if number.isdecimal() and any(map(field.first, table.signs)):
            changes[at] = [Restated(field.with_subfields([]))]
            chain = chains.setdefault(number, changes[at][0].field)
            term = " ".join(text for code, text in field.subfields if code.islower())
            chain.subfields.extend([("a", term)] * bool(term))
            chain.subfields.extend(("0", each) for each in field.values("0"))
    return changes


_STEPS: dict[str, Callable[[Record, list[int], Restating, RecordSettings], Changes]] = {
    "embedded entries": _embedded_entries,
    "series": _series,
    "types once": _types_once,
    "chains": _chains,
    "one host": _one_host,
    "names of works": _names_of_works,
}
