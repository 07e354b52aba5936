import pytest

from crosswalk.marc.record import FORMATS
from crosswalk.tables.records import record_tables
from support import tables

UNDEFINED = ("001", "005", "59X", "699")


@pytest.mark.parametrize("target", FORMATS)
@pytest.mark.parametrize("record_type", ["bibliographic", "authority"])
def test_every_shipped_mapping_writes_defined_fields(record_type, target):
    known = record_tables(tables(), record_type)
    for mapping in known.mappings.values():
        tag, table = mapping.tags[target], mapping.table
        if table.only == target or table.drop or tag in UNDEFINED:
            continue
        definition = known.definitions[target].get(tag)
        assert definition, f"define {target} {tag} in mappings/formats/{record_type}.yaml"
        for value, allowed in zip(mapping.indicators[target], definition.indicators, strict=True):
            assert len(value) > 1 or value in allowed, mapping.name
