"""Subject systems. Inside the program a scheme goes by its MARC 21 code."""

from crosswalk.marc.record import MARC21, Format
from crosswalk.tables.schema import Settings


class Schemes:
    def __init__(self, settings: Settings) -> None:
        table = settings.schemes
        self.unspecified = settings.scheme_indicators.unspecified
        self.named = settings.scheme_indicators.named
        self.indicators = {name: row.indicator for name, row in table.items() if row.indicator}
        self.by_indicator = {indicator: name for name, indicator in self.indicators.items()}
        self._to_unimarc = {name: row.unimarc for name, row in table.items()}
        self._from_unimarc = {row.unimarc: name for name, row in table.items()}
        self.renamed = {self.name(old): new for old, new in settings.rename_schemes.items()}
        self.without_forms = {self.name(code) for code in settings.forms_as_topics}

    def name(self, code: str) -> str:
        """The scheme that a $2 of either format names."""
        code = code.strip().rstrip(".")
        known = self._from_unimarc.get(code.lower(), code.lower())
        return known if known in self._to_unimarc else code

    def code(self, name: str, target: Format) -> str:
        return name if target == MARC21 else self._to_unimarc.get(name, name)
