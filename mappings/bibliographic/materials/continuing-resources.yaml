# Serials and integrating resources.
bibliographic:
  codes:
    type of continuing resource:
      unimarc: 110$a/00
      marc21: 008s/21
      pairs: {z: " ", a: p, b: m, c: n, e: l, f: d, g: w}
      # Journals, magazines and newsletters are periodicals, which is the code that every system knows.
      to_marc21: {j: p, m: p, n: p}
      to_unimarc: {g: a, j: a, s: a}
    frequency:
      unimarc: 110$a/01
      marc21: 008s/18
      pairs: {y: " ", a: d, b: c, c: w, d: e, e: s, f: m, g: b, h: q, i: t, j: f, k: a, l: g, m: h, n: i, o: j,
              p: k, u: u, z: z}
    regularity: {unimarc: 110$a/02, marc21: 008s/19, pairs: {a: r, b: n, u: u, y: x}}
    nature of a serial:
      unimarc: 110$a/03
      marc21: 008s/24
      several: true
      pairs: &natures {a: b, b: c, c: i, d: a, e: d, f: e, g: r, h: y, i: s, j: p, k: o, l: l, m: w, n: g, o: v,
                       p: h, r: n, t: "6"}
      to_marc21: {z: ""}
    contents of a serial: {unimarc: 110$a/04-06, marc21: 008s/25-27, several: true, pairs: *natures, to_marc21: {z: ""}}
    conference serial: {unimarc: 110$a/07, marc21: 008s/29, same: 0 1}
    title page and indexes: {unimarc: 110$a/08-10, none: y}
    form of the original: {marc21: 008s/22}

  coded:
    unimarc:
      blanks: {110$a: "|||||||||||"}
      evidence: {"110": [008/18-21, 008/24-29, "006"]}
    marc21:
      blocks:
        008s: {leader: "[at][si]", types: s, not_in: at, blank: "||#|||||||||###||"}
