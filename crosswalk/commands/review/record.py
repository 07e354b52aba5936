"""`review`: each heading of a record, with what it would become."""

from crosswalk.commands.review.headings import Headings
from crosswalk.commands.review.sheet import SEPARATOR, plain
from crosswalk.commands.review.table import Sighting
from crosswalk.convert.converter import Convert
from crosswalk.convert.headings.converter import Verifier
from crosswalk.convert.records.conversion import Keeping
from crosswalk.files import flavour
from crosswalk.findings import CODES, Log
from crosswalk.marc.record import OTHER, Format, Record
from crosswalk.run.reports.titles import title_of
from crosswalk.tables.tables import Tables


class Review(Convert):
    checks_meaning = False

    def __init__(self, tables: Tables, target: Format, verifier: Verifier | None) -> None:
        super().__init__(tables, target, verifier=verifier)
        self._source, self._target = Headings(tables, OTHER[target]), Headings(tables, target)

    def __call__(self, record: Record, log: Log) -> Record:
        conversion = self.conversion(record, log)
        _, tags, data, _ = conversion.source
        authority = flavour.is_authority(record)
        title = title_of(record) if conversion.outcomes else ""
        for at, outcome in conversion.outcomes.items():
            if not authority or self._source.is_authority(tags[at]):
                notes = [(each.code, each.severity, each.message) for each in outcome.findings]
                notes += [(code, CODES[code][0], message) for code, message, _ in outcome.habits]
                source = plain(self._source.shown((tags[at], data[at])))
                converted = SEPARATOR.join(map(self._target.shown, outcome.made))
                log.sightings.append(Sighting(source, converted, notes, title))
        return record

    def _keeping(self, keep_originals: bool, show_returns: bool) -> Keeping:
        return Keeping(proves=False, writes_originals=False)
