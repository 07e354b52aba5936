# Microforms.
bibliographic:
  codes:
    form of microform: {unimarc: 130$a/00, marc21: 007h/01, same: a b c d e f g h u z, to_unimarc: {j: d}, otherwise: "|"}
    polarity: {unimarc: 130$a/01, marc21: 007h/03, same: a b u, pairs: {d: m}}
    size of a microform: {unimarc: 130$a/02, marc21: 007h/04, same: a d f g h l m o p u z}
    reduction: {unimarc: 130$a/03, marc21: 007h/05, same: a b c d e u v}
    reduction ratio: {unimarc: 130$a/04-06, marc21: 007h/06-08, pairs: {"   ": "---"}, fits: '[0-9]{3}'}
    colour of a microform: {unimarc: 130$a/07, marc21: 007h/09, same: u z, pairs: {a: b, b: c, v: m}}
    emulsion: {unimarc: 130$a/08, marc21: 007h/10, same: a b c u z, pairs: {v: m, x: n}}
    generation of a microform: {unimarc: 130$a/09, marc21: 007h/11, same: a b c u, pairs: {v: m}}
    base of a microform: {unimarc: 130$a/10, marc21: 007h/12, same: a c d u, pairs: {b: i, e: p, f: r, g: t, x: n}}
    microform as the form of item:
      only: unimarc
      unless: [map, visual material]
      where: &unstated {unimarc: {106$a: "[tgh| ]?", LDR/06: "[^l]"}}
      unimarc: 130$a/00
      marc21: 008/23
      to_marc21: &forms {b: a, c: a, d: a, h: a, e: b, f: b, g: c}
    map or picture on microform:
      {only: unimarc, when: [map, visual material], where: *unstated, unimarc: 130$a/00, marc21: 008/29, to_marc21: *forms}

  coded:
    unimarc:
      blanks: {130$a: "|||||||||||"}
      evidence: {"130": ["007"]}
    marc21:
      blanks: {007h: "h|#||||||||||"}
