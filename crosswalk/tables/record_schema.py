"""What the tables for whole records may say. docs/mappings.md explains each setting."""

from typing import Annotated, Literal

import msgspec
from msgspec import Meta

from crosswalk.marc.record import Format
from crosswalk.tables.schema import Pair, Table

FieldSpec = Annotated[
    str,
    Meta(
        pattern=r"^\d[\dX]{2}( [#\d]{2}| ([#\d]|[a-z_]{2,}) ([#\d]|[a-z_]{2,}))?$",
        description='a tag and its indicators in quotes, such as "500 ##" or "245 traced 0"',
    ),
]
PlaceSpec = Annotated[
    str,
    Meta(
        pattern=r"^\w{3}[a-z_]?(( [#\d]{2})?\$\w)?(/\d\d(-\d\d)?|/i[12])?$",
        description="a place such as LDR/06, 008/35-37, 040$b or 100$a/09-12",
    ),
]
Where = dict[PlaceSpec, str]
Code = Annotated[str, Meta(pattern="^[0-9A-Za-z]$", description="one letter or digit")]
Conversion = Literal[
    "date",
    "date entered",
    "year",
    "month",
    "country name",
    "country code",
    "ISO country",
    "language",
    "capitals",
    "declination",
    "duration",
    "scheme",
    "relator",
    "first letter",
    "copy",
    "area code",
    "LCCN",
]
Step = Literal[
    "isbn", "embedded fields", "terms", "several works", "name and title", "number with its source"
]


class Codes(Table, frozen=True, kw_only=True):
    """`pairs` are UNIMARC: MARC 21 and read both ways. The other two are read one way."""

    pairs: dict[str, str] = {}
    same: str = ""
    to_unimarc: dict[str, str] = {}
    to_marc21: dict[str, str] = {}

    @property
    def is_paired(self) -> bool:
        return bool(self.pairs or self.same)

    def exact(self, target: Format) -> dict[str, str]:
        pairs = {code: code for code in self.same.split()} | self.pairs
        return pairs if target == "marc21" else {new: old for old, new in reversed(pairs.items())}

    def towards(self, target: Format) -> dict[str, str]:
        return (self.to_marc21 if target == "marc21" else self.to_unimarc) | self.exact(target)


class SubfieldTable(Codes, frozen=True):
    """A UNIMARC subfield: what it is in MARC 21, and its ISBD mark there."""

    marc21: str = ""
    only: Format | None = None
    again: str = ""
    before: str = ""
    following: dict[str, str] = {}
    join: str = ""
    into: str = ""
    pattern: str = ""
    enclose: Pair = ""
    bare: bool = False
    group: bool = False
    convert: Conversion | None = None
    prefix: str = ""
    fits: str = ""
    stands_after: str = ""
    spaced: bool = False


class MappingTable(Table, frozen=True):
    """A field of one format, and its counterpart."""

    unimarc: FieldSpec = ""
    marc21: FieldSpec = ""
    like: str = ""
    only: Format | None = None
    drop: bool = False
    when: list[str] = []
    unless: list[str] = []
    needs: str = ""
    lacks: str = ""
    matches: dict[Code, str] = {}
    roles: list[str] = []
    constants: dict[Format, dict[Code, str]] = msgspec.field(default={}, name="with")
    adds: dict[Format, dict[Code, str]] = {}
    heading: str = ""
    subfields: dict[Code, SubfieldTable] = {}
    spare: str = ""
    omit: dict[Format, str] = {}
    order: dict[Format, str] = {}
    in_order: str = ""
    noted: dict[Format, str] = {}
    each: str = ""
    entry: bool = False
    last: str = ""
    unpunctuate: bool = False
    stop: str = ""
    keep_stop: bool = False
    strip_stops: bool = False
    counts: str = ""
    label: dict[str, str] = {}
    step: Step | None = None
    terms: dict[str, str] = {}
    also: str = ""
    longest: int | None = None


class Overflow(Table, frozen=True):
    code: str
    place: PlaceSpec


