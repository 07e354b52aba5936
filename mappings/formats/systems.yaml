# What library systems do to a record by themselves. On the way back through a ledger, none of
# this is an edit. The Koha and Evergreen tags are from their source code, the others unverified.

# The fields that a system writes for itself. The source's come back, whatever stands there now.
rewritten:
  marc21: ["001", "003", "005", "901", "902", "903", "907", "942", "998", "999"]
  unimarc: ["001", "003", "005", "090", "099", "901", "902", "903", "907", "942", "998", "999"]

# The fields that a load table may skip.
dropped: ["881", "882", "883", "884", "885", "886", "887", "888", "889", "890", "891", "892", "893",
          "894", "895", "896", "897"]

# The subfields that authority control adds, beside $9.
identifiers: {marc21: "01", unimarc: "013R"}

# What a subfield of an item can mean.
meanings:
  [owning library, holding library, shelving location, call number, call number prefix, barcode,
   item type, collection, copy number, volume, parts, inventory number, date acquired, source, price,
   public note, staff note, URI, status, withdrawn, lost, damaged, restricted, not for loan, due date,
   last borrowed, loans, item number]
