# Scores, and recordings of music or speech.
bibliographic:
  codes:
    form of a recording:
      unimarc: 126$a/00
      marc21: 007s/01
      pairs: {a: d, b: t, c: s, d: g, e: w, f: e, g: q, h: i, z: z}
      to_unimarc: {b: z, r: z}
      otherwise: "|"
    speed:
      unimarc: 126$a/01
      marc21: 007s/03
      same: a b c d e h i m u z
      pairs: {g: f, k: l, l: k, n: o, o: p, p: r, x: n}
      to_marc21: {q: z, r: z}
    channels: {unimarc: 126$a/02, marc21: 007s/04, same: u z, pairs: {a: m, b: s, c: q}}
    groove: {unimarc: 126$a/03, marc21: 007s/05, same: u z, pairs: {a: s, b: m, x: n}}
    size of a recording: {unimarc: 126$a/04, marc21: 007s/06, same: a b c d e f j o s u z, pairs: {h: g, x: n}, to_marc21: {g: z}}
    tape width: {unimarc: 126$a/05, marc21: 007s/07, same: u z, pairs: {a: m, b: o, c: p, d: l, x: n}, to_marc21: {e: z, f: z}}
    tracks: {unimarc: 126$a/06, marc21: 007s/08, same: a b c d e f u z, pairs: {x: n}, to_marc21: {g: z, h: z}}
    accompanying text:
      completes: unimarc
      unimarc: 126$a/07-12
      marc21: 008m/24-29
      several: true
      same: a b c d e f g h i k r s z
      to_marc21: {j: i, l: z}
    capture:
      {unimarc: 126$a/13, marc21: 007s/13, same: a u z, pairs: {c: d}, to_marc21: {b: e}, to_unimarc: {b: b, e: b}}
    playback: {unimarc: 126$a/14, marc21: 007s/12, same: a b g h u z, pairs: {c: d, d: e, e: f, f: c, x: n}}
    kind of copy: {unimarc: 126$b/00, marc21: 007s/09, same: u z, pairs: {a: i, b: m, c: a, d: b, e: d, f: r, g: s, h: t, x: n}}
    material of a recording:
      unimarc: 126$b/01
      marc21: 007s/10
      same: u z
      pairs: {a: a, b: l, c: s, d: p, e: m, g: w, i: r, j: c, x: n}
      to_marc21: {h: p, k: p, l: p}
      to_unimarc: {b: z, g: a, i: a}
    cutting: {unimarc: 126$b/02, marc21: 007s/11, same: u, pairs: {a: l, b: h, x: n}}

    kind of score:
      unimarc: 125$a/00
      marc21: 008m/20
      same: a b c d e g m u z
      pairs: {x: n}
      to_marc21: {f: z, h: z, i: z, j: z, k: z, l: z, n: z, o: z, p: z}
      to_unimarc: {h: d, i: e, j: e, k: c, l: a, p: z}
    # A MARC 21 blank also means "not specified", so it does not say that there are no parts.
    parts:
      {unimarc: 125$a/01, marc21: 008m/21, same: u, pairs: {a: d, b: e, c: f, x: n}, to_marc21: {y: " "}, to_unimarc: {" ": u}}
    spoken text:
      where: {marc21: {008m/30-31: "[a-mo-z]."}}
      unimarc: 125$b/00-01
      marc21: 008m/30-31
      several: true
      pairs: {a: p, b: d, c: f, d: h, e: l, f: i, g: s, h: a, i: b, j: e, k: g, l: m, m: r, n: t, p: j, q: c, r: k, s: o, z: z}
      to_marc21: {o: z, t: z}
    several kinds of score: {only: unimarc, where: {unimarc: {125$c: ".*[a-z].*[a-z].*"}}, unimarc: LDR/06, marc21: 008m/20, to_marc21: {c: m, d: m}}
    the kinds of score: {unimarc: 125$c}
    transposition: {marc21: 008m/33}

    forms of music:
      unimarc: 128$a
      marc21: 047$a
      repeats: true
      distinct: true
      width: 3
      same: &forms
        an bd bg bl bt cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fm ft gm hy jz mc md mi mo mp mr ms mu mz nc op
        or ov pg pm po pp ps pt pv rc rd rg ri rp rq sg sn sp st su sy tc ts vr wz zz
      pairs: &renamed {chc: ca, prd: pr, fla: fl, sq: sd, vlc: vi, zar: za}
      to_marc21: {uu: "", xx: ""}
      otherwise: zz
    form of music:
      {unimarc: 128$a, marc21: 008m/18-19, width: 3, same: *forms, pairs: *renamed, to_marc21: {uu: uu, xx: nn}, otherwise: zz}
    several forms of music:
      {only: unimarc, where: {unimarc: {"128": '.*\$a(?!uu|xx)(..).*\$a(?!\1|uu|xx).*'}}, unimarc: LDR/06, marc21: 008m/18-19,
       to_marc21: {c: mu, d: mu, i: mu, j: mu, l: mu, m: mu}}
    performers: {unimarc: 128$b, marc21: 048$a, repeats: true, fits: &instrument "[a-z]{2}([0-9]{2})? *"}
    soloists: {unimarc: 128$c, marc21: 048$b, repeats: true, fits: *instrument}
    musical key: {unimarc: 128$d}

    recording as a second kind:
      {only: unimarc, completes: marc21, where: {unimarc: {126$a: ".+", 125$a/00: "[xu| ]?"}}, unimarc: LDR/06, marc21: 008m/17,
       to_marc21: {a: j, b: j, e: j, g: j, k: j, l: j, m: j, r: j}}
    speech as a second kind:
      {only: unimarc, where: {unimarc: {125$b: "[a-z].*"}}, unimarc: LDR/06, marc21: 008m/17, to_marc21: {a: i, l: i, m: i}}

  coded:
    unimarc:
      blanks: {125$a: "||", 125$b: "||", 126$a: "|||||||||||||||", 126$b: "|||"}
      evidence:
        "125": ["006", 008/20-21, 008/30-31]
        "126": ["006", "007", 008/24-29]
        "128": ["006", 008/18-19, "047", "048"]
    marc21:
      blanks: {007s: "s|#|||||||||||"}
      blocks:
        008m: {leader: "[cdij]", types: cdij, blank: "||||||||||||||#|#"}
      order: {"048": ba}
      evidence: {"047": [128$a], "048": [128$b, 128$c]}
