"""The named steps that a mapping can take where a table of subfields is not enough."""

from functools import partial

from crosswalk.headings.reading.name_titles import embedded_fields
from crosswalk.headings.worksheet import Worksheet
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import Field, Subfield
from crosswalk.marc.text import composed, folded
from crosswalk.rules.record_schema import MappingTable, RecordSettings


def with_standard_subfields(field: Field, settings: RecordSettings) -> Field:
    """A UNIMARC link whose embedded fields have become its own subfields."""
    outer, *inner = embedded_fields(field, "1")
    subfields = outer.subfields
    for embedded in inner:
        tag = embedded.tag
        codes = settings.embedded.get(tag) or settings.embedded.get(tag[:2] + "X", {})
        start = len(subfields)
        for code, text in embedded.subfields or [("", embedded.indicators)] * (tag < "010"):
            meant = codes.get(code, "?" if code.isalpha() else "")
            if not meant or not text.strip(EDGES):
                continue
            if meant.isalnum() or meant == "?":
                subfields.append((meant, text))
            elif len(subfields) == start:
                subfields.append((codes["a"], text))
            else:  # a mark that joins the parts of a name
                name = subfields[start][1].rstrip(EDGES).removesuffix(meant.strip())
                subfields[start] = subfields[start][0], name + meant + text.strip(EDGES)
    return field.with_subfields(subfields)


def with_codes_for_terms(field: Field, table: MappingTable, sheet: Worksheet) -> Field:
    """A MARC 21 content, media or carrier type with its code alone, where the code is known."""
    if field.first("b"):
        return field.without("a")
    codes = [sheet.ask(partial(_code, table), text) for _, text in field.subfields]
    return field.with_subfields(
        [
            ("b", known) if code == "a" and known else (code, text)
            for (code, text), known in zip(field.subfields, codes, strict=True)
        ]
    )


def with_terms(subfields: list[Subfield], table: MappingTable, sheet: Worksheet) -> list[Subfield]:
    """MARC 21 gives the term before the code."""
    terms = (sheet.ask(table.terms.get, text) for code, text in subfields if code == "b")
    return [*(("a", term) for term in terms if term), *subfields]


def _code(table: MappingTable, term: str) -> str:
    return next((code for code, each in table.terms.items() if folded(each) == folded(term)), "")


def labelled_terms(
    text: str, table: MappingTable, settings: RecordSettings, sheet: Worksheet
) -> list[str]:
    """The terms in `Occupation: Poets ; Diplomats`, if it has the mapping's label."""
    label, _, terms = text.partition(": ")
    if not sheet.ask(partial(_is_label, table), label):
        return []
    return terms.split(settings.term_separator)


def with_label(
    elements: list[Subfield], table: MappingTable, settings: RecordSettings, language: str
) -> list[Subfield]:
    label = table.label.get(language, table.label[settings.default_language])
    terms = settings.term_separator.join(term for _, term in elements)
    return [(elements[0][0], f"{label}: {terms}")]


def _is_label(table: MappingTable, text: str) -> bool:
    return composed(text) in table.label.values()
