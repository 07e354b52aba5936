"""What mappings/meaning.yaml may say. Its opening comment explains each key."""

from functools import cache

import msgspec

from crosswalk.marc.record import Format
from crosswalk.tables.schema import Table
from crosswalk.tables.validation import load_table

Places = dict[str, str]
"""By patterns for tags: the subfields that count, or a pattern for the field."""


class Index(Table, frozen=True):
    """One thing that a catalogue shows or searches, such as the publisher."""

    unimarc: Places = {}
    marc21: Places = {}
    kinds: dict[str, dict[Format, Places]] = {}
    others: list[str] = msgspec.field(default=[], name="or")
    headings: bool = False
    values: str = ""
    first: bool = False
    until: str = ""
    checked: bool = True


class Meanings(Table, frozen=True):
    bibliographic: dict[str, Index]
    authority: dict[str, Index]
    keywords: dict[Format, list[str]]
    languages: list[str]
    oddities: dict[str, dict[Format, Places]]


@cache
def meanings() -> Meanings:
    return load_table("meaning.yaml", Meanings)
