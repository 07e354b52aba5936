"""Finding a record's subjects, and telling which format each one is in."""

from msgspec import Struct

from crosswalk.convert.subjects.formats import OVERRIDING, FieldRecogniser
from crosswalk.convert.way_back import originals
from crosswalk.convert.way_back.originals import Original
from crosswalk.files import flavour
from crosswalk.marc.record import MARC21, OTHER, UNIMARC, Format, Record
from crosswalk.tables.tables import Tables


class Survey(Struct, gc=False):
    """Positions in one record."""

    fields: dict[int, Format]
    """Those that are for converting, each with the format that it is in."""
    passed: list[int]
    """Fields of the subject block that no table maps."""
    stored: list[int]
    """Every field that is marked as one of our originals."""
    originals: dict[int, Original]
    matches: dict[int, list[int]]
    spared: list[int]
    """The originals that stand for no one of these fields, and so cannot be stale."""


class Recogniser(FieldRecogniser):
    def __init__(self, tables: Tables) -> None:
        super().__init__(tables)
        self._stores = originals.tags_in_use(tables, "bibliographic")[1]
        block = {f"{tables.settings.subject_block}{number:02}" for number in range(100)}
        self._watched = frozenset(
            {*block, *self._exclusive, *self._shared, *self._stores, self._linked}
        )

    def survey(self, record: Record) -> Survey:
        watched, exclusive = self._watched, self._exclusive
        survey = Survey({}, [], [], {}, {}, [])
        shared = []
        for at, tag in enumerate(record.tags):
            if tag not in watched:
                continue
            if tag in exclusive:
                survey.fields[at] = exclusive[tag]
            elif tag in self._shared:
                survey.fields[at] = UNIMARC  # holds its place until it is decided
                shared.append(at)
            elif tag == self._linked:
                if self.is_subject(tag, record.data[at]):
                    survey.fields[at] = MARC21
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

    def _read_originals(self, record: Record, survey: Survey) -> set[int]:
        """A field made from an original is in the other format, whatever it looks like."""
        for at in survey.stored:
            if original := originals.read(record.data[at], self._tables):
                survey.originals[at] = original
                if original.version != originals.VERSION:
                    survey.spared.append(at)
        own = {at: each for at, each in survey.originals.items() if at not in survey.spared}
        survey.matches = originals.match(own, {at: record.field(at) for at in survey.fields})
        known = {
            made: OTHER[survey.originals[at].format]
            for at, found in survey.matches.items()
            for made in found
        }
        survey.fields.update(known)
        return set(known)

    def _decide(self, record: Record, survey: Survey, shared: list[int]) -> None:
        sides = {side for at, side in survey.fields.items() if at not in shared}
        claims = {at: self.claim(record.tags[at], record.data[at].decode()) for at in shared}
        sides = sides or {
            side for side, strength in claims.values() if side and strength >= OVERRIDING
        }
        sides = sides or {side for side, _ in claims.values() if side}
        usual = sides.pop() if len(sides) == 1 else None
        for at, (side, strength) in claims.items():
            if side is None or (usual and strength < OVERRIDING):
                side = usual or flavour.body_format(record)
            survey.fields[at] = side
