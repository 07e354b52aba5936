# From the published load tables of one or two libraries; yours may differ, so compare them.
# Not verified: that $x of an item is ignored. No file has been loaded into Sierra.
description: MARC 21 records for Sierra

system:
  name: Sierra
  keeps_originals: false  # it loads only the tags in its load table, and one such table skips 886

items:
  marc21:
    tag: "949"
    indicators: "#1"
    subfields:
      {shelving location: l, call number: a, barcode: i, item type: t, copy number: g, volume: c,
       price: p, staff note: n, status: s}
    rest: n
    required: [shelving location, barcode]
