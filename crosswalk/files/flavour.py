"""What a record as a whole shows: its format, its type, and the character set it declares."""

import re
from functools import cache

from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.standard import UTF8
from crosswalk.marc.record import MARC21, UNIMARC, Format, Record
from crosswalk.tables.schema import Table
from crosswalk.tables.validation import load_table

_ANY_A = rb"(?:[^\x1f]*+\x1f)+?a"
# It starts with a date. Failing that a set's code will do, but not under a name's indicator.
_CODED = re.compile(
    rb"(?:(?![0-3])%b(?=(?:[ -~]{17}|[ -~]{26})\d\d)|%b(?=\d{8}))([ -~]*)" % (_ANY_A, _ANY_A)
)
_DECLARED = {"50": UTF8.name, "0103": "iso5426", "0105": "iso5428"}
_DECLARATION_LENGTH = 8


class Signs(Table, frozen=True):
    signs: dict[Format, frozenset[str]]
    coded_data: str
    marc21_entry_map: str
    authority_types: str
    holdings_types: str
    all_holdings_types: str
    titles: frozenset[str]
    unimarc_holdings_signs: frozenset[str]
    holdings_link: str
    holdings_fields: frozenset[str]
    deleted_authority: str
    bibliographic_types: str
    unimarc_authority_sign: str
    unimarc_bibliographic_length: int
    charset_positions: dict[str, int]
    nonfiling: dict[str, int]


@cache
def signs() -> Signs:
    return load_table("formats/records.yaml", Signs)


def body_format(record: Record) -> Format:
    """The format of everything but the subjects."""
    if _coded_data(record):
        return UNIMARC
    table, tags = signs(), set(record.tags)
    lead = len(tags & table.signs[MARC21]) - len(tags & table.signs[UNIMARC])
    if lead:
        return MARC21 if lead > 0 else UNIMARC
    return MARC21 if record.leader.endswith(table.marc21_entry_map) else UNIMARC


def is_authority(record: Record) -> bool:
    table, kind = signs(), record.leader[6]
    if kind in table.bibliographic_types:
        return False
    if table.unimarc_authority_sign in record.tags:
        return True
    if kind in table.holdings_types and (
        not table.unimarc_holdings_signs.isdisjoint(record.tags) or body_format(record) == MARC21
    ):
        return False
    # Some systems put an authority's type on bibliographic records.
    coded = _coded_data(record)
    return kind in table.authority_types and not (
        coded and len(coded[1]) >= table.unimarc_bibliographic_length
    )


def is_holdings(record: Record) -> bool:
    """Some systems misuse the type, so a record with a title is not taken for one."""
    table, tags = signs(), record.tags
    return table.titles.isdisjoint(tags) and (
        record.leader[6] in table.all_holdings_types
        or (table.holdings_link in tags and not table.holdings_fields.isdisjoint(tags))
    )


def is_deleted(record: Record) -> bool:
    status = record.leader[5]
    return status == "d" or (status in signs().deleted_authority and is_authority(record))


def declaration(record: Record) -> str:
    """The character set codes of a UNIMARC record's 100 $a."""
    place = _declaration_place(record)
    return place[0].string[place[1] : place[2]].decode() if place else ""


def declared_charset(record: Record) -> str:
    """Our name for what the record declares, or nothing."""
    if body_format(record) == MARC21:
        return UTF8.name if record.leader[9] == "a" else "marc8"
    codes = declaration(record)
    return next((name for code, name in _DECLARED.items() if codes.startswith(code)), "")


def declaring(record: Record, charset: Charset) -> Record:
    if place := _declaration_place(record):
        found, start, end = place
        codes = charset.unimarc_code.ljust(_DECLARATION_LENGTH)[: end - start].encode()
        data = record.data.copy()
        at = record.tags.index(signs().coded_data)
        data[at] = found.string[:start] + codes + found.string[end:]
        return Record(record.leader, record.tags, data, record.storage)
    return with_leader_declaring(record, charset)


def with_leader_declaring(record: Record, charset: Charset) -> Record:
    """Only MARC 21 declares its character set in the leader."""
    code = "a" if charset is UTF8 else " "
    if record.leader[9] == code or body_format(record) != MARC21:
        return record
    return Record(record.leader[:9] + code + record.leader[10:], *record[1:])


def _coded_data(record: Record) -> re.Match[bytes] | None:
    return _CODED.match(record.find(signs().coded_data) or b"")


def _declaration_place(record: Record) -> tuple[re.Match[bytes], int, int] | None:
    found = _coded_data(record)
    if found is None:
        return None
    positions = signs().charset_positions
    position = positions["bibliographic"]
    if len(found[1]) < position + 2:
        if not is_authority(record) or len(found[1]) < positions["authority"] + 2:
            return None
        position = positions["authority"]
    start = found.start(1) + position
    return found, start, min(start + _DECLARATION_LENGTH, found.end(1))
