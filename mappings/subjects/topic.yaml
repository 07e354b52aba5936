headings:
  topic:
    unimarc: {tag: "606", indicators: [form, "#"]}
    marc21: {tag: "650", indicators: [form, scheme]}
    elements: term
  place:
    unimarc: {tag: "607", indicators: ["#", "#"]}
    marc21: {tag: "651", indicators: ["#", scheme]}
    elements: term
  genre:
    unimarc: {tag: "608", indicators: ["#", "#"]}
    marc21: {tag: "655", indicators: ["#", scheme]}
    elements: term
  # UNIMARC has no field for these two. They come back through their originals.
  event:
    only: marc21
    unimarc: {tag: "606", indicators: ["#", "#"]}
    marc21: {tag: "647", indicators: ["#", scheme]}
    elements: event
  period:
    only: marc21
    unimarc: {tag: "606", indicators: ["#", "#"]}
    marc21: {tag: "648", indicators: ["#", scheme]}
    # With the convention periods_apart, a topic of this look is a period.
    looks_like: '^(?:(?:Since|To|From|(?:\w*[Gg]eschichte|Prognose)) )?<?v?\d[\d <>v.-]*(?:B\.C\.|A\.D\.|[\d -])*$|^Geschichte <?Anfänge'
    elements: term

elements:
  term:
    entry: {unimarc: a, marc21: a}
    second term: {only: marc21, marc21: b, unimarc: x, before: ".", nearest: true}
    location: {only: marc21, marc21: c, join: ", ", nearest: true}
    dates: {only: marc21, marc21: d, join: ", ", nearest: true}
    qualifier: {only: marc21, marc21: g, join: " ", enclose: "()", bare: true}
  event:
    entry: {unimarc: a, marc21: a}
    location: {marc21: c, join: " ", enclose: "()", bare: true}
    date: {marc21: d, join: " ", enclose: "()", bare: true}
    qualifier: {marc21: g, join: " ", enclose: "()", bare: true}
