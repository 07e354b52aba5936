"""Dates and prices, in the spellings that catalogues have."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import date
from functools import cache, cached_property, lru_cache
from itertools import islice
from typing import NamedTuple, get_args

from crosswalk.marc.text import folded
from crosswalk.tables.systems import DateOrder, loading

ORDERS: tuple[DateOrder, ...] = get_args(DateOrder)

_TIME = re.compile(r"[ T]\d\d?:\d\d.*")
_PARTS = re.compile(r"\d+|[^\W\d_]{3,}")
_PRICE = re.compile(
    r"(?P<before>[^\d.,-]*(?:(?<=[^\W\d])\.)?) *"
    r"(?P<whole>\d{1,3}(?P<group>[.,' \xa0\u202f])\d{3}(?:(?P=group)\d{3})*|\d+)"
    r"(?:(?!(?P=group))[.,](?P<cents>\d\d?)0*)?(?:[.,]-*)?(?P<after>\D*)"
)
_ENOUGH_DATES = 5000
_TYPING_ERRORS = 10
"""An order is ruled out by this many times as many dates as rule out the best."""


class Price(NamedTuple):
    amount: str
    currency: str
    is_doubtful: bool
    """Whether its one mark, as in 1.500, was taken to group thousands."""


def price(text: str) -> Price | None:
    found = _PRICE.fullmatch(text)
    if not found or (found["group"] and text[found.start("whole")] == "0"):
        return None
    whole = re.sub(r"\D", "", found["whole"])
    return Price(
        f"{int(whole)}.{found['cents'] or '':0<2}",
        (found["before"] + found["after"]).strip(),
        not found["cents"] and found["group"] in (".", ",") and len(whole) <= 6,
    )


@lru_cache(20_000)
def readings(text: str) -> dict[DateOrder, str]:
    """The ISO date that a text is, in each order in which it is one."""
    parts = _PARTS.findall(_TIME.sub("", text))
    if len(parts) == 1 and len(digits := parts[0]) in (6, 8) and digits.isdecimal():
        if len(digits) == 8 and (day := _iso(digits[:4], digits[4:6], digits[6:])):
            return dict.fromkeys(ORDERS, day)
        parts = [digits[:2], digits[2:4], digits[4:]]
    if len(parts) != 3:
        return {}
    first, second, third = parts
    found: dict[DateOrder, str] = {
        "day first": _iso(third, second, first),
        "month first": _iso(third, first, second),
        "year first": _iso(first, second, third),
    }
    found = {order: day for order, day in found.items() if day}
    # 2019-03-04 and 4 mars 2019 say nothing of how the file's other dates are written.
    if len(found) == 1 and (len(first) == 4 or not "".join(parts).isdecimal()):
        return dict.fromkeys(ORDERS, *found.values())
    return found


def likely_orders(dates: Iterable[str]) -> list[DateOrder]:
    """The orders that these dates do not rule out."""
    telling = (found for found in map(readings, dates) if 0 < len(found) < len(ORDERS))
    against = Counter(
        order for found in islice(telling, _ENOUGH_DATES) for order in ORDERS if order not in found
    )
    fewest = min(against[order] for order in ORDERS)
    return [order for order in ORDERS if against[order] <= _TYPING_ERRORS * fewest]


class FileDates:
    """The order of a file's dates. The file is read for it only if a date leaves doubt."""

    def __init__(self, dates: Callable[[], Iterable[str]] = tuple) -> None:
        self._dates = dates

    @cached_property
    def orders(self) -> list[DateOrder]:
        return likely_orders(self._dates())


def _iso(year: str, month: str, day: str) -> str:
    with suppress(ValueError, KeyError):
        number, latest = int(year), date.today().year + 1
        if len(year) == 2:
            number = latest - (latest - number) % 100
        if len(year) in (2, 4) and len(day) <= 2 and 1500 <= number <= latest + 99:
            named = int(month) if month.isdecimal() else _months()[folded(month)]
            return date(number, named, int(day)).isoformat() if len(str(named)) <= 2 else ""
    return ""


@cache
def _months() -> dict[str, int]:
    from babel.dates import get_month_names

    return {
        folded(name): number
        for language in reversed(loading().month_languages)
        for names in (
            get_month_names("wide", "format", language),
            get_month_names("wide", "stand-alone", language),
            get_month_names("abbreviated", "format", language),
        )
        for number, name in names.items()
    }
