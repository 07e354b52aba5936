"""Telling a government from any other body, where no indicator does."""

from crosswalk.marc.text import folded, words
from crosswalk.tables.tables import Tables

UNDER_PLACE = "1"


def is_head_of_state(tables: Tables, unit: str) -> bool:
    """Whether a subordinate unit is an office, as in `President (1861-1865 : Lincoln)`."""
    return folded(unit.partition(" (")[0]) in tables.words["heads of state"]


def is_jurisdiction(tables: Tables, name: str, unit: str = "") -> bool:
    """A listed place, or a name that is not a body's and has a ministry or the like under it."""
    name = name.partition(" (")[0]
    if folded(name) in tables.jurisdictions:
        return True
    lists = tables.words
    if not lists["bodies"].isdisjoint(words(name)):
        return False
    first = words(unit)[:2]
    return not lists["government"].isdisjoint([*first[:1], " ".join(first)]) or (
        is_head_of_state(tables, unit)
    )
