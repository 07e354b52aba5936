"""The findings about the ledger, the target system and its items."""

from crosswalk.findings.severity import Codes

CODES: Codes = {
    "ledger-advised": ("warning", "The target system drops originals, so use a ledger"),
    "ledger-not-given": ("warning", "A record's source is in a ledger, which was not named"),
    "ledger-entry-missing": ("warning", "The ledger lacks the entry that a record names"),
    "ledger-unused": ("warning", "No record has an entry in the ledger"),
    "field-edited": ("note", "A field was edited since the migration"),
    "field-added": ("note", "A field was added since the migration"),
    "field-deleted": ("note", "A field was deleted since the migration"),
    "system-field": ("note", "A field that the new system wrote for itself did not go back"),
    "system-subfield": ("note", "A subfield that the target system would misread was moved"),
    "items-not-described": ("warning", "No profile says how the source holds its items"),
    "item-code-unmapped": ("warning", "An item has a code that the profile's list lacks"),
    "item-incomplete": ("warning", "An item lacks a value that the target system needs"),
    "barcode-repeated": ("warning", "Several items have the same barcode"),
}
