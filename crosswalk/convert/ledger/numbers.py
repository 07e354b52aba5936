"""Record numbers on the way back, where a restored 001 may be another record's by now."""

import re
from functools import cache

from crosswalk.findings import Log
from crosswalk.marc.record import OTHER, Format, Record
from crosswalk.tables.systems import loading

# The kinds of key that are logged. A link's kind ends in its tag.
RETURNED, GIVEN_UP, NEW = "returned 001", "given up 001", "new 001"
NEW_LINK, OLD_LINK = "new link ", "old link "


def log_numbers(
    now: Record, result: Record, source: Record | None, target: Format, log: Log
) -> None:
    """`source` is None for a record that is new since the migration."""
    if number := result.identifier:
        log.keys.append((RETURNED, number))
        if source is None:
            log.keys.append((NEW, number))
    if now.identifier not in ("", number):
        log.keys.append((GIVEN_UP, now.identifier))
    old = _links(source, target) if source else {}
    log.keys += [(OLD_LINK + tag, linked) for linked, tag in old.items()]
    if result != source:
        new = _links(now, OTHER[target])
        log.keys += [(NEW_LINK + tag, linked) for linked, tag in new.items() if linked not in old]


def _links(record: Record, side: Format) -> dict[str, str]:
    """Each number, and the tag that has it. One with another agency's prefix keeps it."""
    own = f"({(record.find('003') or b'').decode().strip()})"
    found = (_link(side).match(tag.encode() + data) for tag, data in record.raw_fields)
    return {it[1].decode().strip().removeprefix(own): it[0][:3].decode() for it in found if it}


@cache
def _link(side: Format) -> re.Pattern[bytes]:
    return re.compile(loading().links[side].encode())
