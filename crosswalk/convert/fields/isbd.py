"""Elements, which are UNIMARC's bare subfields, to MARC 21's punctuated subfields and back."""

import re
from functools import partial

from crosswalk.convert.headings.marks import brackets
from crosswalk.convert.headings.marks.punctuation import STOP, Punctuation
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import MARC21, UNIMARC, Subfield
from crosswalk.tables.record_schema import SubfieldTable
from crosswalk.tables.records import Mapping, RecordTables

PARALLEL = " ="

# Unless a space precedes it, a semicolon may be a Greek question mark, and a plus part of C++.
_TRAILING = re.compile(f"(?:[{EDGES}]+[;=+]|[{EDGES}]*(?:[:/,،]|--))+[{EDGES}]*$")
_MARKS_AND_EDGES = ";=+:/,،-" + EDGES  # all that _TRAILING can match, so it need look no earlier
_LEADING = re.compile(f"(?:[:;/,+] |=)[{EDGES}]*")
_FINAL_MARK = re.compile("(--|[.,:;/=+])$")


class Isbd:
    """The marks of one mapping."""

    def __init__(self, mapping: Mapping, tables: RecordTables, punctuation: Punctuation) -> None:
        self._table = table = mapping.table
        self._subfields = table.subfields
        self._punctuation = punctuation
        self._join = tables.settings.join
        self._abbreviations = tables.settings.abbreviations
        self._unstopped = tables.settings.unstopped
        self._enough = tables.settings.stops.get(table.stop, "")
        self._is_note = table.stop == "note"
        self._adds_marks = tables.tables.isbd
        self._definition = tables.definitions[MARC21].get(mapping.tags[MARC21])
        self._punctuated = table.unpunctuate or any(
            each.before for each in table.subfields.values()
        )
        self.read_as: dict[str, list[str]] = {}
        """For each MARC 21 subfield, the elements that it can start with."""
        self._inside: dict[str, list[str]] = {}
        readable = {code: each for code, each in table.subfields.items() if each.only != UNIMARC}
        for key in ("marc21", "again", "into"):
            for code, each in readable.items():
                for own in getattr(each, key):
                    self.read_as.setdefault(own, []).append(code)
                    joined = each.join or key == "into" or not self._repeats(own)
                    if joined and (_mark(each).startswith(" ") or each.pattern):
                        self._inside.setdefault(own, []).append(code)

    def elements(self, subfields: list[Subfield], sheet: Worksheet) -> list[Subfield]:
        """Of a MARC 21 field's subfields."""
        elements, before = [], ""
        for own, text in subfields:
            before = "=" if text[:2] == "= " else "" if own == self._table.last else before
            code = self._element(own, before, text, sheet)
            found = _FINAL_MARK.search(text.rstrip(EDGES)[-2:])
            before = found[1] if found else ""
            if self._subfields[code].spaced and text[-1:] == ";" and text[-2:-1] not in EDGES:
                # Before ISBD it led to a subtitle, and in Greek it ends a question.
                before, text = "", text if sheet.ask(_is_greek, text) else text[:-1]
            elements.append((code, text))
        if not self._table.strip_stops:
            elements = self._stopless(elements, sheet)
        result: list[Subfield] = []
        for (own, _), (code, text) in zip(subfields, elements, strict=True):
            result += self._divided(own, code, text, sheet)
        return self.bare(self._stopless(result, sheet) if self._table.strip_stops else result)

    def bare(self, elements: list[Subfield]) -> list[Subfield]:
        """Without the marks between them. A parallel element keeps its sign, at its start."""
        if not self._punctuated:
            return elements
        result: list[Subfield] = []
        parallel = False
        for at, (code, text) in enumerate(elements, 1):
            table = self._subfields[code]
            if start := _LEADING.match(text):
                parallel, text = parallel or text[0] == "=", text[start.end() :]
            sign = "= " * (parallel and table.before not in (PARALLEL, ""))
            end = _TRAILING.search(text, len(text.rstrip(_MARKS_AND_EDGES)))
            parallel = bool(end and "=" in end[0])
            text = text[: end.start()] if end else text
            if at < len(elements) and self._subfields[elements[at][0]].before.endswith(";"):
                text = text.removesuffix(";")
            if table.bare or table.group:
                text = brackets.unwrapped(text, table.enclose)
            if text:
                result.append((code, sign + text))
        return result

    def subfields(self, elements: list[Subfield]) -> list[Subfield]:
        """As MARC 21 has them."""
        codes: list[str] = []
        texts: list[str] = []
        seen: list[str] = []
        for at, (code, text) in enumerate(elements):
            table = self._subfields[code]
            own = table.again if table.again and code in seen else table.marc21[:1]
            if (
                not own
                and codes
                and codes[-1] not in table.into
                and self._repeats(table.into or "-")
            ):
                own = table.into  # a parallel series title after the number starts a new $a
            mark = table.following.get(seen[-1], table.before) if seen else ""
            if self._punctuated and text.startswith("= "):
                mark, text = PARALLEL, text[2:]
            if own and own == self._table.last and own not in codes:
                mark = self._subfields[self.read_as[own][0]].before  # whichever element opens it
            if table.enclose and not text.startswith(table.enclose[0]):
                text = table.enclose[0] + text + table.enclose[1]
            if table.group and self._adds_marks:
                if not (seen and self._subfields[seen[-1]].group):
                    mark, text = "", "(" + text
                if at + 1 == len(elements) or not self._subfields[elements[at + 1][0]].group:
                    text += ")"
            seen.append(code)
            if own in codes and not table.before and (table.join or not self._repeats(own)):
                place = len(codes) - 1 - codes[::-1].index(own)
                texts[place] = self._joined(texts[place], table.join or self._join, text)
            elif codes and (
                not own or self._table.last in codes or (own in codes and not self._repeats(own))
            ):
                texts[-1] = self._joined(texts[-1], mark or table.join, text)
            else:
                if codes and self._adds_marks:
                    texts[-1] = self._ended(texts[-1], mark)
                codes.append(own or table.into[:1] or "a")
                texts.append(text)
        return list(zip(codes, texts, strict=True))

    def continued(self, heading: list[Subfield], elements: list[Subfield]) -> list[Subfield]:
        """A MARC 21 heading with further elements, its text before its control subfields."""
        end = (self._last_text([code for code, _ in heading]) or 0) + 1
        text, controls = heading[:end], heading[end:]
        for code, value in elements:
            table = self._subfields[code]
            if table.before and self._adds_marks:
                text[-1] = text[-1][0], self._ended(text[-1][1], table.before)
            (text if table.before else controls).append((table.marc21[0], value))
        return text + controls

    def finished(self, subfields: list[Subfield], sheet: Worksheet) -> list[Subfield]:
        """With the final stop, if the field takes one."""
        at = self._last_text([code for code, _ in subfields])
        if at is None or not (self._enough and self._adds_marks):
            return subfields
        code, text = subfields[at]
        if self._is_note and text[-1] != STOP and sheet.ask(_ends_in_address, text):
            return subfields  # the stop would be taken for part of it
        return [*subfields[:at], (code, self._ended(text, STOP)), *subfields[at + 1 :]]

    def _repeats(self, own: str) -> bool:
        return not self._definition or own in self._definition.repeatable

    def _last_text(self, codes: list[str]) -> int | None:
        texts = [at for at, own in enumerate(codes) if own.isalpha() and own not in self._unstopped]
        return texts[-1] if texts else None

    def _ended(self, text: str, mark: str) -> str:
        if mark != STOP:
            return text if text.endswith(mark) else text + mark
        enough = self._enough or self._punctuation.marks.sentence
        # Where only a stop will do, it follows a quotation mark too.
        stem = text if enough == STOP else text.rstrip(self._punctuation.marks.quotes)
        return text if not stem or stem[-1] in enough else stem + STOP + text[len(stem) :]

    def _joined(self, text: str, mark: str, following: str) -> str:
        if mark == self._join and text[-1] in ".,:;":
            mark = ""
        return f"{self._ended(text, mark.rstrip(' '))} {following}"

    def _element(self, own: str, before: str, text: str, sheet: Worksheet) -> str:
        """Of the elements that share a subfield, the mark before it shows which this is."""
        codes = self.read_as[own]
        for code in codes if len(codes) > 1 else ():
            table = self._subfields[code]
            if table.pattern and sheet.ask(partial(_matches, table.pattern), text):
                return code
            if before and table.before.strip() == before and not table.pattern:
                return code
        return codes[0]

    def _stopless(self, elements: list[Subfield], sheet: Worksheet) -> list[Subfield]:
        last = None
        if self._enough and not self._table.keep_stop:
            last = self._last_text(
                [(self._subfields[code].marc21 or "a")[0] for code, _ in elements]
            )
        result = []
        for at, (code, text) in enumerate(elements):
            following = self._subfields[elements[at + 1][0]] if at + 1 < len(elements) else None
            stopped = at == last or (following and following.before == STOP)
            if self._table.strip_stops and self._subfields[code].marc21[:1] not in "xyzw":
                stopped = True
            stopped = stopped and text.rstrip(self._punctuation.marks.quotes).endswith(STOP)
            if stopped and not sheet.ask(self._is_abbreviated, text):
                text = self._punctuation.strip(text, STOP, sheet) or text
            result.append((code, text))
        return result

    def _is_abbreviated(self, text: str) -> bool:
        """`12 in.` is, and `as it came in.` is not."""
        head, _, word = text[:-1].rpartition(" ")
        return word in self._abbreviations and (word != "in" or head[-1:].isdigit())

    def _divided(self, own: str, code: str, text: str, sheet: Worksheet) -> list[Subfield]:
        """A subfield cut at the marks of the elements that were joined into it."""
        marks: dict[str, str] = {}
        for inside in self._inside.get(own, ()):
            table = self._subfields[inside]
            if _mark(table) not in text and not table.pattern:
                continue
            pattern = f"{re.escape(_mark(table))} (?={table.pattern})"
            if not table.pattern:
                marks.setdefault(pattern, inside)
            elif sheet.ask(partial(occurs, pattern), text):
                sheet.reads_words()
                marks[pattern] = inside
        if not marks:
            return [(code, text)]
        cuts = sorted(
            (found.start(), found.end(), inside)
            for pattern, inside in marks.items()
            for found in re.finditer(pattern, text)
        )
        elements, start = [], 0
        for end, after, inside in cuts:
            if end > start and after < len(text) and not _is_open(text[:end]):
                elements.append((code, text[start:end]))
                code, start = inside, after
        return [*elements, (code, text[start:])]


def _mark(table: SubfieldTable) -> str:
    return table.before or table.join.rstrip(" ")


def _ends_in_address(text: str) -> bool:
    return "://" in text and "://" in text.rpartition(" ")[2]


def _is_greek(text: str) -> bool:
    return bool(re.search("[Ά-ώ\u1f00-\u1ffc]\\W*$", text))


def _is_open(text: str) -> bool:
    return text.count("(") > text.count(")") or text.count("[") > text.count("]")


def _matches(pattern: str, text: str) -> bool:
    return bool(re.match(pattern, text))


def occurs(pattern: str, text: str) -> bool:
    return bool(re.search(pattern, text))
