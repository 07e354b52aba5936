# Koha 3.16.2 loaded release 1.1's records in bulk, in both formats, and exported them. The limits on
# libraries, barcodes, types, collections, statuses and dates were seen there, and so was what it adds
# to a 952. Not verified: the other lengths, what it adds to a 995, its editor, and later versions.
description: Records for Koha, in either format

system:
  name: Koha
  keeps_originals: false  # a bulk load keeps 886, but its editor may drop what a framework lacks
  own_subfield_9: true
  moved_to: {marc21: "7"}
  record_type: ["942", c]
  own_fields:
    marc21: {"942": '.*\$c.*', "999": '(\$[cd]\d+)+'}
    unimarc: {"942": '.*\$c.*', "090": '(\$[a9]\d+)+', "099": '(\$[cd][\d-]+)+'}

bibliographic:
  reserved: {marc21: ["942", "999"], unimarc: ["090", "099", "942"]}

items:
  marc21:
    tag: "952"
    subfields:
      {owning library: a, holding library: b, shelving location: c, call number: o, barcode: p,
       item type: y, collection: "8", copy number: t, volume: h, parts: "3", inventory number: i,
       date acquired: d, price: g, public note: z, staff note: x, URI: u, withdrawn: "0", lost: "1",
       restricted: "5", not for loan: "7", due date: q, last borrowed: s, item number: "9",
       damaged: "4", source: e, replacement price: v}
    required: &required [owning library, holding library, item type, barcode]
    falls_back: &libraries {holding library: owning library, owning library: holding library}
    values:
      owning library: &library {longest: [10], refused: true}
      holding library: *library
      barcode: &barcode {longest: [20], any_case: true}
      item type: {longest: [10]}
      collection: &collection {longest: [10, 80]}  # 10 in 3.16
      shelving location: {longest: [80]}
      call number: {longest: [255]}
      inventory number: {longest: [32]}
      copy number: {longest: [32]}
      volume: {longest: [80]}
      withdrawn: &flag {kind: number}
      lost: *flag
      damaged: *flag
      restricted: *flag
      not for loan: *flag
      date acquired: &date {kind: date}
      due date: *date
      last borrowed: *date
      price: {kind: price}
      replacement price: {kind: price}
    own: 269lmnrw  # the sort key and its scheme, the item's number, its counts, two dates of its own
    adds: &adds {date acquired: []}
    load_day: w
    empty: ["0000-00-00"]
    no_item: a  # the Library of Congress writes notes of its own in 952 $a
    recognised_by: {a: '\S{1,10}', b: '\S{1,10}', y: .+}
  unimarc:
    tag: "995"
    subfields:
      {owning library: b, holding library: c, shelving location: e, call number: k, barcode: f,
       item type: r, collection: h, copy number: "6", volume: v, parts: l, inventory number: j,
       date acquired: "5", public note: u, URI: "7", withdrawn: "0", lost: "2", restricted: "3",
       not for loan: o, due date: n, last borrowed: m, item number: "9", damaged: "1"}
    required: *required
    falls_back: *libraries
    values:
      owning library: *library
      holding library: *library
      barcode: *barcode
      item type: {longest: [10]}
      collection: *collection
      shelving location: {longest: [80]}
      call number: {longest: [255]}
      inventory number: {longest: [32]}
      copy number: {longest: [32]}
      volume: {longest: [80]}
      withdrawn: *flag
      lost: *flag
      damaged: *flag
      restricted: *flag
      not for loan: *flag
      date acquired: *date
      due date: *date
      last borrowed: *date
    own: "9"
    adds: *adds
    empty: ["0000-00-00", "NULL"]  # PMB writes NULL in its 995
    recognised_by: {f: .+, k: .+}
