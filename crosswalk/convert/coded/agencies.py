"""MARC 21's 003 names the agency whose number is in 001. UNIMARC only sometimes shows which."""

from crosswalk.convert.coded.coded_data import CodedData
from crosswalk.convert.coded.places import Coded
from crosswalk.convert.fields.round_trip import Context
from crosswalk.findings import Log
from crosswalk.marc.record import DELIMITER, MARC21, Record
from crosswalk.tables.records import CURRENT

_OWNER, _ISSUERS, _NUMBER = "OWN", "ISS", "001"
"""The places of the agency that gave the number, of other issuing agencies, and of the number."""
_ISSUING = f"3{DELIMITER}"


class AgencyCodes(CodedData):
    def add_places(self, record: Record, coded: Coded) -> None:
        own = self._tables.tables.settings.agency
        number = (record.find(_NUMBER) or b"").decode().replace(DELIMITER, "")
        if self._source == MARC21:
            if coded.get("003", (own,))[0] != own:
                coded |= {_OWNER: coded["003"], _NUMBER: (number,)}
            return
        issuers = coded.get("801 #3$b", ())
        owner = (
            (_owner(record, number, coded, self._tables.settings.issuers) or own) if number else ""
        )
        if owner:
            coded[_OWNER] = (owner,)
        first = coded.get("801 #0$b") or coded.get("801$b", ("",))  # 040 $a names it
        if others := tuple(each for each in issuers if each not in (owner, first[0])):
            coded[_ISSUERS] = others

    def convert(
        self, coded: Coded, context: Context, log: Log | None = None
    ) -> tuple[str, list[tuple[str, str]]]:
        """The 801 that is made of an 003 gives the number too."""
        leader, fields = super().convert(coded, context, log)
        if _NUMBER in coded and coded[_NUMBER][0] and self._tables.edition == CURRENT:
            for at, (tag, text) in enumerate(fields):
                if tag == "801" and text[1:3] == _ISSUING:
                    fields[at] = tag, f"{text}{DELIMITER}h{coded[_NUMBER][0]}"
        return leader, fields


def _owner(record: Record, number: str, coded: Coded, issuers: dict[str, str]) -> str:
    """An 801 gives the number as its own, or the record's address at its issuer ends with it."""
    if number in coded.get("801$h", ()):
        return next((f.first("b") for f in record.fields("801") if number in f.values("h")), "")
    address = (record.find("003") or b"").decode().lower()
    if not address.endswith(f"/{number.lower()}"):
        return ""
    # The Sudoc's serials name an ISSN centre as their issuer, so the address decides.
    known = [agency for site, agency in issuers.items() if site in address]
    names = " ".join([address, *known]).lower()
    return next(
        (each for each in (*coded.get("801 #3$b", ()), *known) if each.lower() in names), ""
    )
