"""One mapping at work on a field: its subfields taken, converted and written."""

from collections.abc import Callable
from functools import partial

from crosswalk.convert.fields import isbn, steps, values
from crosswalk.convert.fields.articles import Articles
from crosswalk.convert.fields.isbd import Isbd, occurs
from crosswalk.convert.fields.round_trip import Context
from crosswalk.convert.headings.marks.punctuation import Punctuation
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, OTHER, UNIMARC, Field, Format, Subfield, is_control
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import CURRENT, NONFILING, Mapping, RecordTables


class Description:
    def __init__(
        self,
        mapping: Mapping,
        tables: RecordTables,
        target: Format,
        punctuation: Punctuation,
        articles: Articles | None,
    ) -> None:
        self.mapping = mapping
        self.isbd = Isbd(mapping, tables, punctuation)
        self._table = table = mapping.table
        self._settings = tables.settings
        self._source, self._target = OTHER[target], target
        self._definition = tables.definitions[target].get(mapping.tags[target])
        self._is_current = tables.edition == CURRENT
        self._articles, self._punctuation = articles, punctuation
        self._elements = self.isbd.read_as
        """For each source subfield that the mapping reads, the elements that it can be."""
        if target == MARC21:
            self._elements = {
                code: [code] for code, each in table.subfields.items() if each.only != MARC21
            }
        self._elements = {
            code: kept
            for code, elements in self._elements.items()
            if (kept := [each for each in elements if self._has_place(each)])
        }
        self._standing = [
            (code, each.stands_after) for code, each in table.subfields.items() if each.stands_after
        ]
        self.codes = frozenset(self._elements)
        self._constants = [*(table.constants.get(target, {}) | table.adds.get(target, {})).items()]
        self._indicators = Memo(self._indicators_for)
        self._conversions: dict[str, Callable[[str], str]] = {
            code: Memo(values.converter(each, each.convert, target, tables.tables)).__getitem__
            for code, each in table.subfields.items()
            if each.convert or each.towards(target)
        }

    def take(
        self, subfields: list[Subfield], sheet: Worksheet
    ) -> tuple[list[Subfield], list[Subfield]]:
        """The subfields that the mapping can convert, and those that it leaves."""
        taken, rest = self.take_any(subfields, sheet)
        if not any(self._own_code(code).isalpha() for code, _ in taken):
            return [], subfields  # control subfields alone make no field
        return taken, rest

    def take_any(
        self, subfields: list[Subfield], sheet: Worksheet
    ) -> tuple[list[Subfield], list[Subfield]]:
        taken: list[Subfield] = []
        rest = []
        for code, text in subfields:
            texts = self._texts(code, text, taken, sheet) if code in self._elements else []
            taken += [(code, each) for each in texts]
            if not texts:
                rest.append((code, text))
        return taken, rest

    def is_prose(self, code: str) -> bool:
        """Whether other text can run on in a source subfield, as it cannot in an address."""
        own = self._own_code(code) if code in self._elements else "0"
        return own.isalpha() and own not in self._settings.unstopped

    def write(
        self, source: Field, taken: list[Subfield], context: Context, sheet: Worksheet
    ) -> list[Field]:
        table = self._table
        elements = self.elements(taken, sheet)
        if table.step == "isbn":
            elements = isbn.with_sound_isbns(elements, self._target, self._is_current, sheet)
        elif table.step == "several works" and self._source == MARC21:
            elements = steps.with_several_works(elements, self._punctuation, sheet)
        made = []
        for group in self._grouped(self._entry_first(elements, sheet)):
            count = 0
            if self._target == UNIMARC:
                subfields = self._unimarc(group, source, context.wording, sheet)
            else:
                if self._articles:
                    counts = self.mapping.position(NONFILING, MARC21) is not None
                    group, count = self._articles.counted(group, counts, context.language, sheet)
                subfields = self.isbd.finished(self.isbd.subfields(self._ordered(group)), sheet)
                if table.step == "terms":
                    subfields = steps.with_terms(subfields, table, sheet)
            made.append(self.field(source, subfields, nonfiling=str(count)))
        return made

    def elements(self, taken: list[Subfield], sheet: Worksheet) -> list[Subfield]:
        if self._source == MARC21:
            return self.isbd.elements(taken, sheet)
        return self.isbd.bare(taken)

    def field(self, source: Field, subfields: list[Subfield], **meanings: str) -> Field:
        """The subfields under the target's tag and indicators, with the mapping's constants."""
        target, table = self._target, self._table
        subfields = subfields + [pair for pair in self._constants if pair not in subfields]
        if order := table.order.get(target):
            subfields.sort(key=lambda pair: _rank(order, pair[0]))
        tag = self.mapping.tags[target]
        if is_control(tag):
            return Field(tag, " ".join(text for _, text in subfields), [])
        indicators = self._indicators[source.indicators[:2], tuple(meanings.items())]
        return Field(source.tag if "X" in tag else tag, indicators, subfields)

    def _indicators_for(self, case: tuple[str, tuple[tuple[str, str], ...]]) -> str:
        """From the source's indicators, and the values that the field's text has settled."""
        given, meanings = case[0].ljust(2), dict(case[1])
        indicators = [
            meanings.get(name) or self._indicator(name, given)
            for name in self.mapping.indicators[self._target] or given
        ]
        if self._definition:
            for at in self._definition.invalid_indicators("".join(indicators)):
                indicators[at] = self._definition.indicators[at][0]
        return "".join(indicators)

    def _indicator(self, name: str, given: str) -> str:
        """Where the source has no value that the table lists, the first pair's is used."""
        table = self._settings.indicators.get(name)
        if table is None:
            return name if len(name) == 1 else " "
        at = self.mapping.position(name, self._source)
        codes = table.towards(self._target)
        usual = next(iter(table.pairs.items()))[self._target == MARC21]
        return usual if at is None else codes.get(given[at], usual)

    def _own_code(self, code: str) -> str:
        """The MARC 21 code, whose letters all stand for text."""
        return code if self._source == MARC21 else (self._table.subfields[code].marc21 or "a")[0]

    def _texts(self, code: str, text: str, taken: list[Subfield], sheet: Worksheet) -> list[str]:
        element = self._elements[code][0]
        if self._table.label and self._source == UNIMARC:
            return steps.labelled_terms(text, self._table, self._settings, sheet)
        fits = self._table.subfields[element].fits
        if fits and not sheet.ask(partial(occurs, fits), text):
            return []
        own = element if self._target == UNIMARC else self._own_code(code)
        coded = element in self._conversions or (self._articles and own.isdigit())
        is_single = coded and not self._repeats(own)  # text can run on, and a code cannot
        if is_single and any(self._elements[other][0] == element for other, _ in taken):
            return []
        if element in self._conversions:
            text = sheet.derive(self._conversions[element], text)
        return [self._table.subfields[element].prefix + text] if text.strip() else []

    def _has_place(self, element: str) -> bool:
        """Mappings share their subfields, though not every tag defines them all."""
        own = element if self._target == UNIMARC else self._table.subfields[element].marc21[:1]
        shipped = self.mapping.origin.shipped and not self.mapping.table.heading
        return not (own and shipped and self._definition) or own in self._definition.codes

    def _repeats(self, code: str) -> bool:
        return not self._definition or code in self._definition.repeatable

    def _entry_first(self, elements: list[Subfield], sheet: Worksheet) -> list[Subfield]:
        entry = next(iter(self._table.subfields))
        if not self._table.entry or not elements or elements[0][0] == entry:
            return elements
        codes = [code for code, _ in elements]
        if entry in codes:
            at = codes.index(entry)
        else:
            at = next((at for at, code in enumerate(codes) if code.isalpha()), 0)
            if self._table.subfields[codes[at]].marc21 != self._table.subfields[entry].marc21:
                sheet.note(
                    "entry-supplied",
                    "The field lacks its first element, so its first text took that place. "
                    "Check it",
                )
        return [(entry, elements[at][1]), *elements[:at], *elements[at + 1 :]]

    def _grouped(self, elements: list[Subfield]) -> list[list[Subfield]]:
        """A second number or address that the target cannot repeat gets a field of its own."""
        if not self._table.each:
            return [elements] if elements else []
        groups: list[list[Subfield]] = []
        for code, text in elements:
            own = code if self._target == UNIMARC else self._own_code(code)
            single = code in self._table.each and not self._repeats(own)
            if not groups or (single and code in dict(groups[-1])):
                groups.append([])
            groups[-1].append((code, text))
        return groups

    def _ordered(self, elements: list[Subfield]) -> list[Subfield]:
        """Before the marks are set, since each belongs between two neighbours."""
        if usual := self._table.in_order:
            parts = [pair for pair in elements if pair[0] in usual]
            sorted_parts = iter(sorted(parts, key=lambda pair: usual.find(pair[0])))
            elements = [next(sorted_parts) if pair[0] in usual else pair for pair in elements]
        for code, after in self._standing:
            at = next((at for at, pair in enumerate(elements) if pair[0] == code), None)
            if at is not None:
                own = elements.pop(at)
                end = next(
                    (n for n, pair in enumerate(elements[1:], 1) if pair[0] not in after), None
                )
                elements.insert(len(elements) if end is None else end, own)
        order = self._table.order.get(MARC21)
        if not order:
            return elements
        return sorted(elements, key=lambda pair: _rank(order, self._own_code(pair[0])))

    def _unimarc(
        self, elements: list[Subfield], source: Field, language: str, sheet: Worksheet
    ) -> list[Subfield]:
        if self._table.label:
            return steps.with_label(elements, self._table, self._settings, language)
        at = self.mapping.position(NONFILING, MARC21)
        if self._articles and at is not None and source.indicators[at] in "123456789":
            code, title = elements[0]
            elements[0] = code, self._articles.marked(title, int(source.indicators[at]), sheet)
        subfields: list[Subfield] = []
        firsts: dict[str, int] = {}
        for code, text in elements:
            place = firsts.setdefault(code, len(subfields))
            if place == len(subfields) or self._repeats(code):
                subfields.append((code, text))
            else:
                mark = self._table.subfields[code].before
                subfields[place] = code, f"{subfields[place][1].removesuffix(mark)}{mark} {text}"
        if self._articles and self._articles.marks.has_own_marks:
            return [(code, self._articles.marks.written(text)) for code, text in subfields]
        return subfields


def _rank(order: str, code: str) -> int:
    """In an order, * stands for every code that it does not name."""
    return order.find(code if code in order else "*")
