# MARC 21's own field for a location, which some systems export once for each copy.
description: Copies in MARC 21's 852

items:
  marc21:
    tag: "852"
    subfields:
      {owning library: b, shelving location: c, call number prefix: k, call number: h,
       call number suffix: i, barcode: p, copy number: t, parts: "3", public note: z, staff note: x}
    recognised_by: {h: .+}
