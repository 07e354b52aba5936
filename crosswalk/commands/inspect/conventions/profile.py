"""Learned settings as the text of a profile, each under its evidence."""

import json
import re
import textwrap
from collections.abc import Iterator, Sequence

from crosswalk.commands.inspect.conventions.learning import Setting, Value
from crosswalk.marc.notation import printable
from crosswalk.marc.record import FORMAT_NAMES, Format

_WIDTH = 100
# The lists of an item layout, whose evidence stands beside each row.
_BESIDE = {
    "subfields": "Each meaning, and its subfield. Correct any that is wrong. To use one that "
    "is marked #? type its meaning in place of that mark.",
    "becomes": "Each code in the file, with its count. After the colon, type the new system's code "
    "for it. For lost, withdrawn and not for loan, 0 is no and 1 is yes.",
}
_PLAIN = re.compile(r"(?!(?:true|false|yes|no|on|off|null)$)[A-Za-z][\w./-]*(?: \w+)*", re.A | re.I)


def profile_text(settings: Sequence[Setting], side: Format, samples: Sequence[str]) -> str:
    name = FORMAT_NAMES[side]
    intro = f"How {name} is written in {', '.join(samples)}. " + (
        "Each setting has its evidence above it. Delete any that you do not want."
        if settings
        else "The sample shows no clear habit that differs from the usual rules."
    )
    lines = [*_comment(intro, ""), f"description: {_scalar(f'A catalogue in {name}')}"]
    opened: tuple[str, ...] = ()
    for path, value, evidence in _grouped(settings, 0):
        lines += [""] * (path[:1] != opened[:1])
        for depth, key in enumerate(path[:-1]):
            if path[: depth + 1] != opened[: depth + 1]:
                lines += _comment(_BESIDE.get(key, "") * (path[0] == "items"), "  " * depth)
                lines.append(f"{'  ' * depth}{_scalar(key)}:")
        indent = "  " * (len(path) - 1)
        line = f"{_scalar(path[-1])}: {_written(value)}" if path[-1] else f"#?: {value}"
        if path[0] == "items" and path[2] in _BESIDE:
            lines.append(f"{indent}{line}  # {_shown(evidence)}")
        else:
            lines += [*_comment(evidence, indent), indent + line]
        opened = path
    return "\n".join(lines) + "\n"


def _grouped(settings: Sequence[Setting], depth: int) -> Iterator[Setting]:
    """YAML gives each name once, so what shares one must stand together."""
    groups: dict[tuple[str, ...], list[Setting]] = {}
    for setting in settings:
        groups.setdefault(setting.path[: depth + 1], []).append(setting)
    for group in groups.values():
        yield from group if len(group[0].path) <= depth + 1 else _grouped(group, depth + 1)


def _shown(text: str) -> str:
    return "".join(each if each.isprintable() else "?" for each in printable(text))


def _comment(text: str, indent: str) -> list[str]:
    return textwrap.wrap(
        _shown(text), _WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# "
    )


def _written(value: Value) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_scalar, value))}]"
    return json.dumps(value) if isinstance(value, bool) else _scalar(value)


def _scalar(text: str) -> str:
    """A sample's text stays text, whatever it holds."""
    if _PLAIN.fullmatch(text):
        return text
    escaped = (
        json.dumps(each, ensure_ascii=False)[1:-1] if each.isprintable() else _escape(each)
        for each in text
    )
    return f'"{"".join(escaped)}"'


def _escape(character: str) -> str:
    code = ord(character)
    return f"\\x{code:02x}" if code <= 0xFF else f"\\U{code:08x}"
