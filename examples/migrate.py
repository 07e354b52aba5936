"""A migration with a step of its own: each record is told where it came from.

Usage: python migrate.py EXPORT OUTPUT LEDGER
"""

import sys
from collections import Counter

import pymarc

import crosswalk

export, output, ledger = sys.argv[1:]
walk = crosswalk.Crosswalk(
    "marc21", ["koha", {"default_scheme": "nlgaf"}], whole=True, ledger=ledger
)
damaged: list[crosswalk.DamagedRecordError] = []
codes = Counter[str]()

with crosswalk.Writer(output) as out:
    for source in crosswalk.read(export, on_error=damaged.append):
        record, findings = walk.convert_record(source)
        codes.update(each.code for each in findings)
        # The way back takes this for a cataloguer's addition, and keeps it.
        note = pymarc.Subfield("a", "Migrated from the UNIMARC catalogue.")
        record.add_ordered_field(pymarc.Field("500", subfields=[note]))
        out.write(record)

print(f"{out.written} records written. Findings: {dict(codes)}")
for error in damaged:
    print(error, file=sys.stderr)
sys.exit(1 if damaged else 0)
