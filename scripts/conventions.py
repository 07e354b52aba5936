"""Measures how many of a real file's headings return by the rules alone, with a learned profile.

Each half of a file is converted with the profile learned from the other half.
"""

import re
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from crosswalk.commands.inspect.conventions.evidence import GROUP, Evidence
from crosswalk.commands.inspect.conventions.learning import learn
from crosswalk.commands.inspect.conventions.profile import profile_text
from crosswalk.commands.inspect.record import Inspect
from crosswalk.convert.converter import Convert
from crosswalk.errors import CrosswalkError
from crosswalk.findings import Log
from crosswalk.marc.record import FORMAT_NAMES, OTHER, Field, Format, Record
from crosswalk.tables.tables import Tables
from figures import SUBJECTS, fields, is_valid, read, share

LEAST_HEADINGS = 100
SUBDIVISIONS = {"unimarc": "jxyz", "marc21": "vxyz"}


def learned(records: list[Record], side: Format) -> str:
    tables, log = Tables(), Log()
    inspect = Inspect(tables, learn=True)
    for record in records:
        inspect(record, log)
    votes = Counter(key for group, key in log.counts if group == GROUP)
    return profile_text(learn(Evidence(votes, side), tables), side, ["half of a file"])


def has_valid_form(field: Field, side: Format, shared: Path) -> bool:
    """By the published schema, with the fill character that UNIMARC allows in any indicator."""
    choices = [
        " 0" if side == "unimarc" and value == "|" else value for value in field.indicators.ljust(2)
    ]
    return len(field.indicators) == 2 and any(
        is_valid(field._replace(indicators=first + second), side, shared)
        for first in choices[0]
        for second in choices[1]
    )


def has_slip(field: Field, side: Format) -> bool:
    """A stray space or direction mark, or a final stop that a subdivision follows."""
    values = [value for code, value in field.subfields if code != "1"]
    stopped = any(
        re.search(r"[^\W\d]{5}\.$", text) and code in SUBDIVISIONS[side]
        for (_, text), (code, _) in pairwise(field.subfields)
    )
    return stopped or any(not value or value != value.strip(" \u200e\u200f") for value in values)


def returns(records: list[Record], side: Format, profile: str = "") -> Iterator[tuple[Field, bool]]:
    """Each heading, and whether it comes back exactly without an original."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "learned.yaml")
        path.write_text(profile, encoding="utf-8")
        tables = Tables([path])
    there, back = (Convert(tables, each, keep_originals=False) for each in (OTHER[side], side))
    for record in records:
        returned = Counter(back(there(record, Log()), Log()).raw_fields)
        for field in fields(record, SUBJECTS[side]):
            yield field, returned[field.raw] > 0
            returned[field.raw] -= 1


def measure(records: list[Record], side: Format, shared: Path) -> Counter[str]:
    counts: Counter[str] = Counter()
    halves = records[::2], records[1::2]
    for sample, held_out in (halves, halves[::-1]):
        before, after = returns(held_out, side), returns(held_out, side, learned(sample, side))
        for (field, plain), (_, profiled) in zip(before, after, strict=True):
            groups = ["all"]
            if has_valid_form(field, side, shared):
                groups += ["valid"] if has_slip(field, side) else ["valid", "clean"]
            counts.update(groups)
            counts.update(f"{group} plain" for group in groups if plain)
            counts.update(f"{group} profiled" for group in groups if profiled)
    return counts


def real_files(shared: Path, side: Format) -> Iterator[tuple[str, list[Record]]]:
    for path in sorted((shared / "records" / side).iterdir()):
        try:
            records = list(read(path))
        except CrosswalkError:
            continue  # docs/files.md names those that are refused
        if sum(len(fields(record, SUBJECTS[side])) for record in records) >= LEAST_HEADINGS:
            yield path.name, records


def main(shared: Path) -> None:
    for side in OTHER:
        print(
            f"\n| {FORMAT_NAMES[side]} file | Headings | Valid, without a profile | "
            "Valid, with the profile | Valid and free of slips, with the profile |"
            "\n|---|--:|--:|--:|--:|"
        )
        rows = {name: measure(records, side, shared) for name, records in real_files(shared, side)}
        rows["**Pooled**"] = sum(rows.values(), Counter())
        for name, counts in rows.items():
            shares = [
                share(counts, f"{group} {how}", group)
                for group, how in (("valid", "plain"), ("valid", "profiled"), ("clean", "profiled"))
            ]
            print(f"| {name} | {counts['all']:,} | {' | '.join(shares)} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
