"""The named conversions of a single value. One that cannot be converted gives nothing."""

import html
import re
from collections.abc import Callable
from functools import cache, lru_cache, partial

from crosswalk.marc.record import MARC21, UNIMARC, Format
from crosswalk.marc.text import folded
from crosswalk.tables.countries import countries
from crosswalk.tables.record_schema import Codes, Conversion
from crosswalk.tables.tables import Tables

FILL = " |"

# Some catalogues give the era as c (B.C.) or d, and write an unknown digit as a stop, X or ?.
_UNIMARC_DATE = re.compile(
    r"([ +cd-]?)([0-9][0-9.Xx?u ]{3})(?:([0-9]{2})([0-9]{2})?)?[.Xxu -]*(\??)[ -]*"
)
_MARC21_DATE = re.compile(
    r"(-?)([0-9][0-9Xxu]{3}|[0-9]{2}$)(?:-?([0-9]{2})(?:-?([0-9]{2}))?)?(?:-[Xxu]{2})*([?~%]?)"
)
_LCCN = re.compile(r"([a-z]{0,3}) *(\d\d|\d{4})(?:-|(?=\d{6}$))(\d{1,6})")
_FIRST_YEAR = "68"  # no MARC record is older than 1968
_MAX_DATES = 5_000


def converter(
    table: Codes, name: Conversion | None, target: Format, tables: Tables
) -> Callable[[str], str]:
    """Listed codes first, then the named conversion. With neither, the value is copied."""
    codes = table.towards(target)
    if name == "first letter":
        return partial(_by_first_letter, codes)
    named: Callable[[str], str] | None = None if table.is_paired else str
    if name in ("scheme", "relator"):
        named = partial(_scheme if name == "scheme" else _relator, tables, target)
    elif name:
        named = partial(_CONVERSIONS[name], target)
    return partial(_converted, codes, named)


def _converted(codes: dict[str, str], other: Callable[[str], str] | None, value: str) -> str:
    return codes[value] if value in codes else other(value) if other else ""


def _by_first_letter(codes: dict[str, str], value: str) -> str:
    return codes.get(value[:1], "")


def _scheme(tables: Tables, target: Format, value: str) -> str:
    schemes = tables.schemes
    return schemes.name(value) if target == MARC21 else schemes.code(value, UNIMARC)


def _relator(tables: Tables, target: Format, value: str) -> str:
    return tables.relators.counterpart(value, target) or value


def _month(target: Format, value: str) -> str:
    """yyyymmdd with blanks for what is not known, and yyyymm with hyphens."""
    if target == MARC21:
        return value[:6].ljust(6).replace(" ", "-")
    return (
        (value if len(value) != 4 else _date_entered(target, value + "01")[:6])
        .replace("-", " ")
        .ljust(8)
    )


@lru_cache(_MAX_DATES)
def _date(target: Format, value: str) -> str:
    """An era, yyyymmdd and a mark of doubt in UNIMARC; EDTF in MARC 21."""
    pattern = _UNIMARC_DATE if target == MARC21 else _MARC21_DATE
    found = pattern.fullmatch(value.replace("#", " "))
    if not found:
        return ""
    era, year, month, day, doubt = found.groups("")
    era = "-" if era in ("-", "c") else ""
    year = re.sub("[^0-9]", "X" if target == MARC21 else ".", year.ljust(4))
    # MARC 21 has a year 0, so 1 B.C. is 0000.
    if era and year.isdecimal():
        year = f"{abs(int(year) + (1 if target == UNIMARC else -1)):04}"
    if target == MARC21:
        return era + "-".join(filter(None, (year, month, day))) + doubt
    return f"{era or ' '}{year + month + day:8}{'?' if doubt else ' '}"


def _date_entered(target: Format, value: str) -> str:
    if not re.fullmatch(r"(?:[0-9]{2}|\|\|)[0-9]{6}" if target == MARC21 else "[0-9]{6}", value):
        return ""
    return value[2:] if target == MARC21 else ("19" if value >= _FIRST_YEAR else "20") + value


def _year(target: Format, value: str) -> str:
    """An unknown digit is a blank in UNIMARC and u in MARC 21."""
    return re.sub("[^0-9]", "u" if target == MARC21 else " ", value) if value.strip("|") else ""


def _language(target: Format, value: str) -> str:
    code = value.strip().lower()
    return countries().languages.get(code, code) if re.fullmatch("[a-z]{3}", code) else ""


@cache
def _country_codes() -> dict[str, str]:
    return {folded(name): code for code, names in countries().names.items() for name in names}


def _country_name(target: Format, value: str) -> str:
    if target == UNIMARC:
        return _country_codes().get(folded(html.unescape(value)), "")  # 1.0 wrote C&ocirc;te
    return countries().names.get(value.strip().upper(), [""])[0]


def _country_code(target: Format, value: str) -> str:
    table, code = countries(), value.strip()
    if target == MARC21:
        return table.marc21.get(_iso_country(target, code), "")
    part = table.parts.get(code[2:].lower(), "")
    return table.from_marc21.get(code.lower(), part)


def _iso_country(target: Format, value: str) -> str:
    """Two letters, from three or from a region's code. German records put a continent first."""
    code = re.sub("^X[A-Z]-", "", value.strip().upper()).partition("-")[0]
    code = countries().three_letters.get(code, code)
    return code if code in countries().marc21 else ""


def _capitals(target: Format, value: str) -> str:
    return value.upper() if target == MARC21 else value.lower()


def _declination(target: Format, value: str) -> str:
    """North and south are + and - in UNIMARC."""
    old, new = ("+-", "NS") if target == MARC21 else ("NS", "+-")
    return value[:1].translate(str.maketrans(old, new)) + value[1:]


def _duration(target: Format, value: str) -> str:
    """hhmmss, in which UNIMARC may have blanks for zeros."""
    return value.replace(" ", "0") if target == MARC21 and len(value) == 6 else value


def _area_code(target: Format, value: str) -> str:
    """Seven characters, filled up with hyphens."""
    return value.strip().lower().replace(" ", "-").ljust(7, "-") if value.strip() else ""


def _lccn(target: Format, value: str) -> str:
    """MARC 21 pads the prefix and the serial number: `94-1234` is `   94001234 `."""
    found = _LCCN.fullmatch(value.strip())
    if target == UNIMARC or not found:
        return value.strip()
    prefix, year, serial = found.groups()
    return f"{prefix:3}{year}{serial:0>6} " if len(year) == 2 else f"{prefix:2}{year}{serial:0>6}"


def _copy(target: Format, value: str) -> str:
    return value


_CONVERSIONS: dict[str, Callable[[Format, str], str]] = {
    "date": _date,
    "date entered": _date_entered,
    "year": _year,
    "language": _language,
    "country name": _country_name,
    "country code": _country_code,
    "ISO country": _iso_country,
    "capitals": _capitals,
    "declination": _declination,
    "duration": _duration,
    "month": _month,
    "copy": _copy,
    "area code": _area_code,
    "LCCN": _lccn,
}
