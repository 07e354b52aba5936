"""The values that the steps of a conversion pass on. Positions are those of the source's fields."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from msgspec import Struct

from crosswalk.convert.fields.round_trip import Outcome, Restated
from crosswalk.convert.headings.script_pairs import UNLINKED, Pairing
from crosswalk.convert.way_back.originals import Original
from crosswalk.marc.record import Format, RawField, Record

NOBODY = 1 << 20
"""Stands for the source of a field that no one field made. Such a field sorts after the others."""

Outcomes = dict[int, Outcome]
Changes = dict[int, list[RawField]]
"""What takes each field's place."""


class Keeping(NamedTuple):
    """What is done about the way back."""

    proves: bool = True
    """Whether each field is converted back at once, to learn if the rules alone return it."""
    writes_originals: bool = True
    uses_originals: bool = True
    """If not, those that a record holds are removed."""
    shows_returns: bool = False


class Contents(Struct, gc=False):
    """What a record holds, by position."""

    fields: dict[int, Format]
    """Those that are for converting, each with the format that it is in."""
    unmapped: list[int] = []
    """Fields of the subject block that no table maps."""
    marked: list[int] = []
    """Every field that is marked as one of our originals."""
    originals: dict[int, Original] = {}
    """Those of them that can be read."""
    made_from: dict[int, list[int]] = {}
    """For each original that is not stale, the fields that were made from it."""
    of_no_field: list[int] = []
    """The originals that stand for none of `fields`, such as the leader's."""


class Restored(Struct, gc=False):
    """What a record's originals bring back."""

    changes: Changes = {}
    unplaced: list[Original] = []
    """Those from which no field had been made."""
    coded: list[Original] = []
    """Those of the leader, the coded fields and the order of the fields."""


class Source(Struct, gc=False):
    """A record as the rules are given it."""

    record: Record
    contents: Contents
    restored: Restored
    settled: Mapping[int, Outcome]
    """The fields that are not for the rules to convert: items, and decided headings."""
    beside: Sequence[RawField] = ()
    """Fields that the result is going to be joined with."""
    wanted: Sequence[RawField] = ()
    """Fields that the target system needs, if no rule makes one with their tag."""
    pairing: Pairing = UNLINKED
    restated: Mapping[int, list[Restated]] = {}
    """What the rules are given in place of some fields."""


class Conversion(Struct, gc=False):
    """A record, and what became of it."""

    source: Record
    contents: Contents
    result: Record
    changes: Changes
    outcomes: Outcomes = {}
    """Of the fields that were converted, as opposed to restored."""
    pairing: Pairing = UNLINKED
    made_by: list[int] | None = None
    """For each field of the result, the source field that made it. None for subjects alone."""


class Lacking(NamedTuple):
    """A field that the source lacks. It may have been supplied under `target_tag`."""

    source_tag: str
    target_tag: str
