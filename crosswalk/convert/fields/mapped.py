"""Choosing the mappings for a field, and finding a place for whatever they leave."""

import re
from collections.abc import Callable
from functools import cache, cached_property, partial
from typing import NamedTuple

from crosswalk.convert.fields import links, steps
from crosswalk.convert.fields.access_points import AccessPoints
from crosswalk.convert.fields.articles import Articles
from crosswalk.convert.fields.description import Description
from crosswalk.convert.fields.isbd import occurs
from crosswalk.convert.fields.round_trip import ALONE, Context
from crosswalk.convert.headings.marks.punctuation import Punctuation
from crosswalk.convert.headings.reading.damage import repaired
from crosswalk.convert.headings.reading.indicators import describe
from crosswalk.convert.headings.words import WORDS
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.damage import EDGES, mended
from crosswalk.marc.record import (
    FORMAT_NAMES,
    MARC21,
    OTHER,
    UNIMARC,
    Field,
    Format,
    Subfield,
    is_control,
)
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import NONFILING, Mapping, RecordTables

_WORDS = re.compile(
    r"[^\W\d_]{3}[,.]? (?:[^\W\d_]{1,2} )?[^\W\d_]{3}|\b[A-ZΑ-ΩА-Я][a-zà-žά-ώа-я]{4,}\b(?![:/-])"
)
_CONTROL_WORDS = re.compile(r"(^\w(?:[\w ,./:-]*\w)?)")


class _Plan(NamedTuple):
    """What a field's tag, indicators and subfield codes decide, in its record."""

    usable: list[Mapping]
    fitting: list[Mapping]
    """Those of them whose indicators are the field's."""
    omitted: set[str]
    """The codes of its subfields that a mapping leaves out."""


