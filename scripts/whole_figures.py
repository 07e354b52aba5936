"""Measures whole conversions of real records, by published schemas and by MARC::Lint."""

import re
import subprocess
import sys
import tempfile
from collections import Counter
from itertools import pairwise
from pathlib import Path

from crosswalk.convert.converter import Convert
from crosswalk.convert.faithfulness import meaning_check
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.files import flavour
from crosswalk.files.containers import ISO2709
from crosswalk.findings import Log
from crosswalk.marc.record import OTHER, Field, Format, Record, without_lengths
from crosswalk.marc.text import words
from crosswalk.meaning.check import Version
from crosswalk.tables.tables import Tables
from figures import fields, read, schema, share

LOCAL = "9..|(?!490).9."
REQUIRED = {"unimarc": ("001", "100", "101", "200", "801"), "marc21": ("008", "040", "245")}
# Titles, notes, names and subjects.
WORDED = {
    "unimarc": "200|225|3..|5..|6[0-2].|7..",
    "marc21": "1..|2[1-4].|4[49]0|5..|6..|7[0-4].",
}
# Subfields that hold a code, or a role that becomes one.
NOT_WORDS = {
    "unimarc": r"(200|225|5[1-4].)z|7..o",
    "marc21": r"[167](00|10|30|5.)e|[167]11j|689[AD]",
}
# What the transcriptions are known to omit.
OMITTED = {
    "unimarc": {"60[0-2]": "4Ro", "604": "2", "60[5-8]|50.|7..": "R", "602": "cd", "...": "67"},
    "marc21": {"222": "b", "242": "n"},
}
LINT = r"""
use MARC::File::USMARC; use MARC::Lint; binmode STDOUT, ":utf8";
my ($file, $lint) = (MARC::File::USMARC->in($ARGV[0]), MARC::Lint->new);
while (my $record = $file->next) {
    $lint->check_record($record);
    print join("\t", map { s/\s/ /gr } $lint->warnings), "\n";
}
"""
ARTICLES = re.compile("may be an article|does not appear to be an article")
# These warnings are about a cataloguer's own text, which we leave as it is.
SOURCES_OWN = re.compile(
    r"initials should not have a space|_h must have matching square|^04[13]: Subfield _"
)


def faults(record: Record, side: Format, shared: Path) -> list[str]:
    found = [f"no {tag}" for tag in REQUIRED[side] if tag not in record.tags]
    for field in fields_of(record):
        found += field_faults(field, side, shared)
    return found


def fields_of(record: Record) -> list[Field]:
    return [record.field(at) for at in range(len(record.tags))]


def field_faults(field: Field, side: Format, shared: Path) -> list[str]:
    tag = field.first("6")[:3] if field.tag == "880" else field.tag
    # The schema has these by kind of material. A test checks every code that the tables write.
    if re.fullmatch(LOCAL, tag) or tag in ("006", "007", "008"):
        return ["008 length"] * (tag == "008" and len(field.indicators) != 40)
    definition = schema(shared, side).get(tag)
    if definition is None or tag < "010":
        return [f"tag {tag}"] * (definition is None)
    if tag == "604" and field.first("1"):
        parts = [Field.parse(text[:3], text[3:]) for text in field.text.split("\x1f1")[1:]]
        return [each for part in parts for each in field_faults(part, side, shared)]
    found = []
    for at, value in enumerate(field.indicators.ljust(2, "?")):
        codes = "".join((definition.get(f"indicator{at + 1}") or {"codes": " "})["codes"])
        if value not in re.sub("[01]-9", "0123456789", codes) + " " * (tag == "606"):
            found.append(f"{tag} indicator {at + 1}")
    omitted = "".join(codes for tags, codes in OMITTED[side].items() if re.fullmatch(tags, tag))
    known = definition["subfields"]
    for code, times in Counter(code for code, _ in field.subfields).items():
        if code not in omitted and (
            code not in known or (times > 1 and not known[code]["repeatable"])
        ):
            found.append(f"{tag} ${code}")
    return found


def words_lost(source: Record, made: Record, side: Format) -> set[str]:
    wanted = {
        word
        for field in fields(source, WORDED[side])
        for code, text in field.subfields
        if code.isalpha() and not re.fullmatch(NOT_WORDS[side], field.tag + code)
        for word in words(unmarked(text))
    }
    text = " ".join(value for field in fields_of(made) for _, value in field.subfields)
    # Where a mark alone parts an article from its word, a space is supplied.
    kept = words(unmarked(text))
    return wanted - {*kept, *map("".join, pairwise(kept))}


