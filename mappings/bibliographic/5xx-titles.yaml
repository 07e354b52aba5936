# With `heading`, a field is converted by the table of that kind of subject heading.
bibliographic:
  fields:
    title as main entry:
      {when: [title main entry], unless: [main entry], unimarc: "500 11", marc21: "130 nonfiling #", heading: title, stop: statement}
    uniform title:
      {when: [main entry], unimarc: "500 significance 0", marc21: "240 significance nonfiling", heading: title}
    further uniform title:
      {only: unimarc, unimarc: "500 10", marc21: "730 nonfiling #", heading: title, subfields: {"5": "5"}, stop: statement}
    uniform title without a name: {like: uniform title, only: marc21, when: []}
    second title as main entry: {like: title as main entry, only: marc21, unless: [], unimarc: "500 10"}
    collective title: {unimarc: "501 0#", marc21: "243 1 nonfiling", heading: title}
    further collective title: {like: further uniform title, only: unimarc, unimarc: "501 0#"}
    work: {like: further uniform title, only: unimarc, unimarc: "506 1#"}
    expression: {like: work, unimarc: "507 1#"}
    named work: {only: unimarc, needs: at, unimarc: "576 1#", marc21: "700 form #", heading: person, stop: statement,
                 noted: {unimarc: cdef}}
    named work of a body: {like: named work, marc21: "710 form #", heading: body}
    named expression: {like: named work, unimarc: "577 1#"}
    named expression of a body: {like: named work of a body, unimarc: "577 1#"}

    variant title:
      unimarc: "517 added_entry #"
      marc21: "246 added_entry 3"
      subfields:
        a: {marc21: a, before: " ;"}
        e: {marc21: b, before: " :"}
        h: {marc21: n, before: "."}
        i: {marc21: p, before: ".", following: {h: ","}}
        j: f
        n: g
      entry: true
      spare: a
      noted: {marc21: i}
      omit: {unimarc: z}
    parallel title: {like: variant title, unimarc: "510 added_entry #", marc21: "246 added_entry 1"}
    cover title: {like: variant title, unimarc: "512 title_note #", marc21: "246 title_note 4"}
    added title page title: {like: variant title, unimarc: "513 title_note #", marc21: "246 title_note 5"}
    caption title: {like: variant title, unimarc: "514 title_note #", marc21: "246 title_note 6"}
    running title: {like: variant title, unimarc: "515 title_note #", marc21: "246 title_note 7"}
    spine title: {like: variant title, unimarc: "516 title_note #", marc21: "246 title_note 8"}
    other variant title: {like: variant title, only: unimarc, unimarc: "5XX added_entry #", marc21: "246 added_entry #"}
    conventional heading:
      {only: unimarc, unimarc: "503 added_entry #", marc21: "730 nonfiling #", entry: true, spare: a, stop: statement,
       subfields: {a: a, b: &part {before: "."}, d: *part, e: *part, f: {before: ","}, h: *part, i: *part, j: *part,
                   k: *part, l: *part, m: *part, n: *part, o: *part}}
    former title:
      {like: variant title, unimarc: "520 significance #", marc21: "247 significance 0", subfields: {x: x}}
    key title:
      unless: [key title is title proper]
      unimarc: "530 1#"
      marc21: "222 # nonfiling"
      subfields: {a: a, b: {marc21: b, enclose: "()"}}
      entry: true
    key title as title proper: {like: key title, only: marc21, unless: [], when: [key title is title proper], unimarc: "530 0#"}
    abbreviated title: {like: key title, unless: [], unimarc: "531 ##", marc21: "210 0#"}
    translated title:
      unimarc: "541 significance #"
      marc21: "242 significance nonfiling"
      subfields:
        a: a
        e: {marc21: b, before: " :"}
        h: {marc21: n, before: "."}
        i: {marc21: p, before: ".", following: {h: ","}}
        z: y
      entry: true
      spare: a
      stop: title
    section title: {only: unimarc, unimarc: "545 ##", marc21: "773 0#", subfields: {a: t}}
    uncontrolled title: {like: variant title, only: marc21, unimarc: "517 1#", marc21: "740 nonfiling #", stop: statement}
    contained title:
      only: marc21
      unimarc: "464 #0"
      marc21: "740 nonfiling 2"
      subfields: {t: a, h: {marc21: n, before: "."}, i: {marc21: p, before: "."}}
      entry: true
      spare: t
      stop: statement

  indicators:
    added_entry: {pairs: {"1": "3", "0": "2"}, to_unimarc: {"1": "1", "0": "0"}}
    title_note: {pairs: {"1": "1", "0": "0"}, to_unimarc: {"3": "1", "2": "0"}}
