"""Library catalogues between UNIMARC and MARC 21, both ways, losing nothing."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from crosswalk.commands.check.api import check as check
    from crosswalk.commands.compare.api import compare as compare
    from crosswalk.commands.convert.api import Crosswalk as Crosswalk
    from crosswalk.commands.convert.api import FieldResult as FieldResult
    from crosswalk.commands.convert.api import Result as Result
    from crosswalk.commands.fix.api import fix as fix
    from crosswalk.commands.graft.api import graft as graft
    from crosswalk.commands.heading.api import heading as heading
    from crosswalk.commands.inspect.api import inspect as inspect
    from crosswalk.commands.inspect.inspection import Inspection as Inspection
    from crosswalk.commands.mappings.api import mappings as mappings
    from crosswalk.commands.read_write import DamagedRecordError as DamagedRecordError
    from crosswalk.commands.read_write import Writer as Writer
    from crosswalk.commands.read_write import read as read
    from crosswalk.commands.review.api import review as review
    from crosswalk.commands.roundtrip.api import roundtrip as roundtrip
    from crosswalk.errors import CrosswalkError as CrosswalkError
    from crosswalk.findings import Finding as Finding
    from crosswalk.run.summary import Summary as Summary

# Each is a folder of commands/, with its options in cli.py and its function in api.py.
_COMMANDS = [
    *("inspect", "review", "convert", "compare"),
    *("roundtrip", "check", "fix", "graft", "heading", "mappings"),
]
_MODULES = {
    **{name: f"commands.{name}.api" for name in _COMMANDS if name != "convert"},
    **dict.fromkeys(["Crosswalk", "FieldResult", "Result"], "commands.convert.api"),
    **dict.fromkeys(["read", "Writer", "DamagedRecordError"], "commands.read_write"),
    "Inspection": "commands.inspect.inspection",
    "Summary": "run.summary",
    "Finding": "findings",
    "CrosswalkError": "errors",
}
__all__ = sorted(_MODULES)

if not TYPE_CHECKING:

    def __getattr__(name):
        # A command loads only what it uses, so that it starts quickly.
        if name in _MODULES:
            return getattr(importlib.import_module(f"{__name__}.{_MODULES[name]}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
