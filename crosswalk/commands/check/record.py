"""`check`: what is wrong with a record's headings."""

from crosswalk.commands.check.checker import Checker
from crosswalk.commands.check.subject import Problem
from crosswalk.convert.authorities.headings import role
from crosswalk.convert.headings.converter import Verifier
from crosswalk.findings import Log
from crosswalk.marc.notation import show
from crosswalk.marc.record import Field, Record
from crosswalk.tables.tables import Tables


class Check:
    def __init__(self, tables: Tables, verifier: Verifier | None = None) -> None:
        self.tables = tables
        self.verifier = verifier
        self._checker = Checker(tables, verifier)

    def __call__(self, record: Record, log: Log) -> Record:
        scope = self._checker.scope(record)
        seen: list[Field] = []
        for at, side in scope.sides.items():
            field = record.field(at)
            if not scope.authority or role(field.tag, side):
                log.count("headings", "checked")
                log.count("tags", field.tag)
            if not scope.authority:
                log.counts += self._checker.standards[side, False].policy.counts(field)
            for problem in self._checker.problems(field, side, scope):
                _report(problem, field, log)
            for earlier in seen:
                if found := self._checker.combined(earlier, field, side, scope):
                    _report(found, field, log)
                    break
            seen.append(field)
        return record


def _report(problem: Problem, field: Field, log: Log) -> None:
    log.add(problem.code, problem.message, field.tag, show(field), show(*problem.corrected or []))
