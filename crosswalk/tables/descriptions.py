"""The mappings in a cataloguer's words, for `mappings`, `--explain` and the manual."""

from collections.abc import Iterator

from crosswalk.marc.record import MARC21, UNIMARC, Format
from crosswalk.tables.record_schema import CodeTable
from crosswalk.tables.records import Mapping

ARROWS: dict[Format | None, str] = {None: "<->", UNIMARC: " ->", MARC21: "<- "}


def field_row(mapping: Mapping) -> str:
    sides = [mapping.tags[side] + _indicators(mapping, side) for side in (UNIMARC, MARC21)]
    if mapping.table.drop:
        return f"{sides[0] or sides[1]} is left out"
    return f"{sides[0]} {ARROWS[mapping.table.only]} {sides[1]}"


def conditions(mapping: Mapping) -> str:
    table = mapping.table
    remarks = [
        table.when and f"in a record with {' or '.join(table.when)}",
        table.unless and f"in a record without {' or '.join(table.unless)}",
        table.needs and f"if it has {' and '.join('$' + code for code in table.needs)}",
        *(
            f"with ${code}{text}"
            for each in table.constants.values()
            for code, text in each.items()
        ),
        table.heading and f"by the table for a {table.heading}",
        table.also and f"and also as '{table.also}'",
    ]
    return ", ".join(str(each) for each in remarks if each)


def subfield_rows(mapping: Mapping) -> Iterator[tuple[str, str, str]]:
    """Each UNIMARC code, its pairing, and what is done to its text."""
    for code, table in mapping.table.subfields.items():
        theirs = "/".join(f"${each}" for each in table.marc21 + table.again)
        mark = table.before or table.join
        remarks = [
            not theirs and "joined to what precedes it",
            mark.strip() and f"after '{mark.rstrip()}'",
            table.enclose and f"in {table.enclose}",
            table.group and "in shared parentheses",
            table.convert not in (None, "copy") and f"converted ({table.convert})",
        ]
        pair = f"${code} {ARROWS[table.only or mapping.table.only]} {theirs}".rstrip()
        yield code, pair, ", ".join(str(each) for each in remarks if each)


def code_row(table: CodeTable) -> str:
    if not (table.unimarc and table.marc21):
        return f"{table.unimarc or table.marc21} is left out"
    return f"{table.unimarc} {ARROWS[table.only]} {table.marc21}"


def code_values(table: CodeTable) -> str:
    pairs = [
        *(f"{code}={code}" for code in table.same.split()),
        *(f"{ours}={theirs}" for ours, theirs in table.pairs.items()),
        *(f"{ours}>{theirs}" for ours, theirs in table.to_marc21.items() if theirs),
        *(f"{ours}<{theirs}" for theirs, ours in table.to_unimarc.items() if ours),
    ]
    return " ".join(pair.replace(" ", "#") for pair in pairs)


def _indicators(mapping: Mapping, side: Format) -> str:
    """A dot stands for an indicator that varies."""
    shown = ("." if len(each) > 1 else each for each in mapping.indicators[side])
    return f" {''.join(shown).replace(' ', '#')}" if mapping.indicators[side] else ""
