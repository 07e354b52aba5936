"""The names and codes of countries, and the codes of languages."""

from functools import cache
from typing import NamedTuple

from crosswalk.tables.schema import Table
from crosswalk.tables.validation import load_table


class _Names(Table, frozen=True):
    countries: dict[str, list[str]]


class _Codes(Table, frozen=True):
    countries: dict[str, str]
    also_read: dict[str, str]
    parts: dict[str, str]
    agencies: dict[str, str]
    languages: dict[str, str]
    three_letters: dict[str, str]


class Countries(NamedTuple):
    names: dict[str, list[str]]
    marc21: dict[str, str]
    from_marc21: dict[str, str]
    parts: dict[str, str]
    agencies: dict[str, str]
    languages: dict[str, str]
    three_letters: dict[str, str]


@cache
def countries() -> Countries:
    table = load_table("formats/countries.yaml", _Codes)
    return Countries(
        load_table("authorities/countries.yaml", _Names).countries,
        table.countries,
        table.also_read | {marc21: iso for iso, marc21 in reversed(table.countries.items())},
        table.parts,
        table.agencies,
        table.languages,
        table.three_letters,
    )
