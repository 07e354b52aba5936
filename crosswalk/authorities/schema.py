"""What mappings/authorities/headings.yaml may say."""

from functools import cache

from crosswalk.marc.record import Format
from crosswalk.rules.schema import Table
from crosswalk.rules.validation import load_table


class Block(Table, frozen=True):
    unimarc: str
    marc21: str
    marc21_controls: str


class RelationshipCodes(Table, frozen=True):
    code: str
    phrase: str


class Relationships(Table, frozen=True):
    unimarc: RelationshipCodes
    marc21: RelationshipCodes
    codes: dict[str, str]
    also_read: dict[str, str]
    designated: str
    terms: dict[str, str]
    phrase_only: str
    suppressed: dict[Format, str]


class Headings(Table, frozen=True):
    blocks: dict[str, Block]
    unimarc_controls: str
    not_in_marc21: str
    entities: dict[Format, dict[str, str]]
    unmapped: list[str]
    embedded: dict[str, str]
    deleted: str
    unestablished: dict[Format, list[str]]
    relationships: Relationships
    provenance: str
    carried: dict[str, str]


@cache
def headings() -> Headings:
    return load_table("authorities/headings.yaml", Headings)
