headings:
  meeting:
    unimarc: {tag: "601", indicators: ["1", form], embedded: "710"}
    marc21: {tag: "611", indicators: [form, scheme]}
    elements: meeting
    extends: body
    spare: subordinate unit
    words: meetings
    signs: [number, date, place]  # decide when the indicator does not
    form: {default: "2", implied: {inverted element: "0"}, trusted: true}

elements:
  meeting:
    subordinate unit: {unimarc: b, marc21: e, before: "."}
    meeting under a place: {only: marc21, marc21: q, unimarc: b, before: "."}
    relator term: {only: marc21, marc21: j, unimarc: "4", part: role, before: ","}
