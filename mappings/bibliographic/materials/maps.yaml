# Maps, globes and remote-sensing images.
bibliographic:
  codes:
    form of a cartographic item:
      where: &flat {unimarc: {124$b/00: "[^c]?"}}
      unimarc: 124$b
      marc21: 007a/01
      repeats: true
      distinct: true
      pairs: {a: d, b: g, d: j, e: q, f: k, g: r, h: s, i: y, z: z}
      to_marc21: {j: j}
    globe: {unimarc: 124$b, marc21: 007d/00, repeats: true, distinct: true, pairs: {c: d}}
    kind of globe: {marc21: 007d/01}
    colour of a map: {where: *flat, unimarc: 120$a/00, marc21: 007a/03, pairs: {a: a, b: c}}
    colour of a globe: {where: &round {unimarc: {124$b/00: c}}, unimarc: 120$a/00, marc21: 007d/03, pairs: {a: a, b: c}}
    index of a map: {unimarc: 120$a/01, marc21: 008e/31, pairs: {y: "0"}, to_marc21: {a: "1", b: "1", c: "1"}, to_unimarc: {"1": a}}
    text of a map: {unimarc: 120$a/02, none: y}
    relief:
      {unimarc: 120$a/03-06, marc21: 008e/18-21, several: true, same: a b c d e f g i j k z, to_marc21: {h: z}, to_unimarc: {m: z}}
    projection:
      unimarc: 120$a/07-08
      marc21: 008e/22-23
      same: aa ab ac ad ae af au az ba bb bc bd be bf bg bh bi bj bu bz ca cb cc cp cu cz da db dc dd de df dg dh zz
      pairs: {bk: bl, bm: bo, uu: "  "}
      to_marc21: {ag: az, bl: bz, cd: cz, cf: cz, cg: cz, ch: cz, ce: de, di: zz, xx: "  "}
      to_unimarc: {ag: az, am: az, an: az, ap: az, bk: bz, br: bz, bs: bz, ce: cz, dl: zz}
    prime meridian: {unimarc: 120$a/09-12}
    dimension and imaging: {unimarc: 121$a/00-02}
    medium of a map:
      where: *flat
      unimarc: 121$a/03-04
      marc21: 007a/04
      pairs: {aa: a, ab: b, ac: c, ad: d, ae: e, af: f, ag: g, ap: p, au: u, az: z, ba: q, bb: r, bc: s, bd: t, bz: y}
      to_marc21: {aj: a, ah: z, ai: z, ak: z}
      to_unimarc: {i: ae, l: ae, n: af, v: af, w: af, j: az, x: "||"}
    medium of a globe:
      where: *round
      unimarc: 121$a/03-04
      marc21: 007d/04
      pairs: {aa: a, ab: b, ac: c, ad: d, ae: e, af: f, ag: g, ap: p, au: u, az: z}
      to_marc21: {aj: a, ak: z}
      to_unimarc: {i: ae, l: ae, n: af, v: af, w: af}
    manuscript map: {unimarc: 121$a/05, marc21: 008e/33-34, pairs: {a: "e "}, to_marc21: {b: ""}}
    original map: {where: *flat, unimarc: 121$a/06, marc21: 007a/05, pairs: {y: n}}
    reproduction of a map: {where: *flat, unimarc: 121$a/06, marc21: 007a/06, pairs: {c: b, d: a}, to_unimarc: {z: ""}}
    geodetic adjustment: {unimarc: 121$a/07}
    form of issue of a map:
      {unimarc: 121$a/08, marc21: 008e/25, pairs: {a: a, c: e, d: f, e: g, z: z}, to_marc21: {b: b}, to_unimarc: {b: b, c: b}}
    globe as the type: {unimarc: 124$b, marc21: 008e/25, pairs: {c: d}}
    polarity of a map: {marc21: 007a/07}
    position of a platform: {only: unimarc, unimarc: 124$d, marc21: 007r/03, same: a b c}
    altitude of a sensor: {unimarc: 121$b/00, marc21: 007r/03, same: a b c}
    attitude of a sensor: {unimarc: 121$b/01, marc21: 007r/04, same: a b c}
    category of a satellite: {unimarc: 124$e, marc21: 007r/07, same: a b c}
    bands, clouds and resolution: {unimarc: 121$b/02-07}
    clouds and platform: {marc21: 007r/05-06}
    sensor and data: {marc21: 007r/08-10}
    character of an image: {unimarc: 124$a}
    presentation technique: {unimarc: 124$c}
    name of a satellite: {unimarc: 124$f}
    recording technique: {unimarc: 124$g}

  coded:
    unimarc:
      blanks: {120$a: "|||||||||||||", 121$a: "|||||||||", 121$b: "||||||||"}
      evidence:
        "120": ["006", "007", 008/18-23, 008/31]
        "121": ["006", "007", 008/25, 008/33-34]
        "124": ["006", "007", 008/25]
    marc21:
      blanks: {007a: "a|#|||||", 007d: "d|#|||", 007r: "r|#||||||||"}
      blocks:
        008e: {leader: "[ef]", types: ef, blank: "||||||#|##||#|#||"}
