"""How a reference relates to its heading: UNIMARC's $5 and $0, MARC 21's $w and $i."""

from itertools import zip_longest

from crosswalk.convert.authorities.schema import Relationships

_UNUSED = "x"
_NOT_APPLICABLE = "n"


def to_marc21(code: str, phrases: list[str], table: Relationships) -> tuple[str, list[str]]:
    key = _significant(code)
    control = table.codes.get(key, "")
    if key in table.terms:
        control, phrases = table.designated, phrases or [table.terms[key]]
    elif not phrases and control == table.designated:
        control = ""
    elif phrases and not control:
        control = table.phrase_only
    if code[1:2] == table.suppressed["unimarc"]:
        control = control.ljust(3, _NOT_APPLICABLE) + table.suppressed["marc21"]
    return control, phrases


def to_unimarc(control: str, phrases: list[str], table: Relationships) -> tuple[str, list[str]]:
    if not control:
        return "", phrases
    codes = table.also_read | {marc21: unimarc for unimarc, marc21 in table.codes.items()}
    code = codes.get(control[:3]) or codes.get(control[:1], "")
    if control[:1] == table.designated:
        for key, term in table.terms.items():
            if phrases == [term]:
                code, phrases = key, []
    if control[3:4] == table.suppressed["marc21"]:
        code = (code[:1] or _UNUSED) + table.suppressed["unimarc"] + code[2:]
    return code, phrases


def with_coded_term(code: str, phrases: list[str], table: Relationships) -> tuple[str, list[str]]:
    """A relationship that UNIMARC would call "other", by its own code if its phrase has one."""
    if len(phrases) != 1 or table.codes.get(code[:1]) != table.designated:
        return code, phrases
    terms = {_plain(term): key for key, term in table.terms.items()} | table.also_terms
    key = terms.get(_plain(phrases[0]))
    return (key[0] + (code[1:2] or key[1:2]) + key[2:], []) if key else (code, phrases)


def says_more(code: str, control: str, phrases: list[str], table: Relationships) -> bool:
    """Whether a $5 holds something that the $w and $i made from it do not."""
    said = to_unimarc(control, phrases, table)[0]
    return _bare(code, table) != _bare(said, table)


def filled(code: str, empty: str) -> str:
    """A $5 with all its positions. One that is missing or unused is taken from `empty`."""
    positions = zip_longest(code, empty, fillvalue="")
    return "".join(blank if own in ("", _UNUSED) and blank else own for own, blank in positions)


def _bare(code: str, table: Relationships) -> str:
    code = _UNUSED + code[1:] if code[:1] in table.unspecific else code
    return code.replace("|", _UNUSED).replace(" ", _UNUSED).rstrip(_UNUSED)


def _plain(phrase: str) -> str:
    return phrase.rstrip(" :").lower()


def _significant(code: str) -> str:
    """Position 0 relates names, and position 3 relates agents."""
    if code[:1] in (_UNUSED, "|") and code[3:4] not in ("", _UNUSED, "|"):
        return _UNUSED * 3 + code[3]
    return code[:1]
