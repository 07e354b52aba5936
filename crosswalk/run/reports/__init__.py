"""What a run found, for the terminal, for programs and for cataloguers."""

from collections.abc import Iterator
from pathlib import PurePath
from typing import TYPE_CHECKING, Protocol

from crosswalk.errors import CrosswalkError
from crosswalk.findings import Finding
from crosswalk.run.reports.details import Details
from crosswalk.run.summary import Summary

if TYPE_CHECKING:
    from crosswalk.run.reports.groups import UnmatchedRanking


class Report(Protocol):
    """A report is written as the findings come, so it holds none of them in memory."""

    signs_off: bool
    """Whether it needs details of the records, and the files' checksums."""

    def add(self, findings: list[Finding], details: Details | None) -> str:
        """The text to write now."""

    def closing(self) -> Iterator[str]:
        """The text that ends the file."""


def report_for(name: str, summary: Summary) -> Report:
    match PurePath(name.lower().removesuffix(".gz")).suffix:
        case ".json":
            from crosswalk.run.reports.json_report import JsonReport

            return JsonReport(summary)
        case ".csv":
            from crosswalk.run.reports.csv_report import CsvReport

            return CsvReport()
        case ".html" | ".htm":
            from crosswalk.run.reports.html_report import HtmlReport

            return HtmlReport(summary)
    raise CrosswalkError(f"{name}: a report's name must end in .html, .json or .csv")


def unmatched_ranking() -> "UnmatchedRanking":
    from crosswalk.run.reports.groups import UnmatchedRanking

    return UnmatchedRanking()
