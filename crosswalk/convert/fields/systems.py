"""Keeping out of a heading what the target system would take for a link of its own."""

import re

from crosswalk.convert.headings.reading.subfields import labelled
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, Field, Format
from crosswalk.tables.systems import System

_NUMBER = re.compile(r"\s*(?:\(.*?\))?\s*\d+\s*")


def suited(field: Field, system: System, side: Format, sheet: Worksheet) -> Field:
    if system.only not in (None, side):
        return field
    place, subfields = system.moved_to.get(side), []
    for code, text in field.subfields:
        if code == "9" and system.own_subfield_9:
            moved = text if ": " in text else labelled("local", text)
        elif (
            code == "0"
            and side == MARC21
            and system.own_numbers_in_0
            and sheet.ask(_is_number, text)
        ):
            moved = labelled("identifier", text)
        else:
            subfields.append((code, text))
            continue
        subfields += [(place, moved)] if place else []
        sheet.note(
            "system-subfield",
            f"{system.name or 'The system'} would take ${code} for a link to its own authority "
            f"record, so it {f'went to ${place}' if place else 'was left out'}",
        )
    return field.with_subfields(subfields)


def _is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))
