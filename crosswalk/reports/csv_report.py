"""The report for a spreadsheet: a row a finding."""

import csv
import io
import re
from collections.abc import Iterator

from crosswalk.findings import Finding
from crosswalk.marc.notation import printable
from crosswalk.reports.summary import Summary

_COLUMNS = ("file", "record", "identifier", "tag", "severity", "code", "message", "before", "after")
# Where the list separator is a semicolon, as in Greece, Excel starts a cell after each one.
_FORMULA = re.compile(r"(?:^|(?<=;))(?=[\s\"]*[=+\-@＝＋－＠])")


class CsvReport:
    def __init__(self) -> None:
        # Excel reads UTF-8 only after a byte-order mark.
        self._opening = "\ufeff" + ",".join(_COLUMNS) + "\r\n"

    def add(self, findings: list[Finding]) -> str:
        text = io.StringIO()
        text.write(self._opening)
        self._opening = ""
        csv.writer(text).writerows(
            [_cell(getattr(each, name)) for name in _COLUMNS] for each in findings
        )
        return text.getvalue()

    def closing(self, summary: Summary) -> Iterator[str]:
        yield self._opening


def _cell(value: str | int) -> str | int:
    if isinstance(value, int) or (value[:1].isalnum() and ";" not in value and value.isprintable()):
        return value
    return _FORMULA.sub("'", printable(value))
