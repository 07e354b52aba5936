# The letters are the vendor's, but a site may choose another tag: `inspect --write-profile` finds it.
# Not verified: that $r says whether the item circulates, and the names of the statuses.
description: Items as SirsiDynix Symphony (Unicorn) exports them

items:
  marc21:
    tag: "999"
    subfields:
      {call number: a, call number scheme: w, volume: v, copy number: c, barcode: i, owning library: m,
       shelving location: l, status: k, item type: t, price: p, staff note: o, not for loan: r}
    rest: o
    becomes: {not for loan: {"Y": "0", "N": "1"}}
    statuses: {withdrawn: DISCARD, lost: LOST, damaged: DAMAGED}
    recognised_by: {a: .+, w: '[A-Z-]+', i: .+, l: .+, m: .+, t: .+}
    any_tag: true
