"""The item layouts in force, for one direction."""

from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.items.conversion import ItemConverter, as_released
from crosswalk.marc.record import OTHER, Field, Format
from crosswalk.tables.records import CURRENT, RecordTables
from crosswalk.tables.systems import item_layouts, system


class Items:
    """Nothing is converted unless the profiles give a layout for each format."""

    def __init__(self, tables: RecordTables, target: Format) -> None:
        layouts, name = item_layouts(tables.tables), system(tables.tables).name
        if tables.edition != CURRENT:
            layouts = {side: as_released(each) for side, each in layouts.items()}
        self.there = self.back = None
        if len(layouts) == 2:
            self.there = ItemConverter(layouts[OTHER[target]], layouts[target], name)
            self.back = ItemConverter(layouts[target], layouts[OTHER[target]])
        elif not tables.tables.sides:
            layouts = {}
        self.reserved = frozenset([layouts[target].table.tag] if target in layouts else [])
        """No other field may be given the item's tag: it would be loaded as one."""
        self.tags = self.reserved.union([self.there.source.tag] if self.there else [])

    def takes(self, field: Field) -> bool:
        return bool(self.there and self.there.source.is_item(field))

    def convert(self, field: Field, sheet: Worksheet) -> list[Field]:
        """One field that has no record."""
        assert self.there
        sheet.reads_words()
        made = self.there.convert(self.there.source.read(field))
        for note in made.notes:
            sheet.note(*note)
        return made.fields
