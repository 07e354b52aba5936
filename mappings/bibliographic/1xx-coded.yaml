# The leader and the coded data. A place is a tag, perhaps a subfield, perhaps positions.
bibliographic:
  codes:
    record status:
      {unimarc: LDR/05, marc21: LDR/05, pairs: {n: n, c: c, d: d, p: p}, to_marc21: {o: c}, to_unimarc: {a: c}}
    type of record:
      unimarc: LDR/06
      marc21: LDR/06
      pairs: {a: a, b: t, c: c, d: d, e: e, f: f, g: g, i: i, j: j, k: k, l: m, m: o, r: r}
      to_unimarc: {p: m}
    bibliographic level:
      {unimarc: LDR/07, marc21: LDR/07, pairs: {m: m, s: s, a: a, c: c, i: i}, to_unimarc: {b: a, d: a}}
    hierarchical level: {unimarc: LDR/08, marc21: LDR/19, pairs: {"1": a, "2": b}, to_unimarc: {c: "2"}}
    type of control: {unimarc: LDR/09, marc21: LDR/08, pairs: {a: a}}
    encoding level:
      unimarc: LDR/17
      marc21: LDR/17
      pairs: {" ": " ", "1": "1", "2": "8", "3": "7"}
      to_unimarc: {"2": "1", "3": "3", "5": "3", u: "3", K: "3", L: "1", M: "3"}
    # Going to MARC 21, leader/18 says what we did: i, or c where a profile wants no marks.
    descriptive form: {only: marc21, unimarc: LDR/18, marc21: LDR/18, pairs: {n: " "}, to_unimarc: {n: n, u: i}}
    marks omitted:
      only: unimarc
      when: [unpunctuated]
      unimarc: LDR/18
      marc21: LDR/18
      pairs: {" ": c}
      to_marc21: {i: c, n: n, x: n}

    date entered: {unimarc: 100$a/00-07, marc21: 008/00-05, convert: date entered}
    type of date:
      unimarc: 100$a/08
      marc21: 008/06
      pairs: {a: c, b: d, c: u, d: s, e: r, f: q, g: m, h: t, i: p, j: e, u: n}
      to_marc21: {k: s, l: i}
      to_unimarc: {i: g, k: g}
    first date: {unimarc: 100$a/09-12, marc21: 008/07-10, convert: year}
    last date of a serial: {when: [continuing resource], unimarc: 100$a/13-16, marc21: 008/11-14, convert: year}
    second date:
      {unless: [continuing resource], unimarc: 100$a/13-16, marc21: 008/11-14, convert: year, to_marc21: {"    ": "    ", "----": "    "}}
    audience:
      unless: [continuing resource, map]
      unimarc: 100$a/17
      marc21: 008/22
      pairs: {u: " ", a: j, b: a, c: b, d: c, e: d, k: e, m: g}
      to_marc21: {" ": " "}
      to_unimarc: {f: k}
    government publication:
      unless: [music]
      unimarc: 100$a/20
      marc21: 008/28
      pairs: {y: " ", a: f, b: s, d: l, e: c, f: i, h: o, u: u, z: z}
      to_marc21: {c: l, g: z}
      to_unimarc: {a: b, m: e}
    modified record: {only: marc21, unimarc: 100$a/21, marc21: 008/38, pairs: {"1": x}, to_unimarc: {d: "1", o: "1", r: "1", s: "1"}}
    language of cataloguing: {unimarc: 100$a/22-24, marc21: 040$b, convert: language, to_marc21: {und: ""}}
    script of the title:
      when: [continuing resource]
      unimarc: 100$a/34-35
      marc21: 008/33
      pairs: {ba: a, ca: c, da: d, ea: e, fa: f, ga: g, ha: h, ia: i, ja: j, ka: k, la: l, zz: z}
      to_marc21: {db: d, dc: d, ma: z, mb: z}
      to_unimarc: {b: ba}

    # Where two rows write one subfield, the later is used only if the earlier gave nothing.
    translation: {unimarc: 101/i1, marc21: 041/i1, pairs: {"0": "0", "1": "1"}, to_marc21: {"2": "1"}}
    languages of the text: {unimarc: 101$a, marc21: 041$a, convert: language, repeats: true}
    language: {unimarc: 101$a, marc21: 008/35-37, convert: language}
    intermediate languages: {unimarc: 101$b, marc21: 041$k, convert: language, repeats: true}
    original languages: {unimarc: 101$c, marc21: 041$h, convert: language, repeats: true}
    languages of summaries: {unimarc: 101$d, marc21: 041$b, convert: language, repeats: true}
    languages of the contents page: {unimarc: 101$e, marc21: 041$f, convert: language, repeats: true}
    languages of the libretto: {unimarc: 101$h, marc21: 041$e, convert: language, repeats: true}
    languages of accompanying material: {unimarc: 101$i, marc21: 041$g, convert: language, repeats: true}
    languages of subtitles: {unimarc: 101$j, marc21: 041$j, convert: language, repeats: true}
    sung or spoken languages: {only: marc21, unimarc: 101$a, marc21: 041$d, convert: language}
    countries: {unimarc: 102$a, marc21: 044$a, convert: country code, repeats: true}
    country: {unimarc: 102$a, marc21: 008/15-17, convert: country code}
    localities: {unimarc: 102$b, marc21: 044$b, repeats: true}

    illustrations:
      when: [book]
      unimarc: 105$a/00-03
      marc21: 008/18-21
      several: true
      none: y
      pairs: {a: a, b: b, c: c, d: d, e: e, f: f, g: g, h: h, i: i, j: j, k: k, l: l, m: m, o: p}
      to_unimarc: {o: a}
    contents of a book:
      when: [book]
      unimarc: 105$a/04-07
      marc21: 008/24-27
      several: true
      pairs: {a: b, b: c, c: i, d: a, e: d, f: e, g: r, i: s, j: p, k: j, l: u, m: m, n: l, p: t, r: n, s: z, t: "6"}
      to_marc21: {v: m}
    conference: {when: [book], unimarc: 105$a/08, marc21: 008/29, pairs: {"0": "0", "1": "1"}}
    festschrift: {when: [book], unimarc: 105$a/09, marc21: 008/30, pairs: {"0": "0", "1": "1"}}
    index: {when: [book], unimarc: 105$a/10, marc21: 008/31, pairs: {"0": "0", "1": "1"}}
    literary form:
      when: [book]
      unimarc: 105$a/11
      marc21: 008/33
      pairs: {y: "0", a: "1", b: d, c: e, d: h, e: i, f: j, g: p, h: s, z: m}
      to_unimarc: {f: a}
    biography: {when: [book], unimarc: 105$a/12, marc21: 008/34, pairs: {y: " ", a: a, b: b, c: c, d: d}}
    print: {when: [book, continuing resource], unimarc: 106$a, marc21: 008/23, pairs: {r: " "}}
    form of item:
      unless: [map, visual material]
      unimarc: 106$a
      marc21: 008/23
      pairs: &forms {d: d, f: f, s: s, t: b}
      to_marc21: &near_forms {r: " ", e: " ", g: c, h: " ", i: " ", j: " "}
      to_unimarc: &other_forms {a: t, c: g, o: s, q: s, r: r}
    form of a map or picture:
      {when: [map, visual material], unimarc: 106$a, marc21: 008/29, pairs: *forms, to_marc21: *near_forms, to_unimarc: *other_forms}

    type of continuing resource:
      {when: [continuing resource], unimarc: 110$a/00, marc21: 008/21, pairs: {z: " ", a: p, b: m, c: n, e: l, f: d, g: w}}
    frequency:
      when: [continuing resource]
      unimarc: 110$a/01
      marc21: 008/18
      pairs: {y: " ", a: d, b: c, c: w, d: e, e: s, f: m, g: b, h: q, i: t, j: f, k: a, l: g, m: h, n: i, o: j,
              p: k, u: u, z: z}
    regularity: {when: [continuing resource], unimarc: 110$a/02, marc21: 008/19, pairs: {a: r, b: n, u: u, y: x}}
    nature of a serial:
      when: [continuing resource]
      unimarc: 110$a/03
      marc21: 008/24
      several: true
      pairs: &natures {a: b, b: c, c: i, d: a, e: d, f: e, g: r, h: y, i: s, j: p, k: o, l: l, m: w, n: g, o: v,
                       p: h, r: n, t: "6"}
    contents of a serial: {when: [continuing resource], unimarc: 110$a/04-06, marc21: 008/25-27, several: true, pairs: *natures}
    conference serial: {when: [continuing resource], unimarc: 110$a/07, marc21: 008/29, pairs: {"0": "0", "1": "1"}}

  fields:
    scale and coordinates:
      unimarc: "123 scales #"
      marc21: "034 scales #"
      subfields:
        a: a
        b: b
        c: c
        d: {marc21: d, convert: capitals}
        e: {marc21: e, convert: capitals}
        f: {marc21: f, convert: capitals}
        g: {marc21: g, convert: capitals}
      omit: {unimarc: hijkmnop, marc21: hjkmnprstxyz}
    duration: {unimarc: "127 ##", marc21: "306 ##", subfields: {a: a}}

    # Where a record has both ISBD's codes and RDA's, as French ones do, RDA's are used.
    content type:
      unimarc: "181 ##"
      marc21: "336 ##"
      subfields: {c: b}
      adds: {unimarc: {"2": rdacontent}, marc21: {"2": rdacontent}}
      each: c
      step: terms
      terms:
        {txt: text, sti: still image, tdi: two-dimensional moving image, tdm: three-dimensional moving image,
         tdf: three-dimensional form, prm: performed music, ntm: notated music, ntv: notated movement,
         spw: spoken word, snd: sounds, cri: cartographic image, crd: cartographic dataset,
         crm: cartographic moving image, crf: cartographic three-dimensional form,
         crt: cartographic tactile image, crn: cartographic tactile three-dimensional form,
         cod: computer dataset, cop: computer program, tct: tactile text, tci: tactile image,
         tcm: tactile notated music, tcn: tactile notated movement, tcf: tactile three-dimensional form,
         xxx: other, zzz: unspecified}
    content form:
      like: content type
      only: unimarc
      unless: [RDA content type]
      subfields:
        a: {marc21: b, convert: first letter, pairs: {a: cod, b: sti, c: ntv, d: prm, e: tdf, f: cop, g: snd, h: spw, i: txt, z: xxx}}
      omit: {unimarc: ab}
    media type:
      unimarc: "182 ##"
      marc21: "337 ##"
      subfields: {c: b}
      adds: {unimarc: {"2": rdamedia}, marc21: {"2": rdamedia}}
      each: c
      step: terms
      terms:
        {n: unmediated, c: computer, s: audio, v: video, h: microform, p: microscopic, g: projected,
         e: stereographic, x: other, z: unspecified}
    ISBD media type:
      like: media type
      only: unimarc
      unless: [RDA media type]
      omit: {unimarc: a}
      subfields: {a: {marc21: b, pairs: {a: s, b: c, c: h, d: p, e: g, f: e, g: v, n: n, z: x}}}
    carrier type:
      unimarc: "183 ##"
      marc21: "338 ##"
      subfields:
        # French records add a third letter to RDA's code, or have their own: nga is a volume.
        a: {marc21: b, convert: copy, to_marc21: {nga: nc, naa: nb, nda: no, ceb: cr, cde: cd, sda: sd, vdb: vd, hda: he}}
      adds: {unimarc: {"2": rdacarrier}, marc21: {"2": rdacarrier}}
      each: a
      step: terms
      terms:
        {nc: volume, nb: sheet, no: card, na: roll, nn: flipchart, nr: object, cr: online resource,
         cd: computer disc, ce: computer disc cartridge, cb: computer chip cartridge, ck: computer card,
         sd: audio disc, ss: audiocassette, st: audiotape reel, sg: audio cartridge, se: audio cylinder,
         vd: videodisc, vf: videocassette, vc: video cartridge, vr: videotape reel, he: microfiche,
         hd: microfilm reel, hj: microfilm roll, hg: microopaque, mr: film reel, gs: slide, gf: filmstrip,
         gt: overhead transparency, pp: microscope slide, eh: stereograph card, zu: unspecified}

  indicators:
    scales: {pairs: {"1": "1", "0": "0", "3": "3"}}

  coded:
    unimarc:
      # What a record starts from, before the codes are set in it. "|" is the fill character.
      blanks:
        LDR: "00000nam  2200000   450 "
        100$a: "20000101u        u  u0undy50      ||"
        "101": "0#"
        101$a: und
        105$a: "|||||||||||||"
        110$a: "|||||||||||"
      optional: ["101", 105$a, 110$a]  # written only if one of their codes is known
      order: {"101": abcdefghij}
      language: 101$a
      agency: "801 #0$b"
      country: 801$a
      # An original of a coded field is restored while these parts of the other format are
      # unedited. Stored originals depend on these lists, so they must never change.
      evidence:
        LDR: [LDR/05-08, LDR/17-19]
        "100": [008/00-14, 008/22, 008/28, 008/33, 008/38, 040$b]
        "101": [008/35-37, "041"]
        "102": [008/15-17, "044"]
        "105": [008/18-21, 008/24-27, 008/29-34]
        "106": [008/23, 008/29]
        "110": [008/18-21, 008/24-29]
        "660": ["043"]
        "661": ["045"]
        "801": [040$a, 040$c, 040$d, 040$e]
    marc21:
      blanks:
        LDR: "00000nam a2200000 i 4500"
        "008": "000101|||||||||xx |||||||||||||| ||und d"
        "041": "0#"
        "045": "##"
      optional: ["041", "045"]
      order: {"040": abecd, "041": akhbdefgj}
      needless_alone: ["041", "044"]  # 008 says as much
      language: 008/35-37
      agency: 040$a
      evidence:
        LDR: [LDR/05-09, LDR/17-18]
        "003": ["801 #3$b"]
        "008": [LDR/06-07, 100$a/00-21, 100$a/34-35, 101$a, 102$a, 105$a, 106$a, 110$a]
        "040": [100$a/22-24, 801$b, 801$g]
        "041": ["101"]
        "043": ["660"]
        "044": ["102"]
        "045": ["661"]

  # What a record shows by its fields, or under LDR by its type and level. "" is any such field.
  facts:
    book: {unimarc: {LDR: "[ab][^si]|[^a-gi-mr]"}, marc21: {LDR: "[at][^si]|[^ac-gi-kmoprt]"}}
    continuing resource: {unimarc: {LDR: "[ab][si]"}, marc21: {LDR: "[at][si]"}}
    map: {unimarc: {LDR: "[ef]"}, marc21: {LDR: "[ef]"}}
    music: {unimarc: {LDR: "[cdij]"}, marc21: {LDR: "[cdij]"}}
    visual material: {unimarc: {LDR: "[gkmr]"}, marc21: {LDR: "[gkopr]"}}
    component part: {unimarc: {LDR: ".a"}, marc21: {LDR: ".[abd]"}}
    RDA content type: {unimarc: {"181": '\$c'}, marc21: {"336": ""}}
    RDA media type: {unimarc: {"182": '\$c'}, marc21: {"337": ""}}
