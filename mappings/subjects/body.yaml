headings:
  body:
    unimarc: {tag: "601", indicators: ["0", form], embedded: "710"}
    marc21: {tag: "610", indicators: [form, scheme]}
    elements: body
    spare: subordinate unit
    words: bodies
    form: {default: "2", implied: {inverted element: "0"}, trusted: true}

elements:
  body:
    entry: {unimarc: a, marc21: a, before: "."}
    subordinate unit: {unimarc: b, marc21: b, before: "."}
    inverted element:
      {unimarc: g, join: " ", enclose: "()", bare: true, split: true, form: "0", order: 1}
    rest of name: {unimarc: h, join: " ", order: 2}
    qualifier: {unimarc: c, join: " ", enclose: "()", bare: true, split: true, order: 3}
    miscellaneous: {only: marc21, marc21: g, unimarc: c, bare: true, order: 3}
    # Number, date and place share one pair of parentheses: (13th : 2004 : Corfu).
    number:
      {unimarc: d, marc21: n, group: true, bare: true, numeral: true, order: 4, looks_like: '^\d{1,3}(?!\d)'}
    date: {unimarc: f, marc21: d, group: true, bare: true, order: 5, looks_like: '\d{4}'}
    place: {unimarc: e, marc21: c, group: true, bare: true, order: 6}
    affiliation: {only: marc21, marc21: u, unimarc: c, nearest: true, order: 7}
    embedded affiliation: {only: unimarc, unimarc: p, marc21: u, before: ".", order: 7}
