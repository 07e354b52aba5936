"""Laying profiles over the shipped tables."""

import copy
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from crosswalk.errors import CrosswalkError
from crosswalk.rules.files import MAPPINGS, Document, KeyPath, read_document
from crosswalk.rules.validation import suggestion

_SHIPPED = [
    "defaults.yaml",
    "subjects/*.yaml",
    "codes/*.yaml",
    "words/*.yaml",
    "formats/subjects.yaml",
]
# These lists grow from layer to layer. Any other is replaced.
_GROWING = {
    "abbreviations",
    "words",
    "silence",
    "promote_forms",
    "promote_forms_from",
    "replace_from",
}


def layered(profiles: Sequence[str | Path]) -> Document:
    shipped = [path for pattern in _SHIPPED for path in sorted(MAPPINGS.glob(pattern))]
    document = Document({}, {})
    for path in [*shipped, *map(_locate, profiles)]:
        _lay(document, read_document(path))
    _expand_likenesses(document)
    return document


def shipped_profiles() -> dict[str, Path]:
    return {path.stem: path for path in sorted((MAPPINGS / "profiles").glob("*.yaml"))}


def _locate(profile: str | Path) -> Path:
    shipped = shipped_profiles()
    if isinstance(profile, str) and profile in shipped:
        return shipped[profile]
    if not Path(profile).exists():
        advice = suggestion(str(profile), shipped)
        raise CrosswalkError(f"'{profile}' is neither a file nor a shipped profile. {advice}")
    return Path(profile)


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


def _expand_likenesses(document: Document) -> None:
    """`like: topic` starts a heading as a copy of another."""
    headings = document.data["headings"]
    if not isinstance(headings, dict):
        return
    for name, heading in headings.items():
        model = heading.get("like") if isinstance(heading, dict) else None
        if not isinstance(model, str):
            continue
        if not isinstance(headings.get(model), dict):
            problem = f"there is no heading '{model}'. {suggestion(model, headings)}"
            raise document.mistake(("headings", name, "like"), problem)
        headings[name] = copy.deepcopy(headings[model])
        _merge(headings[name], heading, ("headings", name), {})
