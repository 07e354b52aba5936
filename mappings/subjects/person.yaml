headings:
  person:
    unimarc: {tag: "600", indicators: ["#", form], embedded: "700"}
    marc21: {tag: "600", indicators: [form, scheme]}
    elements: person
    spare: titles
    form:
      default: "0"
      implied: {rest of name: "1", numeration: "0"}
      obsolete: {"2": "1"}  # multiple surname

elements:
  person:
    entry: {unimarc: a, marc21: a, before: ",", initials: true}
    rest of name: {unimarc: b, join: ", ", split: true, form: "1", order: 1}
    numeration:
      unimarc: d
      marc21: b
      order: 2
      numeral: true
      looks_like: "^(?:[IVX]+(?:er)?|[Α-Ω]{1,3}[΄'ʹʹ’])$"
    fuller form: {unimarc: g, marc21: q, enclose: "()", bare: true, order: 3}
    spirit:  # the one addition that comes after the dates
      unimarc: c
      marc21: c
      enclose: "()"
      order: 6
      follows: dates
      pattern: '(?i)^\(?(?:spirit|esprit|geist|spirito|esp[ií]\W?rit[ou]|πνε[υύ]\W?μα|дух)\)?$'
    titles: {unimarc: c, marc21: c, before: ",", order: 4, terms: personal titles}
    miscellaneous: {only: marc21, marc21: g, unimarc: c, order: 4}
    dates:
      unimarc: f
      marc21: d
      before: ","
      bare: true
      order: 5
      looks_like: '\d{3}|\d\d\.\.|\d\s*-|\d\S*/\d|\d\S*\s+(?:αι|[πμ]\.Χ|B\.C|A\.D|av\.|cent|s\b|siècle|в\b)'
    attribution: {only: marc21, marc21: j, unimarc: c, before: ",", order: 6}
    embedded attribution: {only: unimarc, unimarc: k, marc21: j, before: ",", order: 6}
    affiliation: {unimarc: p, marc21: u, before: ".", order: 7}
