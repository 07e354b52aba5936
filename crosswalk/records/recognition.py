"""Finding a record's subjects, and telling which format each one is in."""

from dataclasses import dataclass

from crosswalk.headings.links import linked_tag
from crosswalk.model import FORMATS, MARC21, OTHER, UNIMARC, Field, Format, Record
from crosswalk.records import flavour, originals
from crosswalk.records.originals import Original
from crosswalk.rules.tables import Tables

# An invalid indicator weighs 2 and a foreign subfield 1. It takes 3 to outweigh the record's
# other subjects, so that one wrong indicator never does.
_INDICATOR, _OVERRIDING = 2, 3


@dataclass(slots=True)
class Survey:
    """Positions in one record."""

    subjects: dict[int, Format]
    passed: list[int]
    """Fields of the subject block that no table maps."""
    stored: list[int]
    """Every field that is marked as one of our originals."""
    originals: dict[int, Original]
    matches: dict[int, list[int]]


class Recogniser:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._linked = tables.settings.links.marc21_tag
        self._stores = originals.tags_in_use(tables, "bibliographic")[1]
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
        block = {f"{tables.settings.subject_block}{number:02}" for number in range(100)}
        self._watched = frozenset(
            {*block, *self._exclusive, *self._shared, *self._stores, self._linked}
        )

    def survey(self, record: Record) -> Survey:
        watched, exclusive = self._watched, self._exclusive
        survey = Survey({}, [], [], {}, {})
        shared = []
        for at, tag in enumerate(record.tags):
            if tag not in watched:
                continue
            if tag in exclusive:
                survey.subjects[at] = exclusive[tag]
            elif tag in self._shared:
                survey.subjects[at] = UNIMARC  # holds its place until it is decided
                shared.append(at)
            elif tag == self._linked:
                if self.is_subject(tag, record.data[at]):
                    survey.subjects[at] = MARC21
            elif tag not in self._stores:
                survey.passed.append(at)
            elif originals.MARK in record.data[at]:
                survey.stored.append(at)
        if survey.stored:
            known = self._read_originals(record, survey)
            shared = [at for at in shared if at not in known]
        if shared:
            self._decide(record, survey, shared)
        return survey

    def claim(self, tag: str, text: str) -> tuple[Format | None, int]:
        """The format that a field by itself points to, and how strongly."""
        if tag not in self._shared:
            return self._exclusive.get(tag), _OVERRIDING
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
                    self._tables.definitions[side][tag].invalid_indicators(
                        indicators.replace("#", " ")
                    )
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

    def _read_originals(self, record: Record, survey: Survey) -> set[int]:
        """A field made from an original is in the other format, whatever it looks like."""
        for at in survey.stored:
            if original := originals.read(record.data[at], self._tables):
                survey.originals[at] = original
        survey.matches = originals.match(
            survey.originals, {at: record.field(at) for at in survey.subjects}
        )
        known = {
            made: OTHER[survey.originals[at].format]
            for at, found in survey.matches.items()
            for made in found
        }
        survey.subjects.update(known)
        return set(known)

    def _decide(self, record: Record, survey: Survey, shared: list[int]) -> None:
        sides = {side for at, side in survey.subjects.items() if at not in shared}
        claims = {at: self.claim(record.tags[at], record.data[at].decode()) for at in shared}
        sides = sides or {
            side for side, strength in claims.values() if side and strength >= _OVERRIDING
        }
        sides = sides or {side for side, _ in claims.values() if side}
        usual = sides.pop() if len(sides) == 1 else None
        for at, (side, strength) in claims.items():
            if side is None or (usual and strength < _OVERRIDING):
                side = usual or flavour.body_format(record)
            survey.subjects[at] = side
