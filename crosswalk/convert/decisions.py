"""What a conversion asks of cataloguers' decisions. `review` reads them from its sheets."""

from collections.abc import Container, Iterator
from typing import Protocol

from crosswalk.convert.fields.round_trip import FieldRules, Outcome, Verdict
from crosswalk.findings import Finding
from crosswalk.marc.record import Record


class Decided(Protocol):
    counted_as: str
    findings: list[Finding]

    def outcomes(self, record: Record, rules: FieldRules, verdict: Verdict) -> dict[int, Outcome]:
        """By position, what becomes of each heading that was decided."""

    def unused(self, used: Container[str]) -> Iterator[Finding]: ...
