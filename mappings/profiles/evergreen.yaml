# Release 1.1's records were run through Evergreen's item import and its two record triggers, but not
# through a whole system. The export layout and the use of $0 are from its source code. The names of
# the statuses are its stock ones, and were not tried.
description: MARC 21 records for Evergreen

system:
  name: Evergreen
  own_numbers_in_0: true  # a number in $0 is taken for its own, whatever the prefix
  moved_to: {marc21: "7"}
  default_003: local  # without a 003 it does not keep the old number
  own_fields: {marc21: {"901": '.*\$c\d+.*'}}

bibliographic:
  reserved: {marc21: ["901"]}  # it deletes every 901

items:
  marc21:
    tag: "852"
    indicators: "4#"
    subfields:
      {owning library: b, holding library: b, shelving location: c, call number: j, barcode: p,
       item type: g, copy number: t, price: y, status: z}
    required: [owning library, shelving location, item type, call number, barcode]
    falls_back: {owning library: holding library}
    values: {price: {kind: price}, copy number: {kind: number}}
    statuses: {withdrawn: Discard/Weed, lost: Lost, damaged: Damaged, available: Available}
    loan_words:
      available: [circulating, holdable, visible]
      not for loan: [reference, noncirculating, visible]
      other: [nonreference, unholdable, hidden]
    exported:
      {owning library: b, holding library: b, shelving location: c, call number: j, barcode: p,
       call number prefix: k, call number suffix: m, item type: g, copy number: t, price: y,
       status: s, public note: z}
    own: a
    adds: {status: [Available, In process], holding library: [], shelving location: [], item type: []}
    keeps_rest: false
    recognised_by: {b: .+, j: .+, p: .+}
