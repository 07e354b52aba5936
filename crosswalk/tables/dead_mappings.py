"""Mappings that can never apply. They are warned of and not refused, so that old profiles open."""

from collections.abc import Iterator
from contextlib import suppress
from typing import get_args

from crosswalk.errors import CrosswalkError
from crosswalk.findings import Finding, finding
from crosswalk.marc.record import FORMAT_NAMES, FORMATS, MARC21, OTHER, Format, is_control
from crosswalk.tables.files import Document, KeyPath, Origin
from crosswalk.tables.record_schema import CodeTable, MappingTable
from crosswalk.tables.records import Mapping, RecordTables, RecordType, record_tables
from crosswalk.tables.schema import Table
from crosswalk.tables.systems import item_layouts
from crosswalk.tables.tables import Tables

# A mapping with no other keys than these takes every field of its tag that it is offered.
_UNCONDITIONAL = {
    *("unimarc", "marc21", "like", "only", "subfields", "spare", "adds", "order", "last"),
    *("stop", "keep_stop", "unpunctuate", "each", "entry", "longest", "omit"),
}
_PLAIN_SUBFIELD = {"marc21", "before", "following", "enclose", "bare"}


def dead_mappings(tables: Tables, shipped: bool = False) -> list[Finding]:
    """Those that a user's profile names, or with `shipped` all."""
    document = tables.document
    dead = [(document, *each) for each in _dead_kinds(tables)]
    for record_type in get_args(RecordType):
        if shipped or _users_line(document, (record_type,)):
            with suppress(CrosswalkError):  # whatever uses these tables says what is wrong
                records = record_tables(tables, record_type)
                dead += [(records.document, *each) for each in _dead_rows(records)]
    return [
        finding("mapping-dead", f"{line}: the mapping '{at[-1]}' can never apply. {reason}")
        for layers, at, reason in dead
        if (line := layers.origin(*at) if shipped else _users_line(layers, at))
    ]


def _users_line(document: Document, at: KeyPath) -> Origin | None:
    return origin if (origin := document.origins.get(at)) and not origin.shipped else None


def _dead_kinds(tables: Tables) -> Iterator[tuple[KeyPath, str]]:
    for kind in tables.kinds.values():
        sides = [side for side in FORMATS if kind.table.only in (None, side)]
        rivals = [tables.by_tag[side][kind.tags[side]] for side in sides]
        if not any(kind in each for each in rivals):
            tag, winner = kind.tags[sides[0]], rivals[0][-1].name
            yield ("headings", kind.name), f"Every {tag} is read as '{winner}'. Change that one"


def _dead_rows(records: RecordTables) -> Iterator[tuple[KeyPath, str]]:
    settings = records.settings
    # Some serve as another's second field or as its model, whatever their own tags.
    used = {settings.general_note}.union(
        *((row.also, row.like) for row in settings.fields.values())
    )
    for name, mapping in records.mappings.items():
        reasons = [_never_read(mapping, side, records) for side in _sides(mapping.table)]
        if reasons and all(reasons) and name not in used:
            yield ("fields", name), reasons[0]
    for name, code in settings.codes.items():
        reasons = [_never_holds(code, side, records) for side in _sides(code)]
        if all(reasons) and not code.drop:
            yield ("codes", name), reasons[0]


def _sides(row: MappingTable | CodeTable) -> list[Format]:
    return [side for side in FORMATS if getattr(row, side) and row.only in (None, side)]


def _never_read(mapping: Mapping, side: Format, records: RecordTables) -> str:
    """Why no field of this format is converted by the mapping. Empty if one may be."""
    table, tag = mapping.table, mapping.tags[side]
    if tag in records.settings.coded[side].evidence:
        return f"{FORMAT_NAMES[side]} {tag} is coded data, which is mapped under 'codes'"
    items = item_layouts(records.tables) if records.record_type == "bibliographic" else {}
    if len(items) == len(FORMATS) and not mapping.origin.shipped:
        for each in FORMATS:
            if mapping.tags[each] == items[each].table.tag:
                return f"{FORMAT_NAMES[each]} {mapping.tags[each]} is kept for 'items'"
    rivals = [each for each in records.by_tag[side][tag] if not each.table.drop]
    if table.drop:
        if rivals and not table.subfields and not mapping.tags[OTHER[side]]:
            return f"'{rivals[0].name}' still converts {tag}. Drop the mappings by their names"
        return ""
    for earlier in rivals[: rivals.index(mapping)]:
        if _leaves_nothing(earlier, mapping, side):
            return f"'{earlier.name}' ({earlier.origin}) takes all of every {tag} first"
    if odd := [code for code in table.needs if not code.isalnum()]:
        return f"It needs a subfield with the code '{odd[0]}'. Give the codes alone: needs: ab"
    if table.subfields and not (table.heading or is_control(tag) or _takes_text(table, side)):
        return "It takes only control subfields, which alone make no field. Add one with a letter"
    return _never_holds(table, side, records)


def _never_holds(row: MappingTable | CodeTable, side: Format, records: RecordTables) -> str:
    facts = records.settings.facts
    wanted = [name for name in row.when if name not in row.unless]
    if row.when and not wanted:
        return "All that 'when' asks for is also under 'unless'"
    # A fact with no signs at all is one that the program sets.
    if wanted and all(facts.get(name) and side not in facts[name] for name in wanted):
        return f"Under 'facts', nothing shows '{wanted[0]}' in a {FORMAT_NAMES[side]} record"
    return ""


def _takes_text(table: MappingTable, side: Format) -> bool:
    return any(
        not each.marc21.isdigit() and each.only in (None, side) for each in table.subfields.values()
    )


def _leaves_nothing(earlier: Mapping, mapping: Mapping, side: Format) -> bool:
    """Only where that is certain: indicators that differ, or any condition, may part the two."""
    if earlier.indicators[side] != mapping.indicators[side]:
        return False
    if not _given(earlier.table) <= _UNCONDITIONAL:
        return False
    if earlier.copies or is_control(earlier.tags[side]):
        return True
    own, wanted = earlier.table.subfields, mapping.table.subfields
    plain = {code: each for code, each in own.items() if _given(each) <= _PLAIN_SUBFIELD}
    if side == MARC21:
        taken = set("".join(each.marc21 for each in plain.values()))
        return bool(wanted) and all(taken >= set(each.marc21) for each in wanted.values())
    return bool(wanted) and plain.keys() >= wanted.keys()


def _given(row: Table) -> set[str]:
    return {key for key in row.__struct_fields__ if getattr(row, key)}
