# Electronic resources. MARC 21 keeps leader/06 m for software, data and services: online text is text.
bibliographic:
  codes:
    electronic text:
      {only: unimarc, where: {unimarc: {135$a/00: d}}, unimarc: LDR/06, marc21: LDR/06, to_marc21: {l: a}}
    # Text that merely had a 135 has the fill character for the form of item in its 006.
    electronic text returns:
      only: marc21
      where: {marc21: {008/23: "[oqs]", 008c/23: "[oqs ]", 008c/26: d}}
      unimarc: LDR/06
      marc21: LDR/06
      to_unimarc: {a: l}
    electronic carrier:
      unimarc: 135$a/01
      marc21: 007c/01
      same: a b c f h j m o r u z
      to_unimarc: {d: z, e: z, k: z, s: z}
      otherwise: "|"
    type of electronic resource: {unimarc: 135$a/00, marc21: 008c/26, same: a b c d e f g h i j u z, pairs: {v: m}}
    colour of a file: {unimarc: 135$a/02, marc21: 007c/03, same: a b c g m n u z}
    size of a file's carrier: {unimarc: 135$a/03, marc21: 007c/04, same: a e g i j n o u v z}
    sound of a file: {unimarc: 135$a/04, marc21: 007c/05, same: a u, pairs: {" ": " "}}
    image bit depth: {unimarc: 135$a/05-07, marc21: 007c/06-08, same: mmm nnn ---, fits: '(?!000)[0-9]{3}'}
    file formats: {unimarc: 135$a/08, marc21: 007c/09, same: a m u}
    quality targets: {unimarc: 135$a/09, marc21: 007c/10, same: a n p u}
    source of a file: {unimarc: 135$a/10, marc21: 007c/11, same: a b c d m n u}
    compression: {unimarc: 135$a/11, marc21: 007c/12, same: a b d m u}
    reformatting quality: {unimarc: 135$a/12, marc21: 007c/13, same: a n p r u}

    # A 135 gives the form of item, unless the record describes print that has an electronic version.
    form of a computer file:
      {only: unimarc, where: {unimarc: {LDR/06: l, 135$a/00: "[^d]?"}}, unimarc: 106$a, marc21: 008/23,
       to_marc21: {d: "|", f: "|", g: "|", s: "|", t: "|"}}
    form of an electronic resource:
      only: unimarc
      where: {unimarc: {LDR/06: l}}
      unimarc: 135$a/01
      marc21: 008c/23
      to_marc21: &carriers {r: o, a: q, b: q, c: q, f: q, h: q, j: q, m: q, o: q, z: q}
    form of electronic text:
      {only: unimarc, where: {unimarc: {LDR/06: l, 135$a/00: d}}, unimarc: 135$a/00-01, marc21: 008/23,
       to_marc21: {"d ": s, "d|": s, du: s, dr: o, da: q, db: q, dc: q, df: q, dh: q, dj: q, dm: q, do: q, dz: q}}
    online form:
      {only: unimarc, unless: [map, visual material], where: &unstated {unimarc: {106$a: "[| ]?"}},
       unimarc: 135$a/01, marc21: 008/23, to_marc21: {r: o}}
    online map or picture:
      {only: unimarc, when: [map, visual material], where: *unstated, unimarc: 135$a/01, marc21: 008/29, to_marc21: {r: o}}
    electronic form:
      {only: unimarc, unless: [map, visual material], where: &electronic {unimarc: {106$a: s}},
       unimarc: 135$a/01, marc21: 008/23, to_marc21: *carriers}
    electronic map or picture:
      {only: unimarc, when: [map, visual material], where: *electronic, unimarc: 135$a/01, marc21: 008/29, to_marc21: *carriers}
    online without a 007:
      {only: marc21, unless: [map, visual material], where: &no_carrier {marc21: {007c/01: "[r| ]?"}},
       unimarc: 135$a/01, marc21: 008/23, to_unimarc: {o: r}}
    online map or picture without a 007:
      {only: marc21, when: [map, visual material], where: *no_carrier, unimarc: 135$a/01, marc21: 008/29, to_unimarc: {o: r}}
    printed score with an electronic version:
      {only: marc21, where: {marc21: {LDR/06: "[cd]", 007c/00: c}}, unimarc: 106$a, marc21: 008/23, to_unimarc: {" ": r}}
    printed map or picture with an electronic version:
      {only: marc21, where: {marc21: {LDR/06: "[efk]", 007c/00: c}}, unimarc: 106$a, marc21: 008/29, to_unimarc: {" ": r}}

  coded:
    unimarc:
      blanks: {135$a: "|||||||||||||"}
      evidence: {"135": ["006", "007", 008/23, 008/26, 008/29]}
    marc21:
      blanks: {007c: "c|#|||||||||||"}
      blocks:
        008c: {leader: m, types: m, blank: "####||##|#|######"}
