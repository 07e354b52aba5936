# Read in the source code and default frameworks of Koha 3.x: the use of $9, Koha's own fields, and
# both item layouts. Not verified: that its editor drops what a framework lacks, the subfields
# that take other text, and anything about later versions. No file has been loaded into Koha.
description: Records for Koha, in either format

system:
  name: Koha
  keeps_originals: false  # its UNIMARC framework has 886 with $2, $a and $b alone, and no 986
  own_subfield_9: true
  moved_to: {marc21: "7"}

bibliographic:
  reserved: {marc21: ["942", "999"], unimarc: ["090", "099"]}

items:
  marc21:
    tag: "952"
    subfields:
      {owning library: a, holding library: b, shelving location: c, call number: o, barcode: p,
       item type: y, collection: "8", copy number: t, volume: h, parts: "3", inventory number: i,
       date acquired: d, price: g, public note: z, staff note: x, URI: u, withdrawn: "0", lost: "1",
       restricted: "5", not for loan: "7", due date: q, last borrowed: s, item number: "9"}
    required: [owning library, holding library, item type, barcode]
  unimarc:
    tag: "995"
    subfields:
      {owning library: b, holding library: c, shelving location: e, call number: k, barcode: f,
       item type: r, collection: h, copy number: "6", volume: v, parts: l, inventory number: j,
       date acquired: "5", public note: u, URI: "7", withdrawn: "0", lost: "2", restricted: "3",
       not for loan: o, due date: n, last borrowed: m, item number: "9"}
    required: [owning library, holding library, item type, barcode]
