"""A nightly job: list the errors in the day's export, and fail if there are any.

Usage: python nightly_check.py EXPORT REPORT.html
"""

import sys

import crosswalk

export, report = sys.argv[1:]
try:
    summary = crosswalk.check(export, reports=report)
except crosswalk.CrosswalkError as error:
    print(error, file=sys.stderr)
    sys.exit(2)

for finding in summary.findings:
    if finding.severity == "error":
        print(finding.identifier or finding.record, finding.before, finding.message, sep="\t")
print(f"{summary.read} records checked. The details are in {report}")
sys.exit(1 if summary.failed else 0)
