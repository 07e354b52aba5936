"""How a run reads and writes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import IO, Literal

STANDARD_STREAM = "-"

Form = Literal["NFC", "NFD"]

Place = str | IO[bytes]
"""A file's name, or a binary stream that is open and that its owner will close."""

Progress = Callable[[int, int, int], object]
"""Told the bytes done, the bytes in all, and the records read."""


@dataclass(frozen=True)
class Options:
    output: Place | None = None
    """None for a run that writes no records."""
    encoding: str | None = None
    input_format: str | None = None
    output_encoding: str | None = None
    output_format: str | None = None
    keep_encoding: bool = False
    """Write each record in the set that it came in, and each untouched field with its bytes."""
    normalize: Form | None = None
    repair_double_encoding: bool = False
    rejects: Place | None = None
    reports: tuple[str, ...] = ()
    silence: tuple[str, ...] = ()
    strict: bool = False
    dry_run: bool = False
    skip: int = 0
    limit: int | None = None
    max_rejects: int | None = None
    jobs: int | None = 1
    """None for every core, if the input is big."""
    progress: Progress | None = None
    keep_findings: bool = False
    """Whether the summary can list them all."""
    profiles: tuple[str, ...] = ()
    authorities: tuple[str, ...] = ()
    decisions: tuple[str, ...] = ()
    """These three name what the task was made from. No output may overwrite them."""
    command_line: str = ""
    """For the report."""