def unmarked(text: str) -> str:
    return re.sub("[\x88\x89\x98\x9c]|≠NS[BE]≠|\x1b[HI]|<<|>>", "", text)


def lint(records: list[Record]) -> list[list[str]]:
    with tempfile.NamedTemporaryFile() as file:
        file.writelines(ISO2709.write(record, 0, Log()) for record in records)
        file.flush()
        lines = subprocess.run(["perl", "-e", LINT, file.name], capture_output=True, check=True)
    return [
        [each for each in line.split("\t") if each and not ARTICLES.search(each)]
        for line in lines.stdout.decode(errors="replace").split("\n")[:-1]
    ]


def stored(record: Record) -> Record:
    """As it would be read from a file."""
    try:
        return ISO2709.parse(ISO2709.write(record, 0, Log()), Log())
    except RecordError:
        return record


def same(first: Record, second: Record) -> bool:
    first, second = stored(first), stored(second)
    return first[1:] == second[1:] and without_lengths(first.leader) == without_lengths(
        second.leader
    )


def measure(
    records: list[Record], source: Format, shared: Path, why: Counter[str] | None = None
) -> Counter[str]:
    """`why` is given the reasons for which records fall short."""
    target, tables = OTHER[source], Tables()
    rules = {side: Convert(tables, side, keep_originals=False, whole=True) for side in OTHER}
    exact = {side: Convert(tables, side, whole=True) for side in OTHER}
    counts, why, made = Counter[str](), Counter() if why is None else why, []
    check = meaning_check(tables, authority=False)
    for record in records:
        made.append(rules[target](record, Log()))
        invalid, lost = faults(made[-1], target, shared), words_lost(record, made[-1], source)
        kept = exact[target](record, Log())
        returns = same(exact[source](stored(kept), Log()), record)
        returned = Counter(rules[source](made[-1], Log()).raw_fields)
        counts.update(records=1, valid=not invalid, worded=not lost, returned=returns)
        counts.update(
            fields=len(record.tags), by_rules=(returned & Counter(record.raw_fields)).total()
        )
        losses = check.losses(Version(record, source), Version(made[-1], target))
        counts.update(faithful=not losses)
        why.update(f"{record.identifier}: {each.finding.message}" for each in losses)
        counts.update(before=size(record), after=size(kept))
        why.update({*invalid, *[f"lost in {record.identifier}: {lost}"] * bool(lost)})
        why.update([f"{record.identifier} does not return"] * (not returns))
    for warnings in lint(made) if target == "marc21" else []:
        ours = [each for each in warnings if not SOURCES_OWN.search(each)]
        counts.update(linted=1, clean=not warnings, clean_of_ours=not ours)
        why.update({each[:70] for each in warnings})
    return counts


def size(record: Record) -> int:
    return 26 + sum(len(data) + 13 for data in record.data)


def real_files(shared: Path, source: Format) -> dict[str, list[Record]]:
    """The bibliographic records of one format, in each file that can be read."""
    found = {}
    for path in sorted((shared / "records").glob("[mup]*/*")):
        try:
            records = [each for each in read(path) if flavour.body_format(each) == source]
        except CrosswalkError:
            continue
        others = flavour.is_authority, flavour.is_holdings
        if records := [each for each in records if not any(kind(each) for kind in others)]:
            found[path.name] = records
    return found


def percent(counts: Counter[str], part: str, whole: str = "records") -> str:
    return share(counts, part, whole).rpartition("(")[2].rstrip(")")


def main(shared: Path, explain: bool) -> None:
    for source in OTHER:
        lints = ["No warning", "None but on the source's text"] * (source == "unimarc")
        columns = [
            "Records",
            "Valid",
            *lints,
            "Faithful",
            "Every word",
            "Fields back",
            "With originals",
            "Growth",
        ]
        print(f"\n| From {source} | {' | '.join(columns)} |\n|---|{'--:|' * len(columns)}")
        pooled = Counter[str]()
        for name, records in [*real_files(shared, source).items(), ("**Pooled**", [])]:
            why = Counter[str]()
            counts = measure(records, source, shared, why) if records else pooled
            pooled = pooled + counts
            cells = [
                f"{counts['records']:,}",
                percent(counts, "valid"),
                *[percent(counts, "clean"), percent(counts, "clean_of_ours")] * bool(lints),
                percent(counts, "faithful"),
                percent(counts, "worded"),
                percent(counts, "by_rules", "fields"),
                percent(counts, "returned"),
                f"{counts['after'] / counts['before']:.2f}",
            ]
            print(f"| {name} | {' | '.join(cells)} |", flush=True)
            for reason, times in why.most_common(6 * explain):
                print(f"    {times} {reason[:130]}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), "--why" in sys.argv)
