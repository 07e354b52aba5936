"""Laying profiles over the shipped tables."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from crosswalk.errors import CrosswalkError
from crosswalk.marc.record import MARC21, OTHER, UNIMARC, Format
from crosswalk.tables.files import (
    MAPPINGS,
    Document,
    KeyPath,
    copied,
    given_document,
    read_document,
)
from crosswalk.tables.validation import suggestion

Profile = str | Path | Mapping[str, Any]
"""A shipped name, a file, or the settings themselves."""

_SHIPPED = (
    "defaults.yaml",
    "subjects/*.yaml",
    "codes/*.yaml",
    "words/*.yaml",
    "formats/subjects.yaml",
)
# These lists grow from layer to layer. Any other is replaced.
_GROWING = {
    "abbreviations",
    "words",
    "silence",
    "promote_forms",
    "promote_forms_from",
    "replace_from",
    "reserved",
    "once",
    "articles",
    "not_articles",
}


OLD = "old"
# The settings that say how one format is written.
_OF_A_FORMAT: dict[Format, list[KeyPath]] = {
    UNIMARC: [("unimarc_conventions",), ("name_title",), ("meetings",)],
    MARC21: [("marc21_conventions",), ("marc21_policy",), ("authority_policy",)],
}


class Sides(NamedTuple):
    """The profiles that describe only where the records come from, or where they go."""

    to: Format
    source: Sequence[Profile] = ()
    target: Sequence[Profile] = ()


def layered(profiles: Sequence[Profile], sides: Sides | None = None) -> Document:
    document, layers = _shipped(_SHIPPED).copy(), _profiles(profiles, "profile")
    for layer in _with_sides(layers, sides) if sides else layers:
        _drop_replaced_items(document, layer)
        _lay(document, layer)
    expand_likenesses(document, "headings")
    return document


def section(
    profiles: Document, name: str, shipped: list[str], prepare: Callable[[Document], None]
) -> Document:
    """Shipped tables that are read only when needed, under what the profiles say of them."""
    document = _shipped(tuple(shipped), name).copy()
    prepare(document)
    if name in profiles.data:
        part = profiles.part(name)
        prepare(part)
        _lay(document, part)
    return document


def shipped_profiles() -> dict[str, Path]:
    return {path.stem: path for path in sorted((MAPPINGS / "profiles").glob("*.yaml"))}


@cache
def _shipped(patterns: tuple[str, ...], name: str = "") -> Document:
    """Read once in a process, so a caller changes only a copy. `name` chooses one section."""
    document = Document({}, {})
    for path in (path for each in patterns for path in sorted(MAPPINGS.glob(each))):
        layer = read_document(path)
        if not name or name in layer.data:
            _lay(document, layer.part(name) if name else layer)
    return document


def _with_sides(general: list[Document], sides: Sides) -> list[Document]:
    """A general profile may add to the target's, but its item field never displaces a side's."""
    to, other = sides.to, OTHER[sides.to]
    targets = _profiles(sides.target, "target profile")
    sources = _profiles(sides.source, "source profile")
    for layer in targets:
        _forget_format(layer, other)
        _forget(layer, ("items", other))
        if isinstance(system := layer.data.get("system"), dict):
            system["only"] = to
    has_old = False
    for layer in sources:
        _forget_format(layer, to)
        if isinstance(system := layer.data.get("system"), dict):
            layer.data["system"] = {"own_fields": system.get("own_fields", {})}
        has_old = has_old or _names_item_tag(layer, to)
        if has_old and (layout := _forget(layer, ("items", to))):
            layer.data["items"][OLD] = layout
            moved = {at[2:]: each for at, each in layer.origins.items() if at[:2] == ("items", to)}
            for at, origin in moved.items():
                del layer.origins["items", to, *at]
                layer.origins["items", OLD, *at] = origin
    if any(_names_item_tag(layer, to) for layer in targets):
        for layer in general:
            if _names_item_tag(layer, to):
                _forget(layer, ("items", to))
    return [*targets, *general, *sources]


def _names_item_tag(layer: Document, side: Format) -> bool:
    return ("items", side, "tag") in layer.origins


def _forget_format(layer: Document, side: Format) -> None:
    own: list[KeyPath] = [("bibliographic", "reserved", side), ("system", "own_fields", side)]
    for path in _OF_A_FORMAT[side] + own:
        _forget(layer, path)


def _forget(layer: Document, path: KeyPath) -> Any:
    table: Any = layer.data
    for key in path[:-1]:
        table = table.get(key) if isinstance(table, dict) else None
    return table.pop(path[-1], None) if isinstance(table, dict) else None


def _profiles(profiles: Sequence[Profile], kind: str) -> list[Document]:
    return [_profile(each, f"{kind} {number}") for number, each in enumerate(profiles, 1)]


def _profile(profile: Profile, name: str) -> Document:
    if isinstance(profile, Mapping):
        return given_document(profile, name)
    shipped = shipped_profiles()
    if isinstance(profile, str) and profile in shipped:
        return read_document(shipped[profile])
    if not Path(profile).exists():
        advice = suggestion(str(profile), shipped)
        raise CrosswalkError(f"'{profile}' is neither a file nor a shipped profile. {advice}")
    return read_document(Path(profile))


def _drop_replaced_items(document: Document, layer: Document) -> None:
    """A layout of items that names its tag is another system's, and inherits nothing."""
    below, above = document.data.get("items"), layer.data.get("items")
    if isinstance(below, dict) and isinstance(above, dict):
        for side, layout in above.items():
            if isinstance(layout, dict) and "tag" in layout:
                below.pop(side, None)


def _lay(document: Document, layer: Document) -> None:
    shifts: dict[KeyPath, int] = {}
    _merge(document.data, layer.data, (), shifts)
    for path, origin in layer.origins.items():
        for grown, shift in shifts.items():
            depth = len(grown)
            if len(path) > depth and path[:depth] == grown:
                path = (*grown, int(path[depth]) + shift, *path[depth + 1 :])
        document.origins[path] = origin


def _merge(
    below: dict[str, Any], above: dict[str, Any], at: KeyPath, shifts: dict[KeyPath, int]
) -> None:
    for key, value in above.items():
        old, path = below.get(key), (*at, key)
        if isinstance(old, dict) and isinstance(value, dict):
            _merge(old, value, path, shifts)
        elif isinstance(old, list) and isinstance(value, list) and path[0] in _GROWING:
            shifts[path] = len(old)
            old.extend(value)
        else:
            below[key] = value


def expand_likenesses(document: Document, group: str) -> None:
    """`like: topic` starts a table as a copy of another."""
    tables = document.data[group]
    if not isinstance(tables, dict):
        return
    for name, table in tables.items():
        model = table.get("like") if isinstance(table, dict) else None
        if not isinstance(model, str):
            continue
        if not isinstance(tables.get(model), dict):
            problem = f"there is no {group[:-1]} '{model}'. {suggestion(model, tables)}"
            raise document.mistake((group, name, "like"), problem)
        tables[name] = copied(tables[model])
        tables[name].pop("drop", None)
        _merge(tables[name], table, (group, name), {})
