"""Measures conversions of real records, judged by published schemas and not by our own tables."""

import csv
import json
import re
import sys
import tempfile
import unicodedata
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from functools import cache
from pathlib import Path

from crosswalk import Crosswalk
from crosswalk.convert.converter import Convert
from crosswalk.files import flavour
from crosswalk.files.options import Options
from crosswalk.files.sources import Source
from crosswalk.findings import Log
from crosswalk.marc.record import OTHER, Field, Format, Record
from crosswalk.run.run import records_of
from crosswalk.tables.tables import Tables

SUBJECTS = {"unimarc": "60[0-24-8]|61[07]", "marc21": "600|61[01]|630|64[78]|65[0135]|662"}
REFERENCES = {
    "unimarc": "[2457][0-8][05]",
    "marc21": "[1457](00|1[01]|30|4[78]|5[015]|62)|[145]8[0125]",
}
SCHEMAS = {
    "unimarc": "unimarc-bibliographic.avram.json",
    "marc21": "marc21-bibliographic.yale.json",
    "authority": "marc21-authority.yale.json",
}


def read(path: Path) -> Iterator[Record]:
    with ExitStack() as files:
        source = Source(str(path), Options(), files)
        yield from (record for _, _, record, _ in records_of(source, Options(), Tables()) if record)


def fields(record: Record, tags: str) -> list[Field]:
    """Of the 880s, only those that stand for a subject."""
    found = [record.field(at) for at, tag in enumerate(record.tags) if re.fullmatch(tags, tag)]
    return [each for each in found if each.tag != "880" or each.first("6").startswith("6")]


@cache
def schema(shared: Path, name: str) -> dict:
    return json.loads((shared / "formats/tables" / SCHEMAS[name]).read_text(encoding="utf-8"))[
        "fields"
    ]


def is_valid(field: Field, name: str, shared: Path) -> bool:
    """By the schema, allowing local $9 and what the UNIMARC transcription is known to omit."""
    definitions = schema(shared, name)
    tag = field.first("6")[:3] if field.tag == "880" else field.tag
    if tag not in definitions:
        return False
    if tag == "604" and field.first("1"):
        parts = [Field.parse(text[:3], text[3:]) for text in field.text.split("\x1f1")[1:]]
        return all(is_valid(part, name, shared) for part in parts)
    definition = definitions[tag]
    for at, value in enumerate(field.indicators):
        allowed = "".join(
            (definition.get(f"indicator{at + 1}") or {"codes": " "})["codes"]
        ).replace("0-9", "0123456789")
        if value not in allowed + " " * (tag == "606"):
            return False
    extra = "9" + ("67" + "2" * (tag == "604")) * (name == "unimarc")
    codes = Counter(code for code, _ in field.subfields if code not in extra)
    known = definition["subfields"]
    return len(field.indicators) == 2 and all(
        code in known and (times == 1 or known[code]["repeatable"]) for code, times in codes.items()
    )


def words(field: Field, codes: str = ".") -> Counter[str]:
    text = " ".join(value for code, value in field.subfields if re.fullmatch(codes, code))
    return Counter(re.findall(r"\w+", unicodedata.normalize("NFC", re.sub("[\x98\x9c]", "", text))))


def returns_byte_for_byte(path: Path, source: Format) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        there, back = (Path(folder, name + path.suffix) for name in ("there", "back"))
        Crosswalk(OTHER[source]).convert_file(path, there)
        Crosswalk(source).convert_file(there, back)
        return back.read_bytes() == path.read_bytes()


def measure_subjects(path: Path, source: Format, shared: Path) -> Counter[str]:
    """880s are counted apart."""
    there, back = (
        Convert(Tables(), side, keep_originals=False) for side in (OTHER[source], source)
    )
    counts: Counter[str] = Counter()
    for record in read(path):
        converted = there(record, Log())
        returned = back(converted, Log())
        for group, old in (("fields", SUBJECTS[source]), ("880", "880")):
            before = fields(record, old)
            counts[group] += len(before)
            counts[f"{group} by rules"] += (
                Counter(each.raw for each in before)
                & Counter(each.raw for each in fields(returned, old))
            ).total()
        sources = fields(record, f"{SUBJECTS[source]}|880")
        made = fields(converted, SUBJECTS[OTHER[source]])
        counts["made"] += len(made)
        counts["valid"] += sum(is_valid(each, OTHER[source], shared) for each in made)
        for old, new in zip([each for each in sources if words(each, "[a-z]")], made, strict=True):
            counts["words missing"] += (words(old, "[a-z]") - words(new)).total()
    return counts


