"""The totals of a run."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from crosswalk.errors import CrosswalkError
from crosswalk.files.spool import Spool
from crosswalk.findings import Count, Finding, Habit
from crosswalk.findings.severity import SEVERITIES
from crosswalk.marc.record import Format

EXAMPLES = 20
CUT_SHORT = "file-cut-short"


class InputFile(NamedTuple):
    file: str
    container: str
    encoding: str
    compressed: bool
    packing: str = ""

    @property
    def packed_container(self) -> str:
        return f"{self.container}, {self.packing}" if self.packing else self.container


class Stamp(NamedTuple):
    """What tells a file from any other."""

    role: str
    name: str
    size: int
    checksum: str


class Totals:
    """`read` is always `written` plus `rejected`."""

    def __init__(self, command: str, strict: bool = False, keep_findings: bool = False) -> None:
        self.command = command
        self._strict = strict
        self.read = self.written = self.rejected = 0
        self.inputs: list[InputFile] = []
        self.output = ""
        self.whole = False
        self.target: Format | None = None
        self.bodies: set[Format] = set()
        self.is_partial = False
        self.system = ""
        self.ledger = ""
        self.ledger_size = 0
        self.sheet = ""
        self.rejects_file = ""
        self.stale_rejects_file = ""
        self.reports: tuple[str, ...] = ()
        self.counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.tally: Counter[tuple[str, str]] = Counter()
        self.examples: dict[str, list[Finding]] = {}
        self.unmatched: list[tuple[str, int]] = []
        self.habits: dict[Habit, tuple[int, int]] = {}
        """The occurrences and the records of each finding that was said only once."""
        self.left_out: dict[str, Finding] = {}
        """For each tag that has no rule, an example."""
        self.command_line = ""
        self.profiles: tuple[str, ...] = ()
        self.stamps: list[Stamp] = []
        self._unsaid = Counter[tuple[str, str]]()
        self._findings = Spool[Finding]() if keep_findings else None

    @property
    def findings(self) -> Iterator[Finding]:
        """Every finding of the run, in order. They are kept on disk."""
        if self._findings is None:
            raise CrosswalkError("the findings were not kept. Leave out keep_findings=False")
        return iter(self._findings)

    @property
    def by_rules(self) -> int:
        """The headings that return exactly by the rules alone."""
        return self.counts["headings"]["by_rules"]

    @property
    def need_original(self) -> int:
        return self.counts["headings"]["need_original"]

    @property
    def failed(self) -> bool:
        """Whether the command line would end with status 1."""
        return bool(
            self.rejected
            or any(code == CUT_SHORT for code, _ in self.tally)
            or self.counts["round_trip"]["lost"]
            or any(self.counts["records"][key] for key in ("differing", "only_before"))
            or (self.severity("error") and (self._strict or self.command == "check"))
            or (self.severity("warning") and self._strict)
        )

    def severity(self, wanted: str) -> int:
        return sum(number for (_, severity), number in self.tally.items() if severity == wanted)

    def occurrences(self, code: str, severity: str) -> int:
        """More than its findings, where one of them stands for many."""
        return self.tally[code, severity] + self._unsaid[code, severity]

    def kinds(self) -> list[tuple[str, str, int]]:
        """Code, severity and number: the gravest first, and of those the commonest."""
        rows = [(code, severity, number) for (code, severity), number in self.tally.items()]
        ranks: dict[str, int] = {severity: rank for rank, severity in enumerate(SEVERITIES)}
        return sorted(rows, key=lambda row: (ranks[row[1]], -self.occurrences(*row[:2]), row[0]))

    def ranked(self, group: str) -> dict[str, int]:
        return dict(sorted(self.counts[group].items(), key=lambda item: (-item[1], item[0])))

    def add(
        self,
        counts: Mapping[Count, int],
        tally: Mapping[tuple[str, str], int],
        findings: list[Finding],
    ) -> None:
        for (group, key), number in counts.items():
            self.counts[group][key] += number
        wanted = {code for code, _ in tally if len(self.examples.setdefault(code, [])) < EXAMPLES}
        for each in findings if wanted else []:
            if each.code in wanted and len(self.examples[each.code]) < EXAMPLES:
                self.examples[each.code].append(each)
        self.tally.update(tally)
        for each in findings if self.habits else []:
            if habit := self.habits.get((each.code, each.message, each.tag)):
                self._unsaid[each.code, each.severity] += habit[0] - 1
        for each in findings if any(code == "no-rule" for code, _ in tally) else []:
            if each.code == "no-rule":
                self.left_out.setdefault(each.tag, each)
        if self._findings is not None:
            self._findings.extend(findings)
