"""`fix`: a profile's policy and the certain corrections, within one format."""

from collections.abc import Collection

from crosswalk.commands.check.checker import Checker, Scope
from crosswalk.commands.check.subject import Problem
from crosswalk.commands.fix.linking import Linker
from crosswalk.convert.authorities.gender import without_gender
from crosswalk.convert.authorities.headings import as_subject, role
from crosswalk.convert.headings.converter import Verifier
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.files import flavour
from crosswalk.findings import Finding, Log
from crosswalk.marc.notation import show
from crosswalk.marc.record import Field, Format, Record
from crosswalk.tables.tables import Tables

# Only a profile whose rules undo each other could need more.
_MAX_CORRECTIONS = 50


class Fix:
    """A correction whose code is silenced is not made."""

    def __init__(
        self, tables: Tables, silence: Collection[str] = (), verifier: Verifier | None = None
    ) -> None:
        self.tables = tables
        self._silence = {*tables.settings.silence, *silence}
        self._checker = Checker(tables)
        self.verifier = verifier
        self._linker = verifier and Linker(tables, verifier, self._silence)

    def __call__(self, record: Record, log: Log) -> Record:
        if not self.tables.settings.gender and flavour.is_authority(record):
            record = without_gender(record, flavour.body_format(record), self.tables, log)
        scope = self._checker.scope(record)
        fixed: dict[int, list[Field]] = {}
        fields = {at: record.field(at) for at in scope.sides}
        if self._linker and not scope.authority:
            fields = self._linker.linked(fields, scope.sides, log)
        for at, side in scope.sides.items():
            fixed[at] = []
            for field in self._corrected(fields[at], side, scope, log):
                if not self._absorbed(field, fixed, side, scope, log):
                    fixed[at].append(field)
                    if not scope.authority:
                        log.counts += self._checker.standards[side, False].policy.counts(field)
        changes = {
            at: [each.raw for each in made]
            for at, made in fixed.items()
            if made != [record.field(at)]
        }
        log.counts += [("headings", "changed")] * len(changes)
        return record.replaced(changes)

    def _corrected(self, field: Field, side: Format, scope: Scope, log: Log) -> list[Field]:
        """One correction at a time, since each can change what the others find."""
        waiting, done = [field], []
        for _ in range(_MAX_CORRECTIONS):
            if not waiting:
                break
            field = waiting.pop(0)
            problem = next(
                filter(self._is_certain, self._checker.problems(field, side, scope)), None
            )
            if problem is None:
                done.append(field)
            else:
                _report(problem, [field], log)
                if problem.code.startswith("policy-"):
                    self._count_rows(field, side, scope, log)
                waiting[:0] = problem.corrected or []
        return done + waiting

    def _count_rows(self, field: Field, side: Format, scope: Scope, log: Log) -> None:
        """The rows of the profile's lists that corrected a field."""
        subject, sheet = self._checker.links.as_regular(field), Worksheet()
        if scope.authority:
            if not (found := role(field.tag, side)):
                return
            subject = as_subject(field, found, side, self.tables)
        self._checker.standards[side, scope.authority].policy.apply(subject, sheet)
        log.counts += sheet.counts

    def _absorbed(
        self, field: Field, fixed: dict[int, list[Field]], side: Format, scope: Scope, log: Log
    ) -> bool:
        for fields in fixed.values():
            for number, earlier in enumerate(fields):
                problem = self._checker.combined(earlier, field, side, scope)
                if problem and problem.corrected and self._is_certain(problem):
                    _report(problem, [earlier, field], log)
                    fields[number] = problem.corrected[0]
                    return True
        return False

    def _is_certain(self, problem: Problem) -> bool:
        return problem.corrected is not None and problem.code not in self._silence


def _report(problem: Problem, before: list[Field], log: Log) -> None:
    after = show(*problem.corrected or [])
    log.findings.append(
        Finding(problem.code, "note", problem.message, before[0].tag, show(*before), after)
    )
