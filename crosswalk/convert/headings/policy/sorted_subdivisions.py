"""MARC 21 subjects that a system has sorted by subfield code: `$aPoets$xFiction.$zItaly`.

The final stop travelled with its subdivision, and so shows which one was last.
"""

from operator import itemgetter

from crosswalk.convert.headings.marks.punctuation import STOP, Punctuation
from crosswalk.convert.headings.reading.identifiers import LAST_TERM
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import MARC21, Field, Subfield
from crosswalk.tables.tables import Tables

_CODE = "subdivisions-reordered"
_RESTORED = "The profile says that subdivisions were sorted, so the one with the stop was put last"
_SORTED = "The profile sorts subdivisions by their codes, which changes the heading's order"


class SortedSubdivisions:
    def __init__(self, tables: Tables) -> None:
        self._punctuation = Punctuation(tables.settings)
        self._identifier = tables.control("identifier", MARC21)
        self._local = tables.control("local", MARC21)
        rules = tables.subdivisions.by_code[MARC21]
        self._codes = {code for code, each in rules.items() if each[0].part == "subdivision"}
        by_tag = tables.by_tag[MARC21]
        self._tags = {tag for tag, kinds in by_tag.items() if kinds[0].table.subdivided}

    def sorted(self, field: Field, sheet: Worksheet) -> Field:
        run = self._run(field)
        return _with(field, run, sorted(field.subfields[run], key=itemgetter(0)), _SORTED, sheet)

    def restored(self, field: Field, sheet: Worksheet) -> Field:
        """The stop shows no more than the last subdivision, so the others keep their order."""
        run = self._run(field)
        parts = field.subfields[run]
        if len(parts) < 2 or parts != sorted(parts, key=itemgetter(0)):
            return field
        stopped = [at for at, (_, text) in enumerate(parts) if self._ends_heading(text, sheet)]
        if len(stopped) != 1:
            return field
        parts.append(parts.pop(stopped[0]))
        return _with(field, run, parts, _RESTORED, sheet)

    def _run(self, field: Field) -> slice:
        """The subdivisions that end the text. None may move if one could own an identifier."""
        codes = [code for code, _ in field.subfields]
        start = end = max((at + 1 for at, code in enumerate(codes) if code.isalpha()), default=0)
        while start and codes[start - 1] in self._codes:
            start -= 1
        fixed = (
            field.tag not in self._tags
            or not self._codes.isdisjoint(codes[:start])
            or self._identifier in codes[:end]
            or codes.count(self._identifier) > 1
            or LAST_TERM in field.values(self._local)
        )
        return slice(end if fixed else start, end)

    def _ends_heading(self, text: str, sheet: Worksheet) -> bool:
        text = text.rstrip(EDGES)
        if not text.endswith(STOP) or text.endswith(STOP * 2):
            return False
        return not sheet.ask(self._punctuation.is_abbreviated, text[:-1])


def _with(field: Field, run: slice, parts: list[Subfield], why: str, sheet: Worksheet) -> Field:
    subfields = field.subfields.copy()
    if subfields[run] == parts:
        return field
    subfields[run] = parts
    sheet.note(_CODE, why)
    sheet.habits.add((_CODE, why))
    return field.with_subfields(subfields)
