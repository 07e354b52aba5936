"""How grave a finding is."""

from typing import Literal

Severity = Literal["error", "warning", "note"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")

Codes = dict[str, tuple[Severity, str]]
"""Each code's severity, and what it means."""
