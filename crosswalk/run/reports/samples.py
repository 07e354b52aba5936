"""A spread of ordinary records, before and after."""

from typing import NamedTuple

from crosswalk.convert.way_back import originals
from crosswalk.marc.notation import printable, show_text
from crosswalk.marc.record import Record, without_lengths
from crosswalk.run.reports.details import SAMPLES, Sample
from crosswalk.run.reports.wording import shortened

_MAX_FIELDS = 60
_MAX_TEXT = 240


class Side(NamedTuple):
    lines: list[tuple[str, bool]]
    """Each field, and whether the other side lacks it."""
    unshown: int
    originals: int


class Sampler:
    """Of any number of samples, it keeps a few at even distances."""

    def __init__(self) -> None:
        self._kept: list[Sample] = []
        self._seen, self._step = 0, 1

    def add(self, samples: list[Sample]) -> None:
        for sample in samples:
            if self._seen % self._step == 0:
                self._kept.append(sample)
            self._seen += 1
            if len(self._kept) == 8 * SAMPLES:
                self._kept, self._step = self._kept[::2], self._step * 2

    def chosen(self) -> list[Sample]:
        last = len(self._kept) - 1
        places = {round(last * nth / (SAMPLES - 1)) for nth in range(SAMPLES)}
        return [self._kept[at] for at in sorted(places) if self._kept]


def side(record: Record, other: Record, whole: bool) -> Side:
    """Unless the record was converted whole, only the fields that changed."""
    theirs = set(other.raw_fields)
    own = [field for field in record.raw_fields if originals.MARK not in field[1]]
    changed = without_lengths(record.leader) != without_lengths(other.leader)
    # Its lengths are only worked out when a record is written.
    leader = printable(f"·····{record.leader[5:12]}·····{record.leader[17:]}")
    lines = [(f"LDR {leader}", changed)] + [
        (shortened(show_text(tag, data.decode()), _MAX_TEXT), (tag, data) not in theirs)
        for tag, data in own
    ]
    shown = [line for line in lines if whole or line[1]][:_MAX_FIELDS]
    return Side(shown, len(lines) - len(shown), len(record.tags) - len(own))
