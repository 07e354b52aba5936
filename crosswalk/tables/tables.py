"""The tables in force: shipped tables and profiles, compiled once."""

import re
from collections.abc import Sequence
from functools import cache, cached_property, lru_cache
from pathlib import Path

from crosswalk.findings import CODES
from crosswalk.marc.record import FORMATS, MARC21, UNIMARC, Format
from crosswalk.marc.text import folded
from crosswalk.tables.conventions import Conventions
from crosswalk.tables.definitions import Definition
from crosswalk.tables.kinds import ROLE, Compiler, Kind, Rule
from crosswalk.tables.layers import Profile, Sides, layered, shipped_profiles
from crosswalk.tables.lists import Lists
from crosswalk.tables.relators import Relators
from crosswalk.tables.schema import FieldTable, Settings
from crosswalk.tables.schemes import Schemes
from crosswalk.tables.validation import load_table, require, validate


@cache
def _shipped_jurisdictions() -> frozenset[str]:
    lists = load_table("words/places/jurisdictions.yaml", dict[str, list[str]])
    return frozenset(folded(name) for names in lists.values() for name in names)


class Tables:
    def __init__(self, profiles: Sequence[Profile] = (), sides: Sides | None = None) -> None:
        self.document = layered(profiles, sides)
        self.sides = sides
        self.settings = settings = validate(self.document, Settings)
        named = [*profiles, *sides.source, *sides.target] if sides else profiles
        self.files = {Path(each) for each in named if isinstance(each, str | Path)}
        compiler = Compiler(settings, self.document)
        self._check(compiler)
        self.subdivisions = compiler.subdivisions
        self.kinds = {name: compiler.kind(name, table) for name, table in settings.headings.items()}
        self.title = self.kinds[settings.name_titles.title]
        self.name_title_tag = settings.name_titles.unimarc
        self.schemes = Schemes(settings)
        # MARC 21 puts an agency's code in parentheses.
        self.identifier_prefix = re.sub(r"^\w[\w-]*\w$", r"(\g<0>)", settings.identifier_prefix)
        self.words = {name: frozenset(map(folded, terms)) for name, terms in settings.words.items()}
        self.conventions: dict[Format, Conventions] = {
            UNIMARC: settings.unimarc_conventions,
            MARC21: settings.marc21_conventions,
        }
        self.isbd = settings.punctuation if settings.isbd is None else settings.isbd
        """Whether a MARC 21 description takes ISBD's marks."""
        self.relators = Relators(settings)
        self.controls = {
            side: {codes[side]: name for name, codes in settings.controls.items() if side in codes}
            for side in FORMATS
        }
        self.by_tag = {side: self._kinds_by_tag(side) for side in FORMATS}
        self.definitions = {side: self._definitions(side) for side in FORMATS}
        self.embedded = {
            tag: Definition.compile(table, settings.everywhere[UNIMARC])
            for tag, table in settings.embedded_fields.items()
        }
        lists = Lists(settings, self.document, self.schemes)
        self.replacements = lists.replacements
        self.promoted_forms = lists.promoted_forms
        self.unused_rows = lists.unused
        self.files |= lists.files
        self._check_originals()

    @cached_property
    def jurisdictions(self) -> frozenset[str]:
        return self.words["jurisdictions"] | _shipped_jurisdictions()

    def control(self, name: str, side: Format) -> str:
        """The code of a control subfield."""
        return self.settings.controls[name][side]

    def subdivision(self, name: str, side: Format) -> str:
        return self.subdivisions.named[name].codes[side]

    def role(self, kind: Kind) -> Rule:
        """The rule for a relator term in this kind of heading."""
        return kind.rules.named.get(ROLE) or self.subdivisions.named[ROLE]

    def _kinds_by_tag(self, side: Format) -> dict[str, list[Kind]]:
        found: dict[str, list[Kind]] = {}
        for kind in self.kinds.values():
            if kind.table.only in (None, side):
                rivals = found.get(kind.tags[side], [])
                if not self._only_joins(kind, side):
                    rivals = [rival for rival in rivals if not kind.displaces(rival, side)]
                found[kind.tags[side]] = [*rivals, kind]
        if side == UNIMARC:
            found[self.name_title_tag] = [kind for kind in self.kinds.values() if kind.is_name]
        return found

    def _only_joins(self, kind: Kind, side: Format) -> bool:
        """A local field that is `like: topic` goes to 650, but does not take every 650 back."""
        named = ("headings", kind.name, side, "tag") in self.document.origins
        return side == MARC21 and bool(kind.table.like) and not named

    def _definitions(self, side: Format) -> dict[str, Definition]:
        tables = dict(self.settings.fields[side])
        for kind in self.kinds.values():
            model = self.kinds.get(kind.table.like)
            if kind.tags[side] not in tables:
                tables[kind.tags[side]] = self._local_field(
                    kind, side, tables.get(model.tags[side]) if model else None
                )
        everywhere = self.settings.everywhere[side]
        return {tag: Definition.compile(table, everywhere) for tag, table in tables.items()}

    def _local_field(self, kind: Kind, side: Format, model: FieldTable | None) -> FieldTable:
        """A local field allows what its model does, and whatever its own table writes."""
        base = model or FieldTable(("#0123456789", "#0123456789"), "")
        first, second = (
            allowed + own.replace(" ", "#") if len(own) == 1 else allowed
            for allowed, own in zip(base.indicators, kind.indicators[side], strict=True)
        )
        codes = [*kind.rules.by_code[side], *self.subdivisions.by_code[side], *self.controls[side]]
        added = " ".join(f"{code}+" for code in codes if code not in base.subfields)
        return FieldTable((first, second), f"{base.subfields} {added}", final_stop=base.final_stop)

    def _check(self, compiler: Compiler) -> None:
        settings, document = self.settings, self.document
        for number, code in enumerate(settings.silence):
            require(document, code, CODES, ("silence", number))
        for code in settings.severities:
            require(document, code, CODES, ("severities", code))
        for tag, target in settings.marc21_policy.keyword_lists.items():
            require(
                document, target, settings.fields[MARC21], ("marc21_policy", "keyword_lists", tag)
            )
        require(document, settings.name_titles.title, settings.headings, ("name_titles", "title"))
        compiler.check_regex(settings.marks.whole_word, ("marks", "whole_word"))
        compiler.check_regex(settings.marks.cut_short, ("marks", "cut_short"))
        if len(settings.unimarc_conventions.non_sort or "") == 1:
            problem = 'give both marks, such as ["<<", ">>"], or [] for none'
            raise document.mistake(("unimarc_conventions", "non_sort"), problem)
        for side, fields in settings.fields.items():
            for tag, table in fields.items():
                for pattern in table.foreign:
                    compiler.check_regex(pattern, ("fields", side, tag, "foreign"))

    def _check_originals(self) -> None:
        taken = {
            *self.definitions[UNIMARC],
            *self.definitions[MARC21],
            self.settings.links.marc21_tag,
        }
        for name in ("bibliographic", "authority"):
            tag = getattr(self.settings.originals, name)
            if tag in taken or tag < "010":
                problem = f'{tag} cannot hold originals. Choose a free tag, such as "986"'
                raise self.document.mistake(("originals", name), problem)


def tables_for(profiles: Sequence[Profile] = (), sides: Sides | None = None) -> Tables:
    """Shipped profiles cannot change, so their tables are compiled once in a process."""
    named = [*profiles, *sides.source, *sides.target] if sides else profiles
    if not all(isinstance(each, str) and each in shipped_profiles() for each in named):
        return Tables(profiles, sides)
    sides = sides and Sides(sides.to, tuple(sides.source), tuple(sides.target))
    return _shipped_tables(tuple(profiles), sides)


_shipped_tables = lru_cache(maxsize=8)(Tables)
