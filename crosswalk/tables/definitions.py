"""What a format allows in a field."""

import re
from dataclasses import dataclass

from crosswalk.marc.record import DELIMITER
from crosswalk.tables.schema import FieldTable


@dataclass(frozen=True, slots=True)
class Definition:
    indicators: tuple[str, str]
    codes: frozenset[str]
    repeatable: frozenset[str]
    tolerated: str
    foreign: tuple[re.Pattern[str], ...]
    final_stop: bool

    @classmethod
    def compile(cls, table: FieldTable, everywhere: str = "") -> "Definition":
        first, second = (values.replace("#", " ") for values in table.indicators)
        subfields = f"{table.subfields} {everywhere}".split()
        return cls(
            (first, second),
            frozenset(entry[0] for entry in subfields),
            frozenset(entry[0] for entry in subfields if entry.endswith("+")),
            table.tolerated,
            tuple(
                re.compile(pattern.replace(r"\$", DELIMITER).replace("^$", "^" + DELIMITER))
                for pattern in table.foreign
            ),
            table.final_stop,
        )

    def allows(self, codes: list[str]) -> bool:
        single = [code for code in codes if code not in self.repeatable]
        return self.codes.issuperset(single) and len(set(single)) == len(single)

    def invalid_indicators(self, indicators: str) -> list[int]:
        """The positions, 0 and 1, that hold no defined value."""
        padded = indicators.ljust(2, "?")
        first, second = self.indicators
        return [0] * (padded[0] not in first) + [1] * (padded[1] not in second)
