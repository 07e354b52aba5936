"""Finding a record's subjects, and telling which format each one is in."""

from crosswalk.convert.records.conversion import Contents
from crosswalk.convert.subjects.formats import OVERRIDING, FieldRecogniser
from crosswalk.convert.way_back import originals
from crosswalk.files import flavour
from crosswalk.marc.record import MARC21, OTHER, UNIMARC, Record
from crosswalk.tables.tables import Tables


class Recogniser(FieldRecogniser):
    def __init__(self, tables: Tables) -> None:
        super().__init__(tables)
        self._stores = originals.tags_in_use(tables, "bibliographic")[1]
        block = {f"{tables.settings.subject_block}{number:02}" for number in range(100)}
        self._watched = frozenset(
            {*block, *self._exclusive, *self._shared, *self._stores, self._linked}
        )

    def contents(self, record: Record) -> Contents:
        watched, exclusive = self._watched, self._exclusive
        contents = Contents({})
        shared = []
        for at, tag in enumerate(record.tags):
            if tag not in watched:
                continue
            if tag in exclusive:
                contents.fields[at] = exclusive[tag]
            elif tag in self._shared:
                contents.fields[at] = UNIMARC  # holds its place until it is decided
                shared.append(at)
            elif tag == self._linked:
                if self.is_subject(tag, record.data[at]):
                    contents.fields[at] = MARC21
            elif tag not in self._stores:
                contents.unmapped.append(at)
            elif originals.MARK in record.data[at]:
                contents.marked.append(at)
        if contents.marked:
            known = self._read_originals(record, contents)
            shared = [at for at in shared if at not in known]
        if shared:
            self._decide(record, contents, shared)
        return contents

    def _read_originals(self, record: Record, contents: Contents) -> set[int]:
        """A field made from an original is in the other format, whatever it looks like."""
        for at in contents.marked:
            if original := originals.read(record.data[at], self._tables):
                contents.originals[at] = original
                if original.version != originals.VERSION:
                    contents.of_no_field.append(at)
        own = {
            at: each for at, each in contents.originals.items() if at not in contents.of_no_field
        }
        contents.made_from = originals.match(own, {at: record.field(at) for at in contents.fields})
        known = {
            made: OTHER[contents.originals[at].format]
            for at, found in contents.made_from.items()
            for made in found
        }
        contents.fields.update(known)
        return set(known)

    def _decide(self, record: Record, contents: Contents, shared: list[int]) -> None:
        sides = {side for at, side in contents.fields.items() if at not in shared}
        claims = {at: self.claim(record.tags[at], record.data[at].decode()) for at in shared}
        sides = sides or {
            side for side, strength in claims.values() if side and strength >= OVERRIDING
        }
        sides = sides or {side for side, _ in claims.values() if side}
        usual = sides.pop() if len(sides) == 1 else None
        for at, (side, strength) in claims.items():
            if side is None or (usual and strength < OVERRIDING):
                side = usual or flavour.body_format(record)
            contents.fields[at] = side
