"""The named steps that a mapping can take where a table of subfields is not enough."""

import re
from functools import partial

from crosswalk.convert.headings.marks.punctuation import Punctuation
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import Field, Subfield
from crosswalk.marc.text import composed, folded
from crosswalk.tables.record_schema import MappingTable, RecordSettings

_MARKS = " ,،:;/="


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


def with_source_in_number(field: Field) -> Field:
    """As an 035 has it: `(DE-600)510555-9`."""
    source = f"({field.first('2')})" if field.first("2") else ""
    return field.with_subfields([(c, source + text) for c, text in field.without("2").subfields])


def with_counts(field: Field, table: MappingTable) -> Field:
    """A number of performers follows its instrument in parentheses: `violin (2)`."""
    subfields: list[Subfield] = []
    for code, text in field.subfields if table.counts else ():
        if code in table.counts and subfields:
            subfields[-1] = subfields[-1][0], f"{subfields[-1][1]} ({text})"
        else:
            subfields.append((code, text))
    return field.with_subfields(subfields) if table.counts else field


def sentence(field: Field, words: list[Subfield], materials: str) -> str:
    """A note of words that have no place, with as much of their field as explains them."""
    phrases = [text for code, text in words if code in ("i", materials)]  # "Print version:"
    others = [text for code, text in words if code not in ("i", materials)]
    entry = [text for code in "ta" for text in field.values(code) if code not in dict(words)][:1]
    if materials in dict(words) and not others:
        entry = [" ".join(text for code, text in field.subfields if code.islower())]
    texts = [each.rstrip(_MARKS) for each in phrases + entry]
    rest = " ; ".join(each.rstrip(_MARKS) for each in others)
    return ": ".join(filter(None, [*texts, rest])).replace(").: ", "): ")


def with_several_works(
    elements: list[Subfield], punctuation: Punctuation, sheet: Worksheet
) -> list[Subfield]:
    """A further title hides between two statements of responsibility, after a stop or a sign."""
    result: list[Subfield] = []
    for at, (code, text) in enumerate(elements, 1):
        is_followed = code in "fg" and at < len(elements) and elements[at][0] == "f"
        if is_followed:
            sheet.reads_words()
        found = _title_start(text, punctuation) if is_followed else None
        if not found:
            result.append((code, text))
            continue
        names = text[: found.start()] + "." * (found[0] == ". ")
        title, *others = text[found.end() :].split(" : ")
        result.append((code, punctuation.strip(names, ".", sheet) or names))
        result += [("d" if "=" in found[0] else "c", title), *(("e", each) for each in others)]
    return result


def _title_start(text: str, punctuation: Punctuation) -> re.Match[str] | None:
    marks = [each for each in re.finditer(r" = |\. +(?=\S)", text) if each.start()]
    certain = (each for each in marks if not punctuation.is_abbreviated(text[: each.start()]))
    return next(certain, marks[-1] if marks else None)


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
