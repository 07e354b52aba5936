"""UTF-8 that was read as Latin-1 or cp1252 and encoded again: `Ã©` for `é`."""

import re

_AS_BYTE = {chr(byte): byte for byte in range(0x80, 0x100)}
_AS_BYTE |= {
    bytes([byte]).decode("cp1252", "ignore") or chr(byte): byte for byte in range(0x80, 0xA0)
}
_TAIL = "[" + "".join(each for each, byte in _AS_BYTE.items() if byte < 0xC0) + "]"
# Only leads that real text is unlikely to put before a symbol; "É »" is sound French.
_SEQUENCE = re.compile(f"[ÂÃÄÅÈÊÌÍÎÏÐÑ×ØÙ]{_TAIL}|[áâã-éï]{_TAIL}{{2}}")
# Alone, these may be sound: "IRMÃ”", "PÅ«", "é\xa0»".
_PLAUSIBLE = re.compile("[^ÂÃ][\xa0«»’”“…–—°®]+|Ã[’”…–—]")
_ROUNDS = 3


def is_double_encoded(text: str) -> bool:
    return any(not _PLAUSIBLE.fullmatch(found) for found in _SEQUENCE.findall(text))


def repaired(text: str) -> str:
    for _ in range(_ROUNDS):
        if not is_double_encoded(text):
            break
        text = _SEQUENCE.sub(_meant, text)
    return text


def _meant(found: re.Match[str]) -> str:
    try:
        return bytes(_AS_BYTE[each] for each in found[0]).decode()
    except UnicodeDecodeError:
        return found[0]
