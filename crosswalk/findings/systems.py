"""The findings about the ledger, the target system and its items."""

from crosswalk.findings.severity import Codes

CODES: Codes = {
    "ledger-advised": ("warning", "The target system drops originals, so use a ledger"),
    "ledger-not-given": ("warning", "A record's source is in a ledger, which was not named"),
    "ledger-entry-missing": ("warning", "The ledger lacks the entry that a record names"),
    "ledger-unused": ("warning", "No record has an entry in the ledger"),
    "source-format-differs": ("warning", "A record goes back in another format than was asked"),
    "field-edited": ("note", "A field was edited since the migration"),
    "field-added": ("note", "A field was added since the migration"),
    "field-deleted": ("note", "A field was deleted since the migration"),
    "system-field": ("note", "A field that a library system wrote for itself was left out"),
    "system-subfield": ("note", "A subfield that the target system would misread was moved"),
    "items-not-described": ("warning", "No profile says how the source holds its items"),
    "item-code-unmapped": ("warning", "An item has a code that the profile's list lacks"),
    "item-incomplete": ("warning", "An item lacks a value that the target system needs"),
    "item-value-unfit": ("warning", "The target system would refuse, cut or zero an item's value"),
    "item-value-doubtful": ("warning", "An item's date or price can be read in two ways"),
    "item-value-respelled": ("note", "An item's date or price was put into the system's spelling"),
    "item-status-doubtful": ("warning", "An item's status has no sure counterpart"),
    "item-divided": ("note", "A field with several barcodes became several items"),
    "item-missing": ("warning", "An item that was migrated is not in the export"),
    "item-tag-taken": ("warning", "A field that the system would misread was given another tag"),
    "indicator-blanked": ("note", "An invalid indicator of a local field became a blank"),
    "link-renumbered": ("warning", "Going back, a link's number means another record, or none"),
    "barcode-repeated": ("warning", "Several items have the same barcode"),
}
