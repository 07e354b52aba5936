# Every heading shares these. Subdivisions keep their order and take no punctuation.
elements:
  subdivisions:
    form: {unimarc: j, marc21: v, terms: form subdivisions}
    topic: {unimarc: x, marc21: x}
    place: {unimarc: y, marc21: z}
    period:
      unimarc: z
      marc21: y
      looks_like: '(?i)^(?:(?:ca?\.|π\.|μέχρι το|to|jusqu.à|до) )?\d{3,4}(?:\s*-\s*[\d.]{0,4})?(?: ?(?:[πμ]\.Χ|B\.C|A\.D)\.?)?$|^(?:\d{1,2}\S*(?:-\d{1,2}\S*)?|[IVX]+(?:e|ème)?(?:-[IVX]+(?:e|ème)?)?) (?:αι\b|αιών|cent|siècle|s\.|вв?\b|век)'
    relator term: {only: marc21, marc21: e, unimarc: "4", part: role, before: ","}

# A digit means different things in the two formats, so none is copied unless it is listed here.
controls:
  scheme: {unimarc: "2", marc21: "2"}
  identifier: {unimarc: "3", marc21: "0"}
  standard identifier: {unimarc: o}  # MARC 21 has it in $0, after the code of its source
  real object: {unimarc: R, marc21: "1"}
  relator: {unimarc: "4", marc21: "4"}
  institution: {unimarc: "5", marc21: "5"}
  link: {unimarc: "6", marc21: "6"}
  field link: {marc21: "8"}  # UNIMARC has it in $6, with the reason z
  script: {unimarc: "7"}
  local: {unimarc: "9", marc21: "9"}
