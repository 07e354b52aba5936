# Each file here has one block of UNIMARC, with the MARC 21 fields that go to it.
# docs/mappings.md explains the keys. Subfields are UNIMARC: MARC 21.
bibliographic:
  fields:
    record identifier: {unimarc: "001", marc21: "001"}
    persistent record identifier: {only: unimarc, unimarc: "003", marc21: "035 ##", subfields: {a: a}}
    identifier of a union catalogue: {like: persistent record identifier, unimarc: "009"}
    version identifier: {unimarc: "005", marc21: "005", longest: 16}
    ISBN:
      unimarc: "010 ##"
      marc21: "020 ##"
      subfields: {a: a, b: q, d: c, z: z}
      step: isbn
      each: a
      spare: b
      unpunctuate: true
      order: {marc21: "a*"}
    ISSN:
      unimarc: "011 level #"
      marc21: "022 level #"
      subfields: {a: a, y: z, z: y, f: {marc21: l, only: marc21}, g: {marc21: m, only: marc21}}
      each: a
    linking ISSN: {unimarc: "011 ##", marc21: "023 0#", subfields: {f: a, g: z}, each: f}
    fingerprint: {unimarc: "012 ##", marc21: "026 ##", subfields: {a: eabcd, "2": "2", "5": "5"}}
    other standard number:
      {unimarc: "017 80", marc21: "024 8#", subfields: {a: a, b: q, d: c, z: z}, each: a, unpunctuate: true}
    named standard number: {like: other standard number, unimarc: "017 70", marc21: "024 7#", subfields: {"2": "2"}}
    ISMN: {like: other standard number, unimarc: "013 ##", marc21: "024 2#"}
    article identifier of another scheme:
      {like: named standard number, only: unimarc, unimarc: "014 ##", matches: {"2": "(?i)^(?!sici$)."}}
    article identifier: {like: other standard number, unimarc: "014 ##", marc21: "024 4#"}
    ISRC: {like: other standard number, unimarc: "016 ##", marc21: "024 0#"}
    UPC: {like: other standard number, unimarc: "072 #0", marc21: "024 1#", subfields: {c: d}}
    EAN: {like: UPC, unimarc: "073 #0", marc21: "024 3#"}
    technical report number: {unimarc: "015 ##", marc21: "027 ##", subfields: {a: a, b: q, z: z}}
    report number: {like: technical report number, only: marc21, marc21: "088 ##"}
    Library of Congress number:
      unimarc: "020 ##"
      marc21: "010 ##"
      with: {unimarc: {a: US}}
      subfields: {b: {marc21: a, convert: LCCN}, z: {marc21: z, convert: LCCN}}
      order: {unimarc: "a*"}
      omit: {marc21: b}
    national bibliography number:
      unimarc: "020 ##"
      marc21: "015 ##"
      subfields:
        b: a
        z: z
        a: {only: marc21, marc21: "2", pairs: {GB: bnb, DE: dnb, FR: bnf, IT: bni, ES: bne, CA: can, AT: oeb}}
      each: b
      omit: {unimarc: aS}
      order: {unimarc: "a*"}
    national agency's number:
      {only: marc21, unimarc: "035 ##", marc21: "016 ##", subfields: {a: a, z: z}, each: a, step: number with its source}
    legal deposit number:
      {unimarc: "021 ##", marc21: "017 ##", subfields: {b: a, a: {marc21: b, fits: '^\w\w$'}, z: z}, each: b,
       order: {marc21: "a*", unimarc: "a*"}}
    government publication number:
      {unimarc: "022 ##", marc21: "086 ##", subfields: {b: a, z: z}, omit: {unimarc: a}}
    government printer's item number: {like: government publication number, only: marc21, marc21: "074 ##"}
    other system number: {unimarc: "035 ##", marc21: "035 ##", subfields: {a: a, z: z}, each: a, omit: {unimarc: d, marc21: bc}}
    OCLC number in the Sudoc:
      {only: unimarc, unimarc: "034 ##", marc21: "035 ##", with: {unimarc: {a: OCoLC}},
       subfields: {"0": {marc21: a, prefix: (OCoLC)}}, each: "0", omit: {unimarc: z}}
    other persistent identifier: {like: other system number, only: unimarc, unimarc: "033 ##"}
    overseas acquisition number: {like: other system number, only: marc21, marc21: "025 ##"}
    music incipit:
      unimarc: "036 ##"
      marc21: "031 ##"
      subfields:
        {a: a, b: b, c: c, d: m, e: e, f: d, g: r, m: g, n: n, o: o, p: p, q: q, r: s, t: t, u: u, "2": "2"}
      omit: {unimarc: z}
    CODEN: {unimarc: "040 ##", marc21: "030 ##", subfields: {a: a, z: z}}
    publisher's number:
      {unimarc: "071 number_type number_note", marc21: "028 number_type number_note",
       subfields: {a: a, b: b, c: q, d: {only: unimarc, marc21: q}}, order: {marc21: "a*"}}

  indicators:
    level: {pairs: {" ": " ", "0": "0", "1": "1"}}
    number_type: {pairs: {"5": "5", "0": "0", "1": "1", "2": "2", "3": "3", "4": "4"}, to_unimarc: {"6": "5"}}
    number_note: {pairs: {"1": "2", "0": "0"}, to_unimarc: {"1": "1", "3": "0"}}
