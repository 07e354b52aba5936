"""The tables in force, laid out for a cataloguer."""

from collections.abc import Iterator

from crosswalk.convert.authorities import schema as authority
from crosswalk.marc.record import FORMAT_NAMES, MARC21, UNIMARC, Format
from crosswalk.tables.descriptions import (
    ARROWS,
    code_row,
    code_values,
    conditions,
    field_row,
    subfield_rows,
)
from crosswalk.tables.kinds import Kind, Rule
from crosswalk.tables.records import RecordType, record_tables
from crosswalk.tables.systems import item_layouts
from crosswalk.tables.tables import Tables

_TECHNIQUES = {
    "embedded": "$1 with the name, then $1 with the title",
    "standard": "$a name (dates) $t title, then subdivisions",
    "punctuated": "$a name, dates $t title. Part – subdivision",
    "subfields": "the name's subfields, then $t and the title's",
}
_SETTINGS = (
    "meetings",
    "punctuation",
    "default_scheme",
    "rename_schemes",
    "identifier_prefix",
    "forms_as_topics",
    "no_final_stop",
    "silence",
)


def lines(tables: Tables) -> Iterator[str]:
    settings = tables.settings
    yield "UNIMARC is on the left and MARC 21 on the right. # is a blank."
    for kind in sorted(tables.kinds.values(), key=lambda kind: kind.tags[UNIMARC]):
        yield (
            f"\n{_side(kind, UNIMARC)} {ARROWS[kind.table.only]} {_side(kind, MARC21)}  "
            f"{kind.name} ({kind.origin})"
        )
        yield from map(_rule, kind.rules.named.values())
    names = "/".join(
        dict.fromkeys(kind.tags[MARC21] for kind in tables.by_tag[UNIMARC][tables.name_title_tag])
    )
    yield (
        f"\n{tables.name_title_tag} <-> {names} with ${settings.name_titles.title_code}  name "
        "and title, each by its own table"
    )
    yield f"    written {settings.name_title}: {_TECHNIQUES[settings.name_title]}"
    yield "\nSubdivisions"
    yield from map(_rule, tables.subdivisions.named.values())
    yield "\nControl subfields"
    for name, codes in settings.controls.items():
        yield f"    {_code(codes.get(UNIMARC))} <-> {_code(codes.get(MARC21))}  {name}"
    yield "\nSchemes"
    for name, scheme in settings.schemes.items():
        yield f"    $2{scheme.unimarc:8} <-> " + (
            f"second indicator {scheme.indicator}" if scheme.indicator else f"$2{name}"
        )
    yield f"    no $2      <-> second indicator {tables.schemes.unspecified}"
    yield f"    any other  <-> second indicator {tables.schemes.named}, and the same $2"
    yield "\nBibliographic records, with --whole. A dot is an indicator that varies."
    yield from _records(tables, "bibliographic")
    yield from _items(tables)
    yield "\nAuthority records"
    for name, block in authority.headings().blocks.items():
        yield f"    {block.unimarc}XX <-> {block.marc21}XX  {name}, by the subjects' tables"
    yield from _records(tables, "authority")
    yield "\nSettings"
    policy = settings.marc21_policy
    values = {name: getattr(settings, name) for name in _SETTINGS} | {
        name: getattr(policy, name) for name in policy.__struct_fields__ if getattr(policy, name)
    }
    values |= {
        "replace": f"{len(tables.replacements)} terms",
        "promote_forms": f"{len(tables.promoted_forms)} terms",
    }
    values["originals"] = (
        f"{settings.originals.bibliographic}; in authority records {settings.originals.authority}"
    )
    yield from (f"    {name}: {_value(value)}" for name, value in values.items())


def _records(tables: Tables, record_type: RecordType) -> Iterator[str]:
    records = record_tables(tables, record_type)
    for name, code in records.settings.codes.items():
        if not code.drop:
            yield f"    {code_row(code)}  {name}  {code_values(code)}".rstrip()
    for mapping in records.mappings.values():
        remarks = ", ".join(filter(None, [mapping.name, conditions(mapping)]))
        yield f"    {field_row(mapping)}  {remarks} ({mapping.origin})"
        rows = [f"{pair} {remark}".strip() for _, pair, remark in subfield_rows(mapping)]
        if rows and not mapping.table.drop:
            yield "        " + "; ".join(rows)


def _items(tables: Tables) -> Iterator[str]:
    for side, (layout, codes) in item_layouts(tables).items():
        yield f"\nItems in {FORMAT_NAMES[side]}: {layout.tag} {layout.indicators}"
        for meaning, code in layout.subfields.items():
            remarks = [
                meaning in layout.required and "required",
                meaning in layout.defaults and f"by default {layout.defaults[meaning]}",
                meaning in codes and f"{len(codes[meaning])} codes are changed",
            ]
            yield f"    ${code}  " + ", ".join(str(each) for each in [meaning, *remarks] if each)


def _side(kind: Kind, side: Format) -> str:
    shown = (
        each.replace(" ", "#") if len(each) == 1 else f"({each})" for each in kind.indicators[side]
    )
    return f"{kind.tags[side]} {''.join(shown)}"


def _rule(rule: Rule) -> str:
    table = rule.table
    remarks = [
        table.join and f"joined to what precedes it by '{table.join}'",
        table.enclose and f"in {table.enclose}",
        table.group and "in the meeting's parentheses",
        table.before and rule.name != "entry" and f"after '{table.before}'",
    ]
    described = ", ".join(str(each) for each in [rule.name, *remarks] if each)
    return f"    {_code(table.unimarc)} {ARROWS[table.only]} {_code(table.marc21)}  {described}"


def _code(code: str | None) -> str:
    return f"${code}" if code else "  "


def _value(value: object) -> str:
    if isinstance(value, dict):
        value = [f"{key} -> {each}" for key, each in value.items()]
    if isinstance(value, list):
        value = ", ".join(value)
    return ("yes" if value else "no") if isinstance(value, bool) else str(value) or "none"