class CodeTable(Codes, frozen=True):
    """A coded position or subfield of one format, and its counterpart."""

    unimarc: PlaceSpec = ""
    marc21: PlaceSpec = ""
    only: Format | None = None
    drop: bool = False
    when: list[str] = []
    unless: list[str] = []
    convert: Conversion | None = None
    other: Overflow | None = None
    where: dict[Format, Where] = {}
    completes: Format | None = None
    fits: str = ""
    otherwise: str = ""
    width: int = 0
    repeats: bool = False
    distinct: bool = False
    several: bool = False
    none: str = ""
    terms: dict[str, dict[str, str]] = {}
    also: dict[str, list[str]] = {}


class Block(Table, frozen=True):
    """008/18-34 for one kind of material, which an 006 holds where the leader names another."""

    leader: str
    types: str
    blank: str
    not_in: str = ""


class Inference(Table, frozen=True):
    """A code that the source lacks `unless` it matches. A sign is a tag, a pattern and the code."""

    unless: str
    signs: list[tuple[str, str, str]]


class CodedFields(Table, frozen=True):
    """One format's leader and coded fields."""

    blanks: dict[PlaceSpec, str]
    language: PlaceSpec
    evidence: dict[str, list[PlaceSpec]]
    optional: list[str] = []
    order: dict[str, str] = {}
    needless_alone: list[str] = []
    agency: str = ""
    country: str = ""
    repeated: list[str] = []
    kinds: dict[str, PlaceSpec] = {}
    blocks: dict[str, Block] = {}
    misaligned: dict[PlaceSpec, dict[str, list[int]]] = {}
    silent: str = " |"
    fullest_counts: bool = False
    inferred: dict[PlaceSpec, Inference] = {}


class Required(Table, frozen=True):
    """A field that a format requires, and its text where the source gives none."""

    unimarc: str
    marc21: str
    supplied: dict[Format, str]


class Restating(Table, frozen=True):
    """The fields that a step of restating is for, and the tag of those that it consults."""

    side: Format
    tags: frozenset[str]
    other: str = ""
    signs: str = ""
    """Subfields, one of which shows that a local field is of the kind that the step is for."""


class Respelt(Table, frozen=True):
    """An unusual way to type a field, and the usual way."""

    side: Format
    tags: str
    find: str
    put: str
    drop: bool = False


class RecordSettings(Table, frozen=True):
    """The tables for one type of record. A profile gives any part of this."""

    fields: dict[str, MappingTable]
    codes: dict[str, CodeTable]
    coded: dict[Format, CodedFields]
    definitions: dict[Format, dict[str, str]]
    once: dict[Format, list[str]]
    facts: dict[str, dict[Format, dict[str, str]]]
    local_tags: str
    join: str
    reserved: dict[Format, list[str]] = {}
    indicators: dict[str, Codes] = {}
    required: dict[str, Required] = {}
    not_written: dict[Format, dict[str, str]] = {}
    general_note: str = ""
    worded: dict[Format, str] = {}
    stops: dict[str, str] = {}
    unstopped: str = ""
    articles: dict[str, list[str]] = {}
    not_articles: list[str] = []
    embedded: dict[str, dict[str, str]] = {}
    default_language: str = ""
    term_separator: str = ""
    labelled_in: list[str] = []
    restating: dict[
        Literal["embedded entries", "series", "one host", "names of works", "types once", "chains"],
        Restating,
    ] = {}
    respelling: dict[str, Respelt] = {}
    issuers: dict[str, str] = {}
    alike: dict[str, dict[Format, tuple[str, str]]] = {}
    abbreviations: frozenset[str] = frozenset()
    marks_alike: dict[str, str] = {}
    moved_tags: dict[Format, dict[str, str]] = {}
    unknown_role: str = ""
    rda_types: bool = False
    implied_types: dict[str, dict[str, list[Where]]] = {}
    own_types: list[Where] = []
    materials: dict[Format, str] = {}
