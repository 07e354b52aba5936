"""A field's link to its second script: MARC 21's 880 and $6, UNIMARC's $6 and $7."""

import re
from typing import NamedTuple

from crosswalk.convert.headings.field_links import is_field_link
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import MARC21, UNIMARC, Field, Format
from crosswalk.tables.tables import Tables

_MARC21_LINK = re.compile(r"(\d{3})-(\d{2,3})(?:/([^/]*))?(/r)?")
_PARTNER = re.compile(r"(\d{3})-(\d+)")
_LINKED_TAG = re.compile(b"\x1f6[ ]*(\\d{3})-\\d")
_RIGHT_TO_LEFT = "/r"


class Link(NamedTuple):
    number: str
    script: str
    """The UNIMARC code, or nothing."""
    right_to_left: bool
    alternate: bool
    """Whether this is the second script, which MARC 21 keeps in 880."""
    unknown_script: str = ""
    """The source's code, if the other format has none for it."""


def linked_tag(data: bytes) -> str:
    """The tag that an 880 stands for."""
    found = _LINKED_TAG.search(data)
    return found[1].decode() if found else ""


class Links:
    def __init__(self, tables: Tables) -> None:
        self.table = table = tables.settings.links
        self.tag = table.marc21_tag
        self._link = {side: tables.control("link", side) for side in (UNIMARC, MARC21)}
        self._script = tables.control("script", UNIMARC)
        self._unimarc_link = re.compile(f"{table.reason}?(\\d\\d)(?:\\d{{3}})?")
        self._scripts = {
            code: script for script, codes in reversed(table.scripts.items()) for code in codes
        }

    def read(self, field: Field, side: Format) -> Link | None:
        """Which of two UNIMARC fields is the second script is not for one of them to say."""
        return self._read_unimarc(field) if side == UNIMARC else self._read_marc21(field)

    def detached(self, field: Field, side: Format) -> Field:
        """The field without its link, under the tag that it stands for."""
        if self.read(field, side) is None:
            return self.as_regular(field) if side == MARC21 else field
        if side == MARC21:
            return self.as_regular(field).without(self._link[side])
        return field.with_subfields(
            [
                (code, value)
                for code, value in field.without(self._script).subfields
                if code != self._link[side] or is_field_link(value)
            ]
        )

    def attached(self, parts: list[Field], link: Link, target: Format) -> list[Field]:
        """A link joins two fields. So where one became several, only the first keeps it."""
        return self.linked_once([self._attach(each, link, target) for each in parts])

    def linked_once(self, parts: list[Field]) -> list[Field]:
        return parts[:1] + [
            self._relinked(part, rf"\g<1>-{self.table.unlinked}")
            if part.tag == self.tag
            else part.without(self._link[MARC21])
            for part in parts[1:]
        ]

    def as_regular(self, field: Field) -> Field:
        """An 880 under the tag that it stands for. Any other field as it is."""
        if field.tag != self.tag:
            return field
        return field._replace(tag=linked_tag(field.text.encode()) or self.tag)

    def as_alternate(self, field: Field) -> Field:
        """A MARC 21 field as the 880 that stands for it."""
        return self._relinked(field, rf"{field.tag}-\2")._replace(tag=self.tag)

    def _attach(self, field: Field, link: Link, target: Format) -> Field:
        direction = _RIGHT_TO_LEFT * link.right_to_left
        if target == UNIMARC:
            added = [(self._link[target], self.table.reason + link.number)]
            if link.script:
                added.append((self._script, link.script + direction))
            return field.with_subfields(added + field.subfields)
        value = f"{self.tag}-{link.number}"
        if link.alternate:
            codes = self.table.scripts.get(link.script)
            value = f"{field.tag}-{link.number}" + (f"/{codes[0]}{direction}" if codes else "")
        tag = self.tag if link.alternate else field.tag
        return Field(tag, field.indicators, [(self._link[target], value), *field.subfields])

    def _relinked(self, field: Field, link: str) -> Field:
        return field.with_subfields(
            [
                (code, _PARTNER.sub(link, value, count=1) if code == self._link[MARC21] else value)
                for code, value in field.subfields
            ]
        )

    def _read_marc21(self, field: Field) -> Link | None:
        values = field.values(self._link[MARC21])
        found = _MARC21_LINK.fullmatch(values[0].strip(EDGES)) if len(values) == 1 else None
        if not found:
            return None
        code = found[3] or ""
        unknown = "" if code == "r" or code in self._scripts else code
        direction, script = bool(found[4]) or code == "r", self._scripts.get(code, "")
        return Link(found[2][-2:], script, direction, field.tag == self.tag, unknown)

    def _read_unimarc(self, field: Field) -> Link | None:
        values = [each for each in field.values(self._link[UNIMARC]) if not is_field_link(each)]
        found = self._unimarc_link.fullmatch(values[0].strip()) if len(values) == 1 else None
        if not found:
            return None
        code = field.first(self._script).strip()
        script, direction = code[:2], code.endswith(_RIGHT_TO_LEFT)
        if len(code) == 8:  # the later form: script of cataloguing, then of the heading
            script, direction = code[4:6], code[6] == "1"
        return Link(found[1], script, direction, False, script * (script not in self.table.scripts))
