"""The content, media and carrier types that a MARC 21 record's leader and coded data determine."""

from collections.abc import Iterable

from crosswalk.convert.coded.fixed_fields import BLOCK, GENERAL
from crosswalk.convert.coded.places import Coded, Guard
from crosswalk.convert.way_back.originals import LEADER
from crosswalk.marc.record import MARC21, Field, Format, Record
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import RecordTables

Types = dict[tuple[str, str], list[bytes]]
"""The MARC 21 fields, by their tag in UNIMARC and their own."""

_PHYSICAL = "007"
_UNDETERMINED = "none"


class ImpliedTypes:
    """For records of one format. UNIMARC's have none."""

    def __init__(self, tables: RecordTables, side: Format) -> None:
        settings = tables.settings
        wanted = settings.implied_types if settings.rda_types and side == MARC21 else {}
        self._kinds = [
            (
                tables.mappings[name],
                {code: list(map(Guard, signs)) for code, signs in codes.items()},
            )
            for name, codes in wanted.items()
            if not tables.mappings[name].table.drop
        ]
        self._tags = {mapping.tags[MARC21] for mapping, _ in self._kinds}
        self._own = list(map(Guard, settings.own_types))
        guards = [guard for _, signs in self._kinds for each in signs.values() for guard in each]
        read = [at for guard in guards for (key, at), _ in guard.tests if key == GENERAL]
        self._read = {at for each in read for at in range(BLOCK.stop)[each]}
        self._known = Memo(self._work_out)

    def implied(self, leader: str, fields: Iterable[tuple[str, str]]) -> Types:
        if not self._kinds:
            return {}
        key = [leader[6], ""]
        for tag, text in fields:
            if tag == _PHYSICAL:
                key.append(text[:2])
            elif tag == GENERAL:
                # Without the codes that no sign reads, most records are alike.
                codes = enumerate(text[BLOCK], BLOCK.start)
                key[1] = "".join([code if at in self._read else " " for at, code in codes])
        return self._known[tuple(key)]

    def added(self, record: Record) -> list[int]:
        """The fields that a conversion seems to have added. They say nothing new."""
        if self._tags.isdisjoint(record.tags):
            return []
        signs: Coded = {LEADER: (record.leader,), "040": ((record.find("040") or b"").decode(),)}
        if any(guard.holds(signs) for guard in self._own):
            return []
        added = []
        for (_, tag), made in self._of(record).items():
            places = [at for at, each in enumerate(record.tags) if each == tag]
            if not places:
                return []
            added += places if [record.data[at] for at in places] == made else []
        return added

    def lacking(self, record: Record) -> list[tuple[str, str]]:
        """One such field that the record could have, and has not."""
        return [(tag, "") for _, tag in self._of(record) if tag not in record.tags][:1]

    def _of(self, record: Record) -> Types:
        fields = zip(record.tags, record.data, strict=True)
        return self.implied(record.leader, [(t, data.decode()) for t, data in fields if t < "009"])

    def _work_out(self, key: tuple[str, ...]) -> Types:
        kind, block, *physical = key
        coded: Coded = {
            LEADER: (kind.rjust(7),),
            GENERAL: (" " * BLOCK.start + block,),
            _PHYSICAL: tuple(physical) or ("",),
        }
        turns, types = range(len(coded[_PHYSICAL])), {}
        for mapping, signs in self._kinds:
            codes = [
                code
                for code, guards in signs.items()
                if any(guard.holds(coded, nth) for guard in guards for nth in turns)
            ]
            terms, source = mapping.table.terms, mapping.table.adds.get(MARC21, {}).items()
            if codes and _UNDETERMINED not in codes:
                types[mapping.table.unimarc[:3], mapping.tags[MARC21]] = [
                    Field("", "  ", [("a", terms[code]), ("b", code), *source]).text.encode()
                    for code in codes
                ]
        return types
