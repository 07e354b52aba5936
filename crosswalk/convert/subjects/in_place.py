"""A record of which only the subjects change, each in its place."""

from crosswalk.convert.fields.round_trip import ALONE
from crosswalk.convert.headings.converter import Verifier
from crosswalk.convert.headings.marks.punctuation import Punctuation
from crosswalk.convert.records.conversion import Changes, Contents, Conversion, Keeping, Source
from crosswalk.convert.records.engine import Engine, needing_originals
from crosswalk.convert.records.field_converter import FieldConverter
from crosswalk.convert.records.script_links import ScriptLinks
from crosswalk.convert.subjects.recognition import Recogniser
from crosswalk.convert.subjects.released import is_former_spelling
from crosswalk.convert.subjects.rules import SubjectRules
from crosswalk.convert.way_back import originals
from crosswalk.convert.way_back.originals import Fingerprints, Original
from crosswalk.files import flavour
from crosswalk.findings import Log
from crosswalk.marc.record import OTHER, Format, Record
from crosswalk.tables.tables import Tables


class InPlace(Engine):
    def __init__(
        self, tables: Tables, target: Format, keeping: Keeping, verifier: Verifier | None = None
    ) -> None:
        there, back = SubjectRules(tables, target, verifier), SubjectRules(tables, OTHER[target])
        super().__init__(
            FieldConverter(tables, target, there, back, keeping),
            ScriptLinks(tables, target, there),
            originals.tags_in_use(tables, "bibliographic")[0],
        )
        self.recogniser = Recogniser(tables)
        self._punctuation = Punctuation(tables.settings)

    def _converted(self, source: Source, log: Log) -> Conversion:
        record, source = source.record, self.links.taken_off(source)
        linked = self.links.put_on(source, self.fields.outcomes(source, ALONE))
        outcomes = linked.outcomes
        if self.keeping.proves and linked.tags_made:
            for at in self.links.not_returning(source, linked):
                outcomes[at] = self.fields.needing_original(outcomes[at])
        changes = self._reported(source, outcomes, log)
        result = record.replaced(changes)
        for original in sorted(source.restored.unplaced, key=lambda each: each.place or 0):
            result = result.inserted(min(original.place or 0, len(result.tags)), [original.raw])
        if self.keeping.writes_originals and (needed := needing_originals(source, outcomes)):
            if flavour.body_format(record) == self.target:
                needed = [
                    at for at in needed if not (at in outcomes and self._is_former(record, at))
                ]
            kept = [
                each.stored(self.originals_tag) for each in self._originals(source, changes, needed)
            ]
            result = result.inserted(result.place_for(self.originals_tag), kept)
        return Conversion(record, source.contents, result, changes, outcomes, source.pairing)

    def _contents(self, record: Record, log: Log) -> Contents:
        contents = self.recogniser.contents(record)
        for at in contents.unmapped:
            log.count("no_rule", record.tags[at])
        if contents.of_no_field and any(
            contents.originals[at].format == self.target for at in contents.of_no_field
        ):
            log.add(
                "converted-whole",
                "This record was converted whole, and only its subjects have now gone back. "
                "Pass --whole to bring back all of it",
            )
        return contents

    def _is_former(self, record: Record, at: int) -> bool:
        return is_former_spelling(record.field(at), self.source, self._punctuation)

    def _originals(self, source: Source, changes: Changes, needed: list[int]) -> list[Original]:
        tags: list[str] = []
        data: list[bytes] = []
        record, prints, kept = source.record, Fingerprints(tags, data), []
        for at in source.contents.fields:
            start = len(tags)
            for tag, made in changes[at]:
                tags.append(tag)
                data.append(made)
            if at in needed:
                link = prints.link(range(start, len(tags))) or f"at{at}"
                kept.append(Original(self.source, record.tags[at], record.data[at].decode(), link))
        return kept
