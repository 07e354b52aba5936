"""What a person knows a record by."""

from crosswalk.files import flavour
from crosswalk.marc.notation import printable
from crosswalk.marc.record import MARC21, UNIMARC, Record

_TITLES = {UNIMARC: "200", MARC21: "245"}
_NON_SORT = dict.fromkeys([0x88, 0x89, 0x98, 0x9C])
_LONGEST = 120


def title_of(record: Record) -> str:
    """The title proper, or an authority record's heading, which stands in the same block."""
    side = flavour.body_format(record)
    if flavour.is_authority(record):
        block = "2" if side == UNIMARC else "1"
        fields = [record.field(at) for at, tag in enumerate(record.tags) if tag[0] == block]
        texts = [text for each in fields[:1] for code, text in each.subfields if code.isalpha()]
    else:
        texts = [each.first("a") for each in record.fields(_TITLES[side])[:1]]
    title = printable(" ".join(texts).translate(_NON_SORT).strip().rstrip(" /:;=,"))
    return title if len(title) <= _LONGEST else title[: _LONGEST - 1] + "…"
