"""What a profile may say of a library system and of its items."""

from collections.abc import Collection, Iterable
from functools import cache, lru_cache
from typing import Annotated, Literal, NamedTuple, cast

from msgspec import Meta
from msgspec.structs import replace

from crosswalk.marc.record import FORMATS, Format
from crosswalk.marc.text import composed
from crosswalk.tables.files import read_document
from crosswalk.tables.layers import OLD, shipped_profiles
from crosswalk.tables.record_schema import Code
from crosswalk.tables.schema import Table, Tag, TermList
from crosswalk.tables.tables import Tables
from crosswalk.tables.termlists import read_pairs
from crosswalk.tables.validation import load_table, suggestion, validate

Indicators = Annotated[
    str, Meta(pattern="^[#0-9a-z]{2}$", description='two indicators in quotes, such as "4#"')
]
DateOrder = Literal["day first", "month first", "year first"]


class System(Table, frozen=True):
    """The system that the records are for. `own_fields` are patterns, by tag."""

    name: str = ""
    only: Format | None = None
    keeps_originals: bool = True
    own_subfield_9: bool = False
    own_numbers_in_0: bool = False
    moved_to: dict[Format, Code] = {}
    own_fields: dict[Format, dict[Tag, str]] = {}
    record_type: tuple[Tag, Code] | None = None
    default_003: str = ""


class Demand(Table, frozen=True):
    """What a system wants of one value. Its versions may differ in `longest`."""

    kind: Literal["text", "number", "date", "price"] = "text"
    longest: list[int] = []
    refused: bool = False
    any_case: bool = False


class ItemLayout(Table, frozen=True):
    """A system's item field. `subfields` are by meaning; `rest` takes any other text."""

    tag: Tag
    subfields: dict[str, Code]
    like: str = ""
    indicators: Indicators = "##"
    rest: Code = "x"
    required: list[str] = []
    defaults: dict[str, str] = {}
    codes: dict[str, dict[str, str]] = {}
    codes_from: dict[str, TermList] = {}
    # For reading its items.
    joined: dict[Tag, dict[str, Code]] = {}
    joined_by: Code = "5"
    exported: dict[str, Code] = {}
    becomes: dict[str, dict[str, str]] = {}
    assumed: dict[str, str] = {}
    dates: DateOrder | None = None
    empty: list[str] = []
    no_item: str = ""
    recognised_by: dict[Code, str] = {}
    any_tag: bool = False
    # For writing them.
    values: dict[str, Demand] = {}
    falls_back: dict[str, str] = {}
    statuses: dict[str, str] = {}
    loan_words: dict[Literal["available", "not for loan", "other"], list[str]] = {}
    # What it does to them by itself.
    own: str = ""
    adds: dict[str, list[str]] = {}
    load_day: Code | None = None
    keeps_rest: bool = True

    @property
    def meanings(self) -> list[str]:
        return [*self.subfields, *(each for more in self.joined.values() for each in more)]


class ItemSettings(Table, frozen=True):
    """`old` is a source profile's layout for records that are in the target format already."""

    unimarc: ItemLayout | None = None
    marc21: ItemLayout | None = None
    old: ItemLayout | None = None


class Guessing(Table, frozen=True):
    tags: str
    shapes: dict[str, str]
    code: str
    usual_codes: dict[str, str]
    needed: list[str]


class Loading(Table, frozen=True):
    """What library systems do by themselves, and what their items can say."""

    rewritten: dict[Format, list[str]]
    dropped: list[str]
    identifiers: dict[Format, str]
    disregarded: dict[Format, dict[str, str]]
    links: dict[Format, str]
    displaced_to: str
    meanings: list[str]
    identifying: list[str]
    set_up: dict[str, str]
    flags: list[str]
    statuses: dict[str, list[str]]
    month_languages: list[str]
    guessing: Guessing


class Layout(NamedTuple):
    table: ItemLayout
    codes: dict[str, dict[str, str]]
    """By meaning, the code to write for each of the other system's."""


@cache
def loading() -> Loading:
    return load_table("formats/systems.yaml", Loading)


@lru_cache(maxsize=8)
def system(tables: Tables) -> System:
    if not tables.settings.system:
        return System()
    document = tables.document.part("system")
    found = validate(document, System)
    for side, patterns in found.own_fields.items():
        for tag, pattern in patterns.items():
            document.regex(("own_fields", side, tag), pattern)
    return found


def item_layouts(tables: Tables) -> dict[Format, Layout]:
    return {side: layout for side in FORMATS if (layout := _layout(tables, side))}


def old_layout(tables: Tables) -> Layout | None:
    return _layout(tables, OLD)


@cache
def shipped_layouts(side: Format) -> dict[str, ItemLayout]:
    """By the name of their profile."""
    documents = {name: read_document(path) for name, path in shipped_profiles().items()}
    return {
        name: table
        for name, document in documents.items()
        if "items" in document.data
        and (table := getattr(validate(document.part("items"), ItemSettings), side))
    }


@lru_cache(maxsize=24)
def _layout(tables: Tables, side: str) -> Layout | None:
    if not tables.settings.items:
        return None
    document = tables.document.part("items")
    table: ItemLayout | None = getattr(validate(document, ItemSettings), side)
    if not table:
        return None

    def require(names: Iterable[str], known: Collection[str], *path: str) -> None:
        for name in names:
            if name not in known:
                problem = f"an item has no '{name}' here. {suggestion(name, known)}"
                raise document.mistake((side, *path, name), problem)

    if table.like:
        shipped = shipped_layouts(
            cast(Format, tables.sides.to if tables.sides and side == OLD else side)
        )
        if table.like not in shipped:
            problem = f"no such profile has items in this format. {suggestion(table.like, shipped)}"
            raise document.mistake((side, "like"), problem)
    for key in ("subfields", "exported", "assumed", "adds"):
        require(getattr(table, key), loading().meanings, key)
    for key in ("required", "defaults", "codes", "codes_from", "becomes", "values", "falls_back"):
        require(getattr(table, key), table.meanings, key)
    for tag, more in table.joined.items():
        require(more, loading().meanings, "joined", tag)
    require(table.statuses, loading().statuses, "statuses")
    if table.like:
        table = replace(
            shipped[table.like], **{key: getattr(table, key) for key in document.data[side]}
        )
    codes = dict(table.codes)
    for name, listed in table.codes_from.items():
        tables.files.add(path := document.file((side, "codes_from", name), listed.file))
        from_file = {composed(row.term): row.new for row in read_pairs(path, listed.encoding)}
        codes[name] = from_file | codes.get(name, {})
    return Layout(table, codes)
