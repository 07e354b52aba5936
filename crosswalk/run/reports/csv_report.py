"""The report for a spreadsheet: a row a finding."""

import csv
import io
from collections.abc import Iterator

from crosswalk.files.cells import guarded
from crosswalk.findings import Finding
from crosswalk.marc.notation import printable

_COLUMNS = ("file", "record", "identifier", "tag", "severity", "code", "message", "before", "after")


class CsvReport:
    signs_off = False

    def __init__(self) -> None:
        # Excel reads UTF-8 only after a byte-order mark.
        self._opening = "\ufeff" + ",".join(_COLUMNS) + "\r\n"

    def add(self, findings: list[Finding], details: object) -> str:
        text = io.StringIO()
        text.write(self._opening)
        self._opening = ""
        csv.writer(text).writerows(
            [_cell(getattr(each, name)) for name in _COLUMNS] for each in findings
        )
        return text.getvalue()

    def closing(self) -> Iterator[str]:
        yield self._opening


def _cell(value: str | int) -> str | int:
    if isinstance(value, int):
        return value
    return guarded(value if value.isprintable() else printable(value))
