"""The check of meaning within a conversion, which knows what was changed on purpose."""

from functools import cached_property

from crosswalk.convert.fields.round_trip import Outcome
from crosswalk.convert.records.conversion import Conversion
from crosswalk.files import flavour
from crosswalk.findings import Log
from crosswalk.marc.record import OTHER, Format, Record
from crosswalk.meaning.catalogue import LEADER
from crosswalk.meaning.check import ODDITIES, Loss, MeaningCheck, Version, report
from crosswalk.tables.records import RecordType, record_tables
from crosswalk.tables.systems import item_layouts
from crosswalk.tables.tables import Tables

_ON_PURPOSE = ("policy-", "heading-decided", "system-field")
_ITEM_NAMES = ("barcode", "call number prefix", "call number", "call number suffix")


def meaning_check(tables: Tables, authority: bool) -> MeaningCheck:
    """The profiles tell it only where the items are."""
    layouts = item_layouts(tables)
    # A value that a profile's list replaces is meant to change.
    recoded = {each for it in layouts.values() for each in (*it.codes, *it.table.becomes)}
    named = [each for each in _ITEM_NAMES if each not in recoded]
    items = {
        side: {
            tag: "".join(codes.get(each, "") for each in named)
            for tag, codes in {table.tag: table.subfields, **table.joined}.items()
        }
        for side, (table, _) in layouts.items()
    }
    return MeaningCheck(authority, items)


class Faithfulness:
    def __init__(self, tables: Tables, target: Format) -> None:
        self._tables = tables
        self._source, self._target = OTHER[target], target

    def check(self, conversion: Conversion, log: Log) -> None:
        if conversion.made_by is None:  # only the subjects have changed
            losses = self._of_subjects(conversion)
        else:
            check = (
                self._authorities
                if flavour.is_authority(conversion.source)
                else self._bibliographic
            )
            losses = check.losses(
                Version(conversion.source, self._source), Version(conversion.result, self._target)
            )
        if losses:
            report([each for each in losses if not self._is_meant(each, conversion)], log)

    def _of_subjects(self, conversion: Conversion) -> list[Loss]:
        _, tags, data, _ = conversion.source
        places = list(conversion.contents.fields)
        before = Record("", [tags[at] for at in places], [data[at] for at in places])
        after = Record.of("", [field for at in places for field in conversion.changes[at]])
        losses = self._bibliographic.losses(
            Version(before, self._source), Version(after, self._target)
        )
        return losses and [
            each if each.position == LEADER else each._replace(position=places[each.position])
            for each in losses
        ]

    def _is_meant(self, loss: Loss, conversion: Conversion) -> bool:
        """By a profile, by a decision, or by an original, which knows better than the record."""
        tag = loss.finding.tag
        if loss.index_name == ODDITIES:
            by_rules = (each for each in conversion.outcomes.values() if not _was_asked_for(each))
            return not any(tag in dict(each.made) for each in by_rules)
        if loss.position not in conversion.outcomes:
            return bool(conversion.contents.marked) or tag in self._of_profiles(conversion)
        if bare := conversion.pairing.bare.get(loss.position):
            tag = bare.tag
        return _was_asked_for(conversion.outcomes[loss.position]) or tag in self._of_profiles(
            conversion
        )

    def _of_profiles(self, conversion: Conversion) -> set[str]:
        """The source's tags whose mappings a profile has changed."""
        side = self._source
        subjects = self._tables.by_tag[side].items()
        tags = {tag for tag, kinds in subjects if not all(each.origin.shipped for each in kinds)}
        if conversion.made_by is not None:
            kind: RecordType = (
                "authority" if flavour.is_authority(conversion.source) else "bibliographic"
            )
            tags |= record_tables(self._tables, kind).changed_tags[side]
        return tags

    @cached_property
    def _bibliographic(self) -> MeaningCheck:
        return meaning_check(self._tables, authority=False)

    @cached_property
    def _authorities(self) -> MeaningCheck:
        return meaning_check(self._tables, authority=True)


def _was_asked_for(outcome: Outcome) -> bool:
    codes = [each.code for each in outcome.findings] + [code for code, _, _ in outcome.habits]
    return any(code.startswith(_ON_PURPOSE) for code in codes)
