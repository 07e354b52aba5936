"""Whether an item is lost, withdrawn or not for loan, which systems say in numbers or in words."""

import re
from functools import cache, lru_cache

from crosswalk.convert.items.layout import AS_WRITTEN, NOT_FOR_LOAN, Item, ItemFields
from crosswalk.marc.text import folded
from crosswalk.tables.systems import loading

Note = tuple[str, str]

STATUS, AVAILABLE = "status", "available"
_DOUBTFUL = "item-status-doubtful"
_SMALL_NUMBER = re.compile(r"-?(?:0*\d\d?|1[01]\d|12[0-7])", re.ASCII)


@lru_cache(1000)
def status_of(word: str) -> str:
    return _statuses().get(folded(word), "")


def is_set(flag: str) -> bool:
    return bool(flag.strip("0")) and status_of(flag) not in ("false", AVAILABLE)


class Statuses:
    """Puts an item's status in the way in which one layout says it."""

    def __init__(self, target: ItemFields) -> None:
        table = target.table
        self._places = target.places
        self._words, self._loan_words = table.statuses, table.loan_words
        self._flags = loading().flags
        self._numbers = {each for each, demand in table.values.items() if demand.kind == "number"}
        self._concerned = {STATUS, *self._flags}

    def settle(self, item: Item, notes: list[Note]) -> list[str]:
        """Changes the item, and returns the words that say whether it may be lent."""
        if not self._words and self._concerned.isdisjoint(item):
            return []
        if STATUS in item and (self._words or STATUS not in self._places):
            self._read_word(item, notes)
        true = [flag for flag in self._flags if flag in item and self._read_flag(item, flag, notes)]
        for flag in true:
            if flag in self._places:
                continue
            if flag in self._words and STATUS not in item:
                item[STATUS] = self._words[flag]
                del item[flag]
            elif flag not in self._words and self._loan_words:
                if flag == NOT_FOR_LOAN:
                    del item[flag]
            elif not (flag in self._words and item[STATUS] in self._words.values()):
                message = f"The new layout cannot say that an item is {flag}, so only its note does"
                notes.append((_DOUBTFUL, message))
        if AVAILABLE in self._words:
            item.setdefault(STATUS, self._words[AVAILABLE])
        is_lent = all(flag in self._words for flag in true)
        return self._loan_words.get("available" if is_lent else "not for loan", [])

    def _read_word(self, item: Item, notes: list[Note]) -> None:
        word = item[STATUS]
        status = status_of(word)
        if status in self._flags:
            if not is_set(item.get(status, "")):
                item[status] = "1"
            del item[STATUS]
        elif status == AVAILABLE:
            del item[STATUS]
        elif status != "on its way":
            fate = (
                "was kept"
                if STATUS in self._places
                else "went to the note, and the item can be lent"
            )
            message = (
                f"The status '{word}' is not known, so it {fate}. In the profile, make it "
                "available, lost, withdrawn, damaged or not for loan"
            )
            notes.append((_DOUBTFUL, message))
        elif AVAILABLE in self._words:  # a loan is not migrated with its item
            item[STATUS + AS_WRITTEN] = item.pop(STATUS)

    def _read_flag(self, item: Item, flag: str, notes: list[Note]) -> bool:
        text = item[flag]
        if not is_set(text):
            if flag not in self._places:
                del item[flag]
            elif flag in self._numbers:
                item[flag] = "0"
            return False
        is_interpreted = flag in self._numbers or (self._words and flag not in self._places)
        if is_interpreted and not _SMALL_NUMBER.fullmatch(text):
            item[flag], item[flag + AS_WRITTEN] = "1", text
            message = (
                f"The system has no code '{text}' for '{flag}', so the item was marked as {flag}. "
                "In the profile, make that code 0 for no, or the system's number"
            )
            notes.append((_DOUBTFUL, message))
        return True


@cache
def _statuses() -> dict[str, str]:
    return {folded(word): name for name, words in loading().statuses.items() for word in words}
