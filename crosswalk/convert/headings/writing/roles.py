"""A heading's roles as the target writes them: codes in $4, and in MARC 21 also terms."""

from crosswalk.convert.headings.heading import Heading
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, UNIMARC
from crosswalk.tables.relators import Relators


def unimarc_roles(heading: Heading, relators: Relators, sheet: Worksheet) -> list[str]:
    """The values of $4. A role that a term and a code both give is written once."""
    terms = [each for text in heading.roles for each in sheet.ask(relators.read, text) if each]
    for term in terms:
        if not term.isdecimal():
            sheet.reads_words()
            sheet.note(
                "code-unknown",
                f"The relator term '{term}' has no UNIMARC code, so it was kept as it is. "
                "A profile can give it one in relator_terms",
                kept_in="4",
            )
    written = list(dict.fromkeys(terms))
    codes = [_unimarc_code(code, relators, sheet) for code in heading.controls.get("relator", [])]
    return written + [code for code in codes if code not in written]


def _unimarc_code(code: str, relators: Relators, sheet: Worksheet) -> str:
    if "/" in code:  # a URI, whose end is the code
        sheet.reads_words()
    if known := relators.counterpart(code, UNIMARC):
        return known
    if near := relators.nearest(code):
        sheet.note("nearest-place", f"UNIMARC has no relator '{code}', so {near} stands for it")
        return near
    return _kept(code, sheet)


def marc21_roles(
    heading: Heading, relators: Relators, takes_terms: bool, sheet: Worksheet
) -> tuple[list[str], list[str]]:
    """The relator terms, and the values of $4."""
    terms, codes = [], []
    for value in heading.controls.get("relator", []):
        sheet.reads_words(value)
        code, term = relators.code_and_term(value) if takes_terms else (value, "")
        if known := relators.counterpart(code, MARC21):
            codes.append(known)
        elif takes_terms and (named := relators.term_for(code)):
            terms.append(named)
        elif code:
            codes.append(_kept(code, sheet))
        if term:
            terms.append(term)
    return terms, codes


def _kept(code: str, sheet: Worksheet) -> str:
    sheet.note(
        "code-unknown", f"The relator code '{code}' has no counterpart, so it was kept. Check it"
    )
    return code
