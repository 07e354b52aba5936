"""What a run did: its totals, its verdict, and both as JSON."""

from typing import Any

from crosswalk.findings.severity import SEVERITIES
from crosswalk.run.totals import Totals
from crosswalk.run.verdict import Verdict, judge

VERSION = 1

# Every JSON summary has these groups, with at least these keys.
_GROUPS = {
    "headings": ("by_rules", "need_original", "restored"),
    "mappings": (),
    "schemes": (),
    "indexes": (),
    "no_rule": (),
}
_INPUT_KEYS = ("file", "container", "encoding", "compressed")


class Summary(Totals):
    @property
    def verdict(self) -> Verdict:
        return judge(self)

    def as_dict(self) -> dict[str, Any]:
        """The shape that docs/reports.md describes."""
        groups = {
            group: dict.fromkeys(keys, 0) | self.ranked(group) for group, keys in _GROUPS.items()
        }
        others = {
            group: self.ranked(group)
            for group in sorted(self.counts)
            if self.counts[group] and group not in groups
        }
        totals = {"read": self.read, "written": self.written, "rejected": self.rejected}
        return {
            "version": VERSION,
            "command": self.command,
            "inputs": [dict(zip(_INPUT_KEYS, each, strict=False)) for each in self.inputs],
            "verdict": self.verdict._asdict(),
            **others,
            "records": totals | self.ranked("records"),
            **groups,
            "severities": {severity: self.severity(severity) for severity in SEVERITIES},
            "codes": [
                {"code": code, "severity": severity, "count": number}
                for code, severity, number in self.kinds()
            ],
            "unmatched": [
                {"heading": heading, "count": number} for heading, number in self.unmatched
            ],
        }
