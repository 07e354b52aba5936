"""Library catalogues between UNIMARC and MARC 21, both ways, losing nothing."""

from typing import TYPE_CHECKING

from crosswalk.errors import CrosswalkError
from crosswalk.findings import Finding

if TYPE_CHECKING:
    from crosswalk.api import (
        Crosswalk,
        DamagedRecordError,
        FieldResult,
        Inspection,
        Result,
        Summary,
        Writer,
        check,
        compare,
        fix,
        graft,
        inspect,
        read,
        review,
        roundtrip,
    )

__all__ = [
    "Crosswalk",
    "CrosswalkError",
    "DamagedRecordError",
    "FieldResult",
    "Finding",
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


def __getattr__(name: str) -> object:
    # Importing the package loads nothing that `crosswalk heading` does not need.
    if name in __all__:
        from crosswalk import api

        return getattr(api, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
