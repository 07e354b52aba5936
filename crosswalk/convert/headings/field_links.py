r"""Links among a record's fields: MARC 21's `$81\p` is UNIMARC's `$6z01`."""

import re

from crosswalk.convert.headings.worksheet import Worksheet

_MARC21 = re.compile(r"0*(\d{1,2})(\.\d+)?(?:\\(\w))?")
_UNIMARC = re.compile(r"z(\d\d)(?:\d{3})?")


def is_field_link(value: str) -> bool:
    """Whether a UNIMARC $6 links for another reason than a second script."""
    return bool(_UNIMARC.fullmatch(value.strip()))


def to_marc21(values: list[str], link_type: str) -> list[str]:
    return [f"{int(value[1:3])}\\{link_type}" for value in values]


def to_unimarc(values: list[str], link_type: str, sheet: Worksheet) -> list[str]:
    links = []
    for value in values:
        found = _MARC21.fullmatch(value)
        if not found:
            sheet.note(
                "subfield-moved",
                f"The field link $8{value} cannot be written in UNIMARC $6, so it was left out. "
                "Only an original or a ledger can bring it back",
            )
            continue
        if found[2] or found[3] not in (None, link_type):
            sheet.note(
                "nearest-place", "UNIMARC $6 holds the number of a field link, but not its type"
            )
        links.append(f"z{found[1]:0>2}")
    return links
