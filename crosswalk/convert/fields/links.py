"""Links to other publications: UNIMARC's embedded fields, and MARC 21's names with titles."""

import re
from collections.abc import Callable

from crosswalk.convert.headings.reading.name_titles import embedded_fields
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import Field, Subfield
from crosswalk.tables.record_schema import RecordSettings

_EMBEDS = "1"
_RECORD_NUMBER = re.compile(r"(?!001)\d{5,}[\dXx]")
_NAME = re.compile("7[0-2].")
_OWN_ENTRY = re.compile("6..|7[0-2][12]")


def with_standard_subfields(
    field: Field, settings: RecordSettings, name_text: Callable[[Field], str] | None = None
) -> Field:
    """A UNIMARC link whose embedded fields have become its own subfields."""
    if not field.first(_EMBEDS):
        return field
    outer, *inner = embedded_fields(_with_number(field), _EMBEDS)
    subfields = outer.subfields
    for embedded in inner:
        tag = embedded.tag
        if tag < "010":  # standard subfields may follow the number
            codes = settings.embedded.get(tag, {})
            subfields += [(codes[""], embedded.indicators)] if codes else []
            subfields += embedded.subfields
        elif name_text and _NAME.fullmatch(tag):
            subfields.append(("a", name_text(embedded)))
        else:
            subfields += _standard_subfields(embedded, settings)
    return field.with_subfields([pair for pair in subfields if pair[1].strip(EDGES)])


def embedded_name(field: Field) -> Field | None:
    return next(
        (each for each in embedded_fields(field, _EMBEDS)[1:] if _NAME.fullmatch(each.tag)), None
    )


def without_entries(field: Field) -> tuple[Field, list[Field]]:
    """A UNIMARC link without the subjects and added entries that it embeds, and those."""
    outer, *inner = embedded_fields(field, _EMBEDS)
    subfields, entries = outer.subfields, []
    for each in inner:
        if _OWN_ENTRY.fullmatch(each.tag):
            entries.append(each)
        else:
            subfields += [(_EMBEDS, each.tag + each.indicators), *each.subfields]
    return field.with_subfields(subfields), entries


def name_of_work(field: Field) -> Field:
    """A MARC 21 name and title without the title, and without what identifies the work."""
    title = next(at for at, (code, _) in enumerate(field.subfields) if code in "ht")
    name = [pair for pair in field.subfields[:title] if pair[0].islower() and pair[0] not in "ik"]
    roles = [pair for pair in field.subfields if pair[0] in "45" and "/" not in pair[1]]
    return Field(field.tag, field.indicators[0] + " ", name + roles)


def as_name_and_title(field: Field) -> Field:
    """A MARC 21 entry for a work with its name in $a, and its title in $t, $n and $p."""
    roles = "j" if field.tag[1:] == "11" else "e"
    # The number of a musical work is no part: Sonatas, piano, no. 2, C major.
    parts = "" if field.first("m") or field.first("r") else "np"
    titled = field.tag[1:] == "30"
    subfields: list[Subfield] = []
    last = None
    for code, text in field.subfields:
        if not code.islower() or code in "ivwx":
            subfields.append((code, text))
        elif code == roles and last is not None:
            subfields[last] = subfields[last][0], subfields[last][1].removesuffix(",")
        elif last is None or (code in parts if titled else code == "t"):
            last, titled = len(subfields), titled or code == "t"
            subfields.append((code, text))
        else:
            subfields[last] = subfields[last][0], f"{subfields[last][1]} {text}"
    return field.with_subfields(subfields)


def _with_number(field: Field) -> Field:
    """The Sudoc types the number of the linked record in $1, where an embedded field should be."""
    return field.with_subfields(
        [
            ("0" if code == _EMBEDS and _RECORD_NUMBER.fullmatch(text.strip()) else code, text)
            for code, text in field.subfields
        ]
    )


def _standard_subfields(embedded: Field, settings: RecordSettings) -> list[Subfield]:
    tag, tables = embedded.tag, settings.embedded
    codes = tables.get(tag) or tables.get(tag[:2] + "X") or tables.get(tag[0] + "XX", {})
    subfields: list[Subfield] = []
    for code, text in embedded.subfields:
        meant = codes.get(code, codes.get("*", "?") if code.isalpha() else "")
        if not meant or not text.strip(EDGES):
            continue
        if meant.isalnum() or meant == "?":
            subfields.append((meant, text))
        elif not subfields:
            subfields.append((codes["a"], text))
        else:  # a mark that joins it to what went before
            before = subfields[0][1].rstrip(EDGES).removesuffix(meant.strip())
            subfields[0] = subfields[0][0], before + meant + text.strip(EDGES)
    return subfields
