# Pictures that are not projected, and objects. Position 17 of a block is the type in 006/00.
bibliographic:
  codes:
    type of object:
      where: {marc21: {008v/17: r}}
      unimarc: 117$a/00-01
      marc21: 008v/33
      pairs: {ag: p, ap: g, aq: w, as: q, ba: d, bc: a, aa: b, zz: r}
      to_marc21: {ab: b, ah: g, ar: w, at: q, bb: c, uu: "|", vv: z, ac: r, ad: r, ae: r, af: r, ai: r, aj: r, ak: r,
                  al: r, am: r, an: r, ao: r, az: r, bd: r, be: r, bf: r, bg: r, bh: r, bi: r, bj: r}
      to_unimarc: {c: bb, z: zz}
    object as a second kind: {only: unimarc, unimarc: 117$a/00, marc21: 008v/17, to_marc21: {a: r, b: r, u: r, v: r, z: r}}
    material and colour of an object: {unimarc: 117$a/02-08}

    type of picture:
      only: marc21
      where: {marc21: {008v/17: k}}
      unimarc: 116$a/00
      marc21: 008v/33
      to_unimarc: {i: h, k: "|", l: k}
    chart or flash card:
      {only: marc21, where: {marc21: {008v/17: k}}, unimarc: 116$a/16-17, marc21: 008v/33, to_unimarc: {n: ag, o: ai}}
    kind of picture:
      unimarc: 116$a/00
      marc21: 007k/01
      pairs: {a: c, b: d, c: e, d: f, e: g, f: h, h: i, i: j, k: l, z: z}
      to_marc21: {m: z}
      to_unimarc: {a: z, q: c, r: e, s: h, v: f, k: "", n: "", o: "", p: ""}
      otherwise: "|"
    function of a picture: {unimarc: 116$a/16-17, marc21: 007k/01, pairs: {ad: k, ae: p, ag: n, ai: o}, to_marc21: {zz: ""}}
    support of a picture:
      unimarc: 116$a/01
      marc21: 007k/04
      same: &supports a b c d e f g h u z
      pairs: {i: o, j: p, k: q, l: r, m: s, n: t, v: m}
      to_unimarc: &other_supports {i: e, l: e, n: f, v: f, w: f}
    mount of a picture:
      unimarc: 116$a/02
      marc21: 007k/05
      same: *supports
      pairs: {i: o, j: p, k: q, l: r, m: s, n: t, v: m, y: " "}
      to_unimarc: *other_supports
    colour of a picture: {unimarc: 116$a/03, marc21: 007k/03, same: a b c u z, pairs: {d: h, v: m}}
    techniques of a picture: {unimarc: 116$a/04-15}
    picture as the type of visual material:
      {only: unimarc, unimarc: 116$a/00, marc21: 008v/33, to_marc21: {a: k, b: k, c: k, d: i, e: i, f: i, h: i, i: k, k: l, m: k, z: k}}
    picture as a second kind:
      {only: unimarc, unimarc: 116$a/00, marc21: 008v/17, to_marc21: {a: k, b: k, c: k, d: k, e: k, f: k, h: k, i: k, k: k, m: k, z: k}}
    chart or flash card as the type: {only: unimarc, unimarc: 116$a/16-17, marc21: 008v/33, to_marc21: {ag: n, ai: o}}
    no running time: {only: unimarc, unimarc: LDR/06, marc21: 008v/18-20, to_marc21: {k: nnn, r: nnn}}
    no technique: {only: unimarc, unimarc: LDR/06, marc21: 008v/34, to_marc21: {k: n, r: n}}

  coded:
    unimarc:
      blanks: {116$a: "||||||||||||||||||", 117$a: "|||||||||"}
      evidence: {"116": ["006", "007", 008/33], "117": ["006", 008/33]}
    marc21:
      blanks: {007k: "k|#|||"}
      blocks:
        008v: {leader: "[gkor]", types: gkor, blank: "|||#|#####||###||"}
