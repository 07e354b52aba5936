"""The tables for one type of whole record, with the profiles laid over them and compiled."""

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

from crosswalk.marc.record import DELIMITER, FORMATS, MARC21, UNIMARC, Field, Format
from crosswalk.tables.definitions import Definition
from crosswalk.tables.files import Document, KeyPath, Origin
from crosswalk.tables.layers import expand_likenesses, section
from crosswalk.tables.record_schema import MappingTable, RecordSettings
from crosswalk.tables.schema import FieldTable
from crosswalk.tables.tables import Tables
from crosswalk.tables.validation import require, validate

RecordType = Literal["bibliographic", "authority"]

FORM, NONFILING = "form", "nonfiling"
UNPUNCTUATED = "unpunctuated"
"""The fact that holds of every record where a profile wants no ISBD marks."""

CURRENT, RELEASE_1_1 = "3", "2"
"""The editions of the tables. An original bears the number of the one that it completes."""
RELATED_WORK = "name of a related work"
"""The fact that holds of one field, and so asks for nothing of its record."""
_SHIPPED = {
    "bibliographic": [
        "bibliographic/*.yaml",
        "bibliographic/materials/*.yaml",
        "formats/bibliographic.yaml",
    ],
    "authority": ["authorities/fields.yaml", "authorities/coded.yaml", "formats/authority.yaml"],
}


@dataclass(frozen=True, slots=True, eq=False)
class Mapping:
    name: str
    table: MappingTable
    tags: dict[Format, str]
    indicators: dict[Format, tuple[str, ...]]
    """Each is a character or a name. There are none where the source's are copied."""
    origin: Origin

    @property
    def copies(self) -> bool:
        return not (self.table.subfields or self.table.heading)

    def position(self, name: str, side: Format) -> int | None:
        return self.indicators[side].index(name) if name in self.indicators[side] else None


