"""ISO 5426 (Latin) and ISO 5428 (Greek), with the other sets that UNIMARC can shift to."""

from functools import cache

from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.iso2022 import ASCII, ASCII_SET, SwitchingSet
from crosswalk.files.charsets.tables import ByteTable, byte_table, graphic_set, marc8_table, sets

_OWN = {"P": "iso5426", "S": "iso5428"}
# G1 to G3 where a record declares nothing: the other alphabet, then basic Cyrillic.
_ASSUMED = {"iso5426": ("03", "05", "02"), "iso5428": ("05", "03", "02")}


class UnimarcSet(SwitchingSet):
    def __init__(self, name: str, codes: tuple[str, str, str] | None = None) -> None:
        self._codes = codes or _ASSUMED[name]
        self.unimarc_code = "01" + self._codes[0]
        super().__init__(name, ASCII + "".join(sets().unimarc_sets[code] for code in self._codes))

    def declared_as(self, codes: str) -> Charset:
        second, third = (
            code if code in sets().unimarc_sets else assumed
            for code, assumed in zip((codes[4:6], codes[6:8]), self._codes[1:], strict=True)
        )
        return _variant(self.name, (self._codes[0], second, third))

    def _graphic_set(self, final: str) -> ByteTable:
        if final in _OWN:
            return graphic_set(byte_table(_OWN[final]))
        if final in "NQ":  # the Cyrillic sets are the same in MARC-8
            return graphic_set(marc8_table(final))
        return ASCII_SET if final in "@B" else {}


_variant = cache(UnimarcSet)
