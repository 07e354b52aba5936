"""The authorised forms that are nearest to a heading which matches none."""

from collections.abc import Callable

from rapidfuzz import fuzz

from crosswalk.commands.review.likeness import Likeness
from crosswalk.convert.authorities.index import AuthorityIndex, keys
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import Field, Format
from crosswalk.tables.tables import Tables

_NEIGHBOURS = 8
_LEAST_SCORE = 72
_SHOWN = 3


def _in_order(text: str) -> str:
    return " ".join(sorted(text.replace("|", " ").split()))


# A slip spares a heading's start or its end, and an inversion its words. So the forms to compare
# are its neighbours in one of three orders, however large the authority file is.
_ORDERS: list[Callable[[str], str]] = [str, lambda text: text[::-1], _in_order]


class SearchableIndex(AuthorityIndex):
    def __init__(self, tables: Tables, side: Format) -> None:
        """`side` is the format of the headings that will be looked up."""
        super().__init__(tables)
        self._side = side
        self._likeness = Likeness(tables)

    def finish(self) -> None:
        super().finish()
        connection = self._database.connection
        connection.execute("CREATE TABLE spellings (way, spelling, entry)")
        connection.executemany(
            "INSERT INTO spellings VALUES (?, ?, ?)",
            (
                (way, order(self._likeness.in_one_script(key)), entry)
                for entry, key in connection.execute("SELECT rowid, key FROM entries")
                for way, order in enumerate(_ORDERS)
            ),
        )
        connection.executescript("CREATE INDEX by_spelling ON spellings (way, spelling)")

    def nearest(self, field: Field) -> list[str]:
        """To the whole heading, or to its entry alone. A see-from form leads to its heading."""
        heading = self._readers[self._side].read(field, Worksheet())
        own = keys(heading, self._tables.replacements)
        scores: dict[str, float] = {}
        for key in dict.fromkeys(map(self._likeness.in_one_script, own[:1] + own[-1:])):
            for way, order in enumerate(_ORDERS):
                wanted = order(key)
                for spelling, established, identifier in self._neighbours(way, wanted):
                    form = f"{established} ({identifier})" if identifier else established
                    scores[form] = max(scores.get(form, 0), fuzz.ratio(wanted, spelling))
        ranked = sorted(scores, key=lambda form: -scores[form])
        return [form for form in ranked[:_SHOWN] if scores[form] >= _LEAST_SCORE]

    def _neighbours(self, way: int, spelling: str) -> list[tuple[str, str, str]]:
        return [
            row
            for sign, order in ((">=", "ASC"), ("<", "DESC"))
            for row in self._database.connection.execute(
                "SELECT spelling, established, identifier "
                "FROM spellings JOIN entries ON entries.rowid = entry "
                f"WHERE way = ? AND spelling {sign} ? ORDER BY spelling {order} LIMIT ?",
                (way, spelling, _NEIGHBOURS),
            )
        ]
