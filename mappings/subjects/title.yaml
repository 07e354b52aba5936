headings:
  title:
    unimarc: {tag: "605", indicators: ["#", "#"]}
    marc21: {tag: "630", indicators: [nonfiling, scheme]}
    elements: title
    spare: part name

# Where several rules share a subfield, the first whose `pattern` or `after` fits is taken.
elements:
  title:
    entry: {unimarc: a, marc21: a, before: "."}
    numeric designation: {unimarc: s, marc21: n, before: ",", after: ",", numeral: true}
    date: {unimarc: k, marc21: f, before: ".", looks_like: '^\d{4}(?:-\d{0,4})?$'}
    part number:
      unimarc: h
      marc21: n
      before: "."
      numeral: true
      looks_like: "^(?:\\S+ ){0,2}(?:\\d[\\d, -]*[^\\W\\d]?|[IVXLC]+|[Α-Ωα-ω]|[Α-Ω]{1,3}[΄'ʹʹ’])$"
    part name: {unimarc: i, marc21: p, before: ".", following: {part number: ",", numeric designation: ","}}
    form subheading: {unimarc: l, marc21: k, before: ".", terms: form subheadings}
    language: {unimarc: m, marc21: l, before: ".", terms: languages}
    version: {unimarc: q, marc21: s, before: ".", looks_like: '(?:έκδ|\bed|éd|изд)\.$'}
    date of a treaty: {unimarc: n, marc21: d, before: ",", pattern: '^\(?\d{4}[^():]*\)?$'}
    qualifier: {unimarc: n, join: " ", split: true, pattern: '^\(.*\)$'}
    miscellaneous: {unimarc: n, marc21: g, before: "."}
    medium of performance: {unimarc: r, marc21: m, before: ","}
    key: {unimarc: u, marc21: r, before: ",", numeral: true}
    arranged statement: {unimarc: w, marc21: o, before: ";"}
    medium: {only: marc21, marc21: h, unimarc: n, nearest: true}
    title of a work: {only: marc21, marc21: t, unimarc: i, before: ".", nearest: true}
    material designation: {only: unimarc, unimarc: b, marc21: h, enclose: "[]", bare: true}
    collective subtitle: {only: unimarc, unimarc: e, marc21: k, before: "."}
    volume: {only: unimarc, unimarc: v, marc21: n, before: ".", numeral: true}
