"""What a system wants of an item's values, and what it makes of any other."""

import re
from decimal import Decimal

from crosswalk.convert.items.layout import AS_WRITTEN, Item
from crosswalk.convert.items.statuses import Note
from crosswalk.convert.items.values import FileDates, likely_orders, price, readings
from crosswalk.marc.text import composed
from crosswalk.tables.systems import DateOrder, Demand, ItemLayout, loading

UNFIT, DOUBTFUL, RESPELLED = "item-value-unfit", "item-value-doubtful", "item-value-respelled"

_LEADING_NUMBER = re.compile(r"-?\d+(?:\.\d+)?", re.ASCII)
_COPY_NUMBER = re.compile(r"(?:[^\W\d]{1,4}\.? ?)?(\d{1,9})")
_SQL_DATE = re.compile(r"(?!\d{1,5}$)(\d{4}|\d\d)\D?(\d\d?)\D?(\d\d?)(?:\D.*)?")


class Demands:
    """`order` is that of the source's dates, if a profile gives it."""

    def __init__(self, target: ItemLayout, system: str, order: DateOrder | None) -> None:
        self._system, self._order = system or "The system", order
        demands = {each: it for each, it in target.values.items() if each not in loading().flags}
        self._kinds = {each: it.kind for each, it in demands.items() if it.kind != "text"}
        self._longest = {each: min(it.longest) for each, it in demands.items() if it.longest}
        self._demands = demands

    def meet(self, item: Item, dates: FileDates, notes: list[Note]) -> None:
        """A value that cannot be put right goes to the note. One that is too long is only named."""
        longest = self._longest
        for meaning, text in item.items():
            if meaning in longest and len(text) > longest[meaning] < len(composed(text)):
                fate = "refuse the item" if self._demands[meaning].refused else "cut it"
                message = (
                    f"The {meaning} '{text}' has more than {longest[meaning]} characters, so "
                    f"{self._system} would {fate}. Give it a shorter one in the profile"
                )
                notes.append((UNFIT, message))
        if self._kinds.keys().isdisjoint(item):
            return
        for meaning, kind in self._kinds.items():
            if not (text := item.get(meaning, "")):
                continue
            said = len(notes)
            if kind == "date":
                new = self._date(meaning, item, dates, notes)
            elif kind == "price":
                new = self._price(meaning, item, notes)
            else:
                new = found[1] if (found := _COPY_NUMBER.fullmatch(text)) else ""
            if new:
                item[meaning] = new
                continue
            item[meaning + AS_WRITTEN] = item.pop(meaning)
            if len(notes) == said:
                wanted = {"date": "full date", "number": "whole number"}.get(kind, kind)
                message = (
                    f"The {meaning} '{text}' is no {wanted} that {self._system} can store, so it "
                    "went to the item's note"
                )
                notes.append((UNFIT, message))

    def _date(self, meaning: str, item: Item, dates: FileDates, notes: list[Note]) -> str:
        text = item[meaning]
        found = readings(text)
        days, reason = set(found.values()), ""
        if len(days) > 1 and self._order in found:
            days, reason = {found[self._order]}, f", {self._order} as the profile says"
        elif len(days) > 1:
            own = likely_orders(item[each] for each in item if self._kinds.get(each) == "date")
            orders = [order for order in found if order in dates.orders and order in own]
            if len({found[order] for order in orders}) != 1:
                message = (
                    f"The {meaning} '{text}' may be {' or '.join(sorted(days))}, so it went to "
                    "the item's note. Add 'dates: day first' or 'dates: month first' to the "
                    "source's items"
                )
                notes.append((DOUBTFUL, message))
                return ""
            days, reason = {found[orders[0]]}, f", {orders[0]} as the file's other dates are"
        day = days.pop() if days else ""
        if day and day != text:
            how = reason or " in its own spelling"
            notes.append((RESPELLED, f"A date was read{how}, and written as year-month-day"))
        return day

    def _price(self, meaning: str, item: Item, notes: list[Note]) -> str:
        text = item[meaning]
        if not (found := price(text)):
            return ""
        if found.currency or found.is_doubtful:
            item[meaning + AS_WRITTEN] = text
        if found.is_doubtful:
            message = (
                f"The {meaning} '{text}' was read as {found.amount}, with a mark for thousands"
            )
            notes.append((DOUBTFUL, message))
        elif found.amount != text:
            kept = f". Its currency, {found.currency}, is in the item's note" * bool(found.currency)
            notes.append((RESPELLED, f"A price was written in digits and a point{kept}"))
        return found.amount


def is_stored_as(given: str, stored: str, demand: Demand | None) -> bool:
    """Whether a system that was given a value may hold this one, with nobody's help."""
    given, stored = composed(given), composed(stored)
    if given == stored or demand is None:
        return given == stored
    if demand.kind == "text":
        return any(given[:length].strip() == stored for length in demand.longest)
    if demand.kind == "date":
        # An SQL database reads any date year first, and stores none if that fails.
        parts = _SQL_DATE.fullmatch(given)
        days = readings("-".join(parts.groups())) if parts else {}
        if "year first" not in days:
            return not stored or bool(re.search("-00", stored))
        return stored[2:] == days["year first"][2:]
    if stored and not _LEADING_NUMBER.fullmatch(stored):
        return False
    # Koha keeps the number that a value starts with. Evergreen keeps all the digits of a price.
    first = _LEADING_NUMBER.match(given) or ["0"]
    numbers = [Decimal(first[0])]
    if demand.kind == "number":
        numbers.append(min(numbers[0], Decimal(127)))
    elif digits := _LEADING_NUMBER.match(re.sub(r"[^\d.]", "", given)):
        numbers.append(Decimal(digits[0]))
    return any(abs(each - Decimal(stored or 0)) <= Decimal("0.005") for each in numbers)


def unique_form(barcode: str, demand: Demand | None) -> str:
    """Two barcodes with the same such form are one to the system."""
    if demand is None:
        return barcode
    barcode = barcode[: min(demand.longest, default=None)].rstrip()
    return barcode.upper() if demand.any_case else barcode
