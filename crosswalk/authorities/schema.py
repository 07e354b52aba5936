"""What the tables in mappings/authorities may say."""

from functools import cache
from typing import Literal

import msgspec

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
    entity_types: dict[str, str]
    relationships: Relationships
    provenance: str
    carried: dict[str, str]


class Overflow(Table, frozen=True):
    code: str
    place: str


class CodeRule(Table, frozen=True):
    unimarc: str
    marc21: str
    pairs: dict[str, str] = {}
    to_unimarc: dict[str, str] = {}
    to_marc21: dict[str, str] = {}
    other: Overflow | None = None
    date: bool = False
    scheme: bool = False


class Agencies(Table, frozen=True):
    unimarc: str
    marc21: dict[str, str]
    repeatable: list[str]


class Gender(Table, frozen=True):
    unimarc: str
    marc21: str
    terms: dict[str, dict[str, str]]
    also: dict[str, list[str]]


class Coded(Table, frozen=True):
    blanks: dict[Format, dict[str, str]]
    optional: list[str]
    codes: dict[str, CodeRule]
    entity_type: str
    deleted: str
    unestablished: dict[Format, list[str]]
    agencies: Agencies
    subfield_order: str
    gender: Gender
    sources: dict[Format, dict[str, list[str]]]


class FieldRule(Table, frozen=True):
    unimarc: str
    marc21: str
    subfields: dict[str, str] = {}
    only: Format | None = None
    repeats: str = ""
    once: list[Format] = []
    headings: list[str] = []
    by_indicator: bool = False
    constants: dict[str, str] = msgspec.field(default={}, name="with")
    label: dict[str, str] = {}
    prefix: str = ""
    longest: int | None = None
    convert: Literal["date", "country", "capitals"] | None = None


class Fields(Table, frozen=True):
    fields: dict[str, FieldRule]
    default_language: str
    term_separator: str
    local_tags: str


class Countries(Table, frozen=True):
    countries: dict[str, list[str]]


@cache
def headings() -> Headings:
    return load_table("authorities/headings.yaml", Headings)


@cache
def coded() -> Coded:
    return load_table("authorities/coded.yaml", Coded)


@cache
def fields() -> Fields:
    return load_table("authorities/fields.yaml", Fields)


@cache
def countries() -> dict[str, list[str]]:
    return load_table("authorities/countries.yaml", Countries).countries
