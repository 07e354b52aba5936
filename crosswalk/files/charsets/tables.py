"""The byte tables in mappings/charsets, and MARC-8's, which pymarc keeps."""

from functools import cache

from crosswalk.tables.schema import Table
from crosswalk.tables.validation import load_table

ByteTable = dict[int, str]


class Sets(Table, frozen=True):
    tables: dict[str, dict[str, str]]
    iso6937_letters: dict[str, str]
    iso6937_spacing: dict[str, str]
    unimarc_sets: dict[str, str]
    mnemonics: dict[str, str]
    mnemonic_characters: dict[str, str]


@cache
def sets() -> Sets:
    return load_table("charsets/sets.yaml", Sets)


def byte_table(name: str) -> ByteTable:
    return {
        int(start, 16) + at: character
        for start, row in sets().tables[name].items()
        for at, character in enumerate(row)
        if character != "_"
    }


def graphic_set(table: ByteTable) -> ByteTable:
    """A set of 94 by its seven-bit positions, whichever half it is listed in."""
    return {byte & 0x7F: each for byte, each in table.items() if 0x21 <= byte & 0x7F <= 0x7E}


def marc8_table(final: str) -> ByteTable:
    from pymarc.marc8_mapping import CODESETS

    return {byte: chr(entry[0]) for byte, entry in CODESETS.get(ord(final), {}).items()}
