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
    # MARC 21 has levels only for the sets and parts of a monograph.
    hierarchical level:
      {where: &monograph {unimarc: {LDR/07: "[mc]"}}, unimarc: LDR/08, marc21: LDR/19, pairs: {"1": a, "2": b}, to_unimarc: {c: "2"}}
    part with a dependent title:
      {only: unimarc, when: [dependent title], where: *monograph, unimarc: LDR/08, marc21: LDR/19, to_marc21: {"2": c}}
    # Koha, and any system that spells its leaders as MARC 21 does, means Unicode by this.
    type of control:
      {where: {unimarc: {LDR/23: "[^0]"}}, unless: [record of Koha], unimarc: LDR/09, marc21: LDR/08, pairs: {a: a}}
    archival control: {only: marc21, unimarc: LDR/09, marc21: LDR/08, to_unimarc: {a: a}}
    encoding level:
      unimarc: LDR/17
      marc21: LDR/17
      pairs: {" ": " ", "1": "1", "2": "8", "3": "7"}
      to_unimarc: {"4": " ", I: " ", "2": "1", "3": "3", "5": "3", u: "3", K: "3", L: "1", M: "3"}
    # Going to MARC 21, leader/18 says what we did: i, or c where a profile wants no marks.
    descriptive form: {only: marc21, unimarc: LDR/18, marc21: LDR/18, to_unimarc: {" ": n, n: n, u: i}}
    marks omitted:
      only: unimarc
      when: [unpunctuated]
      unimarc: LDR/18
      marc21: LDR/18
      to_marc21: {" ": c, i: c, n: n, x: n}

    date entered: {unimarc: 100$a/00-07, marc21: 008/00-05, convert: date entered}
    type of date:
      unimarc: 100$a/08
      marc21: 008/06
      pairs: {a: c, b: d, c: u, d: s, e: r, f: q, g: m, h: t, i: p, j: e, u: n}
      to_marc21: {k: s, l: i}
      to_unimarc: {i: g, k: g}
    first date: {unimarc: 100$a/09-12, marc21: 008/07-10, convert: year}
    # The type of date says what the second is: none, an open end, a year that may be unknown, or any other.
    last date of a serial:
      {where: {unimarc: {100$a/08: "[bcfgu]"}, marc21: {008/06: "[dumqnik]"}}, unimarc: 100$a/13-16, marc21: 008/11-14, convert: year}
    second date:
      where: {unimarc: {100$a/08: "[^a-dfgku]"}, marc21: {008/06: "[^cdumqniks]"}}
      unimarc: 100$a/13-16
      marc21: 008/11-14
      convert: year
      to_marc21: {"    ": "    ", "----": "    "}
    no second date: {only: unimarc, unimarc: 100$a/08, marc21: 008/11-14, to_marc21: {a: "9999", d: "    ", k: "    "}}
    open date: {only: marc21, unimarc: 100$a/13-16, marc21: 008/06, to_unimarc: {c: "9999"}}
    second date against its type: {when: [needless second date], unimarc: 100$a/13-16}
    second date against its type in MARC 21: {when: [needless second date], marc21: 008/11-14}
    audience:
      unless: [continuing resource, map]
      unimarc: 100$a/17
      marc21: 008/22
      pairs: &audiences {u: " ", a: j, b: a, c: b, d: c, e: d, k: e, m: g}
      to_marc21: {" ": " "}
      to_unimarc: {f: k}
    audience of a continuing computer file:
      when: [continuing resource]
      where: {unimarc: {LDR/06: l, 135$a/00: "[^d]?"}, marc21: {LDR/06: m}}
      unimarc: 100$a/17
      marc21: 008/22
      pairs: *audiences
    audience of a serial or map: {unimarc: 100$a/17}
    further audiences: {unimarc: 100$a/18-19}
    government publication:
      unless: [music]
      unimarc: 100$a/20
      marc21: 008/28
      pairs: {y: " ", a: f, b: s, d: l, e: c, f: i, h: o, u: u, z: z}
      to_marc21: {c: l, g: z}
      to_unimarc: {a: b, m: e}
    government publication of music: {unimarc: 100$a/20, none: y}
    modified record: {only: marc21, unimarc: 100$a/21, marc21: 008/38, to_unimarc: {x: "1", d: "1", o: "1", r: "1", s: "1"}}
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
    translation unstated:
      {only: unimarc, where: {unimarc: {"101": '.*\$.*\$.*'}}, unimarc: 101/i1, marc21: 041/i1, to_marc21: {" ": " ", "|": " "}}
    # A language of the original, or a language in a uniform title, shows a translation whatever the indicator says.
    translated work: {only: unimarc, when: [translation], unimarc: 101/i1, marc21: 041/i1, to_marc21: {"0": "1", " ": "1", "|": "1", "#": "1"}}
    translated work in MARC 21: {only: marc21, when: [translation], unimarc: 101/i1, marc21: LDR/10, to_unimarc: {"2": "1"}}
    languages of the text: {unimarc: 101$a, marc21: 041$a, convert: language, repeats: true}
    language: {unimarc: 101$a, marc21: 008/35-37, convert: language}
    intermediate languages: {unimarc: 101$b, marc21: 041$k, convert: language, repeats: true}
    original languages: {unimarc: 101$c, marc21: 041$h, convert: language, repeats: true}
    languages of summaries: {unimarc: 101$d, marc21: 041$b, convert: language, repeats: true}
    languages of the contents page: {unimarc: 101$e, marc21: 041$f, convert: language, repeats: true}
    languages of the libretto: {unimarc: 101$h, marc21: 041$e, convert: language, repeats: true}
    languages of accompanying material: {unimarc: 101$i, marc21: 041$g, convert: language, repeats: true}
    languages of subtitles: {unimarc: 101$j, marc21: 041$j, convert: language, repeats: true}
    sung or spoken languages: {only: marc21, unimarc: 101$a, marc21: 041$d, convert: language, repeats: true, distinct: true}
    languages of the title page: {unimarc: 101$f}
    language of the title: {unimarc: 101$g}
    countries: {unimarc: 102$a, marc21: 044$a, convert: country code, repeats: true}
    ISO countries: {only: marc21, unimarc: 102$a, marc21: 044$c, convert: ISO country, repeats: true, distinct: true}
    country: {unimarc: 102$a, marc21: 008/15-17, convert: country code}
    localities: {unimarc: 102$b, marc21: 044$b, repeats: true}

    large print or braille:
      {only: marc21, unimarc: 106$a, marc21: 007t/01, pairs: {d: b, f: c}, to_unimarc: {a: ""}}
    tactile material: {only: marc21, unimarc: 106$a, marc21: 007f/00, to_unimarc: {f: f}}
    print: {when: [book, continuing resource], unimarc: 106$a, marc21: 008/23, pairs: {r: " "}}
    other print: {only: unimarc, unless: [map, visual material], unimarc: 106$a, marc21: 008/23, to_marc21: {r: " "}}
    form of item:
      unless: [map, visual material]
      unimarc: 106$a
      marc21: 008/23
      pairs: &forms {d: d, f: f, s: s, t: b}
      to_marc21: &near_forms {r: " ", e: " ", g: c, h: " ", i: " ", j: " "}
      to_unimarc: &other_forms {a: t, c: g, o: s, q: s, r: r}
    printed map or picture: {only: unimarc, when: [map, visual material], unimarc: 106$a, marc21: 008/29, to_marc21: {r: " "}}
    form of a map or picture:
      {when: [map, visual material], unimarc: 106$a, marc21: 008/29, pairs: *forms, to_marc21: *near_forms, to_unimarc: *other_forms}

    other physical description: {marc21: 007_/00}
    other additional material: {marc21: 006_/17}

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
        h: h
        i: {marc21: j, convert: declination}
        j: {marc21: k, convert: declination}
        k: m
        m: n
        n: p
        p:
          marc21: z
          pairs: {eay: Earth, eas: Moon, mey: Mercury, vey: Venus, may: Mars, juy: Jupiter, say: Saturn, ury: Uranus,
                  ney: Neptune, ply: Pluto}
      omit: {unimarc: defgop, marc21: rstxyz}
    duration: {unimarc: "127 ##", marc21: "306 ##", subfields: {a: {marc21: a, convert: duration}}}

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
         gt: overhead transparency, pp: microscope slide, eh: stereograph card,
         si: sound-track reel, sq: audio roll, sw: audio wire reel, mc: film cartridge, mf: film cassette,
         gc: filmstrip cartridge, gd: filmslip, ha: aperture card, hb: microfilm cartridge,
         hc: microfilm cassette, hf: microfiche cassette, hh: microfilm slip, ca: computer tape cartridge,
         cf: computer tape cassette, ch: computer tape reel, zu: unspecified}

  indicators:
    scales: {pairs: {"1": "1", "0": "0", "3": "3"}, to_marc21: {"2": "1", "4": "1"}}

  coded:
    unimarc:
      # What a record starts from, before the codes are set in it. "|" is the fill character.
      blanks:
        LDR: "00000nam  2200000   450 "
        100$a: "20000101u        u  u0undy50      ||"
        "101": "0#"
        101$a: und
      optional: ["101", 105$a, 110$a, 120$a, 121$a, 121$b, 125$a, 125$b]  # written only if a code is known
      repeated: ["115", "116", "117", "126", "130", "135"]  # one field for each carrier
      kinds: {"115": 115$a/00}
      silent: " |-#xXu0"  # codes that say nothing, and so are no loss
      # A pattern for a field that is out of line, and where each of its parts belongs.
      misaligned:
        100$a:
          '([0-9]{6}[a-z][0-9 ]{4}.*)': [2]
          '([a-z][0-9]{2}.*)': [8]
          '(?!.{36}$|.{21}[01][a-z]{3})(.{8}[a-z].{4}).*([a-z ][01][a-z]{3}[a-y ][0-9]{2}.*)': [0, 20]
      fullest_counts: true  # of two fields where there should be one
      # Where a code is missing: a field, what to find in it, and the code. The first that is found counts.
      inferred:
        LDR/06:
          unless: "[a-z]"
          signs: [["115", '\$a[abc]', g], ["120", '\$a', e], ["116", '\$a', k]]
        100$a/00-07:
          unless: '..[0-9]{6}'
          signs: [["801", '\$c((19|20)\d\d[01]\d[0-3]\d)', '\1'], ["005", '^((19|20)\d\d[01]\d[0-3]\d)', '\1']]
        100$a/08-12:
          unless: '.*[^ |#-].*'
          signs: [["210", &year '\$[cd]\W*(?:[cp]|cop\. |DL )?([12]\d{3})[\]. ]*(\$|$)', 'd\1'], ["214", *year, 'd\1']]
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
        "106": [008/23, 008/29, "007"]
        "660": ["043"]
        "661": ["045"]
        "801": [040$a, 040$c, 040$d, 040$e]
    marc21:
      blanks:
        LDR: "00000nam a2200000 i 4500"
        007t: "t|"
        007f: "f|#|||||||"
        "008": "000101|||||||||xx |||||||||||||| ||und d"
        "041": "0#"
        "045": "##"
      optional: ["041", "045"]
      repeated: ["007"]
      kinds: {"007": 007/00}
      silent: " |-#_nux0"
      misaligned:
        "008":
          '(?:19|20)([0-9]{6}[a-z].*)': [0]
          '([a-z][0-9]{2}.*)': [6]
          ? '(?!.{40}$|.{35}[a-z]{3}(?:[ |dorsx]|$))(.{6}[a-z][0-9u]{4}(?:[0-9u]{4})?) *([a-z]{2,3}).*[^a-z][a-z]?([a-z]{3})(?: [ a-z]?)? *'
          : [0, 15, 35]
      fullest_counts: true
      inferred:
        LDR/06:
          unless: "[a-z]"
          signs:
            - ["245", '(?i)\$h\W*(video|motion picture|filmstrip|slide|dvd)', g]
            - ["008", '^.{18}(\d{3}|---|nnn).{12}[vm]', g]
            - ["245", '(?i)\$h\W*(computer file|interactive multimedia)', m]
            - ["245", '(?i)\$h\W*(map|cartographic|globe)', e]
            - ["245", '(?i)\$h\W*kit', o]
            # A recording is music if it has a form of composition, and otherwise speech.
            - ["008", '^.{18}(?!nn|uu)[a-z]{2}[n ] .{8}  ', j]
            - ["245", '(?i)\$h\W*(sound|audio)', i]
            - ["300", '(?i)\$a[\d ]*video', g]
            - ["300", '(?i)\$a[\d ]*(sound|audio)', i]
        008/00-05: {unless: '[0-9]{6}', signs: [["005", '^(?:19|20)(\d\d[01]\d[0-3]\d)', '\1']]}
        008/06-10: {unless: '.*[^ |#-].*', signs: [["260", *year, 's\1'], ["264", *year, 's\1']]}
      order: {"040": abecd, "041": akhbdefgj}
      needless_alone: ["041", "044", "047"]  # 008 says as much
      language: 008/35-37
      agency: 040$a
      evidence:
        LDR: [LDR/05-09, LDR/17-18]
        "003": ["801 #3$b"]
        "006": [105$a, 110$a, "115", "116", "117", "120", "121", "124", "125", "126", "128", "135"]
        "007": [106$a, "115", "116", "120", "121", "124", "126", "130", "135"]
        "008": [LDR/06-07, 100$a/00-21, 100$a/34-35, 101$a, 102$a, 105$a, 106$a, 110$a, "115", "116", "117", "120",
                "121", "124", "125", "126", "128", "130", "135"]
        "040": [100$a/22-24, 801$b, 801$g]
        "041": ["101"]
        "043": ["660"]
        "044": ["102"]
        "045": ["661"]

  # What a record shows by its fields, or under LDR by its type and level. "" is any such field.
  facts:
    book: {unimarc: {LDR: "[ab][^si]|[^a-gi-mr]"}, marc21: {LDR: "[at][^si]|[^ac-gi-kmoprt]"}}
    continuing resource: {unimarc: {LDR: "[abl][si]"}, marc21: {LDR: "[atm][si]"}}
    map: {unimarc: {LDR: "[ef]"}, marc21: {LDR: "[ef]"}}
    music: {unimarc: {LDR: "[cdij]"}, marc21: {LDR: "[cdij]"}}
    visual material: {unimarc: {LDR: "[gkmr]"}, marc21: {LDR: "[gkor]"}}
    component part: {unimarc: {LDR: ".a"}, marc21: {LDR: ".[abd]"}}
    dependent title: {unimarc: {"200": "^0"}, marc21: {LDR: ".{13}c"}}
    translation: {unimarc: {"101": '\$c', "500": '\$m', "454": ""}, marc21: {"041": '\$h', 130 240: '\$l', "765": ""}}
    needless second date:
      unimarc: {"100": '\$a.{8}([dk](....)(?!\2)|a.{4}(?!9999))[0-9]{4}'}
      marc21: {"008": '^.{6}(s(....)(?!\2)|c.{4}(?!9999))[0-9]{4}'}
    record of Koha:
      unimarc: {"099": '\$[cd][0-9]{4}-', "090": '^..(\$9[0-9]+)?\$a[0-9]+(\$9[0-9]+)?$', "942": "", "995": '\$9'}
      marc21: {"099": '\$[cd][0-9]{4}-|^..\$a[0-9]+$', "942": "", "995": '\$9'}
    RDA content type: {unimarc: {"181": '\$c'}}
    RDA media type: {unimarc: {"182": '\$c'}}
