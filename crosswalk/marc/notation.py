"""Headings as people type them: `600 #1$aΣεφέρης$bΓιώργος`."""

import re

from crosswalk.errors import CrosswalkError
from crosswalk.marc.damage import BLANKS
from crosswalk.marc.record import DELIMITER, Field, is_control

_NAMED = {"\x98": "≠NSB≠", "\x9c": "≠NSE≠", "$": "{dollar}"}
_CONTROL = re.compile("[\x00-\x1e\x7f-\x9f]")
_EMBEDDED = re.compile(r"(?<=\x1f1\d{3})[ \d]{2}(?=\x1f|$)")
_TYPED = re.compile(
    r"=?(?P<tag>\d{3})(?P<indicators>[\s\d#_\\|]{0,8}?)(?P<mark>[$‡]|\|(?![|$‡]|\s*[$‡|]))(?P<rest>.*)",
    re.DOTALL,
)


def printable(text: str) -> str:
    """Text that cannot move a terminal's cursor or hide a character."""
    return _CONTROL.sub(lambda found: f"<U+{ord(found[0]):04X}>", text)


def show_text(tag: str, text: str) -> str:
    if not (is_control(tag) or tag == "LDR"):
        text = text[:2].replace(" ", "#") + text[2:]
    if "\x1f1" in text:
        text = _EMBEDDED.sub(lambda found: found[0].replace(" ", "#"), text)
    text = text.replace("$", _NAMED["$"]).replace(DELIMITER, "$")
    if not text.isprintable():
        text = printable(text.replace("\x98", _NAMED["\x98"]).replace("\x9c", _NAMED["\x9c"]))
    return f"{tag} {text}"


def show(*fields: Field) -> str:
    return " ‖ ".join(show_text(field.tag, field.text) for field in fields)


def parse(line: str) -> Field:
    """Read a typed heading. The first of `$`, `|` and `‡` that it uses is its delimiter."""
    found = _TYPED.fullmatch(line.strip())
    if not found:
        raise CrosswalkError(
            f"'{printable(line.strip())}' is not a heading. Type a tag, two indicators and the "
            "subfields, in single quotes at a shell: '600 #1$aHugo$bVictor'"
        )
    subfields = []
    for part in filter(str.strip, found["rest"].split(found["mark"])):
        part = part.lstrip()
        code, value = part[0], part[1:].strip(" ")
        if code == "1" and re.fullmatch(r"(?!00)\d{3}[\d#_\\ ]{0,2}", value):
            value = value.translate(BLANKS).ljust(5)
        for character, name in _NAMED.items():
            value = value.replace(name, character)
        subfields.append((code, value))
    return Field(found["tag"], _indicators(found["indicators"]), subfields)


def _indicators(typed: str) -> str:
    visible = "".join(typed.split())
    if len(visible) == 1 and typed.startswith("  "):  # the first indicator is a real space
        visible = " " + visible
    return visible.translate(BLANKS).ljust(2)
