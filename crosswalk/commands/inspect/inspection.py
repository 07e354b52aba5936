"""What `inspect` found, for the screen and as JSON, with the conversion that it suggests."""

import shlex
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import Any

from crosswalk.commands.inspect.item_layout import Proposal
from crosswalk.commands.inspect.record import dialect, greek_profile, sample_format
from crosswalk.files import containers
from crosswalk.marc.notation import printable
from crosswalk.marc.record import FORMAT_NAMES, FORMATS, OTHER
from crosswalk.run.reports import terminal
from crosswalk.run.summary import Summary
from crosswalk.tables.tables import Tables

_MAX_TAGS = 12
_ROWS = {
    "schemes": "Schemes",
    "name_title": "604 technique",
    "meetings": "Meetings",
    "no_rule": "Other 6XX",
}


class Inspection:
    """`given` are the options that `convert` needs too. `profile` is the one written, if any."""

    def __init__(
        self,
        summary: Summary,
        tables: Tables,
        inputs: Sequence[str],
        given: Sequence[tuple[str, str]] = (),
        profile: str = "",
        learned: int = 0,
        items: Sequence[Proposal] = (),
        earlier_profile: str = "",
    ) -> None:
        self.summary = summary
        self.suggested_settings = dialect(summary.counts, tables)
        self._inputs, self._items = inputs, items
        self._given = [word for pair in given for word in pair]
        self._profile, self._learned = profile, learned
        self._earlier_profile = earlier_profile
        self._shipped = "" if profile else greek_profile(summary.counts)
        self._stem = PurePath(inputs[0].removesuffix(".gz")).stem.lstrip("-") or "out"

    @property
    def suggested_command(self) -> str:
        """A conversion whose result a library system can load: whole, and with no originals."""
        summary = self.summary
        target = OTHER[sample_format(summary.counts)]
        words = ["crosswalk", "convert", *self._inputs, "--to", target]
        if self._profile and self._items:
            words += ["--source-profile", self._profile]
        elif profile := self._shipped or (self._profile if self._learned else ""):
            words += ["--profile", profile]
        words += self._given
        if any(code.startswith("double-encod") for code, _ in summary.tally):
            words.append("--repair-double-encoding")
        if summary.counts["types"]["bibliographic"]:
            words.append("--whole")
        ending = containers.by_name(summary.inputs[0].container).ending
        words += ["--ledger", f"{self._stem}.ledger.db", "-o", f"{self._stem}.{target}{ending}"]
        return shlex.join(words)

    def as_dict(self) -> dict[str, Any]:
        return self.summary.as_dict() | {
            "suggested_command": self.suggested_command,
            "suggested_settings": self.suggested_settings,
            "item_fields": [each._asdict() for each in self._items],
        }

    def lines(self) -> Iterator[str]:
        yield from _contents(self.summary)
        if self.summary.counts["types"]["bibliographic"]:
            yield _row("Items", "; or ".join(map(str, self._items[:3])) or "none found")
        yield ""
        yield from terminal.finding_lines(self.summary, detailed=False)
        yield ""
        again = [*self._inputs, *self._given, "--write-profile", f"{self._stem}.yaml"]
        if self._earlier_profile:
            yield printable(f"The earlier {self._profile} is kept as {self._earlier_profile}.")
        if self._profile and self._items:
            yield printable(f"Wrote {self._profile}, with the items' layout and their codes.")
            yield "Check its guesses, and type the new system's codes in it."
            yield ""
        elif self._profile:
            number = f"{self._learned or 'no'} setting{'s' * (self._learned != 1)}"
            yield printable(f"Wrote {self._profile}, with {number}.")
            name = FORMAT_NAMES[sample_format(self.summary.counts)]
            yield f"Give it with --profile to write {name} as this catalogue does."
            yield ""
        elif self.suggested_settings and not self._shipped:
            named = ", ".join(f"{name}: {each}" for name, each in self.suggested_settings.items())
            yield f"This file's UNIMARC has the settings {named}. To keep them in a profile:"
            yield from (printable(f"  crosswalk inspect {shlex.join(again)}"), "")
        elif self._items:
            yield "To write down the items' layout, with each code that they use:"
            yield from (printable(f"  crosswalk inspect {shlex.join(again)}"), "")
        yield from ("Convert it with:", f"  {self.suggested_command}")
        if self._profile and self._items:
            yield "Name the new system too, as in --target-profile koha. Give its format with --to,"
            yield "even if the records are in that format already."


def _contents(summary: Summary) -> Iterator[str]:
    def formats(group: str) -> str:
        return terminal.listed(
            {
                FORMAT_NAMES[side]: number
                for side in FORMATS
                if (number := summary.counts[group][side])
            }
        )

    for each in summary.inputs:
        yield _row("File", each.file)
        yield _row("Container", each.packed_container)
        yield _row("Encoding", each.encoding)
    yield _row("Declared", terminal.listed(summary.ranked("declared_encodings"), 4))
    unreadable = f"; {summary.rejected:,} cannot be read" if summary.rejected else ""
    yield _row(
        "Records", f"{summary.read:,}: {terminal.listed(summary.ranked('types'))}{unreadable}"
    )
    yield _row("Format", formats("formats"))
    yield _row("Subjects", formats("subject_formats") or "none")
    tags = summary.ranked("tags")
    for tag in sorted(list(tags)[:_MAX_TAGS]):
        codes = [
            f"{name[3:]} {number:,}"
            for name, number in summary.ranked("subfields").items()
            if name[:3] == tag
        ]
        yield printable(f"  {tag} {tags[tag]:>8,}  {'  '.join(codes[:_MAX_TAGS])}")
    if len(tags) > _MAX_TAGS:
        yield f"  and {len(tags) - _MAX_TAGS} more tags, which --json lists"
    for group, title in _ROWS.items():
        if summary.counts[group]:
            yield _row(title, terminal.listed(summary.ranked(group), 6))
    if originals := summary.counts["records"]["originals"]:
        yield _row("Originals", f"{originals:,}")


def _row(title: str, text: str) -> str:
    return f"{title:15} {text}"
