"""What a profile may say of a library system and of its items."""

from pathlib import Path
from typing import Annotated, NamedTuple

from msgspec import Meta

from crosswalk.marc.record import FORMATS, Format
from crosswalk.rules.files import Document
from crosswalk.rules.record_schema import Code
from crosswalk.rules.schema import Table, Tag, TermList
from crosswalk.rules.tables import Tables
from crosswalk.rules.termlists import read_replacements
from crosswalk.rules.validation import load_table, suggestion, validate

Indicators = Annotated[
    str, Meta(pattern="^[#0-9a-z]{2}$", description='two indicators in quotes, such as "4#"')
]


class System(Table, frozen=True):
    """The system that the records are for."""

    name: str = ""
    keeps_originals: bool = True
    own_subfield_9: bool = False
    own_numbers_in_0: bool = False
    moved_to: dict[Format, Code] = {}


class ItemLayout(Table, frozen=True):
    """A system's item field. `subfields` are by meaning; `rest` takes any other text."""

    tag: Tag
    subfields: dict[str, Code]
    indicators: Indicators = "##"
    rest: Code = "x"
    required: list[str] = []
    defaults: dict[str, str] = {}
    codes: dict[str, dict[str, str]] = {}
    codes_from: dict[str, TermList] = {}


class ItemSettings(Table, frozen=True):
    unimarc: ItemLayout | None = None
    marc21: ItemLayout | None = None


class Loading(Table, frozen=True):
    """What library systems do by themselves, and what their items can say."""

    rewritten: dict[Format, list[str]]
    dropped: list[str]
    identifiers: dict[Format, str]
    meanings: list[str]


class Layout(NamedTuple):
    table: ItemLayout
    codes: dict[str, dict[str, str]]
    """By meaning, the code to write for each of the other system's."""


def loading() -> Loading:
    return load_table("formats/systems.yaml", Loading)


def system(tables: Tables) -> System:
    return validate(tables.document.part("system"), System) if tables.settings.system else System()


def item_layouts(tables: Tables) -> dict[Format, Layout]:
    if not tables.settings.items:
        return {}
    document = tables.document.part("items")
    settings, meanings = validate(document, ItemSettings), loading().meanings
    layouts = {}
    for side in FORMATS:
        if table := getattr(settings, side):
            for key in ("subfields", "required", "defaults", "codes", "codes_from"):
                known = meanings if key == "subfields" else table.subfields
                for name in getattr(table, key):
                    if name not in known:
                        problem = f"an item has no '{name}' here. {suggestion(name, known)}"
                        raise document.mistake((side, key, name), problem)
            layouts[side] = Layout(table, _codes(table, side, document, tables.files))
    return layouts


def _codes(
    table: ItemLayout, side: Format, document: Document, read: set[Path]
) -> dict[str, dict[str, str]]:
    codes = {name: dict(pairs) for name, pairs in table.codes.items()}
    for name, listed in table.codes_from.items():
        path = document.origin(side, "codes_from", name).path.parent / listed.file
        if not path.is_file():
            problem = f"there is no file {path}. Name it relative to the profile"
            raise document.mistake((side, "codes_from", name), problem)
        read.add(path)
        codes[name] = read_replacements(path, listed.encoding) | codes.get(name, {})
    return codes
