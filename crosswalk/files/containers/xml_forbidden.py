"""Characters that records hold and XML forbids: getting them past the parser, and writing them."""

import re

from crosswalk.errors import RecordError
from crosswalk.files.containers.base import checked
from crosswalk.findings import Log
from crosswalk.marc.record import RawField

_FORBIDDEN = "\x00-\x08\x0b\x0c\x0e-\x1d\ufffe\uffff"
_UNREADABLE = re.compile(
    f"[{_FORBIDDEN}\x1e\x1f\udc00-\udcff]|&#x0*(1?[0-9A-Fa-f]);|&#0*([12]?[0-9]|3[01]);"
)
_UNWRITABLE = re.compile(f"[{_FORBIDDEN}]")
_SHELTER = 0x10FE00
_SHELTERED = re.compile("[\U0010fe00-\U0010ffff]")


def sheltered(frame: bytes) -> str:
    """With private-use characters in place of the forbidden ones, and of undecodable bytes."""
    return _UNREADABLE.sub(_shelter, frame.decode(errors="surrogateescape"))


def _shelter(found: re.Match[str]) -> str:
    point = int(found[1], 16) if found[1] else int(found[2]) if found[2] else ord(found[0])
    if chr(point) in "\t\n\r":
        return found[0]
    return chr(_SHELTER + (point & 0xFF) + 0x100 * (point > 0xFF))


def restored(tag: str, text: str, log: Log) -> RawField:
    """Bytes that are not UTF-8 are put back, to be reported like those of any other container."""

    def restore(found: re.Match[str]) -> str:
        point = ord(found[0]) - _SHELTER
        if point > 0xFF:
            return chr(0xDC80 | point & 0xFF)
        log.add(
            "field-damaged", f"The field holds U+{point:04X}, which XML forbids. It was kept", tag
        )
        return checked(tag, chr(point))

    return tag, _SHELTERED.sub(restore, text).encode(errors="surrogateescape")


def writable(tag: str, text: str, bare: bool, log: Log) -> str:
    if not _UNWRITABLE.search(text):
        return text
    if not bare and _UNWRITABLE.search(text[:2] + "".join(re.findall("\x1f.", text))):
        raise RecordError(f"field {tag} has a control character for an indicator or a code")
    message = (
        "XML cannot hold a control character, so it is written as <U+nnnn>, "
        "or in its 8-bit form if it is a non-sort mark"
    )
    log.add("character-escaped", message, tag)
    text = text.replace("\x1bH", "\x98").replace("\x1bI", "\x9c")
    return _UNWRITABLE.sub(lambda found: f"<U+{ord(found[0]):04X}>", text)
