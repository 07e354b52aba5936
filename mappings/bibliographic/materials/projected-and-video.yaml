# Projected pictures (115b), films (115a) and video (115c): the letter is that of 115$a/00.
bibliographic:
  codes:
    projected picture: {unimarc: 115b$a/00, marc21: 007g/00, pairs: {b: g}}
    projected picture without a 007:
      {only: marc21, where: {marc21: {007m/00: "", 007v/00: ""}}, unimarc: 115b$a/08, marc21: 008v/33, to_unimarc: {f: i, s: k, t: l}}
    form of a projected picture:
      {unimarc: 115b$a/08, marc21: 007g/01, same: u z, pairs: {g: c, h: d, i: f, j: o, k: s, l: t}}
    colour of a projected picture:
      {unimarc: 115b$a/04, marc21: 007g/03, same: u z, pairs: &colours {a: b, b: c, c: m}, to_unimarc: {a: z, h: z}}
    # Some systems leave blank what they do not code, so a blank means "silent" only among other codes.
    sound of a projected picture:
      {where: &slides {marc21: {007g/01-04: ".*[a-z].*"}}, unimarc: 115b$a/05, marc21: 007g/05, same: a b u, pairs: {y: " "}}
    sound medium of a projected picture:
      {where: *slides, unimarc: 115b$a/06, marc21: 007g/06, same: &media a b c d e f g h i u z, pairs: {x: " "}}
    size of a projected picture:
      unimarc: 115b$a/07
      marc21: 007g/07
      same: a b c d e f g k s t w x z
      pairs: {l: j, r: v, u: y}
      to_marc21: {v: z}
      to_unimarc: {u: "|"}
    base of a projected picture:
      {unimarc: 115b$a/17, marc21: 007g/04, same: u z, pairs: {a: j, b: k, c: e, v: m}, to_unimarc: {d: z, o: z}}
    mount of a projected picture:
      {where: *slides, unimarc: 115b$a/18, marc21: 007g/08, same: u z, pairs: {a: c, b: d, c: e, d: h, e: j, f: k, y: " "},
       to_unimarc: {m: z}}
    projected picture as the type:
      {only: unimarc, unimarc: 115b$a/08, marc21: 008v/33, to_marc21: {g: f, h: f, i: f, j: f, k: s, l: t}}
    running time of a projected picture: {only: unimarc, unimarc: 115b$a/00, marc21: 008v/18-20, to_marc21: {b: nnn}}
    technique of a projected picture: {only: unimarc, unimarc: 115b$a/00, marc21: 008v/34, to_marc21: {b: n}}
    number of frames: {unimarc: 115b$a/01-03}
    material with a projected picture: {unimarc: 115b$a/11-14}

    film: {unimarc: 115a$a/00, marc21: 007m/00, pairs: {a: m}}
    film as the type: {where: {marc21: {007v/00: "", 007g/00: ""}}, unimarc: 115a$a/00, marc21: 008v/33, pairs: {a: m}}
    running time of a film:
      {completes: unimarc, unimarc: 115a$a/01-03, marc21: 008v/18-20, pairs: &unknown {"   ": "---"}, fits: '[0-9]{3}',
       to_unimarc: &no_time {nnn: "", "   ": ""}}
    technique of a film:
      {completes: unimarc, unimarc: 115a$a/09, marc21: 008v/34, same: a c u z, pairs: &techniques {b: l, x: n}}
    form of a film:
      {unimarc: 115a$a/08, marc21: 007m/01, same: u z, pairs: {a: r, b: c, c: f}, to_marc21: {d: z}, to_unimarc: {o: d}}
    colour of a film: {unimarc: 115a$a/04, marc21: 007m/03, same: u z, pairs: *colours, to_unimarc: {h: z}}
    sound of a film:
      {where: &films {marc21: {007m/01-04: ".*[a-z].*"}}, unimarc: 115a$a/05, marc21: 007m/05, same: a b u, pairs: {y: " "}}
    sound medium of a film: {where: *films, unimarc: 115a$a/06, marc21: 007m/06, same: *media, pairs: {x: " "}}
    width of a film: {unimarc: 115a$a/07, marc21: 007m/07, same: a b c d e f g z}
    film format: {unimarc: 115a$a/10, marc21: 007m/04, same: a b c d u z, pairs: {e: f, f: e}}
    material with a film: {unimarc: 115a$a/11-14}
    generation of a film: {unimarc: 115a$b/00, marc21: 007m/11, same: u z, pairs: {a: o, b: e, c: d, d: r}}
    production elements: {unimarc: 115a$b/01, marc21: 007m/09, same: a b c d e z, pairs: {g: f, h: g, x: n}}
    colour process:
      {unimarc: 115a$b/02, marc21: 007m/13, same: a b c d e f g h i j k l m u z, pairs: {n: p, o: q, p: r, q: s, r: t, s: v, x: n}}
    polarity of a film: {unimarc: 115a$b/03, marc21: 007m/10, same: a b u z, pairs: {x: n}}
    base of a film:
      {unimarc: 115a$b/04, marc21: 007m/12, same: u z, pairs: {a: t, b: i, c: d, d: p, v: m}, to_unimarc: {a: z, c: z, r: z}}
    channels of a film: {unimarc: 115a$b/05, marc21: 007m/08, same: u z, pairs: {a: m, b: s, c: q, v: k, x: n}}
    film stock: {unimarc: 115a$b/06, marc21: 007m/14, same: a b c d u z, pairs: {x: n}}
    deterioration: {unimarc: 115a$b/07, marc21: 007m/15, same: b c d e f g h k l m, pairs: {y: a}}
    completeness: {unimarc: 115a$b/08, marc21: 007m/16, same: u, pairs: {a: i, b: c, x: n}}
    date of inspection: {unimarc: 115a$b/09-14, marc21: 007m/17-22, fits: '[0-9]{4}[0-9-]{2}'}

    video: {unimarc: 115c$a/00, marc21: 007v/00, pairs: {c: v}}
    video as the type: {where: {marc21: {007m/00: "", 007g/00: ""}}, unimarc: 115c$a/00, marc21: 008v/33, pairs: {c: v}}
    running time of a video:
      {completes: unimarc, unimarc: 115c$a/01-03, marc21: 008v/18-20, pairs: *unknown, fits: '[0-9]{3}', to_unimarc: *no_time}
    technique of a video: {completes: unimarc, unimarc: 115c$a/09, marc21: 008v/34, same: a c u z, pairs: *techniques}
    form of a video: {unimarc: 115c$a/15, marc21: 007v/01, same: z, pairs: {a: c, b: d, c: f, d: r}, to_marc21: {e: z}}
    colour of a video: {unimarc: 115c$a/04, marc21: 007v/03, same: u z, pairs: *colours, to_unimarc: {a: z}}
    video format:
      unimarc: 115c$a/16
      marc21: 007v/04
      same: a b c d e f g h u z
      pairs: {j: p, k: v}
      to_marc21: {i: z}
      to_unimarc: {i: z, j: z, k: z, m: z, o: z, q: z, s: z}
    sound of a video:
      {where: &videos {marc21: {007v/03-04: ".*[a-z].*"}}, unimarc: 115c$a/05, marc21: 007v/05, same: a b u, pairs: {y: " "}}
    sound medium of a video: {where: *videos, unimarc: 115c$a/06, marc21: 007v/06, same: *media, pairs: {x: " "}}
    width of a video: {unimarc: 115c$a/07, marc21: 007v/07, same: a o p q z, pairs: {m: r, n: m}}
    material with a video: {unimarc: 115c$a/11-14}
    broadcast standard: {unimarc: 115c$a/19}
    channels of a video: {marc21: 007v/08}

    projected material of no known kind: {unimarc: 115_$a}
    type of visual material: {marc21: 008v/33}
    kit: {unimarc: LDR/06, marc21: 008v/33, only: unimarc, to_marc21: {m: b}}
    type of a kit: {unimarc: LDR/06, marc21: 008v/33, only: marc21, to_unimarc: {b: ""}}

  coded:
    unimarc:
      blanks: {115a$a: "a|||||||||||||||||||", 115b$a: "b|||||||||||||||||||", 115c$a: "c|||||||||||||||||||",
               115a$b: "|||||||||||||||"}
      evidence: {"115": ["006", "007", 008/18-20, 008/33-34]}
    marc21:
      blanks: {007g: "g|#||||||", 007m: "m|#||||||||||||||||||||", 007v: "v|#||||||"}
