"""Which of the fields that a migration made are still in a record, unedited."""

import re
from collections import Counter
from typing import NamedTuple

from crosswalk.marc.record import DELIMITER, Format, RawField
from crosswalk.marc.text import composed
from crosswalk.tables.systems import loading

_LOCAL = "9"
_NO_INDICATOR = re.compile("[^0-9A-Za-z]")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1e]")


class Gist(NamedTuple):
    """A field without what a library system changes by itself."""

    text: str
    identifiers: Counter[str]


def unedited(made: list[RawField], now: list[RawField], side: Format) -> dict[int, int]:
    """For each such field, its position among those made and its position now."""
    pairs: dict[int, int] = {}
    waiting: dict[RawField, list[int]] = {}
    for at, field in enumerate(now):
        waiting.setdefault(field, []).append(at)
    for number, field in enumerate(made):
        if waiting.get(field):
            pairs[number] = waiting[field].pop(0)
    others = {at: gist(now[at], side) for each in waiting.values() for at in each}
    changed = {n: gist(field, side) for n, field in enumerate(made) if n not in pairs}
    # One that had more identifiers chooses first, or its twin without any could take its field.
    for number, old in sorted(changed.items(), key=lambda item: -item[1].identifiers.total()):
        for at, new in others.items():
            if new.text == old.text and new.identifiers >= old.identifiers:
                pairs[number] = at
                del others[at]
                break
    return pairs


def gist(field: RawField, side: Format) -> Gist:
    whole, identifiers = _NOT_XML.sub("", field[1].decode()), loading().identifiers[side]
    if pattern := loading().disregarded[side].get(field[0]):
        whole = re.sub(pattern, "", whole)
    head, *parts = composed(whole).split(DELIMITER)
    if parts:  # Koha blanks an invalid indicator, and both if there are not two
        head = _NO_INDICATOR.sub(" ", head) if len(head) == 2 else "  "
    parts = [part[0] + part[1:].strip() for part in parts if part[1:].strip()]
    text = [part for part in parts if part[0] not in identifiers + _LOCAL]
    return Gist(
        DELIMITER.join([field[0] + (head if parts else head.strip()), *text]),
        Counter(part for part in parts if part[0] in identifiers),
    )


def is_empty(field: RawField) -> bool:
    """No system keeps a field whose subfields hold nothing."""
    _, *parts = field[1].split(DELIMITER.encode())
    return bool(parts) and not any(part[1:].strip() for part in parts)
