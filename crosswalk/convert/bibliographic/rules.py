"""Which tables convert each field of a bibliographic record."""

import re
from collections.abc import Callable, Collection

from crosswalk.convert.bibliographic import restating
from crosswalk.convert.coded.agencies import AgencyCodes
from crosswalk.convert.coded.fixed_fields import INFERRED
from crosswalk.convert.coded.inferred import InferredCodes
from crosswalk.convert.coded.places import Coded, place
from crosswalk.convert.fields.round_trip import Context, Restated, Verdict
from crosswalk.convert.headings.converter import Verifier
from crosswalk.convert.headings.reading.identifiers import LAST_TERM
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.items.rules import Items
from crosswalk.convert.records.rules import RecordRules
from crosswalk.convert.subjects.recognition import Recogniser
from crosswalk.convert.subjects.rules import SubjectRules
from crosswalk.convert.way_back import originals
from crosswalk.convert.way_back.originals import Original
from crosswalk.findings import Count, Finding, Log
from crosswalk.marc.record import MARC21, UNIMARC, Field, Format, Record, Subfield
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import CURRENT, RecordTables

_NO_AGENCY = Finding(
    "field-supplied",
    "note",
    "The record names no cataloguing agency, so fill characters stand for it. "
    "Set 'agency' and 'country' in a profile",
)
_CARRIED = re.compile("(?:subfield (.)|relator|(identifier)): (.*)", re.DOTALL)
_TYPE = f"{INFERRED}LDR/06"


