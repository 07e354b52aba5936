"""The ways of laying records out in a file, by name, by ending and by content."""

import copyreg
import re
from pathlib import PurePath

from crosswalk.errors import CrosswalkError
from crosswalk.files.containers import aleph, marcedit, marcjson, yazline
from crosswalk.files.containers.base import BOM, Container
from crosswalk.files.containers.iso2709 import Iso2709
from crosswalk.files.containers.marcxml import NAMESPACES, MarcXml

CONTAINERS: dict[str, Container] = {
    container.name: container
    for container in (
        Iso2709(),
        MarcXml("xml"),
        MarcXml("marcxml"),
        MarcXml("marcxchange"),
        marcjson.MarcJson("json"),
        marcjson.MarcJson("jsonl"),
        marcedit.MarcEdit(),
        aleph.AlephSequential(),
        yazline.YazLine(),
    )
}
IN_WORDS = "ISO 2709, MARCXML, MARC-in-JSON, MarcEdit text, Aleph sequential or line text"
ISO2709 = CONTAINERS["iso2709"]

_ENDINGS = {container.ending: name for name, container in reversed(CONTAINERS.items())} | {
    ".iso": "iso2709",
    ".marc": "iso2709",
    ".marcxml": "marcxml",
    ".ndjson": "jsonl",
    ".aleph": "aleph",
    ".line": "line",
}
_DIRECTORY = re.compile(rb"\d{9}\x1e")
_LINES_SEEN = 20


def by_name(name: str) -> Container:
    if name not in CONTAINERS:
        raise CrosswalkError(f"there is no format '{name}'. Choose from: {', '.join(CONTAINERS)}")
    return CONTAINERS[name]


for _kind in map(type, CONTAINERS.values()):  # a worker has its own, and ISO2709 stays the only one
    copyreg.pickle(_kind, lambda container: (by_name, (container.name,)))


def by_ending(path: str) -> Container | None:
    name = _ENDINGS.get(PurePath(path.lower().removesuffix(".gz")).suffix)
    return CONTAINERS[name] if name else None


def by_content(start: bytes) -> Container | None:
    """The container that a file's first bytes show."""
    text = start.removeprefix(BOM).lstrip()
    if _DIRECTORY.search(start) and not text.startswith(b"<?xml"):
        return ISO2709
    if text.startswith(b"<"):
        marks = {
            "marcxchange": b"info:lc/xmlns/marcxchange",
            "marcxml": NAMESPACES["marcxml"].encode(),
        }
        return CONTAINERS[next((name for name, mark in marks.items() if mark in text), "xml")]
    if text.startswith((b"[", b"{")) and (
        marcjson.RECORD_START.search(text) or not text.strip(b"[] \r\n")
    ):
        return CONTAINERS["json" if text.startswith(b"[") else "jsonl"]
    lines = [line for line in start.removeprefix(BOM).splitlines() if line.strip()]
    lines = [line for line in lines if not marcedit.COMMENT.match(line)][:_LINES_SEEN]
    if lines and (first := marcedit.LINE.match(lines[0])) and first[1] == b"LDR":
        return CONTAINERS["mrk"]  # however many of its lines are wrapped
    for name, pattern in (("mrk", marcedit.LINE), ("aleph", aleph.LINE)):
        if 2 * sum(bool(pattern.fullmatch(line)) for line in lines) > len(lines):
            return CONTAINERS[name]
    fields = [
        line
        for line in lines
        if re.match(rb"\s*\d{3}\s.{0,3}\$\w", line) or yazline.LEADER.fullmatch(line)
    ]
    tagged = sum(bool(yazline.LINE.fullmatch(line)) for line in lines)
    if fields and 2 * (tagged + 1) > len(lines) and tagged:
        return CONTAINERS["line"]
    return ISO2709 if re.match(rb"\d{5}[a-z ]{3}..22\d{5}", text) else None
