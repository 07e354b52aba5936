"""Which fields of a whole record the rules alone would not bring back.

Each field has been converted back by itself. That is not enough: a second 700 returns as a 701
only when there is a first, and a 490 returns otherwise once there is an 830 beside it.
"""

from collections.abc import Iterator

from crosswalk.convert.coded.places import Coded
from crosswalk.convert.fields.round_trip import Context, Outcome
from crosswalk.convert.records.conversion import Outcomes, Source
from crosswalk.convert.records.field_converter import FieldConverter
from crosswalk.convert.records.rules import RecordRules
from crosswalk.convert.records.script_links import Linked, ScriptLinks
from crosswalk.convert.way_back.originals import LEADER
from crosswalk.marc.record import Record, without_lengths


class Proof:
    """Of one record. `made_by` has the source field of each field of the `result`."""

    def __init__(
        self, source: Source, result: Record, made_by: list[int], back: RecordRules
    ) -> None:
        self._source, self._result, self._made_by, self._back = source, result, made_by, back
        self.coded = back.read_coded(result)
        back.add_heading_tag(self.coded, source.record.tags)
        self._context = back.context(result, self.coded)

    def outcomes(
        self, linked: Linked, context: Context, fields: FieldConverter, links: ScriptLinks
    ) -> Outcomes:
        """`context` is the source's, which the way back was taken to share."""
        outcomes = linked.outcomes | dict(self._in_own_context(linked.outcomes, context, fields))
        doubtful = [
            *links.not_returning(self._source, linked),
            *(self._made_by[place] for place in self._back.restated(self._result)),
            *self._rivals(outcomes),
        ]
        return outcomes | {
            at: fields.needing_original(outcomes[at]) for at in doubtful if at in outcomes
        }

    def returning_codes(self, source: Coded) -> Coded:
        """The leader and the coded fields, as the rules alone would bring them back."""
        leader, fields = self._back.coded.convert(self.coded, self._context)
        returned: Coded = {}
        for tag, text in fields:
            returned[tag] = (*returned.get(tag, ()), text)
        # A leader's lengths change whenever the record is written.
        if without_lengths(leader) == without_lengths(source[LEADER][0]):
            returned[LEADER] = source[LEADER]
        return returned

    def _in_own_context(
        self, outcomes: Outcomes, context: Context, fields: FieldConverter
    ) -> Iterator[tuple[int, Outcome]]:
        if self._context == context:
            return
        source, contexts = self._source, (context, self._context)
        assumed, real = fields.relevant[context, context], fields.relevant[contexts]
        for at, outcome in outcomes.items():
            bare = source.pairing.bare.get(at)
            tag = bare.tag if bare else source.record.tags[at]
            if assumed[tag] != real[tag] and at not in source.settled:
                again = fields.outcome(source, at, contexts)
                if again.made == outcome.made:
                    yield at, again
                elif not again.exact:
                    yield at, fields.needing_original(outcome)

    def _rivals(self, outcomes: Outcomes) -> list[int]:
        """Source fields of which the format allows only one, such as a 700 and a 710."""
        record, once = self._source.record, self._back.once
        if not self._back.repeats(record.tags):
            return []
        # A restored field with a link may be a second script, and so holds no place.
        groups = {
            at: once[tag]
            for at, tag in enumerate(record.tags)
            if tag in once
            and not self._source.pairing.is_alternate(at)
            and (at in outcomes or b"\x1f6" not in record.data[at])
        }
        return [at for at, group in groups.items() if list(groups.values()).count(group) > 1]
