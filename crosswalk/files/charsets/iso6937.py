"""ISO 6937, the Latin set of teletext and of some library systems."""

from crosswalk.files.charsets.prefixed import PrefixedSet
from crosswalk.files.charsets.tables import byte_table, sets


class Iso6937(PrefixedSet):
    def __init__(self) -> None:
        super().__init__("iso6937", byte_table("controls") | byte_table("iso6937"))
        self._letters = sets().iso6937_letters
        self._spacing = sets().iso6937_spacing
        self._marks_alone = {alone: mark + " " for mark, alone in self._spacing.items()}

    def _compose(self, marks: str, base: str) -> str:
        if base == " " and marks in self._spacing:
            return self._spacing[marks]
        return super()._compose(marks, base)

    def _spell(self, cluster: str) -> str | None:
        spelled = self._marks_alone.get(cluster)
        if spelled is None and (spelled := super()._spell(cluster)) and len(spelled) > 1:
            return spelled if spelled[-1].lower() in self._letters.get(spelled[:-1], "") else None
        return spelled
