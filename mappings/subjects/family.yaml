headings:
  family:
    unimarc: {tag: "602", indicators: ["#", "#"], embedded: "720"}
    marc21: {tag: "600", indicators: ["3", scheme]}
    elements: family
    spare: type of family
    words: families
    qualified: true  # with a type, in MARC 21: Romanov (Dynasty :$d1613-1917)

elements:
  family:
    # The comma in "Χαλκοκονδύλη, Οικογένεια" starts no forename, so nothing is split off.
    entry: {unimarc: a, marc21: a, before: ","}
    # RDA's $c follows a colon: Medici (Family :$d1400-1737 :$cFlorence, Italy)
    place: {unimarc: d, marc21: c, before: ",", after: ":", order: 2}
    type of family: {unimarc: c, marc21: c, before: ",", order: 1}
    dates: {unimarc: f, marc21: d, before: ",", bare: true, order: 3, looks_like: '\d{3}'}
