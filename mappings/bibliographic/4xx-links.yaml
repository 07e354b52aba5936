# Links. Embedded fields are first turned into standard subfields, by the table at the end.
bibliographic:
  fields:
    related work:
      unimarc: "488 # note"
      marc21: "787 note #"
      step: embedded fields
      subfields:
        t: {marc21: ts, join: ". "}
        a: {marc21: a, join: " ; "}
        b: {marc21: t, only: unimarc, join: " ", enclose: "[]"}
        l: {marc21: t, join: " = "}
        o: {marc21: t, join: " : "}
        f: {marc21: t, join: " / "}
        g: {marc21: t, join: " ; "}
        h: {marc21: t, join: ". "}
        i: {marc21: t, join: ". "}
        e: b
        c: {marc21: d, join: " ; "}
        n: {marc21: d, join: " : "}
        d: {marc21: d, join: ", ", pattern: '\W?(?:c|©|cop\. |DL )?\d\d[\d.?-]{2}'}
        p: h
        s: k
        v: g
        m: o
        u: {marc21: o, only: unimarc}
        x: x
        y: z
        z: y
        "0": w
      in_order: cnd
      strip_stops: true
      unpunctuate: true
      omit: {marc21: efjpqw}
      order: {unimarc: "0*", marc21: "i*w"}
    subseries: {like: related work, unimarc: "411 # note", marc21: "762 note #"}
    supplement: {like: related work, unimarc: "421 # note", marc21: "770 note #"}
    parent of a supplement: {like: related work, unimarc: "422 # note", marc21: "772 note #"}
    issued with: {like: related work, unimarc: "423 # note", marc21: "777 note #"}
    continues: {like: related work, unimarc: "430 # note", marc21: "780 note 0"}
    continues in part: {like: related work, unimarc: "431 # note", marc21: "780 note 1"}
    supersedes: {like: related work, unimarc: "432 # note", marc21: "780 note 2"}
    supersedes in part: {like: related work, unimarc: "433 # note", marc21: "780 note 3"}
    absorbed: {like: related work, unimarc: "434 # note", marc21: "780 note 5"}
    absorbed in part: {like: related work, unimarc: "435 # note", marc21: "780 note 6"}
    formed by merger of: {like: related work, unimarc: "436 # note", marc21: "780 note 4"}
    separated from: {like: related work, unimarc: "437 # note", marc21: "780 note 7"}
    continued by: {like: related work, unimarc: "440 # note", marc21: "785 note 0"}
    continued in part by: {like: related work, unimarc: "441 # note", marc21: "785 note 1"}
    superseded by: {like: related work, unimarc: "442 # note", marc21: "785 note 2"}
    superseded in part by: {like: related work, unimarc: "443 # note", marc21: "785 note 3"}
    absorbed by: {like: related work, unimarc: "444 # note", marc21: "785 note 4"}
    absorbed in part by: {like: related work, unimarc: "445 # note", marc21: "785 note 5"}
    split into: {like: related work, unimarc: "446 # note", marc21: "785 note 6"}
    merged with: {like: related work, unimarc: "447 # note", marc21: "785 note 7"}
    changed back to: {like: related work, unimarc: "448 # note", marc21: "785 note 8"}
    other edition: {like: related work, unimarc: "451 # note", marc21: "775 note #"}
    other medium: {like: related work, unimarc: "452 # note", marc21: "776 note #"}
    translated as: {like: related work, unimarc: "453 # note", marc21: "767 note #"}
    translation of: {like: related work, unimarc: "454 # note", marc21: "765 note #"}
    # 461 to 464 name the other record's level. One above this record is a host, and one below a part.
    piece of a component: {like: related work, unimarc: "463 # note", marc21: "773 note #", when: [component part]}
    set: {like: related work, unimarc: "461 # note", marc21: "773 note #"}
    piece: {like: related work, unimarc: "463 # note", marc21: "774 note #", when: [top level]}
    piece of a subset: {like: piece, only: unimarc, when: []}
    subset above: {like: related work, unimarc: "462 # note", marc21: "773 note #", only: unimarc, unless: [top level]}
    subset: {like: related work, unimarc: "462 # note", marc21: "774 note #", only: unimarc}
    constituent: {like: related work, unimarc: "464 # note", marc21: "774 note #"}
    main series: {like: related work, unimarc: "410 # note", marc21: "760 note #", only: marc21}
    data source: {like: related work, unimarc: "488 # note", marc21: "786 note #", only: marc21}
    parallel description: {like: related work, unimarc: "488 # note", marc21: "788 note #", only: marc21}

    # MARC 21 has no field for these relationships, so a phrase names them.
    excerpted from: {like: related work, unimarc: "412 # note", marc21: "787 note 8", with: {marc21: {i: "Excerpted from:"}}}
    excerpt: {like: related work, unimarc: "413 # note", marc21: "787 note 8", with: {marc21: {i: "Excerpt:"}}}
    updated by: {like: related work, unimarc: "424 # note", marc21: "787 note 8", with: {marc21: {i: "Updated by:"}}}
    updates: {like: related work, unimarc: "425 # note", marc21: "787 note 8", with: {marc21: {i: "Updates:"}}}
    reproduction of: {like: related work, unimarc: "455 # note", marc21: "787 note 8", with: {marc21: {i: "Reproduction of:"}}}
    reproduced as: {like: related work, unimarc: "456 # note", marc21: "787 note 8", with: {marc21: {i: "Reproduced as:"}}}
    review of: {like: related work, unimarc: "470 # note", marc21: "787 note 8", with: {marc21: {i: "Review of:"}}}
    also bound in this volume: {like: related work, unimarc: "481 # note", marc21: "787 note 8", with: {marc21: {i: "Also bound in this volume:"}}}
    bound with: {like: related work, unimarc: "482 # note", marc21: "787 note 8", with: {marc21: {i: "Bound with:"}}}

    # A series is traced in 8XX: under its author if it has one, else under its title.
    series of a person:
      only: unimarc
      needs: at
      unimarc: "410 # note"
      marc21: "800 form #"
      step: embedded fields
      heading: person
      subfields: {v: {marc21: v, before: " ;"}, x: x, "0": w}
      noted: {unimarc: efglmopsuyz}
      stop: statement
    series of a family: {like: series of a person, marc21: "800 3#", heading: family}
    series of a body: {like: series of a person, marc21: "810 form #", heading: body}
    series of a meeting: {like: series of a person, marc21: "811 form #", heading: meeting}
    series known by its number: {like: related work, only: unimarc, lacks: at, unimarc: "410 # note", marc21: "760 note #"}
    series:
      unimarc: "410 # series_note"
      marc21: "830 # nonfiling"
      step: embedded fields
      subfields:
        t: {marc21: a, before: "."}
        a: {marc21: a, only: unimarc, before: "."}
        o: {before: " :"}
        l: {before: " ="}
        h: {marc21: n, before: "."}
        i: {marc21: p, before: ".", following: {h: ","}}
        v: {marc21: v, before: " ;"}
        x: x
        "0": w
      entry: true
      spare: t
      noted: {unimarc: bcdn}  # the publisher is the series record's, and no part of its heading
      omit: {unimarc: d}
      order: {unimarc: "0*", marc21: "*vxw"}
      strip_stops: true
      stop: statement
    series entry under a person:
      only: marc21
      unimarc: "410 # series_note"
      marc21: "800 form #"
      step: name and title
      strip_stops: true
      subfields:
        a: a
        t: {marc21: t, before: "."}
        h: {marc21: n, only: marc21}
        i: {marc21: p, before: "."}
        v: {marc21: v, before: " ;"}
        x: x
        "0": w
      spare: a
      noted: {marc21: i}
      stop: statement
    series entry under a body: {like: series entry under a person, marc21: "810 form #"}
    series entry under a meeting: {like: series entry under a person, marc21: "811 form #"}

    # UNIMARC has no added entry for a name with a title, so such a work is linked.
    # The related work comes first, and so takes the obsolete indicators too.
    work of a person: {like: series entry under a person, needs: t, unimarc: "488 #0", marc21: "700 form #"}
    work of a body: {like: work of a person, marc21: "710 form #"}
    work of a meeting: {like: work of a person, marc21: "711 form #"}
    contained work of a person: {like: work of a person, unimarc: "464 #0", marc21: "700 form 2"}
    contained work of a body: {like: contained work of a person, marc21: "710 form 2"}
    contained work of a meeting: {like: contained work of a person, marc21: "711 form 2"}
    other work:
      only: marc21
      unimarc: "488 #0"
      marc21: "730 nonfiling #"
      step: name and title
      subfields: {t: a, h: {marc21: n, before: "."}, i: {marc21: p, before: "."}, x: x, "0": w}
      entry: true
      noted: {marc21: i}
      stop: statement
    contained work: {like: other work, unimarc: "464 #0", marc21: "730 nonfiling 2"}

  # Where a field's conversion depends on another. crosswalk/convert/bibliographic/restating.py has the steps.
  restating:
    embedded entries:
      side: unimarc
      tags: ["410", "411", "412", "413", "421", "422", "423", "424", "425", "430", "431", "432", "433", "434", "435", "436",
             "437", "440", "441", "442", "443", "444", "445", "446", "447", "448", "451", "452", "453", "454", "455", "456",
             "461", "462", "463", "464", "470", "481", "482", "488"]
    series: {side: unimarc, tags: ["410"], other: "225"}
    one host: {side: unimarc, tags: ["461"], other: "463"}
    chains: {side: marc21, tags: ["689"], signs: DA5}
    names of works: {side: marc21, tags: ["700", "710", "711"]}

  facts:
    top level: {unimarc: {LDR: "..1"}, marc21: {LDR: ".{13}a"}}

  indicators:
    note: {pairs: {"1": "0", "0": "1"}}
    series_note: {pairs: {"0": "0"}}

  # For each embedded field: the standard subfield of each of its own, or the mark that joins it
  # to the first. Under "" is a control field's value, and under * any other. A name is written as a heading.
  embedded:
    "001": {"": "0"}
    "010": {a: y, b: "", d: "", z: ""}
    "011": {a: x, f: "", y: "", z: ""}
    "013": {a: m}
    "035": {a: "0"}
    "040": {a: z}
    "1XX": {"*": ""}
    "200": {a: t, b: b, c: t, d: l, e: o, f: f, g: g, h: h, i: i, v: v, z: ""}
    "205": {a: e, b: e, f: e}
    "210": {a: c, c: n, d: d}
    "214": {a: c, c: n, d: d}
    "215": {a: p, c: p, d: p, e: p}
    "225": {a: s, v: v, x: x}
    "50X": {a: t, h: h, i: i, k: ". ", l: ". ", m: ". ", n: " ", q: ". ", r: ", ", s: ", ", u: ", ", v: v}
    "51X": {a: l, e: o}
    "53X": {a: t, b: " ", v: v}
    "7XX": {a: a, "*": ", "}
    "856": {u: u}
