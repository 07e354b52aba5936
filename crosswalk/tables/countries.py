"""The names and codes of countries, and the codes of languages."""

from functools import cache

from msgspec import field
from msgspec.structs import replace

from crosswalk.tables.schema import Table
from crosswalk.tables.validation import load_table


class Countries(Table, frozen=True):
    marc21: dict[str, str] = field(name="countries")
    from_marc21: dict[str, str] = field(name="also_read")
    parts: dict[str, str]
    agencies: dict[str, str]
    languages: dict[str, str]
    three_letters: dict[str, str]
    names: dict[str, list[str]] = {}


@cache
def countries() -> Countries:
    table = load_table("formats/countries.yaml", Countries)
    names = load_table("authorities/countries.yaml", dict[str, dict[str, list[str]]])["countries"]
    backwards = {marc21: iso for iso, marc21 in reversed(table.marc21.items())}
    return replace(table, names=names, from_marc21=table.from_marc21 | backwards)
