"""MARCXML and MarcXchange, alone or inside an SRU or OAI-PMH reply.

Each record is cut from the file and parsed by itself. So a damaged one spoils no other, and no
DTD or entity declaration ever reaches the parser.
"""

import html
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING

from crosswalk.errors import RecordError
from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.standard import UTF8
from crosswalk.files.containers import xml_forbidden as forbidden
from crosswalk.files.containers.base import (
    Container,
    check_size,
    is_bare,
    sound_indicator,
    sound_leader,
    sound_tag,
)
from crosswalk.findings import Log
from crosswalk.marc.record import DELIMITER, Record, is_control

if TYPE_CHECKING:
    from lxml import etree

NAMESPACES = {
    "marcxml": "http://www.loc.gov/MARC21/slim",
    "marcxchange": "info:lc/xmlns/marcxchange-v1",
}

_PREFIX = rb"(?:[\w.-]{1,40}:)?"
_BOUNDARY = re.compile(
    rb"<(?:(!--)|(!\[CDATA\[)|(/?)" + _PREFIX + rb"record(?=[\s>/])[^<>]{0,4000}>)"
)
_COMMENT = re.compile(rb"<!--.*?-->", re.DOTALL)
_ROOT = re.compile(rb"<([A-Za-z_][\w.:-]*)")
_ENDS = {1: b"-->", 2: b"]]>"}
_CONTENT = re.compile(rb"</?" + _PREFIX + rb"(?:leader|controlfield|datafield|subfield)\b")
_PACKED = re.compile(rb"recordData[^<>]*>\s*(?:(&lt;[^<]*)|<!\[CDATA\[(.*?)\]\]>)", re.DOTALL)
_PREFIXED_TAG = re.compile(r"<(/?)[\w.-]+:")
_NAMESPACED_ATTRIBUTE = re.compile(r"""\s(?:xmlns|[\w.-]+:[\w.-]+)\s*=\s*(?:"[^"]*"|'[^']*')""")
_START_TAG = re.compile(r"<[^!?<>][^<>]*(?:xmlns|:)[^<>]*>")
_ROOT_ONLY = re.compile(rb"\s*<record\b[^<>]*>")
_BARE_AMPERSAND = re.compile(r"&(?![\w#]+;)")
# The schemas allow no blank in leader/22, no control field such as FMT, and no FMT before 001.
# We write what they allow, with an instruction that lets us undo the change and that others ignore.
_BLANK_IN_LEADER = "<?crosswalk blank-22?>"
_CONTROL_FIELD = "<?crosswalk control-field?>"
_ORDER = "<?crosswalk order {}?>"
_WAS_IN_ORDER = re.compile(rb"<\?crosswalk order (\d{1,6}(?: \d{1,6})*)\?>")
_WAS_BLANK = re.compile(rb"<\?crosswalk blank-22\?>(\s*<leader>[^<]{20,}45)0(?=.</leader>)")
_WAS_CONTROL = re.compile(
    rb'<\?crosswalk control-field\?>\s*<datafield (tag="[^"]+") ind1=" " ind2=" ">'
    rb'\s*<subfield code="a">([^<]*)</subfield>\s*</datafield>'
)
_PARTS = frozenset({"leader", "controlfield", "datafield", "subfield"})
_ESCAPES = (("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("\r", "&#13;"))


@cache
def _parser() -> "etree.XMLParser":
    from lxml import etree

    return etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)


class MarcXml(Container):
    """Under the name "xml", the first record's leader chooses the namespace."""

    ending = ".xml"
    unicode = True

    def __init__(self, name: str) -> None:
        self.name = name

    def split(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        buffer, position = b"", 0
        for block in blocks:
            buffer += block
            start = 0
            while found := _BOUNDARY.search(buffer, position):
                if found.lastindex in _ENDS:
                    end = buffer.find(_ENDS[found.lastindex], found.end())
                    if end < 0:
                        break
                    position = end
                    continue
                position = found.end()
                cut = position if found[3] else found.start()
                yield from self._records(buffer[start:cut])
                start = cut
            buffer, position = buffer[start:], position - start
            if not found:
                position = max(position, len(buffer) - 5000)
            check_size(len(buffer))
        yield from self._records(buffer)

    def _records(self, piece: bytes) -> Iterator[bytes]:
        """What lies between two record tags: a record, part of an envelope, or both."""
        if b"recordData" in piece and (packed := _PACKED.search(piece)):
            # SRU may pack a record as a string.
            text = packed[2] or re.sub(
                rb"&#?\w+;", lambda e: html.unescape(e[0].decode()).encode(), packed[1]
            )
            yield from self.split([text])
        elif _CONTENT.search(_COMMENT.sub(b"", piece) if b"<!--" in piece else piece):
            yield piece

    def is_cut_short(self, start: bytes, end: bytes) -> bool:
        root = _ROOT.search(_COMMENT.sub(b"", start))
        if not root:
            return False
        name = re.escape(root[1])
        *before, after = re.split(b"</" + name + rb"\s*>", _COMMENT.sub(b"", end))
        # Several documents, or bare records, may follow each other.
        reopened = re.search(b"<(?:" + name + rb"|\?xml|" + _PREFIX + rb"record|[^>]*$)", after)
        return not before or bool(reopened)

    def parse(self, frame: bytes, log: Log, charset: Charset = UTF8) -> Record:
        from lxml import etree

        order = None
        if b"<?crosswalk" in frame:
            order = _WAS_IN_ORDER.search(frame)
            frame = _WAS_BLANK.sub(rb"\1 ", frame)
            frame = _WAS_CONTROL.sub(rb"<controlfield \1>\2</controlfield>", frame)
        sheltered = False
        try:
            root = etree.fromstring(_without_namespaces(frame), _parser())
        except (etree.XMLSyntaxError, UnicodeDecodeError):
            root, sheltered = self._parse_damaged(frame, log), True
        if root.tag != "record":
            raise RecordError("its fields stand outside any <record> element")
        leader, fields = None, []
        for element in _unwrapped(root, log):
            if element.tag == "leader" and leader is None:
                leader = element.text or ""
            else:
                fields.append(_field(element, log))
        raw = [
            forbidden.restored(tag, text, log) if sheltered else (tag, text.encode())
            for tag, text in fields
        ]
        if order and len(places := order[1].split()) == len(raw):
            raw = [field for _, field in sorted(zip(map(int, places), raw, strict=True))]
        return Record.of(sound_leader(leader, log), raw)

    def _parse_damaged(self, frame: bytes, log: Log) -> "etree._Element":
        from lxml import etree

        text = forbidden.sheltered(frame)
        text, ampersands = _BARE_AMPERSAND.subn("&amp;", text)
        try:
            root = etree.fromstring(_without_prefixes(text), _parser())
        except etree.XMLSyntaxError as error:
            raise RecordError(f"it is not well-formed XML ({error.msg} of the record)") from None
        if ampersands:
            log.add("structure-repaired", "An & that XML needs written as &amp; was read as text")
        return root

    def write(self, record: Record, number: int, log: Log) -> bytes:
        leader, lines = record.leader, ["<record>"]
        if leader[22] == " ":
            leader = f"{leader[:22]}0{leader[23]}"
            lines.append(f"  {_BLANK_IN_LEADER}")
        lines.append(f"  <leader>{html.escape(leader, quote=False)}</leader>")
        fields = record.raw_fields
        if places := _places(record.tags):
            fields = [fields[at] for at in places]
            lines.append("  " + _ORDER.format(" ".join(map(str, places))))
        for tag, data in fields:
            bare = is_bare(tag, data)
            lines.append(_element(tag, forbidden.writable(tag, data.decode(), bare, log), bare))
        lines.append("</record>\n")
        return "\n".join(lines).encode()

    def opening(self, leader: str) -> bytes:
        # MARCXML's schema refuses a UNIMARC leader.
        name = self.name
        if name not in NAMESPACES:
            name = "marcxml" if not leader or leader.endswith("4500") else "marcxchange"
        return (
            f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACES[name]}">\n'
        ).encode()

    def closing(self) -> bytes:
        return b"</collection>\n"


def _places(tags: list[str]) -> list[int] | None:
    """The order to write fields in, if one with a letter tag stands before a control field."""
    if "".join(tags).isdecimal():
        return None
    last = max((at for at, tag in enumerate(tags) if is_control(tag)), default=0)
    early = [at for at in range(last) if not tags[at].isdecimal() and not is_control(tags[at])]
    kept = [at for at in range(last + 1) if at not in early]
    return [*kept, *early, *range(last + 1, len(tags))] if early else None


def _without_namespaces(frame: bytes) -> bytes:
    """Prefixes are declared outside the record, and every namespace has the same elements."""
    root = _ROOT_ONLY.match(frame)
    if root and b"xmlns" not in frame[root.end() :]:
        return b"<record>" + frame[root.end() :]
    return _without_prefixes(frame.decode())


def _without_prefixes(text: str) -> bytes:
    text = _PREFIXED_TAG.sub(r"<\1", text)
    return _START_TAG.sub(lambda tag: _NAMESPACED_ATTRIBUTE.sub("", tag[0]), text).encode()


def _unwrapped(parent: "etree._Element", log: Log) -> Iterator["etree._Element"]:
    """The Sudoc puts each copy's fields in a <datagroup>. Any such wrapper is only an envelope."""
    for element in parent:
        if element.tag in _PARTS or (element.text or "").strip():
            yield element
        elif len(element):
            yield from _unwrapped(element, log)
        else:
            log.add("stray-bytes", f"An empty element, <{element.tag}>, was skipped")
        if element.tail and not element.tail.isspace():
            raise RecordError(f"text stands between its fields: {element.tail.strip()[:30]!r}")


def _field(element: "etree._Element", log: Log) -> tuple[str, str]:
    if element.tag not in ("controlfield", "datafield"):
        raise RecordError(f"it holds an unexpected element, <{element.tag}>")
    tag = sound_tag(element.get("tag") or "", log)
    if element.tag == "controlfield" and not len(element):
        return tag, element.text or ""
    first, second = (sound_indicator(element.get(name), tag, log) for name in ("ind1", "ind2"))
    parts = [first + second + (element.text or "").strip()]
    for child in element:
        if child.tag == "embeddeddata":  # MarcXchange 2's spelling of UNIMARC's $1
            parts += ["1" + "".join(_field(inner, log)) for inner in child]
            continue
        code, value = child.get("code") or "", child.text or ""
        if child.tag != "subfield" or len(child) or len(code) > 1 or (child.tail or "").strip():
            raise RecordError(f"field {tag} holds something other than plain subfields")
        if value and not code:
            log.add("field-damaged", "A subfield has no code, and was read as $a", tag)
            code = "a"
        parts.append(code + value)
    return tag, DELIMITER.join(parts)


def _element(tag: str, text: str, bare: bool) -> str:
    if not tag.isalnum():
        tag = _attribute(tag)
    if bare and not is_control(tag):
        as_data = _element(tag, f"  {DELIMITER}a{text}", bare=False)
        return f"  {_CONTROL_FIELD}\n{as_data}"
    if bare:
        return f'  <controlfield tag="{tag}">{_content(text)}</controlfield>'
    indicators, *parts = text.split(DELIMITER)
    subfields = "".join(
        [
            f'    <subfield code="{_attribute(part[:1])}">{_content(part[1:])}</subfield>\n'
            for part in parts
        ]
    )
    first, second = map(_attribute, indicators[:2])
    return f'  <datafield tag="{tag}" ind1="{first}" ind2="{second}">\n{subfields}  </datafield>'


def _content(text: str) -> str:
    for character, escape in _ESCAPES:
        if character in text:
            text = text.replace(character, escape)
    return text


@cache
def _attribute(value: str) -> str:
    return _content(value).replace('"', "&quot;").replace("\t", "&#9;").replace("\n", "&#10;")
