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
    numeric designation:
      unimarc: s
      marc21: n
      before: ","
      after: ","
      numeral: true
      looks_like: '^(?:(?i:nos?|nr|n[°º]|№|op|opus|αρ|έργο|соч|ор)\.? ?(?:posth\.? ?)?|(?:[A-Z]{1,3}WV|WoO|KV|RV|WAB|Hob|Sz|Wq|[BDHKLSZ])\.? ?(?:[IVX]+\w?[:, ]*)?)\d[\w:/-]*(?: n[or°]\.? ?\d+)?$'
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
    bare qualifier: {only: unimarc, unimarc: n, join: " ", enclose: "()", pattern: '^[^()]*$'}
    miscellaneous: {unimarc: n, marc21: g, before: "."}
    medium of performance: {unimarc: r, marc21: m, before: ",", terms: instruments}
    key:
      unimarc: u
      marc21: r
      before: ","
      numeral: true
      looks_like: '(?i)^(?:[A-H](?:[♭♯#b]|[ -](?:flat|sharp)|[ie]?s)?|(?:do|ut|r[eé]|mi|fa|sol|la|si|ντο|ρε|μι|φα|σολ|λα|σι|до|ре|ми|фа|соль|ля|си)(?:[ -]\w+|[♭♯])?)[ -](?:major|minor|majeur|mineur|dur|moll|maggiore|minore|mayor|menor|μείζονα|ελάσσονα|мажор|минор)$'
    arranged statement: {unimarc: w, marc21: o, before: ";", looks_like: '^arr(?:\.|anged)?$'}
    medium: {only: marc21, marc21: h, unimarc: n, nearest: true}
    title of a work: {only: marc21, marc21: t, unimarc: i, before: ".", nearest: true}
    material designation: {only: unimarc, unimarc: b, marc21: h, enclose: "[]", bare: true}
    collective subtitle: {only: unimarc, unimarc: e, marc21: k, before: "."}
    volume: {only: unimarc, unimarc: v, marc21: n, before: ".", numeral: true}
