"""Subject headings between UNIMARC and MARC 21, both ways, losing nothing."""

from typing import TYPE_CHECKING

from crosswalk.errors import CrosswalkError
from crosswalk.findings import Finding

if TYPE_CHECKING:
    from crosswalk.api import Crosswalk, Result, Summary

__all__ = ["Crosswalk", "CrosswalkError", "Finding", "Result", "Summary"]


def __getattr__(name: str) -> object:
    # The command line starts faster without pymarc.
    if name in __all__:
        from crosswalk import api

        return getattr(api, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
