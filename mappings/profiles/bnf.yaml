# As seen in real records. A copy has no barcode.
description: Copies as the Bibliothèque nationale de France exports them

items:
  unimarc:
    tag: "930"
    subfields: {item number: "5", call number: a, owning library: b, shelving location: c}
    recognised_by: {"5": 'FR-\d{9}:\w+', b: "759999999"}
