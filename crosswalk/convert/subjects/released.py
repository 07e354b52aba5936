"""Recognising the headings that an earlier release wrote, on their way back."""

import re
from functools import cache

from crosswalk.convert.headings.marks.punctuation import Punctuation
from crosswalk.convert.headings.policy.coding import last_text
from crosswalk.marc.record import DELIMITER, UNIMARC, Field, Format
from crosswalk.tables.schema import Table
from crosswalk.tables.validation import load_table


class _Released(Table, frozen=True):
    former_spellings: dict[Format, list[str]]


@cache
def _spellings(side: Format) -> re.Pattern[str]:
    patterns = load_table("released/subjects.yaml", _Released).former_spellings[side]
    return re.compile("|".join(patterns).replace(r"\$", DELIMITER))


def is_former_spelling(field: Field, side: Format, punctuation: Punctuation) -> bool:
    if _spellings(side).search(field.text):
        return True
    # 1.0 took the stop from an abbreviation that it did not know.
    at = last_text(field)
    return side == UNIMARC and at is not None and punctuation.is_abbreviated(field.subfields[at][1])
