"""The tables in force, laid out for a cataloguer."""

from collections.abc import Iterator

from crosswalk.authorities import schema as authority
from crosswalk.marc.record import MARC21, UNIMARC, Format
from crosswalk.rules.kinds import Kind, Rule
from crosswalk.rules.records import record_tables
from crosswalk.rules.tables import Tables

_ARROWS: dict[Format | None, str] = {None: "<->", UNIMARC: " ->", MARC21: "<- "}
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
            f"\n{_side(kind, UNIMARC)} {_ARROWS[kind.table.only]} {_side(kind, MARC21)}  "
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
    yield from _authorities(tables)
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


def _authorities(tables: Tables) -> Iterator[str]:
    yield "\nAuthority records"
    for name, block in authority.headings().blocks.items():
        yield f"    {block.unimarc}XX <-> {block.marc21}XX  {name}, by the tables above"
    settings = record_tables(tables, "authority").settings
    for name, code in settings.codes.items():
        yield f"    {code.unimarc} <-> {code.marc21}  {name}"
    for name, rule in settings.fields.items():
        yield f"    {rule.unimarc[:3]} {_ARROWS[rule.only]} {rule.marc21[:3]}  {name}"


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
    return f"    {_code(table.unimarc)} {_ARROWS[table.only]} {_code(table.marc21)}  {described}"


def _code(code: str | None) -> str:
    return f"${code}" if code else "  "


def _value(value: object) -> str:
    if isinstance(value, dict):
        value = [f"{key} -> {each}" for key, each in value.items()]
    if isinstance(value, list):
        value = ", ".join(value)
    return ("yes" if value else "no") if isinstance(value, bool) else str(value) or "none"
