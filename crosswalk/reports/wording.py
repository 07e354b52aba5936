"""How a run's figures are put into words, the same in the terminal and on the page."""

from crosswalk.reports.summary import Summary

GROUPS = {
    "mappings": "Headings by mapping",
    "tags": "Headings by tag",
    "schemes": "Headings by scheme",
    "indexes": "Headings by index",
    "no_rule": "Fields with no rule",
}
_RECORDS = {
    "already_converted": "already in the target format",
    "grafted": "grafted",
    "unmatched": "unmatched",
    "ambiguous": "ambiguous",
}
_HEADINGS = {"restored": "restored from originals", "checked": "checked", "changed": "changed"}


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def totals(summary: Summary) -> dict[str, list[tuple[str, str]]]:
    """Figures with their labels, under their subjects."""
    counts = summary.counts
    records = [(f"{summary.read:,}", "read")]
    if summary.command in ("convert", "fix", "graft"):
        records.append(
            (f"{summary.written:,}", "written" if summary.output else "would be written")
        )
    records.append((f"{summary.rejected:,}", "rejected"))
    records += [
        (f"{counts['records'][key]:,}", label)
        for key, label in _RECORDS.items()
        if counts["records"][key]
    ]
    rows = {"Records": records}
    for group, title in (("headings", "Headings"), ("authority_fields", "Authority fields")):
        rows[title] = _shares(
            counts[group]["by_rules"],
            "return by the rules alone",
            counts[group]["need_original"],
            "need an original",
        )
        rows[title] += [
            (f"{counts[group][key]:,}", label)
            for key, label in _HEADINGS.items()
            if counts[group][key]
        ]
    trip = counts["round_trip"]
    rows["With originals"] = _shares(
        trip["returned"], "records return exactly", trip["lost"], "do not"
    )
    return {title: figures for title, figures in rows.items() if figures}


def _shares(good: int, good_label: str, other: int, other_label: str) -> list[tuple[str, str]]:
    if not good + other:
        return []
    share = 1000 * good // (good + other) / 10  # rounded down, so that 100% means all
    return [(f"{good:,}", f"{good_label} ({share:g}%)"), (f"{other:,}", other_label)]
