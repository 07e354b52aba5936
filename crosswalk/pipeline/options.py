"""How a run reads and writes."""

from dataclasses import dataclass

from crosswalk.records.normalising import Form

STANDARD_STREAM = "-"


@dataclass(frozen=True)
class Options:
    output: str | None = None
    """None for a run that writes no records."""
    encoding: str | None = None
    input_format: str | None = None
    output_encoding: str | None = None
    output_format: str | None = None
    keep_encoding: bool = False
    """Write each record in the set that it came in, and each untouched field with its bytes."""
    normalize: Form | None = None
    repair_double_encoding: bool = False
    rejects: str | None = None
    reports: tuple[str, ...] = ()
    silence: tuple[str, ...] = ()
    strict: bool = False
    dry_run: bool = False
    skip: int = 0
    limit: int | None = None
    max_rejects: int | None = None
    jobs: int | None = 1
    """None for every core, if the input is big."""
