# The leader and the coded fields of authority records. docs/mappings.md explains the keys.
authority:
  codes:
    record status:
      unimarc: LDR/05
      marc21: LDR/05
      pairs: {c: c, d: d, n: n}
      to_unimarc: {a: c, o: d, s: d, x: d}
    encoding level: {unimarc: LDR/17, marc21: LDR/17, pairs: {" ": n, "3": o}}
    kind of record:
      unimarc: LDR/06
      marc21: 008/09
      pairs: {x: a, y: c, z: b}
      to_unimarc: {d: x, e: x, f: x, g: y}
    type of entity:  # HDG is the tag that the heading has been given
      only: marc21
      unimarc: LDR/09
      marc21: HDG
      pairs: {a: "200", b: "210", c: "215", d: "216", e: "220", f: "230", g: "235", h: "240",
              i: "245", j: "250", k: "260", l: "280"}
    date entered: {unimarc: 100$a/00-07, marc21: 008/00-05, convert: date entered}
    level of establishment: {unimarc: 100$a/08, marc21: 008/33, pairs: {a: a, c: c, x: n}}
    language of cataloguing: {unimarc: 100$a/09-11, marc21: 040$b}
    # MARC 21 has no code for the script of cataloguing, so its language tells, or else the heading's (TXT).
    # A record made from one in Latin script, or by an earlier release, has a blank in 008/08 and returns as `ba`.
    other script:
      {only: unimarc, where: {unimarc: {100$a/21-22: "[c-z][a-z]"}}, unimarc: LDR/10, marc21: 008/08, to_marc21: {"2": "|"}}
    script of the heading:
      {only: marc21, where: {marc21: {008/06-13: &not_ours '(?!\|. ...\|\|).*', 040$b: "(und)?"}}, unimarc: 100$a/21-22, marc21: TXT}
    script of cataloguing:
      only: marc21
      where: {marc21: {008/06-13: *not_ours}}
      unimarc: 100$a/21-23
      marc21: 040$b
      to_unimarc: {gre: ga0, grc: ga0, rus: ca0, ukr: ca0, bel: ca0, bul: ca0, mac: ca0, ara: fa1, per: fa1, heb: ha1,
                   yid: ha1, chi: ea0, jpn: da0, kor: ka0, tha: ia0, hin: ja0, tam: la0, geo: ma0, arm: mb0}
    transliteration: {unimarc: 100$a/12, marc21: 008/07, pairs: {a: a, y: n}}
    use as a subject: {unimarc: 106$a, marc21: 008/14-15, pairs: {"0": aa, "1": ab, "2": ba}}
    differentiated name: {unimarc: 120$a/01, marc21: 008/32, pairs: {a: a, b: b}}
    government body:
      unimarc: 150$a
      marc21: 008/28
      pairs: {a: f, b: s, d: l, e: c, f: i, h: o, u: u, z: z}
      to_marc21: {c: l, g: z, y: " "}
    rules:
      unimarc: 152$a
      marc21: 008/10
      pairs: {AACR1: b, AACR2: c}
      other: {code: z, place: 040$e}
    subject system:
      unimarc: 152$b
      marc21: 008/11
      pairs: {lc: a, lcch: b, mesh: c, nal: d, cae: k, caf: v, aat: r, sears: s}
      other: {code: z, place: 040$f}
      convert: scheme
      fits: "(?!(NP|CO|TU|FAM|SAUT|SAUTTIT|SCO|SFAM|STU|SNC|SNG|GENRE/FORM)$).*"  # Koha's types of authority
    gender:
      unimarc: 120$a/00
      marc21: 375$a
      # The term written, by the language of cataloguing; then others that are read.
      terms:
        a: {eng: female, gre: θήλυ, fre: féminin}
        b: {eng: male, gre: άρρεν, fre: masculin}
      also:
        a: [females, woman, women, f, "2", γυναίκα, γυναίκες]
        b: [males, man, men, m, "1", άνδρας, άνδρες]
    original agency: {unimarc: "801 #0$b", marc21: 040$a}
    transcribing agency: {unimarc: "801 #1$b", marc21: 040$c}
    modifying agency: {unimarc: "801 #2$b", marc21: 040$d, repeats: true}
    issuing agency: {unimarc: "801 #3$b", marc21: "003"}

  coded:
    unimarc:
      # What a record starts from, before the codes are set in it. "|" is the fill character.
      blanks:
        LDR: "00000nx   2200000   45  "
        100$a: "20000101aundy50      ba0"
        120$a: ux
      optional: [120$a]  # written only if one of its codes is known
      silent: " |-#xuy0"
      misaligned: {100$a: {'([0-9]{6}[acx][a-z]{3}.*)': [2], '([acx][a-z]{4}[0-9]{2}.*)': [8]}}
      language: 100$a/09-11
      country: 801$a
      # An original of a coded field is restored while these parts of the other format are
      # unedited. Stored originals depend on these lists, so they must never change.
      evidence:
        LDR: [LDR/05, LDR/17, 008/09]
        "100": ["008", 040$b]
        "106": [008/14-15]
        "120": [008/32, 375$a]
        "150": [008/28]
        "152": [008/10-11, 040$e, 040$f]
        "801": [040$a, 040$c, 040$d, "003"]
    marc21:
      blanks:
        LDR: "00000nz  a2200000n  4500"
        "008": "000101|| a|n||||||          || a||     |"
      silent: " |-#nu"
      misaligned: {"008": {'(?:19|20)([0-9]{6}[ |din].*)': [0]}}
      order: {"040": abefcd}
      language: 040$b
      evidence:
        LDR: [LDR/05, LDR/17]
        "003": [801$b]
        "008": [LDR/06, 100$a/00-12, 106$a, 120$a/01, 150$a, 152$a, 152$b]
        "040": [100$a/09-11, 152$a, 152$b, 801$b]
        "375": [120$a/00]