class RecordTables:
    def __init__(self, tables: Tables, record_type: RecordType, edition: str) -> None:
        self.tables = tables
        self.record_type = record_type
        self.edition = edition
        files = (
            _SHIPPED[record_type] if edition == CURRENT else [f"released/1.1-{record_type}.yaml"]
        )
        self.document = document = section(tables.document, record_type, files, _spell_out)
        expand_likenesses(document, "fields")
        self.settings = settings = validate(document, RecordSettings)
        self.mappings = {name: self._mapping(name, each) for name, each in settings.fields.items()}
        self.by_tag = {side: self._by_tag(side) for side in FORMATS}
        self.definitions = {
            side: {
                tag: self._definition(text, ("definitions", side, tag), side)
                for tag, text in settings.definitions[side].items()
            }
            for side in FORMATS
        }
        self.once = {
            side: {
                tag: frozenset(group.split())
                for group in settings.once[side]
                for tag in group.split()
            }
            for side in FORMATS
        }
        """For a field that does not repeat, the tags of which a record may have only one."""
        self._local = self.regex(settings.local_tags, ("local_tags",))
        for name, code in settings.codes.items():
            self._require_facts(code.when + code.unless, ("codes", name))
            for side, where in code.where.items():
                for pattern in where.values():
                    self.regex(pattern, ("codes", name, "where", side))

    @cached_property
    def changed_tags(self) -> dict[Format, set[str]]:
        """Those whose mappings or codes a profile has changed."""
        rows = [
            row
            for group in ("fields", "codes")
            for name, row in getattr(self.settings, group).items()
            if not self.document.origin(group, name).shipped
        ]
        return {side: {getattr(row, side)[:3] for row in rows} for side in FORMATS}

    def is_local(self, tag: str, target: Format) -> bool:
        """Whether a field that no mapping names can be copied to the target as it is."""
        return bool(
            self._local.fullmatch(tag)
            and tag not in self.definitions[target]
            and tag not in self.settings.reserved.get(target, ())
        )

    def regex(self, pattern: str, at: KeyPath, put: str = "") -> re.Pattern[str]:
        """In a table, `\\$` starts a subfield. `put` is to replace what the pattern finds."""
        return self.document.regex(at, pattern.replace(r"\$", DELIMITER), re.DOTALL, put)

    def _mapping(self, name: str, table: MappingTable) -> Mapping:
        at, settings = ("fields", name), self.settings
        specs: dict[Format, str] = {UNIMARC: table.unimarc, MARC21: table.marc21}
        if not (any if table.drop else all)(specs.values()):
            problem = f"'{name}' needs a field in each format, such as unimarc: \"300 ##\""
            raise self.document.mistake(at, problem)
        indicators = {side: _indicators(spec) for side, spec in specs.items()}
        for side in FORMATS:
            for each in indicators[side]:
                if len(each) > 1:
                    require(
                        self.document, each, [*settings.indicators, FORM, NONFILING], (*at, side)
                    )
        self._require_facts(table.when + table.unless, at)
        for key, known in (
            ("heading", self.tables.kinds),
            ("stop", settings.stops),
            ("also", settings.fields),
            ("spare", table.subfields),
        ):
            if value := getattr(table, key):
                require(self.document, value, known, (*at, key))
        for code, subfield in table.subfields.items():
            if not (subfield.marc21 or subfield.before or subfield.join):
                problem = f"${code} needs a MARC 21 subfield, or a mark that joins it to another"
                raise self.document.mistake((*at, "subfields", code), problem)
            if subfield.pattern:
                self.regex(subfield.pattern, (*at, "subfields", code))
        for code, pattern in table.matches.items():
            self.regex(pattern, (*at, "matches", code))
        tags = {side: spec[:3] for side, spec in specs.items()}
        return Mapping(name, table, tags, indicators, self.document.origin(*at))

    def _by_tag(self, side: Format) -> dict[str, list[Mapping]]:
        """A mapping that a profile adds or moves to a tag comes first, and so wins."""
        found: dict[str, list[Mapping]] = {}
        for mapping in self.mappings.values():
            if mapping.table.only in (None, side):
                others = found.setdefault(mapping.tags[side], [])
                shipped = self.document.origin("fields", mapping.name, side).shipped
                others.insert(len(others) if shipped else 0, mapping)
        return found

    def _definition(self, text: str, at: KeyPath, side: Format) -> Definition:
        parts = text.replace("0-9", "0123456789").split(maxsplit=2)
        if len(parts) < 3:
            problem = 'expected both indicators\' values and the subfields, such as "01 # a b+"'
            raise self.document.mistake(at, problem)
        table = FieldTable((parts[0], parts[1]), parts[2])
        return Definition.compile(table, self.tables.settings.everywhere[side])

    def _require_facts(self, names: list[str], at: KeyPath) -> None:
        for name in names:
            known = [*self.settings.facts, *self.settings.alike, UNPUNCTUATED, RELATED_WORK]
            require(self.document, name, known, at)


_compiled = lru_cache(maxsize=8)(RecordTables)


def record_tables(tables: Tables, record_type: RecordType, edition: str = CURRENT) -> RecordTables:
    """The cache would tell an edition that is left out from the same one given."""
    return _compiled(tables, record_type, edition)


def supplied_field(tag: str, text: str) -> Field:
    return Field.parse(tag, text.replace("#", " ").replace("$", DELIMITER))


def _indicators(spec: str) -> tuple[str, ...]:
    """Those of "500 ##" are its characters, and those of "245 traced 0" its words."""
    words = spec[4:].split(" ")
    return tuple(each.replace("#", " ") for each in (words[0] if len(words) == 1 else words))


def _spell_out(layer: Document) -> None:
    """`a: b` is short for `a: {marc21: b}`."""
    mappings = layer.data.get("fields")
    for mapping in mappings.values() if isinstance(mappings, dict) else ():
        subfields = mapping.get("subfields") if isinstance(mapping, dict) else None
        if isinstance(subfields, dict):
            for code, value in subfields.items():
                subfields[code] = {"marc21": value} if isinstance(value, str) else value
