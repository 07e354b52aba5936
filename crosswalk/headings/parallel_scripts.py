"""Headings in a second script: MARC 21's 880 and $6, UNIMARC's $6 and $7."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from crosswalk.headings.field_links import is_field_link
from crosswalk.headings.worksheet import Worksheet
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import MARC21, UNIMARC, Field, Format
from crosswalk.rules.tables import Tables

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


def linked_tag(data: bytes) -> str:
    """The tag that an 880 stands for."""
    found = _LINKED_TAG.search(data)
    return found[1].decode() if found else ""


class Links:
    def __init__(self, tables: Tables) -> None:
        self._table = table = tables.settings.links
        self.tag = table.marc21_tag
        self._link = {side: tables.control("link", side) for side in (UNIMARC, MARC21)}
        self._script = tables.control("script", UNIMARC)
        self._unimarc_link = re.compile(f"{table.reason}?(\\d\\d)(?:\\d{{3}})?")
        self._scripts = {
            code: script for script, codes in reversed(table.scripts.items()) for code in codes
        }

    def alternates(self, fields: Mapping[int, Field]) -> set[int]:
        """Which UNIMARC fields are second scripts: of each linked set, all but one."""
        groups: dict[str, dict[int, str]] = {}
        for at, field in fields.items():
            if link := self._read_unimarc(field):
                groups.setdefault(link.number, {})[at] = link.script
        found = set(groups.pop(self._table.unlinked, ()))
        for scripts in groups.values():
            ranks = {
                at: (script != "", script != self._table.latin) for at, script in scripts.items()
            }
            regular = min(ranks, key=ranks.__getitem__)
            # A lone field in another script is half of a pair, as when it is typed by itself.
            found |= {
                at for at in scripts if at != regular or (len(scripts) == 1 and all(ranks[at]))
            }
        return found

    def detach(
        self, field: Field, source: Format, alternate: bool, sheet: Worksheet
    ) -> tuple[Field, Link | None]:
        """The field without its link, under the tag that it stands for."""
        if source == UNIMARC:
            link = self._read_unimarc(field)
            if link is None:
                return field, None
            if link.script and link.script not in self._table.scripts:
                sheet.note(
                    "code-unknown", f"Script '{link.script}' has no MARC 21 code, so $6 names none"
                )
            kept = [
                (code, value)
                for code, value in field.without(self._script).subfields
                if code != self._link[source] or is_field_link(value)
            ]
            return field.with_subfields(kept), link._replace(alternate=alternate)
        alternate = field.tag == self.tag
        field = self.as_regular(field)
        values = field.values(self._link[source])
        found = _MARC21_LINK.fullmatch(values[0].strip(EDGES)) if len(values) == 1 else None
        if not found:
            return field, None
        code = found[3] or ""
        right_to_left = bool(found[4]) or code == "r"
        if code not in ("", "r") and code not in self._scripts:
            sheet.note("code-unknown", f"Script '{code}' has no UNIMARC code, so no $7 was written")
        link = Link(found[2][-2:], self._scripts.get(code, ""), right_to_left, alternate)
        return field.without(self._link[source]), link

    def attach(self, field: Field, link: Link, target: Format) -> Field:
        direction = _RIGHT_TO_LEFT * link.right_to_left
        if target == UNIMARC:
            added = [(self._link[target], self._table.reason + link.number)]
            if link.script:
                added.append((self._script, link.script + direction))
            return field.with_subfields(added + field.subfields)
        value = f"{self.tag}-{link.number}"
        if link.alternate:
            codes = self._table.scripts.get(link.script)
            value = f"{field.tag}-{link.number}" + (f"/{codes[0]}{direction}" if codes else "")
        tag = self.tag if link.alternate else field.tag
        return Field(tag, field.indicators, [(self._link[target], value), *field.subfields])

    def linked_once(self, parts: list[Field]) -> list[Field]:
        """A link joins two fields. So where a policy splits one, only the first part keeps it."""
        return parts[:1] + [
            self._relinked(part, rf"\g<1>-{self._table.unlinked}")
            if part.tag == self.tag
            else part.without(self._link[MARC21])
            for part in parts[1:]
        ]

    def as_regular(self, field: Field) -> Field:
        """An 880 under the tag that it stands for. Any other field as it is."""
        if field.tag != self.tag:
            return field
        return field._replace(tag=linked_tag(field.text.encode()))

    def as_alternate(self, field: Field) -> Field:
        """A MARC 21 field as the 880 that stands for it."""
        return self._relinked(field, rf"{field.tag}-\2")._replace(tag=self.tag)

    def _relinked(self, field: Field, link: str) -> Field:
        return field.with_subfields(
            [
                (code, _PARTNER.sub(link, value, count=1) if code == self._link[MARC21] else value)
                for code, value in field.subfields
            ]
        )

    def _read_unimarc(self, field: Field) -> Link | None:
        values = [each for each in field.values(self._link[UNIMARC]) if not is_field_link(each)]
        found = self._unimarc_link.fullmatch(values[0].strip()) if len(values) == 1 else None
        if not found:
            return None
        script = field.first(self._script).strip()
        if len(script) == 8:  # the later form: script of cataloguing, then of the heading
            return Link(found[1], script[4:6], script[6] == "1", False)
        return Link(found[1], script[:2], script.endswith(_RIGHT_TO_LEFT), False)
