"""Parentheses, which real headings open in one subfield and close in another."""

import re
from collections.abc import Iterator


def outside(text: str, marks: str) -> Iterator[int]:
    """The positions of those marks that no parentheses enclose."""
    depth = 0
    for found in re.finditer(f"[(){marks}]", text):
        if found[0] == "(":
            depth += 1
        elif found[0] == ")":
            depth = max(depth - 1, 0)
        elif not depth:
            yield found.start()


def split_outside(text: str, marks: str) -> list[str]:
    starts = list(outside(text, marks))
    edges = zip([-1, *starts], [*starts, len(text)], strict=True)
    return [text[start + 1 : end].strip() for start, end in edges]


def last_enclosure(text: str) -> int:
    """Where the parenthesis that the last character closes was opened, or -1."""
    if not text.endswith(")"):
        return -1
    depth = 0
    for at in range(len(text) - 1, -1, -1):
        depth += (text[at] == ")") - (text[at] == "(")
        if not depth:
            return at
    return -1


def split_qualifier(text: str) -> tuple[str, str]:
    """`Titanic (Ship)` as `Titanic` and `Ship`. The second is empty if there is no qualifier."""
    at = last_enclosure(text)
    if at > 1 and text[at - 1] == " " and text[at + 1 : -1].strip():
        return text[:at].rstrip(), text[at + 1 : -1].strip()
    return text, ""


def surplus(text: str) -> int:
    """How many more parentheses are opened than closed."""
    return text.count("(") - text.count(")")


def without_unpaired(text: str) -> str:
    """Drop an edge parenthesis whose partner is in another subfield."""
    if surplus(text) > 0 and text.startswith("("):
        return text[1:].lstrip()
    if surplus(text) < 0 and text.endswith(")"):
        return text[:-1].rstrip()
    return text


def unwrapped(text: str, pair: str = "") -> str:
    text = without_unpaired(text)
    if last_enclosure(text) == 0 or (pair not in ("", "()") and text[:1] + text[-1:] == pair):
        return text[1:-1].strip()
    return text
