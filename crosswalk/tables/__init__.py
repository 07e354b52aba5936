"""The YAML tables: loaded, layered, validated and compiled."""
