"""What authority records add to the tables: headings and references."""

import re
from collections.abc import Callable, Iterable
from functools import partial

from crosswalk.convert.authorities import attributes, schema
from crosswalk.convert.authorities.first_release import (
    RELEASE,
    AuthorityCodes,
    FirstRelease,
    Proved,
)
from crosswalk.convert.authorities.headings import (
    HEADING,
    LINKING,
    AuthorityHeadings,
    control_codes,
    is_heading,
    role,
)
from crosswalk.convert.coded.places import HEADING_SCRIPT, HEADING_TAG, Coded
from crosswalk.convert.fields.round_trip import Context, Verdict
from crosswalk.convert.fields.values import FILL
from crosswalk.convert.headings.script_pairs import ScriptPairs
from crosswalk.convert.headings.words import WORDS
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.records.rules import RecordRules
from crosswalk.convert.way_back.originals import Original
from crosswalk.findings import Count
from crosswalk.marc.record import MARC21, Field, Format, Record
from crosswalk.tables.records import CURRENT, RecordTables


class AuthorityRules(RecordRules):
    counted_as = "authority_fields"

    def __init__(self, tables: RecordTables, target: Format) -> None:
        super().__init__(tables, target)
        self.coded = AuthorityCodes(tables, target)
        self._release = FirstRelease(tables, self.source)
        self._headings = AuthorityHeadings(tables.tables, target)
        self._scripts = ScriptPairs(tables.tables)
        tags = (f"{number:03}" for number in range(100, 300))
        self._heading_tags = {tag for tag in tags if is_heading(tag, target)}
        control = f"\x1f[{''.join(control_codes(self.source))}][^\x1f]*"
        self._controls = re.compile(f"({control}(?:{control})*)")
        # Any other language of cataloguing is as good as none, and so shares its templates.
        self._worded_languages = set[str]().union(
            *(each.label for each in tables.settings.fields.values()),
            *(terms for each in tables.settings.codes.values() for terms in each.terms.values()),
        )

    def context(self, record: Record, coded: Coded) -> Context:
        facts, language = self._facts(record), self.read_coded.language.first(coded).strip(FILL)
        # A record that has been given a heading tag is the one that we have just made.
        if HEADING_TAG not in coded and self._release.made(record, coded):
            self._release.add_countries(record, coded)
            facts |= {RELEASE}
        if self.source == MARC21 and language in ("", "und"):
            headings = (record.field(at) for at, tag in enumerate(record.tags) if tag[0] == "1")
            coded[HEADING_SCRIPT] = tuple(map(self._scripts.script_of, headings)) or ("",)
        language = language if language in self._worded_languages else ""
        return Context(facts, language, wording=language)

    def convert(self, field: Field, context: Context, sheet: Worksheet) -> list[Field]:
        if isinstance(field, Proved):
            return [field.source]
        sheet.as_released = self.tables.edition != CURRENT
        found, as_released = role(field.tag, self.source), RELEASE in context.facts
        facts = context.facts
        if as_released and self.source == MARC21:  # the tables read all that 1.0 wrote there
            context = context._replace(facts=facts - {RELEASE})
        if found and self.source == MARC21 and (dates := attributes.as_dates(field, sheet)):
            made = self.mapped.convert(dates, context, sheet)
        elif found is None or self.mapped.candidates(field.tag):
            made = attributes.converted(field, self.source, self.mapped, context, sheet)
        else:
            block = found.block
            if block == HEADING and context.taken & self._heading_tags:
                sheet.note(
                    "nearest-place",
                    "MARC 21 has one heading a record, so this one became a linking entry",
                )
                block = LINKING
            if len(field.indicators) > 2:
                sheet.reads_words()
            made = self._headings.convert(field, found, block, sheet, facts)
        if as_released and len(made) == 1 and (found or self._release.wrote(field)):
            return [Proved.of(made[0], field)]
        if not made:
            self.mapped.note_left_out(field, sheet)
        return made

    def is_heading(self, made: Field) -> bool:
        return bool(role(made.tag, self.target))

    def has_habits(self, field: Field) -> bool:
        """A catalogue that codes the script does so in every field."""
        return self.source != MARC21 and any(map(field.first, schema.headings().needless))

    def is_linked(self, field: Field) -> bool:
        return self.tables.edition == CURRENT and not self.copied_up_to(field.tag)

    def counts(self, field: Field, made: list[Field], verdict: Verdict) -> list[Count]:
        return [
            (self.counted_as, verdict),
            *[("headings", verdict)] * bool(role(field.tag, self.source)),
            ("mappings", f"{field.tag} > {made[0].tag}") if made else ("no_rule", field.tag),
        ]

    def restored_counts(self, field: Field, made_tag: str) -> list[Count]:
        return [(self.counted_as, "restored")]

    def add_heading_tag(self, coded: Coded, made: Iterable[str]) -> None:
        # Whatever their order, since the other format may sort several headings otherwise.
        if tags := self._heading_tags.intersection(made):
            coded[HEADING_TAG] = (min(tags),)

    def version(self, original: Original) -> str:
        return self.tables.edition

    def relevant(self, tag: str, context: Context) -> Context:
        needs_all = role(tag, self.source) or any(self.mapped.needs[tag])
        return context if needs_all else super().relevant(tag, context)

    def _words(self, tag: str) -> Callable[[str], list[str]]:
        if role(tag, self.source) and not self.mapped.candidates(tag):
            return partial(_heading_words, self._controls)
        return super()._words(tag)


def _heading_words(controls: re.Pattern[str], text: str) -> list[str]:
    """The relationship's subfields hold codes and set phrases, which the rules read."""
    pieces = controls.split(text)
    parts = WORDS.split(pieces[0])
    for at in range(1, len(pieces), 2):
        after = WORDS.split(pieces[at + 1])
        after[0] = parts.pop() + pieces[at] + after[0]
        parts += after
    return parts
