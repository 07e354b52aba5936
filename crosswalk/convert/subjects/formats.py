"""Telling from a subject field alone which format it is in."""

from crosswalk.convert.headings.parallel_scripts import linked_tag
from crosswalk.marc.record import FORMATS, MARC21, OTHER, UNIMARC, Field, Format
from crosswalk.tables.tables import Tables

# An invalid indicator weighs 2 and a foreign subfield 1. It takes 3 to outweigh the record's
# other subjects, so that one wrong indicator never does.
_INDICATOR, OVERRIDING = 2, 3
FILL = "|"  # UNIMARC allows it for any indicator


class FieldRecogniser:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._linked = tables.settings.links.marc21_tag
        self._exclusive: dict[str, Format] = {
            tag: side
            for side in FORMATS
            for tag in tables.by_tag[side]
            if tag not in tables.by_tag[OTHER[side]]
        }
        self._shared = tables.by_tag[UNIMARC].keys() & tables.by_tag[MARC21].keys()
        self._verdicts: dict[str, tuple[int, Format]] = {}
        self._foreign = {
            tag: [
                (side, pattern)
                for side in FORMATS
                for pattern in tables.definitions[side][tag].foreign
            ]
            for tag in self._shared
        }

    def claim(self, tag: str, text: str) -> tuple[Format | None, int]:
        """The format that a field by itself points to, and how strongly."""
        if tag not in self._shared:
            return self._exclusive.get(tag), OVERRIDING
        faults, valid = self._indicator_faults(tag, text[:2])
        if valid is None:
            return None, 0
        for side, pattern in self._foreign[tag]:
            if pattern.search(text):
                faults += 1 if side != valid else -1
        return (valid, faults) if faults > 0 else (None, 0)

    def _indicator_faults(self, tag: str, indicators: str) -> tuple[int, Format | None]:
        """The one format that allows the indicators, and what they weigh against the other."""
        key = tag + indicators
        if key not in self._verdicts:
            invalid = {
                side: len(
                    [
                        at
                        for at in self._tables.definitions[side][tag].invalid_indicators(
                            indicators.replace("#", " ")
                        )
                        if side == MARC21 or indicators[at : at + 1] != FILL
                    ]
                )
                for side in FORMATS
            }
            valid = [side for side in FORMATS if not invalid[side]]
            if len(valid) != 1:
                return 0, None
            self._verdicts[key] = _INDICATOR * invalid[OTHER[valid[0]]], valid[0]
        return self._verdicts[key]

    def is_subject(self, tag: str, data: bytes) -> bool:
        if tag == self._linked:
            return linked_tag(data) in self._tables.by_tag[MARC21]
        return tag in self._exclusive or tag in self._shared

    def format_of(self, heading: Field) -> Format | None:
        if heading.tag == self._linked:
            return MARC21 if self.is_subject(*heading.raw) else None
        return self.claim(heading.tag, heading.text)[0]
