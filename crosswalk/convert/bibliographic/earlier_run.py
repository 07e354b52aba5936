"""A record whose subjects an earlier run has converted, and which is now converted whole."""

from crosswalk.convert.bibliographic.rules import BibliographicRules
from crosswalk.convert.fields.round_trip import Outcome
from crosswalk.convert.records.conversion import Keeping
from crosswalk.convert.subjects.in_place import InPlace
from crosswalk.files import flavour
from crosswalk.findings import Log
from crosswalk.marc.record import Record


class EarlierRun:
    """The subjects stay as that run made them, and the way back leads to what it was given."""

    def __init__(self, rules: BibliographicRules) -> None:
        self._rules = rules
        self._back = InPlace(rules.tables.tables, rules.source, Keeping(writes_originals=False))

    def undone(self, record: Record) -> tuple[Record, dict[int, Outcome]]:
        """The record as it was, and for each of its subjects the fields that stand for it now."""
        rules = self._rules
        converted = rules.converted_already(record)
        if not converted or flavour.body_format(record) != rules.source:
            return record, {}
        conversion = self._back.convert(record, Log())
        textless = any(not outcome.made for outcome in conversion.outcomes.values())
        if textless or len(converted) < len(conversion.contents.fields):
            return record, {}  # a cataloguer's mixture, which must come back as it is
        fields, before = record.raw_fields, conversion.result.raw_fields
        groups = {min(made): made for made in conversion.contents.made_from.values() if made}
        outcomes: dict[int, Outcome] = {}
        for at in converted:
            for nth, source in enumerate(conversion.changes[at]):
                place = next(
                    n for n, each in enumerate(before) if each == source and n not in outcomes
                )
                made = [] if nth else [fields[each] for each in groups.get(at, [at])]
                exact = at in conversion.outcomes and len(conversion.changes[at]) == 1
                outcomes[place] = Outcome(made, exact, (), [("headings", "already_converted")], ())
        return conversion.result, outcomes
