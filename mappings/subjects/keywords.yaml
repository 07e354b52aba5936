headings:
  keywords:
    unimarc: {tag: "610", indicators: [form, "#"]}
    marc21: {tag: "653", indicators: [form, "#"]}
    elements: keywords
    spare: entry
    subdivided: false
    punctuated: false

elements:
  keywords:
    entry: {unimarc: a, marc21: a}
