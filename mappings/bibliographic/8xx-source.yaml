# Cataloguing source and access.
bibliographic:
  # By the address of a record in 003, the agency that gave its number.
  issuers: {sudoc.fr: Abes, sudoc.abes.fr: Abes}

  codes:
    original agency: {unimarc: "801 #0$b", marc21: 040$a}
    transcribing agency: {unimarc: "801 #1$b", marc21: 040$c}
    modifying agency: {unimarc: "801 #2$b", marc21: 040$d, repeats: true}
    # OWN is the agency whose number is in 001, if the record or the profile shows it. ISS are other issuing agencies.
    agency of the number: {only: unimarc, unimarc: OWN, marc21: "003"}
    issuing agency: {only: marc21, unimarc: "801 #3$b", marc21: OWN}
    other issuing agency: {only: unimarc, unimarc: ISS, marc21: 040$d, repeats: true, distinct: true}
    any agency: {only: unimarc, unimarc: 801$b, marc21: 040$a}
    cataloguing rules: {only: unimarc, unimarc: 801$g, marc21: 040$e}  # each 801 says it again
    description conventions: {only: marc21, unimarc: 801$g, marc21: 040$e, repeats: true}

  fields:
    # MARC 21's 59X are for readers, so this goes to a private note.
    cataloguer's note: {only: unimarc, unimarc: "830 ##", marc21: "583 0#", subfields: {a: x}, spare: a}
    holding institution: {unimarc: "850 ##", marc21: "850 ##", subfields: {a: a}}
    location:
      unimarc: "852 shelving enumeration"
      marc21: "852 shelving enumeration"
      subfields: {a: a, b: bc, c: e, d: f, e: g, g: k, j: jhi, k: l, l: m, m: p, p: {only: unimarc, marc21: p, fits: "\\d"}, n: s, t: t, x: x, y: z3, "2": "2"}
      spare: x
      omit: {unimarc: p, marc21: n}
    electronic location:
      unimarc: "856 access_method #"
      marc21: "856 access_method #"
      subfields: {u: u, a: a, c: c, d: d, f: f, m: m, o: o, p: p, q: q, s: s, v: v, w: w, x: x, y: "2", z: z, "2": y3}
      each: u
      spare: x
    electronic archive: {like: electronic location, only: marc21, marc21: "857 access_method #"}

  indicators:
    shelving: {pairs: {" ": " ", "0": "7", "2": "4", "3": "5", "4": "6", "5": "8"}, to_marc21: {"1": "4"}}
    enumeration: {pairs: {" ": " ", "0": "0", "1": "1", "2": "2"}}
    access_method: {pairs: {" ": " ", "0": "0", "1": "1", "2": "2", "3": "3", "4": "4", "7": "7"}}
