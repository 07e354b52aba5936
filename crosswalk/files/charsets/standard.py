"""The character sets that Python has codecs for."""

import codecs
import re

from crosswalk.files.charsets.base import UNDECODABLE, Charset, reference, undecodable
from crosswalk.marc.text import composed

# Windows code pages have no non-sort marks, but UNIMARC systems wrote ISO 6630's all the same.
_NON_SORT = re.compile(b"\x88([^\x88\x89\x1e\x1f]{1,9})\x89")


def _mark(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return undecodable(error.object[error.start]), error.start + 1


codecs.register_error("crosswalk-mark", _mark)


class PythonCodec(Charset):
    def __init__(self, name: str) -> None:
        self.name = name
        self._windows = codecs.lookup(name).name.startswith("cp125")

    def decode(self, data: bytes) -> str:
        if self._windows and b"\x88" in data:
            parts = [part.decode(self.name, "crosswalk-mark") for part in _NON_SORT.split(data)]
            parts[1::2] = [f"\x98{article}\x9c" for article in parts[1::2]]
            return "".join(parts)
        return data.decode(self.name, "crosswalk-mark")

    def _encode(self, text: str, lacking: list[str]) -> bytes:
        try:
            return text.encode(self.name)
        except UnicodeEncodeError:
            text = composed(text)
        missing = [each for each in dict.fromkeys(text) if not each.encode(self.name, "ignore")]
        lacking += missing
        return text.translate({ord(each): reference(each).decode() for each in missing}).encode(
            self.name
        )


class Utf8(Charset):
    name = "utf-8"
    unimarc_code = "50"

    def decode(self, data: bytes) -> str:
        return data.decode(errors="surrogateescape")

    def encode(self, text: str, lacking: list[str]) -> bytes:
        return self._encode(text, lacking)

    def _encode(self, text: str, lacking: list[str]) -> bytes:
        return text.encode()

    def undecodable_offsets(self, data: bytes) -> list[int]:
        offsets = [-1]
        for sound in UNDECODABLE.split(self.decode(data))[:-1]:
            offsets.append(offsets[-1] + 1 + len(sound.encode()))
        return offsets[1:]


UTF8 = Utf8()