def measure_authorities(path: Path, shared: Path) -> Counter[str]:
    """A field with an indicator that its format does not allow is counted apart as well."""
    rules = {side: Convert(Tables(), side, keep_originals=False) for side in OTHER}
    whole = {side: Convert(Tables(), side) for side in OTHER}
    counts: Counter[str] = Counter()
    for record in read(path):
        source = flavour.body_format(record)
        converted = whole[OTHER[source]](record, Log())
        counts["records"] += 1
        counts["returned"] += whole[source](converted, Log()) == record
        returned = Counter(rules[source](rules[OTHER[source]](record, Log()), Log()).raw_fields)
        for field in fields(record, "..."):
            exact = returned[field.raw] > 0
            returned[field.raw] -= 1
            groups = ["fields"]
            if re.fullmatch(REFERENCES[source], field.tag):
                groups += ["headings", *["sound"] * has_valid_indicators(field, source, shared)]
            counts.update(groups + [f"{group} by rules" for group in groups] * exact)
        if source == "unimarc":
            made = fields(converted, "0[1-9].|[1-8]..")
            counts["made"] += len(made)
            counts["valid"] += sum(is_valid(each, "authority", shared) for each in made)
            counts["bad 008"] += len(converted.find("008") or b"") != 40
    return counts


def has_valid_indicators(field: Field, source: Format, shared: Path) -> bool:
    if source == "marc21":
        return is_valid(field.with_subfields([]), "authority", shared)
    return bool(
        re.fullmatch({"00": " [01]", "10": "[01][012]"}.get(field.tag[1:], "  "), field.indicators)
    )


def pooled_files(shared: Path, source: Format) -> list[Path]:
    """The well-formed UTF-8 ISO 2709 files of one format."""
    with (shared / "records/SOURCES.tsv").open(encoding="utf-8") as file:
        return [
            shared / "records" / row["file"]
            for row in csv.DictReader(file, delimiter="\t")
            if row["file"].startswith(source)
            and row["container"] == "iso2709"
            and "+" not in row["format"]
            and all(
                part.strip().startswith(("UTF-8", "ASCII"))
                for part in row["real_encoding"].split(";")
            )
            and not re.search("wrong|disagrees|between records", row["oddities"])
        ]


def authority_files(shared: Path) -> list[Path]:
    return sorted(
        path for path in (shared / "records/authority").iterdir() if path.suffix != ".tsv"
    )


def share(counts: Counter[str], part: str, whole: str) -> str:
    return (
        f"{counts[part]:,} of {counts[whole]:,} ({1000 * counts[part] // counts[whole] / 10:g}%)"
        if counts[whole]
        else "none"
    )


def main(shared: Path) -> None:
    for source in OTHER:
        print(
            f"\n| {source} | By the rules alone | Valid fields made | Words missing | With "
            "originals |\n|---|--:|--:|--:|---|"
        )
        rows = {
            path.name: (measure_subjects(path, source, shared), returns_byte_for_byte(path, source))
            for path in pooled_files(shared, source)
        }
        rows["**Pooled**"] = (
            sum((counts for counts, _ in rows.values()), Counter()),
            all(same for _, same in rows.values()),
        )
        for name, (counts, same) in rows.items():
            print(
                f"| {name} | {share(counts, 'fields by rules', 'fields')} | "
                f"{share(counts, 'valid', 'made')} | {counts['words missing']} | "
                f"{'identical' if same else 'DIFFERENT'} |"
            )
        print(f"\n880s by the rules alone: {share(counts, '880 by rules', '880')}")
    print(
        "\n| Authorities | All fields | Headings and references | Those with valid indicators | "
        "Records with originals |\n|---|--:|--:|--:|--:|"
    )
    totals = {path.name: measure_authorities(path, shared) for path in authority_files(shared)}
    totals["**Pooled**"] = sum(totals.values(), Counter())
    for name, counts in totals.items():
        shares = [
            share(counts, f"{group} by rules", group) for group in ("fields", "headings", "sound")
        ]
        print(f"| {name} | {' | '.join(shares)} | {share(counts, 'returned', 'records')} |")
    print(
        f"\nValid MARC 21 authority fields made: {share(counts, 'valid', 'made')}; 008s not of "
        f"40 characters: {counts['bad 008']}"
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
