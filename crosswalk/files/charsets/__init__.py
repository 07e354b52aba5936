"""Character sets, by name."""

import codecs
import copyreg
import re
from collections.abc import Callable
from functools import cache
from typing import cast

from crosswalk.errors import CrosswalkError
from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.standard import UTF8, PythonCodec

_ASCII = bytes([0x1D, 0x1E, 0x1F, *range(0x20, 0x7F)]).replace(b"\\", b"").replace(b"~", b"")


@cache
def lookup(name: str) -> Charset:
    charset = _named(name)
    copyreg.pickle(type(charset), _by_its_name)
    return charset


def _by_its_name(charset: Charset) -> tuple[Callable[[str], Charset], tuple[str]]:
    """A worker has its own tables, and UTF8 stays the only one."""
    return lookup, (charset.name,)


copyreg.pickle(cast(type[Charset], type(UTF8)), _by_its_name)


def _named(name: str) -> Charset:
    # The tables are read only when a file needs them.
    match re.sub(r"[\W_]", "", name.lower()):
        case "utf8" | "utf8sig":
            return UTF8
        case "marc8" | "ansel" | "horizon":
            from crosswalk.files.charsets.marc8 import Marc8

            return Marc8()
        case "iso5426" | "iso5428" as key:
            from crosswalk.files.charsets.unimarc import UnimarcSet

            return UnimarcSet(key)
        case "iso6937":
            from crosswalk.files.charsets.iso6937 import Iso6937

            return Iso6937()
        case "advancegreek" | "advance":
            from crosswalk.files.charsets.advance import AdvanceGreek

            return AdvanceGreek()
    try:
        compatible = _ASCII.decode(name, errors="replace") == _ASCII.decode()
    except (LookupError, ValueError):
        raise CrosswalkError(
            f"there is no encoding '{name}'. Use utf-8, advance-greek, iso5428, iso5426, iso6937, "
            "marc8, or a Python codec such as cp1253"
        ) from None
    if not compatible:
        raise CrosswalkError(
            f"records cannot be held in {name}, which does not extend ASCII. "
            "UTF-16 input is recognised without being named"
        )
    return UTF8 if codecs.lookup(name).name == UTF8.name else PythonCodec(name)
