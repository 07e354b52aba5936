"""Making the originals of a whole record, and storing them in it."""

from msgspec.structs import replace

from crosswalk.convert.coded.places import Coded
from crosswalk.convert.records.conversion import NOBODY, Conversion, Lacking
from crosswalk.convert.records.rules import RecordRules
from crosswalk.convert.way_back.order import ORDER, order_text, returning_order
from crosswalk.convert.way_back.originals import Fingerprints, Original


class Keeper:
    def __init__(self, there: RecordRules, back: RecordRules, tag: str) -> None:
        self._there, self._back, self._tag, self._side = there, back, tag, there.source

    def of_codes(self, source: Coded, returned: Coded, made: Coded) -> list[Original]:
        reader = self._there.read_coded
        return [
            Original(self._side, tag, text, reader.evidence(tag, made))
            for tag in reader.tags
            if source.get(tag) != returned.get(tag)
            for text in source.get(tag) or (None,)
        ]

    def with_originals(
        self,
        conversion: Conversion,
        of_codes: list[Original],
        needed: list[int],
        lacking: list[Lacking],
        implied: list[Lacking],
    ) -> Conversion:
        """`implied` are the 336-338 that were added. Most need no original to be left out again."""
        source, types = conversion.source, self._there.types
        if implied and not self._back.types.added(conversion.result):
            lacking = lacking + implied
        order = self._of_order(conversion)
        # The way back implies 336-338 only for a record that has no originals.
        if not (of_codes or order or lacking or set(needed) - {*types.added(source)}):
            was_converted = conversion.contents.marked
            needed, lacking = (
                [],
                [] if was_converted else [Lacking(*it) for it in types.lacking(source)],
            )
        return self.stored(
            conversion, of_codes + self._of_fields(conversion, needed, lacking) + order
        )

    def stored(self, conversion: Conversion, kept: list[Original]) -> Conversion:
        made_by, at = conversion.made_by or [], conversion.result.place_for(self._tag)
        fields = [each.stored(self._tag, self._there.version(each)) for each in kept]
        return replace(
            conversion,
            result=conversion.result.inserted(at, fields),
            made_by=made_by[:at] + [NOBODY] * len(kept) + made_by[at:],
        )

    def _of_fields(
        self, conversion: Conversion, needed: list[int], lacking: list[Lacking]
    ) -> list[Original]:
        record, result = conversion.source, conversion.result
        prints, kept = Fingerprints(result.tags, result.data), []
        for at in needed:
            link = prints.link(_places(conversion, at)) if conversion.changes[at] else "at0"
            kept.append(Original(self._side, record.tags[at], record.data[at].decode(), link))
        for source_tag, target_tag in lacking:
            link = prints.link([result.tags.index(target_tag)]) if target_tag else "at0"
            kept.append(Original(self._side, source_tag, None, link))
        return kept

    def _of_order(self, conversion: Conversion) -> list[Original]:
        record, contents = conversion.source, conversion.contents
        ranks = [self._back.ranks.get(tag, tag) for tag in record.tags]
        returning = returning_order(ranks, conversion.made_by or [], contents.made_from.values())
        own = list(range(len(record.tags)))
        if returning == own and not record.storage:
            return []
        spent, fields = (
            [at for at in contents.marked if not conversion.changes[at]],
            record.raw_fields,
        )
        source, returned = ([fields[at] for at in it if at not in spent] for it in (own, returning))
        text = order_text(source, returned, None if spent else record.storage)
        return [Original(self._side, ORDER, text, "at0")] if text else []


def _places(conversion: Conversion, at: int) -> list[int]:
    """Where the fields made from a source field stand, in the order in which they were made."""
    made_by = conversion.made_by or []
    if len(conversion.changes[at]) == 1:
        return [made_by.index(at)]
    made = [tag for tag, _ in conversion.changes[at]]
    places = [place for place, maker in enumerate(made_by) if maker == at]
    return sorted(places, key=lambda place: made.index(conversion.result.tags[place]))
