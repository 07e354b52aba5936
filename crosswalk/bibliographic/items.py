"""Items, from one system's layout to another's by what each subfield means."""

from collections import Counter
from functools import partial

from crosswalk.findings import Log
from crosswalk.headings.reading.subfields import labelled
from crosswalk.headings.worksheet import Worksheet
from crosswalk.marc.damage import mended
from crosswalk.marc.record import OTHER, Field, Format, Record, Subfield
from crosswalk.marc.text import composed
from crosswalk.rules.systems import Layout, item_layouts
from crosswalk.rules.tables import Tables

BARCODE = "barcode"


class Items:
    """It does nothing unless the profiles give a layout for each format."""

    def __init__(self, tables: Tables, target: Format) -> None:
        layouts = item_layouts(tables)
        self._pair = (layouts[OTHER[target]], layouts[target]) if len(layouts) == 2 else None
        self.tags = {each.table.tag for each in self._pair or ()}
        self.reserved = frozenset([self._pair[1].table.tag] if self._pair else [])
        """No other field may be given the item's tag: it would be loaded as one."""
        self._codes = _codes(*self._pair) if self._pair else {}
        self._meanings: dict[str, list[str]] = {}
        for meaning, code in self._pair[0].table.subfields.items() if self._pair else ():
            self._meanings.setdefault(code, []).append(meaning)

    def takes(self, tag: str) -> bool:
        return bool(self._pair and tag == self._pair[0].table.tag)

    def convert(self, field: Field, sheet: Worksheet) -> Field:
        assert self._pair
        layout = self._pair[1].table
        values, rest = self._read(field, sheet)
        for meaning, default in layout.defaults.items():
            values.setdefault(meaning, [default])
        subfields: list[Subfield] = []
        places = list(layout.subfields.items())
        for at, (meaning, code) in enumerate(places):
            # Where two meanings share a code, their order tells them apart, so none is skipped.
            later = [each for each, same in places[at + 1 :] if same == code and each in values]
            if texts := values.pop(meaning, None) or (later and values[later[0]]):
                subfields.append((code, " ".join(texts)))
            elif meaning in layout.required:
                sheet.note(
                    "item-incomplete",
                    f"The item has no {meaning}, which the system needs in ${code}. "
                    "Add it, or give a default in the profile",
                )
        rest = [labelled(meaning, " ".join(texts)) for meaning, texts in values.items()] + rest
        if rest:
            sheet.note(
                "text-moved", f"What the new layout has no subfield for went to ${layout.rest}"
            )
            notes = [text for code, text in subfields if code == layout.rest]
            subfields = [pair for pair in subfields if pair[0] != layout.rest]
            subfields.append((layout.rest, " ; ".join(notes + rest)))
        subfields.sort(key=lambda pair: pair[0])
        return Field(
            layout.tag, layout.indicators.replace("#", " "), subfields or [(layout.rest, "")]
        )

    def take_stock(self, source: Record, result: Record, log: Log) -> None:
        """Counted in the records themselves, so that the two figures check each other."""
        if not self._pair:
            return
        old, new = (each.table for each in self._pair)
        log.counts += [("items", "read")] * source.tags.count(old.tag)
        for item in result.fields(new.tag):
            log.count("items", "written")
            if barcode := item.first(new.subfields.get(BARCODE, "")).strip():
                log.keys.append((BARCODE, barcode))

    def _read(self, field: Field, sheet: Worksheet) -> tuple[dict[str, list[str]], list[str]]:
        if len(field.indicators) > 2:
            sheet.reads_words()
        values: dict[str, list[str]] = {}
        rest = []
        seen = Counter[str]()
        for code, text in mended(field)[0].subfields:
            if not text.strip():
                continue
            if meanings := self._meanings.get(code):
                meaning = meanings[min(seen[code], len(meanings) - 1)]
                values.setdefault(meaning, []).append(self._recoded(meaning, text.strip(), sheet))
                seen[code] += 1
            else:
                rest.append(labelled(f"{field.tag} ‡{code}", text.strip()))
        return values, rest

    def _recoded(self, meaning: str, text: str, sheet: Worksheet) -> str:
        if meaning not in self._codes:
            return text
        code, known = sheet.ask(partial(_looked_up, self._codes[meaning]), text)
        if not known:
            sheet.note(
                "item-code-unmapped",
                f"The profile has no new code for the {meaning} '{code}', so it was kept. "
                "Add it to the list",
            )
        return code


def _codes(source: Layout, target: Layout) -> dict[str, dict[str, str]]:
    """Without a list of its own, a layout gets the other's, read backwards."""
    backwards = {
        meaning: {new: old for old, new in reversed(pairs.items())}
        for meaning, pairs in source.codes.items()
    }
    return {
        meaning: {new: new for new in pairs.values()}
        | {composed(old): new for old, new in pairs.items()}
        for meaning, pairs in (backwards | target.codes).items()
    }


def _looked_up(codes: dict[str, str], code: str) -> tuple[str, bool]:
    return codes.get(composed(code), code), composed(code) in codes
