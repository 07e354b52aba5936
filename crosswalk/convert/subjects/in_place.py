"""A record of which only the subjects change, each in its place."""

from collections.abc import Mapping

from crosswalk.convert.fields.round_trip import Outcome
from crosswalk.convert.headings.converter import Verifier
from crosswalk.convert.headings.marks.punctuation import Punctuation
from crosswalk.convert.records.engine import Conversion, Engine, Keeping
from crosswalk.convert.subjects.recognition import Recogniser, Survey
from crosswalk.convert.subjects.released import is_former_spelling
from crosswalk.convert.subjects.rules import SubjectRules
from crosswalk.convert.way_back import originals
from crosswalk.convert.way_back.originals import Fingerprints, Original
from crosswalk.files import flavour
from crosswalk.findings import Log
from crosswalk.marc.record import OTHER, Field, Format, Record
from crosswalk.tables.tables import Tables


class InPlace(Engine):
    def __init__(
        self, tables: Tables, target: Format, keeping: Keeping, verifier: Verifier | None = None
    ) -> None:
        there, back = SubjectRules(tables, target, verifier), SubjectRules(tables, OTHER[target])
        super().__init__(tables, target, there, back, keeping)
        self.recogniser = Recogniser(tables)
        self._punctuation = Punctuation(tables.settings)
        self._store = originals.tags_in_use(tables, "bibliographic")[0]

    def _survey(self, record: Record, log: Log) -> Survey:
        survey = self.recogniser.survey(record)
        for at in survey.passed:
            log.count("no_rule", record.tags[at])
        if survey.spared and any(
            survey.originals[at].format == self.target for at in survey.spared
        ):
            log.add(
                "converted-whole",
                "This record was converted whole, and only its subjects have now gone back. "
                "Pass --whole to bring back all of it",
            )
        return survey

    def _convert(self, job: Conversion, given: Mapping[int, Outcome] | None, log: Log) -> None:
        self._prepare(job)
        self._convert_fields(job, given)
        if job.pairing.links:
            self._relink(job)
        needed = self._report(job, log)
        result = job.source.replaced(job.changes)
        if job.unplaced:
            for original in sorted(job.unplaced, key=lambda original: original.place or 0):
                result = result.inserted(min(original.place or 0, len(result.tags)), [original.raw])
        if needed and flavour.body_format(job.source) == self.target:
            needed = [at for at in needed if not self._is_former_spelling(job, at)]
        if needed and self._keeping.writes_originals:
            kept = [each.stored(self._store) for each in self._originals(job, needed)]
            result = result.inserted(result.place_for(self._store), kept)
        job.result = result

    def _undoes_links(self, record: Record, linked: dict[int, Field], target: Format) -> bool:
        return flavour.body_format(record) == target and not self._pairs.names_both_scripts(linked)

    def _is_former_spelling(self, job: Conversion, at: int) -> bool:
        field = job.source.field(at)
        return at in job.outcomes and is_former_spelling(field, self.source, self._punctuation)

    def _originals(self, job: Conversion, needed: list[int]) -> list[Original]:
        tags: list[str] = []
        data: list[bytes] = []
        prints, kept = Fingerprints(tags, data), []
        for at in job.survey.fields:
            start = len(tags)
            for tag, made in job.changes[at]:
                tags.append(tag)
                data.append(made)
            if at in needed:
                link = prints.link(range(start, len(tags))) or f"at{at}"
                text = job.source.data[at].decode()
                kept.append(Original(self.source, job.source.tags[at], text, link))
        return kept
