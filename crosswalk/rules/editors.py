"""The JSON Schema with which an editor can check a profile as it is typed."""

from typing import Any

import msgspec

from crosswalk.rules.schema import Settings


def profile_schema() -> dict[str, Any]:
    definitions = _loosened(msgspec.json.schema(Settings)["$defs"])
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **definitions.pop("Settings"),
        "title": "crosswalk profile",
        "$defs": definitions,
    }


def _loosened(node: Any) -> Any:
    """A profile may give any part of a table, and need not quote a number such as a tag."""
    if isinstance(node, list):
        return list(map(_loosened, node))
    if not isinstance(node, dict):
        return node
    schema = {
        key: {name: _loosened(each) for name, each in value.items()}
        if key == "properties"
        else _loosened(value)
        for key, value in node.items()
        if key not in ("required", "default")
    }
    return schema | {"type": ["string", "integer"]} if schema.get("type") == "string" else schema
