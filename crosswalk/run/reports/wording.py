"""How a run's figures are put into words, the same in the terminal and on the page."""

from collections import Counter
from collections.abc import Mapping

from crosswalk.run.summary import Summary
from crosswalk.tables.conventions import NO_SCHEME

Figures = list[tuple[str, str]]
"""Each with its label."""

GROUPS = {
    "lost": "Records that lost something",
    "mappings": "Headings by mapping",
    "tags": "Headings by tag",
    "schemes": "Headings by scheme",
    "indexes": "Headings by index",
}
LEFT_OUT = "Fields left out, for want of a rule"
EDITS = {"field-edited": "edited", "field-added": "added", "field-deleted": "deleted"}
SET_UP = "Set up before loading"
WRITING = ("convert", "fix", "graft")

_VERDICTS = {
    "ready": "Ready{}",
    "review": "Ready{}, with points to review",
    "not_ready": "Not ready{}",
}
_ARRIVALS = {
    "ready": "Everything arrived",
    "review": "Everything arrived, with points to review",
    "not_ready": "Not everything arrived",
}
_RECORDS = {
    "compared": "compared",
    "differing": "with something lost",
    "only_before": "missing",
    "only_after": "extra",
    "already_converted": "already in the target format",
    "grafted": "grafted",
    "unmatched": "unmatched",
    "ambiguous": "ambiguous",
}
_WAY_BACK = {
    "restored": "restored as they were",
    "merged": "merged with later edits",
    "new": "new since the migration",
    "unclaimed": "in the ledger but not in this export",
}
_DELIBERATE = {"changed_by_profile": "changed by the profile", "decided": "decided by cataloguers"}
_FIELDS = {
    "converted": "converted",
    **_DELIBERATE,
    "already_converted": "converted by an earlier run",
    "restored": "restored from originals",
    "checked": "checked",
    "changed": "changed",
}
_SET_UP = {
    "libraries": "Libraries",
    "locations": "Shelving locations",
    "item_types": "Item types",
    "collections": "Collections",
    "schemes": "Subject sources",
}
_SHEET = {
    "headings": "distinct headings",
    "doubtful": "doubtful",
    "decided": "with decisions carried over",
    "new": "new",
    "gone": "gone from the export",
}


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def size(number: int) -> str:
    for unit, bytes_in_it in (("GB", 10**9), ("MB", 10**6), ("kB", 10**3)):
        if number >= bytes_in_it:
            return f"{number / bytes_in_it:.1f} {unit}"
    return f"{number} bytes"


def verdict(summary: Summary) -> str:
    if summary.command == "compare":
        return _ARRIVALS[summary.verdict.status]
    return _VERDICTS[summary.verdict.status].format(" to load" * (summary.command in WRITING))


def scope(summary: Summary) -> str:
    if summary.command == "convert" and summary.bodies and not summary.whole:
        return (
            "Only the subjects of bibliographic records were converted; --whole converts the rest"
        )
    return ""


def totals(summary: Summary) -> dict[str, Figures]:
    """Under their subjects."""
    counts = summary.counts
    written = "written" if summary.output else "would be written"
    records = [(f"{summary.read:,}", "read")]
    if summary.command in WRITING:
        records.append((f"{summary.written:,}", written))
    if summary.rejected:
        records.append((f"{summary.rejected:,}", "rejected"))
    trip, items = counts["round_trip"], counts["items"]
    edits = Counter[str]()
    for (code, _), number in summary.tally.items():
        edits[code] += number
    went_back = "unclaimed" in counts["records"]
    fields = {group: counts[group].copy() for group in ("fields", "authority_fields")}
    if len(kinds := [each for each in fields.values() if each]) == 1:  # then it has every heading
        kinds[0].update({key: counts["headings"][key] for key in _DELIBERATE})
    rows = {
        "Records": records + _figures(counts["records"], _RECORDS),
        "Headings": _fields(counts["headings"]),
        "All fields": _fields(fields["fields"]),
        "Authority fields": _fields(fields["authority_fields"]),
        "Items": [(f"{items['read']:,}", "read"), (f"{items['written']:,}", written)]
        * any(items.values()),
        "With originals": _shares(
            trip["returned"], "records return exactly", trip["lost"], "do not"
        ),
        "Records going back": [
            (f"{counts['records'][key]:,}", label) for key, label in _WAY_BACK.items() if went_back
        ],
        "Fields since the migration": _figures(edits, EDITS),
        "Ledger": [(size(summary.ledger_size), f"in {summary.ledger}")] * bool(summary.ledger_size),
        "Review sheet": _figures(counts["sheet"], _SHEET),
    }
    return {title: figures for title, figures in rows.items() if figures}


def set_up(summary: Summary) -> dict[str, dict[str, int]]:
    """The codes that the target system must know, each with its count."""
    counts = summary.counts
    is_for_a_system = summary.system or counts["items"]["written"]
    if not is_for_a_system or "unclaimed" in counts["records"] or counts["fields"]["restored"]:
        return {}
    lists = {title: summary.ranked(group) for group, title in _SET_UP.items()}
    lists[_SET_UP["schemes"]].pop(NO_SCHEME, None)
    return {title: codes for title, codes in lists.items() if codes}


def left_out(summary: Summary) -> list[tuple[str, int, str]]:
    """Each tag with its count and an example. A field that only passes through is not one."""
    examples = {tag: each.before for tag, each in summary.left_out.items()}
    return [
        (tag, number, examples.get(tag, ""))
        for tag, number in summary.ranked("no_rule").items()
        if summary.whole or tag in examples
    ]


def _fields(counts: Counter[str]) -> Figures:
    """What was changed on purpose is no failure of the rules, and is left out of their share."""
    deliberate = min(sum(counts[key] for key in _DELIBERATE), counts["need_original"])
    needing = counts["need_original"] - deliberate
    shares = _shares(counts["by_rules"], "return by the rules alone", needing, "need an original")
    return shares + _figures(counts, _FIELDS)


def _figures(counts: Counter[str], labels: Mapping[str, str]) -> Figures:
    return [(f"{counts[key]:,}", label) for key, label in labels.items() if counts[key]]


def _shares(good: int, good_label: str, other: int, other_label: str) -> Figures:
    if not good + other:
        return []
    share = 1000 * good // (good + other) / 10  # rounded down, so that 100% means all
    return [(f"{good:,}", f"{good_label} ({share:g}%)"), (f"{other:,}", other_label)]