class BibliographicRules(RecordRules):
    counted_as = "fields"

    def __init__(
        self, tables: RecordTables, target: Format, verifier: Verifier | None = None
    ) -> None:
        super().__init__(tables, target)
        self.coded = self._agencies = AgencyCodes(tables, target)
        self.subjects = SubjectRules(tables.tables, target, verifier)
        self._inferred = InferredCodes(tables, self.source, self.coded.read)
        self._identifier = tables.tables.control("identifier", self.source)
        self.items = Items(tables, target)
        self.recogniser = Recogniser(tables.tables)
        self._links = self.subjects.headings.links
        by_tag = tables.tables.by_tag
        self._subject_tags = by_tag[self.source].keys() - tables.by_tag[self.source].keys()
        self._made_subject_tags = frozenset(by_tag[target])
        # Subjects keep the cataloguer's order, in which the main one comes first.
        first = min(by_tag[target])
        self.ranks = {tag: first for tag in by_tag[target] if tag[0] == first[0]}
        self._not_written = tables.settings.not_written.get(target, {})
        self._script = tables.tables.control("script", UNIMARC)
        self._reason = tables.tables.settings.links.reason
        self._could_be_made = Memo(self._has_target_indicators)
        self._agency_tag = tables.settings.coded[target].agency[:3]
        cataloguing = tables.settings.codes.get("language of cataloguing")
        self._cataloguing = cataloguing and place(getattr(cataloguing, self.source))
        self._headed = {
            each.tags[target] for each in tables.mappings.values() if each.table.heading
        }

    def convert(self, field: Field, context: Context, sheet: Worksheet) -> list[Field]:
        sheet.as_released = self.tables.edition != CURRENT
        fields = self.respelt(field, sheet)
        return [new for each in fields for new in self._converted(each, context, sheet)]

    def _converted(self, field: Field, context: Context, sheet: Worksheet) -> list[Field]:
        if self.items.takes(field):
            return self.items.convert(field, sheet)
        if self._is_subject(field):
            made = self.subjects.convert(field, context, sheet)
        else:
            if self.items.reserved:
                context = context._replace(taken=context.taken | self.items.reserved)
            made = self.mapped.convert(field, context, sheet)
            if not made:
                self.mapped.note_left_out(field, sheet)
        return [new for each in made for new in self._loadable(field, each, context, sheet)]

    def copied_up_to(self, tag: str) -> int:
        taken = self._subject_tags, self._made_subject_tags, self.items.tags
        return 0 if any(tag in tags for tags in taken) else super().copied_up_to(tag)

    def is_linked(self, field: Field) -> bool:
        if self.copied_up_to(field.tag) or self.items.takes(field):
            return False
        if self.source == MARC21 or self._is_subject(field):
            return True
        # A bare number links fields for other reasons too, such as 181 with 182.
        return bool(field.first(self._script)) or field.first("6").startswith(self._reason)

    def restated(self, record: Record) -> dict[int, list[Restated]]:
        changes = restating.restated(record, self.source, self.tables.settings)
        return changes | {at: [] for at in self.types.added(record)}

    def relevant(self, tag: str, context: Context) -> Context:
        if tag in self._subject_tags:
            return self.subjects.relevant(tag, context)
        return super().relevant(tag, context)

    def is_heading(self, made: Field) -> bool:
        tag = self._links.as_regular(made).tag
        return tag in self._made_subject_tags or tag in self._headed

    def has_habits(self, field: Field) -> bool:
        return not self._is_subject(field)

    def counts(self, field: Field, made: list[Field], verdict: Verdict) -> list[Count]:
        counts: list[Count] = [(self.counted_as, verdict)]
        if self._is_subject(field):
            return counts + self.subjects.counts(field, made, verdict)
        return counts if made else [*counts, ("no_rule", field.tag)]

    def restored_counts(self, field: Field, made_tag: str) -> list[Count]:
        counts = [(self.counted_as, "restored")]
        if self._links.as_regular(field).tag in self._made_subject_tags:
            counts += self.subjects.restored_counts(field, made_tag)
        return counts

    def note_missing_agency(self, result: Record, log: Log) -> None:
        if b"|||" in (result.find(self._agency_tag) or b""):
            log.add_habit(_NO_AGENCY._replace(tag=self._agency_tag))

    def context(self, record: Record, coded: Coded) -> Context:
        self._inferred.add(record, coded)
        if _TYPE in coded:
            record = record._replace(leader=record.leader[:6] + coded[_TYPE][0] + record.leader[7:])
        context, settings = super().context(record, coded), self.tables.settings
        self._agencies.add_places(record, coded)
        language = context.language.strip().lower()
        wording = self._cataloguing.first(coded) if self._cataloguing else ""
        return Context(
            context.facts.union(restating.facts(record, self.source, settings)),
            language if language in settings.articles else "",
            wording=wording if wording in settings.labelled_in else "",
        )

    def converted_already(self, record: Record) -> Collection[int]:
        """A heading that is not even valid in the target format is a damaged one of the source."""
        tags, data, made = record.tags, record.data, self._made_subject_tags
        if made.isdisjoint(tags) or not any(
            self._could_be_made[tag + data[at][:2].decode(errors="replace")]
            for at, tag in enumerate(tags)
            if tag in made
        ):
            return ()
        found = self.recogniser.contents(record).fields
        return [
            at for at, side in found.items() if side == self.target and self._is_valid(record, at)
        ]

    def version(self, original: Original) -> str:
        """A subject's original also serves a run that converts the subjects alone."""
        alone = original.tag in self._subject_tags and original.place is None
        return originals.VERSION if alone else self.tables.edition

    def _is_subject(self, field: Field) -> bool:
        if self.source == MARC21:
            field = self._links.as_regular(field)
        return field.tag in self._subject_tags

    def _loadable(
        self, source: Field, made: Field, context: Context, sheet: Worksheet
    ) -> list[Field]:
        tag = made.tag
        made, roles = self._with_coded_roles(source, made, context, sheet)
        unwanted = self._not_written.get("XXX", "") + self._not_written.get(tag, "")
        if not roles and dict(made.subfields).keys().isdisjoint(unwanted):
            return [made]
        if "9" in unwanted and LAST_TERM in made.values("9"):
            unwanted += "0"  # without that remark it would identify the whole heading
        dropped = [pair for pair in made.subfields if pair[0] in unwanted]
        if self.tables.is_local(tag, self.target):
            return [made]
        kept = made.with_subfields([pair for pair in made.subfields if pair not in dropped])
        if "9" in dict(dropped):  # what becomes of it is said below
            sheet.withdraw(kept_in="9")
        # A heading carries the text of a subfield that it does not know under a label.
        rest = [
            (found[1] or (self._identifier if found[2] else "e"), found[3])
            if (found := _CARRIED.fullmatch(text))
            else (code, text)
            for code, text in dropped
        ]
        return [kept, *self.mapped.placed(source, roles + rest, [], sheet)]

    def _with_coded_roles(
        self, source: Field, made: Field, context: Context, sheet: Worksheet
    ) -> tuple[Field, list[Subfield]]:
        """UNIMARC's $4 holds only codes. A role with none is "other", and its words are kept."""
        other = self.tables.settings.unknown_role
        if not (other and self.target == UNIMARC and self.is_heading(made)):
            return made, []
        words = [
            pair
            for pair in made.subfields
            if pair[0] == "4" and not sheet.ask(str.isdecimal, pair[1])
        ]
        subfields = [pair for pair in made.subfields if pair not in words]
        if words and context.alternate:  # the regular field has the same role in its own words
            return made.with_subfields(subfields), []
        terms = source.values("j" if source.tag[1:] == "11" else "e")
        codes = [text for code, text in subfields if code == "4"]
        if words and len(codes) == len(source.values("4")) >= len(terms) >= len(words):
            sheet.withdraw(kept_in="4")
            sheet.note("code-left-out", "A relator term was left out, as a code gives the role")
            return made.with_subfields(subfields), []
        if words and ("4", other) not in subfields:
            subfields.insert(made.subfields.index(words[0]), ("4", other))
        return made.with_subfields(subfields), [("e", text) for _, text in words]

    def _has_target_indicators(self, start: str) -> bool:
        definition = self.tables.tables.definitions[self.target][start[:3]]
        return not definition.invalid_indicators(start[3:])

    def _is_valid(self, record: Record, at: int) -> bool:
        field = self._links.as_regular(record.field(at))
        definition = self.tables.tables.definitions[self.target][field.tag]
        return not definition.invalid_indicators(field.indicators) and all(
            code in definition.codes or code in definition.tolerated for code, _ in field.subfields
        )

    def _words(self, tag: str) -> Callable[[str], list[str]]:
        if tag in self._subject_tags or tag == self._links.tag:
            return self.subjects.words[tag]
        return super()._words(tag)
