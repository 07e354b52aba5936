"""A field that is typed in an unusual way, put in the usual way before it is converted."""

import re
from functools import partial
from itertools import repeat

from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import DELIMITER, Field, Format
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import RecordTables

_NEXT_FIELD = "\x1e"
_MAX_FIELDS = 50

_Rule = tuple[str, re.Pattern[str], str]


class Respelling:
    """A pattern sees the tag, a space and the field. In what it puts, ‖ starts another field."""

    def __init__(self, tables: RecordTables, side: Format) -> None:
        self._rules: list[tuple[re.Pattern[str], _Rule]] = []
        for name, row in tables.settings.respelling.items():
            if row.side == side and not row.drop:
                at = "respelling", name
                put = row.put.replace(r"\$", DELIMITER).replace("‖", _NEXT_FIELD)
                rule = name, tables.regex(row.find, at, put), put
                self._rules.append((tables.regex(row.tags, at), rule))
        self._by_tag = Memo(self._for_tag)

    def __call__(self, field: Field, sheet: Worksheet) -> list[Field]:
        fields = [field]
        for at, each in enumerate(fields):  # those that are split off are respelt in turn
            rules, applies = self._by_tag[each.tag]
            if rules and at < _MAX_FIELDS and sheet.ask(applies, line := f"{each.tag} {each.text}"):
                sheet.reads_words()
                for name, pattern, put in rules:
                    if pattern.search(line):
                        sheet.note("field-respelt", f"The field was read as it seems meant: {name}")
                        line, *more = pattern.sub(put, line).split(_NEXT_FIELD)
                        fields += [Field.parse(new[:3], new[4:]) for new in more]
                fields[at] = Field.parse(line[:3], line[4:])
        return [each for each in fields if each.tag]

    def _for_tag(self, tag: str) -> tuple[list[_Rule], partial[bool]]:
        rules = [rule for tags, rule in self._rules if tags.fullmatch(tag)]
        return rules, partial(_applies, [pattern for _, pattern, _ in rules])


def _applies(patterns: list[re.Pattern[str]], line: str) -> bool:
    return any(map(re.Pattern.search, patterns, repeat(line)))
