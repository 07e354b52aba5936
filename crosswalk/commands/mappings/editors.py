"""The JSON Schema with which an editor can check a profile as it is typed."""

from typing import Any

import msgspec

from crosswalk.tables.record_schema import RecordSettings
from crosswalk.tables.schema import Settings
from crosswalk.tables.systems import ItemSettings, System


def profile_schema() -> dict[str, Any]:
    sections = {
        "bibliographic": RecordSettings,
        "authority": RecordSettings,
        "items": ItemSettings,
        "system": System,
    }
    references, found = msgspec.json.schema_components([Settings, *sections.values()])
    found["Settings"]["properties"] |= dict(zip(sections, references[1:], strict=True))
    subfields = found["MappingTable"]["properties"]["subfields"]
    spelled_out = subfields["additionalProperties"]
    subfields["additionalProperties"] = {"anyOf": [{"type": "string"}, spelled_out]}
    definitions = _loosened(found)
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
