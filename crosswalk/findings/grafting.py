"""The findings about grafting subjects into other records."""

from crosswalk.findings.severity import Codes

NOTHING_MATCHED = "graft-nothing-matched"

CODES: Codes = {
    NOTHING_MATCHED: ("error", "No record has a partner, so nothing was grafted"),
    "graft-unmatched": ("warning", "A record has no partner in the other file"),
    "graft-ambiguous": ("warning", "Several records share a match key"),
    "graft-titles-differ": ("warning", "Records that were paired by position have unlike titles"),
    "graft-other-format": ("warning", "The receiving record is not in the target format"),
    "graft-no-subjects": ("note", "The source has no subjects, so the record keeps its own"),
}
