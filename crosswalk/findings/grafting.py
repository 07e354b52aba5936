"""The findings about grafting subjects into other records."""

from crosswalk.findings.severity import Codes

CODES: Codes = {
    "graft-unmatched": ("warning", "A record has no partner in the other file"),
    "graft-ambiguous": ("warning", "Several records share a match key"),
    "graft-other-format": ("warning", "The receiving record is not in the target format"),
    "graft-no-subjects": ("note", "The source has no subjects, so the record keeps its own"),
}
