"""An ISNI or the like: UNIMARC writes `$oISNI0000…`, and MARC 21 `$0(isni)0000…`."""

import re
from string import ascii_letters

from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.tables.schema import Settings

_IDENTIFIER = re.compile(r"\S+://\S+|\(?[A-Za-z]{0,8}\)?[ :]*[A-Za-z-]*\d[\dX -]{3,}")
_ISNI = re.compile(r"(?:\d{4} ?){3}\d{3}[\dX]")
_UNMISTAKABLE = re.compile(
    r"\S+://\S+"
    r"|(?:\([\w-]+\) ?[A-Za-z]*|[A-Za-z]+:?)\d{7}[\w-]*"
    r"|\d{8,}[\dX]"  # eight digits alone may be a date, or two years
    rf"|(?:ISNI ?)?{_ISNI.pattern}"
)
_UNIMARC = re.compile(r"([A-Za-z]{4,5})[ :]*(\d.*)")
_MARC21 = re.compile(r"\((\w+)\) ?(\d.*)")


def is_identifier(text: str) -> bool:
    """As opposed to words that were typed into $o."""
    return bool(_IDENTIFIER.fullmatch(text))


def is_surely_identifier(text: str) -> bool:
    """Where the code does not say so. Dates and numbers such as ISO 14001 are heading text."""
    return bool(_UNMISTAKABLE.fullmatch(text))


class StandardIdentifiers:
    def __init__(self, settings: Settings) -> None:
        self._sources = settings.standard_identifiers
        self._prefixes = {source: prefix for prefix, source in reversed(self._sources.items())}

    def is_standard(self, value: str) -> bool:
        """Whether a MARC 21 $0 is one, and not the number of an authority record."""
        found = _MARC21.fullmatch(value)
        return bool(found and found[1].lower() in self._prefixes)

    def to_unimarc(self, value: str) -> str:
        source, _, number = value[1:].partition(")")
        return self._prefixes[source.lower()] + number.replace(" ", "")

    def to_marc21(self, value: str, sheet: Worksheet) -> str:
        source = sheet.ask(self._source, value)
        return f"({source}){sheet.derive(_number, value)}" if source else value

    def _source(self, value: str) -> str:
        found = _UNIMARC.fullmatch("ISNI" * bool(_ISNI.fullmatch(value)) + value)
        return self._sources.get(found[1].upper(), found[1].lower()) if found else ""


def _number(value: str) -> str:
    return value.lstrip(ascii_letters + " :").replace(" ", "")
