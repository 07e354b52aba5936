# Read in Evergreen's source code: its use of $0 and 901, and the item layout. Not verified: that
# it keeps 886, and that it ignores $x of an item. No file has been loaded into Evergreen.
description: MARC 21 records for Evergreen

system:
  name: Evergreen
  own_numbers_in_0: true  # a number in $0 is taken for its own, whatever the prefix
  moved_to: {marc21: "7"}

bibliographic:
  reserved: {marc21: ["901"]}  # it deletes every 901

items:
  marc21:
    tag: "852"
    indicators: "4#"
    subfields:
      {owning library: b, holding library: b, shelving location: c, call number: j, barcode: p,
       item type: g, copy number: t, price: y, status: z}
    required: [owning library, holding library, call number, barcode]
