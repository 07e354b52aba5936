"""Each row of a file of field cases, by the rules alone."""

import re

import pytest

from crosswalk.marc.notation import show_text
from crosswalk.marc.record import OTHER, Record
from support import CORPUS, SHARED, cases, field, needs_shared, whole

MINIMAL = {
    "unimarc": ("00000nam  2200000   450 ", "100 ##$a20070507d2007    u  y0grey50      ga"),
    "marc21": (
        "00000nam a2200000 i 4500",
        "008 070507s2007    gr            000 0 gre d",
        "040 ##$bgre",
    ),
}
LENGTHS = {"105": 13, "110": 11, "115": 20, "116": 18, "117": 9, "120": 13, "121": 9, "125": 2}
LENGTHS |= {"126": 15, "130": 11, "135": 13, "140": 28}
BLANK_CODES = {tag: f"{tag} ##$a{'|' * length}" for tag, length in LENGTHS.items()}
BLANK_CODES |= {"006": f"006 {'|' * 18}", "007": f"007 {'|' * 14}"}
PLACE = re.compile(r"(\w{3})/(\d\d) (.*)")


def typed(line):
    """Typed notation has no fill character for an indicator."""
    tag, data = field(line[:6].replace("?", "#").replace("|", "#") + line[6:])
    return tag, b"|" + data[1:] if line[4] == "|" else data


def minimal_record(side, text):
    leader, *lines = MINIMAL[side]
    parts = text.split(" ‖ ")
    fields = [typed(each) for each in parts if not PLACE.match(each)]
    coded = dict(field(line) for line in lines if line[:3] not in dict(fields))
    coded["LDR"] = leader.encode()
    for tag, start, value in (found.groups() for found in map(PLACE.match, parts) if found):
        old = coded.get(tag) or field(BLANK_CODES[tag])[1]
        at = int(start) + 4 * (b"\x1f" in old)
        coded[tag] = old[:at] + value.replace("#", " ").encode() + old[at + len(value) :]
    leader = coded.pop("LDR").decode()
    return Record.of(leader, sorted([("001", b"1"), *coded.items(), *fields], key=lambda f: f[0]))


def as_expected(record, expected):
    """The parts of the record that the expected text names, written as it writes them."""
    shown, seen = [], {}
    for part in expected.split(" ‖ "):
        if found := PLACE.match(part):
            tag, start, value = found.groups()
            text = record.leader if tag == "LDR" else record.find(tag).decode().split("\x1fa")[-1]
            shown.append(f"{tag}/{start} {text[int(start) :][: len(value)].replace(' ', '#')}")
            continue
        tag = part[:3]
        seen[tag] = seen.get(tag, 0) + 1
        made = [show_text(tag, each.text) for each in record.fields(tag)]
        line = made[seen[tag] - 1] if len(made) >= seen[tag] else f"{tag} is missing"
        shown.append(
            "".join("?" if part[at : at + 1] == "?" and at < 6 else c for at, c in enumerate(line))
        )
    extra = [each for tag, number in seen.items() for each in record.fields(tag)[number:]]
    return " ‖ ".join(shown + [show_text(each.tag, each.text) for each in extra])


def check(profiles, target, source, expected):
    record, _ = whole(minimal_record(OTHER[target], source), target, *profiles, originals=False)
    made = as_expected(record, expected)
    made, expected = made.replace("#", " "), expected.replace("#", " ")
    if expected[0] == "9":  # an item's subfields may be in any order
        made, expected = sorted(made.split("$")), sorted(expected.split("$"))
    assert made == expected


@pytest.mark.parametrize(("profiles", "target", "source", "expected"), cases(CORPUS / "fields.tsv"))
def test_our_own_cases(profiles, target, source, expected):
    check(profiles, target, source, expected)


@needs_shared
@pytest.mark.parametrize("name", ["fields", "meaning", "materials"])
def test_the_reference_cases(name):
    rows = cases(SHARED / f"cases/{name}.tsv")
    assert rows
    for row in rows:
        check(*row)
