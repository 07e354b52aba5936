"""Writes each file of corpus/sources as ISO 2709, into the folder given."""

import sys
from pathlib import Path

from crosswalk.files import charsets
from crosswalk.files.containers import ISO2709
from crosswalk.findings import Log
from crosswalk.marc import notation
from crosswalk.marc.record import Record, is_control

SOURCES = Path(__file__).parent.parent / "corpus" / "sources"
ENCODINGS = {"advance": "advance-greek", "horizon": "marc8"}


def record(lines: list[str], encoding: str) -> bytes:
    charset = charsets.lookup(encoding)
    fields = [
        (line[:3], charset.encode(line[4:] if is_control(line) else notation.parse(line).text, []))
        for line in lines[1:]
    ]
    return ISO2709.write(Record.of(lines[0][4:].ljust(24), fields), 0, Log())


if __name__ == "__main__":
    for source in SOURCES.glob("*.txt"):
        texts = source.read_text(encoding="utf-8").split("\n\n")
        records = [record(text.splitlines(), ENCODINGS.get(source.stem, "utf-8")) for text in texts]
        Path(sys.argv[1], source.stem + ".mrc").write_bytes(b"".join(records))
