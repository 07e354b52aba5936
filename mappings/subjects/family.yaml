headings:
  family:
    unimarc: {tag: "602", indicators: ["#", "#"], embedded: "720"}
    marc21: {tag: "600", indicators: ["3", scheme]}
    elements: family
    spare: type of family
    words: families

elements:
  family:
    # The comma in "Χαλκοκονδύλη, Οικογένεια" starts no forename, so nothing is split off.
    entry: {unimarc: a, marc21: a, before: ","}
    type of family: {unimarc: c, marc21: c, before: ",", order: 1}
    place: {only: unimarc, unimarc: d, marc21: c, before: ",", order: 2}
    dates: {unimarc: f, marc21: d, before: ",", bare: true, order: 3, looks_like: '\d{3}'}
