"""What mappings/authorities/headings.yaml may say."""

from functools import cache

from crosswalk.marc.record import Format
from crosswalk.tables.schema import Table
from crosswalk.tables.validation import load_table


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
    also_terms: dict[str, str]
    codes_for_phrases: str
    unspecific: list[str]
    phrase_only: str
    suppressed: dict[Format, str]


class Beside(Table, frozen=True):
    label: str
    identifies: bool = False
    of: list[str] = []
    field: str = ""
    prefix: str = ""


class Attributes(Table, frozen=True):
    unimarc: str
    terms: str
    shared: str
    marc21: list[str]
    period: str


class DatedReferences(Table, frozen=True):
    tag: str
    dates: str
    note: str
    codes: dict[str, str]


class Headings(Table, frozen=True):
    blocks: dict[str, Block]
    unimarc_controls: str
    not_in_marc21: str
    entities: dict[Format, dict[str, str]]
    agents: dict[str, tuple[str, str]]
    unmapped: list[str]
    beside_the_name: dict[str, Beside]
    attributes: Attributes
    dated_references: DatedReferences
    embedded: dict[str, str]
    deleted: str
    unestablished: dict[Format, list[str]]
    relationships: Relationships
    provenance: str
    carried: dict[str, str]
    needless: dict[str, str]
    full_controls: dict[str, str]


@cache
def headings() -> Headings:
    return load_table("authorities/headings.yaml", Headings)
