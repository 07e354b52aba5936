"""`roundtrip`: a record converted and converted back, and compared with what it was."""

from collections.abc import Mapping

from crosswalk.convert.converter import Convert
from crosswalk.errors import RecordError
from crosswalk.files import flavour
from crosswalk.files.containers import ISO2709
from crosswalk.findings import Finding, Log
from crosswalk.marc.record import DELIMITER, FORMATS, OTHER, Format, Record, without_lengths
from crosswalk.tables.tables import Tables


def differences(before: object, after: object) -> list[str]:
    from deepdiff import DeepDiff

    return str(DeepDiff(before, after, verbose_level=2).pretty()).splitlines()


def examples(findings: Mapping[str, list[Finding]]) -> list[dict[str, object]]:
    """The first differences of each layer, with deepdiff's account of them."""
    lost = [
        each._asdict() | {"layer": "originals", "changes": [each.message]}
        for each in findings.get("round-trip-loss", [])
    ]
    return lost + [
        each._asdict()
        | {"layer": "rules", "changes": differences(each.before.split("$"), each.after.split("$"))}
        for each in findings.get("returns-differently", [])
    ]


class RoundTrip:
    """Without a target, each record goes to the format that its subjects are not in."""

    def __init__(self, tables: Tables, target: Format | None, whole: bool) -> None:
        self.tables = tables
        self._target, self._whole = target, whole
        self._converters = {
            side: Convert(tables, side, show_returns=True, whole=whole) for side in FORMATS
        }

    def __call__(self, record: Record, log: Log) -> Record:
        target = self._target or OTHER[self._source(record)]
        conversion = self._converters[target].conversion(record, log)
        # Where an earlier run converted the subjects, the way back leads to what it was given.
        record, there = conversion.source if self._whole else record, conversion.result
        back = record if there == record else self._converters[OTHER[target]](_stored(there), Log())
        before, after = _comparable(record), _comparable(back)
        if before == after:
            log.count("round_trip", "returned")
        else:
            log.count("round_trip", "lost")
            log.add("round-trip-loss", " ".join(differences(before, after)).replace(DELIMITER, "$"))
        return record

    def _source(self, record: Record) -> Format:
        if not (self._whole or flavour.is_authority(record)):
            sides = set(
                self._converters[FORMATS[0]].subjects.recogniser.contents(record).fields.values()
            )
            if len(sides) == 1:
                return sides.pop()
        return flavour.body_format(record)


def _stored(record: Record) -> Record:
    """As it would be read from a file. One too long for ISO 2709 would have gone by XML."""
    try:
        return ISO2709.parse(ISO2709.write(record, 0, Log()), Log())
    except RecordError:
        return record


def _comparable(record: Record) -> dict[str, object]:
    """All that decides a record's bytes. Lengths follow from the rest."""
    storage = record.storage
    return {
        "leader": without_lengths(record.leader),
        "fields": [f"{tag} {data.decode()}" for tag, data in record.raw_fields],
        "storage": storage and sorted(range(len(storage)), key=storage.__getitem__),
    }