class MappedFields:
    """Tables that name a general note keep every word: they mend a field, and place its rest."""

    def __init__(self, tables: RecordTables, target: Format) -> None:
        self._tables = tables
        self._settings = tables.settings
        self._source, self._target = OTHER[target], target
        self._keeps_words = bool(tables.settings.general_note)
        self._articles = Articles(tables) if self._keeps_words else None
        self._punctuation = Punctuation(tables.tables.settings)
        self._descriptions = Memo(self._description)
        self._candidates = Memo(self.candidates)
        self.needs = Memo(self._needs_of_record)
        self._plans = Memo(self._plan)

    @cached_property
    def _access_points(self) -> AccessPoints:
        return AccessPoints(self._tables, self._target)

    def candidates(self, tag: str, side: Format | None = None) -> list[Mapping]:
        """A mapping for `3XX` serves the tags of that block which have none and are not local."""
        side = side or self._source
        by_tag = self._tables.by_tag[side]
        found = by_tag.get(tag) or by_tag.get(tag[:2] + "X", [])
        if not (found or self._tables.is_local(tag, OTHER[side])) and tag.isdecimal():
            found = by_tag.get(tag[0] + "XX", [])
        return [each for each in found if not each.table.drop]

    def is_copied(self, tag: str) -> bool:
        by_tag = self._tables.by_tag[self._source]
        mapped = tag in by_tag or tag[:2] + "X" in by_tag
        return not mapped and self._tables.is_local(tag, self._target)

    def note_left_out(self, field: Field, sheet: Worksheet) -> None:
        """Of a field that made none. What it costs the reader depends on what it held."""
        own = self._tables.by_tag[self._source].get(field.tag, [])
        is_meant = any(each.table.drop and not each.origin.shipped for each in own)
        back = "Only an original or a ledger can bring it back"
        start = f"{FORMAT_NAMES[self._target]} has no place for this field"
        sheet.note("no-rule", f"{start}, so it was left out. {back}")
        if not is_meant and any(sheet.ask(_holds_words, text) for _, text in field.subfields):
            sheet.note("text-left-out", f"{start}, so its words were left out. Map it in a profile")

    def relevant(self, tag: str, context: Context) -> Context:
        facts, has_articles, has_label = self.needs[tag]
        return Context(
            context.facts & facts,
            context.language * has_articles,
            context.taken,
            context.alternate,
            context.wording * has_label,
        )

    def words(self, tag: str) -> Callable[[str], list[str]]:
        mappings = self._there_and_back(tag)
        if is_control(tag):
            return _CONTROL_WORDS.split
        if any(each.table.heading for each in mappings):
            return WORDS.split
        subfields = [each for mapping in mappings for each in mapping.table.subfields.values()]
        marks = {mark for each in subfields for mark in each.before + each.join} - set(" .,")
        if any(each.table.label for each in mappings):
            marks |= set(":;")
        return _words("".join(sorted(marks)) + "()[]" * bool(marks)).split

    def convert(self, field: Field, context: Context, sheet: Worksheet) -> list[Field]:
        candidates = self._candidates[field.tag]
        if not candidates:
            if self.is_copied(field.tag) and field.tag not in context.taken:
                return [field]
            moved = self._settings.moved_tags.get(self._target, {}).get(field.tag)
            return [field._replace(tag=moved)] if moved else []
        if is_control(field.tag):
            return self._control_field(field, candidates[0], context, sheet)
        name = links.embedded_name(field) if self._names_links(candidates[0]) else None
        if self._keeps_words:
            field = self._mended(field, candidates[0], sheet)
        codes = "".join([code for code, text in field.subfields if text])
        usable, fitting, omitted = self._plans[field.tag, field.indicators[:2], codes, context]
        chosen = self._matching(fitting, field, sheet)
        if not chosen and self._keeps_words:
            chosen = self._matching(usable, field, sheet)
        if chosen and chosen[0].table.step == "name and title" and self._source == MARC21:
            field = links.as_name_and_title(field)
        if chosen and chosen[0].copies:
            sheet.mappings.append(chosen[0].name)
            return [self._descriptions[chosen[0]].field(field, field.subfields)]
        named = bool(chosen and chosen[0].table.heading)
        rules = [self._descriptions[each] for each in chosen if bool(each.table.heading) == named]
        dropped = []
        if unread := omitted and omitted.difference(*(rule.codes for rule in rules)):
            dropped = [pair for pair in field.subfields if pair[0] in unread]
            field = field.with_subfields([pair for pair in field.subfields if pair not in dropped])
        if named:
            made, rest = self._access_points.convert(field, rules, name, sheet)
        else:
            made, rest = self._described(field, rules, context, sheet)
        if not (self._keeps_words and (rest or dropped)):
            return made
        dropped += [pair for pair in rest if pair[0] in omitted]
        return made + self.placed(
            field, [each for each in rest if each not in dropped], dropped, sheet
        )

    def _plan(self, structure: tuple[str, str, str, Context]) -> _Plan:
        tag, indicators, codes, context = structure
        candidates = self._candidates[tag]
        usable = [
            each
            for each in candidates
            if each.tags[self._target] not in context.taken
            and not (each.table.when and context.facts.isdisjoint(each.table.when))
            and context.facts.isdisjoint(each.table.unless)
            and set(codes).issuperset(each.table.needs)
            and set(codes).isdisjoint(each.table.lacks)
        ]
        fitting = [each for each in usable if self._indicators_fit(each, indicators, candidates)]
        omitted = {code for each in candidates for code in each.table.omit.get(self._source, "")}
        return _Plan(usable, fitting, omitted.intersection(codes))

    def _matching(self, mappings: list[Mapping], field: Field, sheet: Worksheet) -> list[Mapping]:
        """Those that ask for no particular text, or find it."""
        return [
            each
            for each in mappings
            if not (each.table.matches or each.table.constants)
            or (
                all(
                    sheet.ask(partial(occurs, pattern), field.first(code))
                    for code, pattern in each.table.matches.items()
                )
                and all(
                    sheet.ask(text.__eq__, field.first(code))
                    for code, text in each.table.constants.get(self._source, {}).items()
                )
            )
        ]

    def _needs_of_record(self, tag: str) -> tuple[set[str], bool, bool]:
        """The facts that its mappings name, and whether they count articles or write a label."""
        mappings = self._there_and_back(tag)
        return (
            {fact for each in mappings for fact in each.table.when + each.table.unless},
            any(each.position(NONFILING, MARC21) is not None for each in mappings),
            any(each.table.label for each in mappings),
        )

    def _there_and_back(self, tag: str) -> list[Mapping]:
        there = self.candidates(tag)
        there += [self._tables.mappings[each.table.also] for each in there if each.table.also]
        made = {each.tags[self._target] for each in there}
        return there + [each for new in made for each in self.candidates(new, self._target)]

    def _description(self, mapping: Mapping) -> Description:
        return Description(mapping, self._tables, self._target, self._punctuation, self._articles)

    def _control_field(
        self, field: Field, mapping: Mapping, context: Context, sheet: Worksheet
    ) -> list[Field]:
        tag, text, table = mapping.tags[self._target], field.text, mapping.table
        if tag in context.taken:
            return []
        sheet.mappings.append(mapping.name)
        if not is_control(tag):
            code = next(iter(table.subfields), "a")
            if table.subfields and self._target == MARC21:
                code = table.subfields[code].marc21[:1]
            blank = Field(field.tag, "  ", [])  # a control field has no indicators to pass on
            return (
                [self._descriptions[mapping].field(blank, [(code, text)])] if text.strip() else []
            )
        if table.longest and sheet.ask(partial(_is_longer, table.longest), field.indicators):
            return [Field(tag, sheet.derive(partial(_cut, table.longest), field.indicators), [])]
        return [Field(tag, field.indicators, [])]

    def _mended(self, field: Field, mapping: Mapping, sheet: Worksheet) -> Field:
        if len(field.indicators) > 2:
            sheet.reads_words()
        # The reader has reported this damage already.
        field = mended(field)[0]
        if definition := self._tables.definitions[self._source].get(field.tag):
            mistyped = self._tables.tables.settings.mistyped_codes
            codes = "".join([code for code, _ in field.subfields])
            if "a" not in codes or not codes.isascii():
                field = repaired(field, definition, mistyped, Worksheet())
            for at in (
                () if mapping.table.heading else definition.invalid_indicators(field.indicators)
            ):
                sheet.note(
                    "indicator-inferred",
                    f"{describe(field.indicators, at)} is not defined, so the usual one was used",
                )
        if mapping.table.step == "embedded fields" and self._target == MARC21:
            name_text = partial(self._access_points.text, sheet=sheet)
            named = self._names_links(mapping)
            if any(code == "1" and len(text) > 5 for code, text in field.subfields):
                sheet.reads_words()
            field = links.with_standard_subfields(
                field, self._settings, name_text if named else None
            )
        elif mapping.table.step == "terms" and self._source == MARC21:
            field = steps.with_codes_for_terms(field, mapping.table, sheet)
        elif mapping.table.step == "number with its source":
            field = steps.with_source_in_number(field)
        assert self._articles
        subfields = []
        alike = self._settings.marks_alike if self._source == MARC21 else {}
        for code, text in field.subfields:
            text = (self._articles.standard(text, sheet) if code.isalpha() else text).strip(EDGES)
            if text[-1:] in alike:
                text = text[:-1].rstrip(EDGES + "\u3000") + alike[text[-1]]
            if text.strip(EDGES + "\x98\x9c"):
                subfields.append((code, text))
        return field.with_subfields(subfields)

    def _names_links(self, mapping: Mapping) -> bool:
        """Whether an embedded name is written as a heading is, for want of marks in the tables."""
        embeds = mapping.table.step == "embedded fields" and self._source == UNIMARC
        return embeds and "70X" not in self._settings.embedded

    def _indicators_fit(self, mapping: Mapping, indicators: str, rivals: list[Mapping]) -> bool:
        """An indicator decides only among mappings that give it differently."""
        for at, wanted in enumerate(mapping.indicators[self._source]):
            others = {each.indicators[self._source][at : at + 1] for each in rivals}
            any_will_do = len(wanted) > 1 or (wanted == " " and not mapping.origin.shipped)
            if len(others) > 1 and not any_will_do and indicators[at : at + 1] != wanted:
                return False
        return True

    def _described(
        self, field: Field, rules: list[Description], context: Context, sheet: Worksheet
    ) -> tuple[list[Field], list[Subfield]]:
        """Each subfield is taken by the first mapping that can take it."""
        made: list[Field] = []
        if rules:
            field = steps.with_counts(self._with_materials(field, rules[0]), rules[0].mapping.table)
        rest = self._run_on(field, rules, sheet) if rules else field.subfields
        for rule in rules:
            table = rule.mapping.table
            taken, left = rule.take(rest, sheet)
            if not taken:
                continue
            new = rule.write(field, taken, context, sheet)
            sheet.mappings.append(rule.mapping.name)
            if table.also and self._target == MARC21:
                second = self._descriptions[self._tables.mappings[table.also]]
                new += second.write(field, second.take(rest, sheet)[0], context, sheet)
                sheet.mappings.append(table.also)
            made += new
            said = {**table.constants.get(self._source, {}), **table.adds.get(self._source, {})}
            rest = [pair for pair in left if pair[0] not in said]
        return made, rest

    def _with_materials(self, field: Field, rule: Description) -> Field:
        """A note opens with the part that it is about: `Vol. 2: Signed by the author`."""
        code = self._settings.materials.get(self._source, "")
        table = rule.mapping.table
        is_note = table.spare and (table.stop == "note" or table.label)
        if not is_note or code in rule.codes or not field.first(code):
            return field
        rest = field.without(code).subfields
        at = next((at for at, (own, _) in enumerate(rest) if rule.is_prose(own)), None)
        if at is None:
            return field
        rest[at] = rest[at][0], f"{field.first(code).rstrip(' :,')}: {rest[at][1]}"
        return field.with_subfields(rest)

    def _run_on(self, field: Field, rules: list[Description], sheet: Worksheet) -> list[Subfield]:
        """With the text of unknown subfields after the text before them, if the mapping says so."""
        table = rules[0].mapping.table
        if not table.spare:
            return field.subfields
        spare = table.subfields[table.spare].marc21[:1] if self._source == MARC21 else table.spare
        known = {code for rule in rules for code in rule.codes}
        known.update(table.constants.get(self._source, ()), table.noted.get(self._source, ""))
        prose = table.stop or table.unpunctuate or table.entry or table.spare == "a"
        subfields: list[Subfield] = []
        for code, text in field.subfields:
            if code in known or not self._is_text(code) or code.isupper():
                subfields.append((code, text))
                continue
            if prose and subfields and rules[0].is_prose(subfields[-1][0]):
                last, before = subfields.pop()
                ended = self._source == MARC21 or before[-1] in ".,:;"
                subfields.append((last, before + (" " if ended else self._settings.join) + text))
            else:
                subfields.append((spare, text))
            if self._is_undefined(field.tag, code):
                sheet.note(
                    "text-moved", f"${code} is not defined, so its text joined the text beside it"
                )
        return subfields

    def _is_text(self, code: str) -> bool:
        return not code.isdigit() or code in self._settings.worded.get(self._source, "")

    def _is_undefined(self, tag: str, code: str) -> bool:
        definition = self._tables.definitions[self._source].get(tag)
        return bool(definition and code not in definition.codes)

    def placed(
        self, field: Field, rest: list[Subfield], dropped: list[Subfield], sheet: Worksheet
    ) -> list[Field]:
        """Words with no place go to a general note, with the field's first text to explain them."""
        words = [pair for pair in rest if self._is_text(pair[0])]
        for code, value in (pair for pair in rest + dropped if pair not in words):
            if code.isalpha() and sheet.ask(_holds_words, value):
                message = f"There is no counterpart of ${code}, so its words were left out"
                sheet.note("text-left-out", message)
            else:
                message = f"The code in ${code} has no counterpart, and was left out"
                sheet.note("code-left-out", message)
        materials = self._settings.materials.get(self._source, "")
        text = steps.sentence(field, words, materials) if words else ""
        if not text:
            return []
        note = self._descriptions[self._tables.mappings[self._settings.general_note]]
        codes = ", ".join(dict.fromkeys(f"${code}" for code, _ in words))
        sheet.note("text-moved", f"There is no counterpart of {codes}, so the text went to a note")
        sheet.mappings.append(note.mapping.name)
        return note.write(field, [("a", text)], ALONE, sheet)


def _holds_words(text: str) -> bool:
    """As opposed to codes, numbers and addresses."""
    return "://" not in text and bool(_WORDS.search(text))


def _is_longer(longest: int, text: str) -> bool:
    return len(text) > longest


def _cut(longest: int, text: str) -> str:
    return text[:longest]


@cache
def _words(marks: str) -> re.Pattern[str]:
    """Words start a subfield or follow a mark, and hold none of the marks that divide the field."""
    never = re.escape(marks) + "\x00-\x1f\x7f-\x9f$<>#≠\u0338"
    after = "[ .$©(\\[\"«“'’/:;=>\t\x89\x9c\xa0\u200e\u200f\u202a-\u202c-]"
    later = f"(?<={after}.)(?<!^ .)(?<!\x1f1\\d{{3}} .)|(?<=\x1f100\\d.)"
    start = f"(?<=\x1f[^16\x1f].)|(?<!\x1f.)(?:{later})"
    return re.compile(f"([^\\W_](?:{start})[^{never}]*(?<=[\\w\u0300-\u0337]))")
