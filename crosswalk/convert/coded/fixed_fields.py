"""One format's fields of fixed length: those that are out of line, and those of several kinds."""

import re

from crosswalk.convert.coded.places import Coded, place
from crosswalk.convert.way_back.originals import LEADER
from crosswalk.findings import Log, finding
from crosswalk.marc.record import DELIMITER, Format
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import RecordTables

GENERAL, ADDITIONAL = "008", "006"
BLOCK = slice(18, 35)
"""What 008 says of one kind of material. An 006 has a letter for the kind, and then the same."""
INFERRED = "?"
"""Starts the name of a place whose code another field has shown."""
_UNKNOWN_KIND = "_"
_ONE_CODE = 3  # as a language is


class FixedFields:
    def __init__(self, tables: RecordTables, side: Format) -> None:
        self._own = own = tables.settings.coded[side]
        self.blanks = {key: text.replace("#", " ") for key, text in own.blanks.items()}
        self.blanks |= {
            key: (block.types[0] + block.blank.replace("#", " ")).rjust(BLOCK.stop)
            for key, block in own.blocks.items()
        }
        self._main_blocks = Memo(self._main_block)
        self._names = {key.partition("$")[0] for key in self.blanks}
        self._inferred = {INFERRED + name: place(name) for name in own.inferred}
        self._misaligned = [
            (key, len(self.blanks[key]), tables.regex("|".join(patterns), ("coded", side)))
            for key, patterns in own.misaligned.items()
        ]

    def aligned(self, coded: Coded, log: Log | None) -> Coded:
        """A field that has gained or lost characters is read by the parts that can be told."""
        for key, length, sign in self._misaligned:
            if key not in coded:
                continue
            text = old = coded[key][0]
            if len(coded[key]) > 1 and self._own.fullest_counts:
                text = old = max(coded[key], key=lambda each: sum(map(str.isalnum, each)))
                coded = coded | {key: (text,)}
                if log:
                    message = f"The record has more than one {key}, so the fullest was read"
                    log.add_habit(finding("code-left-out", message, key[:3], text))
            if sign.fullmatch(text):
                for pattern, starts in self._own.misaligned[key].items():
                    if found := re.fullmatch(pattern, text):
                        text = ""
                        for start, part in zip(starts, found.groups(), strict=True):
                            text = text.ljust(start, "|") + part
                coded = coded | {key: (text,)}
            if log and text != old:
                message = (
                    f"The positions of {key} are out of line, so only the parts that could be "
                    "recognised were read. Check the dates, country and language"
                )
                log.add_habit(finding("codes-misaligned", message, key[:3], old, text))
            elif log and len(text) != length:
                message = f"{key} does not have {length} characters, and was read from its start"
                log.add_habit(finding("codes-length", message, key[:3], old))
        return self._completed(coded, log)

    def _completed(self, coded: Coded, log: Log | None) -> Coded:
        for name, (key, at) in self._inferred.items():
            if name in coded:
                text = coded.get(key, ("",))[0].ljust(len(self.blanks[key]), "|")
                coded = coded | {key: (text[: at.start] + coded[name][0] + text[at.stop :],)}
                if log:
                    message = f"{name[1:]} is not given, so it was taken from another field"
                    log.add_habit(finding("code-inferred", message, key[:3], "", coded[name][0]))
        return coded

    def repeats(self, tag: str) -> bool:
        return tag == ADDITIONAL or tag in self._own.repeated

    def is_in_line(self, name: str, code: str, text: str) -> bool:
        """Whether a field or its subfield has positions, and has them where they belong."""
        key = f"{name}${code}" if code else name
        signs = (sign for each, _, sign in self._misaligned if each == key)
        return len(self.blanks.get(key, "")) > _ONE_CODE and not any(
            sign.fullmatch(text) for sign in signs
        )

    def kind(self, tag: str, text: str) -> str:
        """The name under which the tables know a field, such as `007v` or `115c`."""
        if tag == ADDITIONAL:
            blocks = self._own.blocks.items()
            names = (key for key, block in blocks if text[:1] in block.types)
            return next(names, tag + _UNKNOWN_KIND)
        if tag not in self._own.kinds:
            return tag
        key, positions = place(self._own.kinds[tag])
        name = tag + text.partition(DELIMITER + key[-1])[2 if "$" in key else 0][positions]
        return name if name in self._names else tag + _UNKNOWN_KIND

    def by_kind(self, coded: Coded) -> Coded:
        """The same, with each field under the name of its kind too."""
        found = coded.copy()
        leader = coded[LEADER][0]
        if GENERAL in coded and (main := self._main_blocks[leader[6:8]]):
            found[main] = (leader[6].rjust(BLOCK.start) + coded[GENERAL][0][BLOCK],)
        for text in coded.get(ADDITIONAL, ()):
            found.setdefault(self.kind(ADDITIONAL, text), (" " * (BLOCK.start - 1) + text,))
        for tag in self._own.kinds:
            for text in coded.get(tag, ()):
                name = self.kind(tag, text)
                before = found.get(name, ())
                found[name] = (*before, text)
                for part in text.split(DELIMITER)[1:]:
                    key = f"{name}${part[:1]}"
                    earlier = found.get(key, ())  # a field without it keeps its turn
                    found[key] = (*earlier, *[""] * (len(before) - len(earlier)), part[1:])
        return found

    def placed_blocks(self, fixed: dict[str, list[str]]) -> tuple[list[str], list[str]]:
        """Put the leader's kind of material into 008. Returns the 006s, and the blocks left out."""
        leader = "".join(fixed[LEADER])
        main, additional, left_out = self._main_blocks[leader[6:8]], [], []
        for key, block in self._own.blocks.items():
            own = fixed.pop(key, None)
            if key == main:
                general, blank = fixed[GENERAL], self.blanks[key]
                for at, code in enumerate((own or blank)[BLOCK], BLOCK.start):
                    if code != "|":
                        general[at] = code
            elif own and leader[6] in block.not_in:
                left_out.append(key)
            elif own:
                additional.append("".join(own[BLOCK.start - 1 :]))
        return additional, left_out

    def _main_block(self, type_and_level: str) -> str:
        blocks = self._own.blocks.items()
        return next((key for key, block in blocks if re.match(block.leader, type_and_level)), "")
