"""Advance Greek: small letters, with prefixes for tonos, dialytika and capitals."""

from crosswalk.files.charsets.base import undecodable
from crosswalk.files.charsets.prefixed import PrefixedSet
from crosswalk.files.charsets.tables import byte_table
from crosswalk.marc.text import composed, decomposed

_CAPITAL = "\ue000"


class AdvanceGreek(PrefixedSet):
    def __init__(self) -> None:
        # What Advance did with Latin accents is not known. yaz takes them for Latin-1.
        latin1 = {byte: chr(byte) for byte in range(0xA0, 0x100)}
        super().__init__("advance-greek", latin1 | byte_table("advance-greek"))

    def _compose(self, marks: str, base: str) -> str:
        if not "α" <= base <= "ω":
            return "".join(undecodable(self._encoding[mark]) for mark in marks) + base
        if _CAPITAL in marks:
            marks, base = marks.replace(_CAPITAL, ""), base.upper()
        return super()._compose(marks, base)

    def _spell(self, cluster: str) -> str | None:
        if not "Α" <= decomposed(cluster)[0] <= "ω":
            letter = composed(cluster)
            return letter if "\xa0" <= letter <= "\xff" and len(letter) == 1 else None
        if not cluster.isupper():
            return super()._spell(cluster)
        spelled = super()._spell(cluster.lower())
        return spelled and spelled[:-1] + _CAPITAL + spelled[-1]
