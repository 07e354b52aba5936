"""The Python API. docs/python.md describes it, and the commands that read files use it."""

from crosswalk.api.commands import check, compare, fix, graft, inspect, review, roundtrip
from crosswalk.api.files import DamagedRecordError, Writer, read
from crosswalk.api.walk import Crosswalk, FieldResult, Result
from crosswalk.reports.inspection import Inspection
from crosswalk.reports.summary import Summary

__all__ = [
    "Crosswalk",
    "DamagedRecordError",
    "FieldResult",
    "Inspection",
    "Result",
    "Summary",
    "Writer",
    "check",
    "compare",
    "fix",
    "graft",
    "inspect",
    "read",
    "review",
    "roundtrip",
]
