# Books. `008b` is 008/18-34 as books have it: in the 008 of a book, and else in an 006.
bibliographic:
  codes:
    # An antiquarian book has lists of its own. Where it has a 105 too, that is set later and wins.
    antiquarian illustrations:
      only: unimarc
      unimarc: 140$a/00-03
      marc21: 008b/18-21
      several: true
      none: y
      pairs: {a: a, b: p, h: c, j: b, k: d, l: e, m: g, n: i, o: j}
      to_marc21: {c: a, d: p, f: a, g: a, i: a, z: a}
    antiquarian contents:
      only: unimarc
      unimarc: 140$a/09-16
      marc21: 008b/24-27
      several: true
      pairs: {fb: c, fc: b, fe: i, ff: d, fg: e, kb: f}
      to_marc21: {bb: m, da: g, fd: "5", zz: ""}
    antiquarian literary form:
      only: unimarc
      unimarc: 140$a/17-18
      marc21: 008b/33
      pairs: {yy: "0", aa: p, ca: d, ea: "1", eb: f, ej: j, fa: e, ga: h, ha: i, ma: s, ia: m}
      to_marc21: {ab: "1", da: d, ec: "1", ed: "1", ef: "1", eg: "1", eh: "1", ei: "1"}
    antiquarian biography: {only: unimarc, unimarc: 140$a/19, marc21: 008b/34, same: a b c d, pairs: {y: " "}}
    plates and their technique: {unimarc: 140$a/04-08, none: y}
    paper and devices: {unimarc: 140$a/20-25}

    illustrations:
      unimarc: 105$a/00-03
      marc21: 008b/18-21
      several: true
      none: y
      same: a b c d e f g h i j k l m
      pairs: {o: p}
      to_unimarc: {o: a}
    contents of a book:
      unimarc: 105$a/04-07
      marc21: 008b/24-27
      several: true
      pairs: {a: b, b: c, c: i, d: a, e: d, f: e, g: r, i: s, j: p, k: j, l: u, m: m, n: l, p: t, r: n, s: z, t: "6"}
      to_marc21: {v: m, z: ""}
    conference: {unimarc: 105$a/08, marc21: 008b/29, same: 0 1}
    festschrift: {unimarc: 105$a/09, marc21: 008b/30, same: 0 1}
    index: {unimarc: 105$a/10, marc21: 008b/31, same: 0 1}
    literary form:
      unimarc: 105$a/11
      marc21: 008b/33
      pairs: {y: "0", a: "1", b: d, c: e, d: h, e: i, f: j, g: p, h: s, z: m}
      to_unimarc: {f: a}
    biography: {unimarc: 105$a/12, marc21: 008b/34, same: a b c d, pairs: {y: " "}}

  coded:
    unimarc:
      blanks: {105$a: "|||||||||||||"}
      evidence:
        "105": [008/18-21, 008/24-27, 008/29-34, "006"]
        "140": [008/18-21, 008/24-27, 008/33-34, "006"]
    marc21:
      # `leader` is a pattern for leader/06-07, and `types` are the values of 006/00.
      # A serial's 105, or a book's 110, describes no second kind of material.
      blocks:
        008b: {leader: "[at][^si]|[^ac-gi-kmoprt]", types: at, not_in: at, blank: "||||||||||||||#||"}
