# The ISBD areas. `before` is the mark that ends the MARC 21 subfield before this one.
bibliographic:
  fields:
    title:
      unless: [main entry, title main entry]
      unimarc: "200 1#"
      marc21: "245 0 nonfiling"
      subfields:
        a: {marc21: a, again: b, before: " ;", spaced: true}
        e: {marc21: b, before: " :"}
        d: {marc21: b, before: " ="}
        b: {marc21: h, enclose: "[]", bare: true, stands_after: hi}
        c: {before: "."}
        f: {marc21: c, before: " /"}
        g: {marc21: c, before: " ;"}
        h: {marc21: n, before: "."}
        i: {marc21: p, before: ".", following: {h: ","}}
        v: {before: ","}
      entry: true
      last: c
      spare: e
      omit: {unimarc: z}
      step: several works
      stop: title
      strip_stops: true
    title under a main entry:
      {like: title, unless: [], when: [main entry, title main entry], unimarc: "200 significance #", marc21: "245 significance nonfiling"}
    further title: {like: title, unless: [], only: unimarc, marc21: "246 3#", stop: "", subfields: {f: {marc21: g}, g: {marc21: g}}}
    further MARC 21 title: {like: title, unless: [], only: marc21, unimarc: "517 1#"}
    content form in words: {unimarc: "203 ##", marc21: "336 ##", subfields: {a: a, b: {join: " ", enclose: "()"}}}
    media type in words: {unimarc: "203 ##", marc21: "337 ##", subfields: {c: a}}
    carrier type in words: {unimarc: "283 ##", marc21: "338 ##", subfields: {a: a, "2": "2"}}
    edition:
      unimarc: "205 ##"
      marc21: "250 ##"
      subfields:
        a: a
        b: {before: ","}
        f: {marc21: b, before: " /"}
        d: {marc21: b, before: " ="}
        g: {into: b, before: " ;"}
      entry: true
      spare: a
      stop: title
    cartographic data:
      unimarc: "206 ##"
      marc21: "255 ##"
      subfields:
        a: a
        b: {only: unimarc, marc21: a, join: ", "}
        c: {only: unimarc, marc21: b, before: " ;"}
        d: {only: unimarc, marc21: c, enclose: "()"}
        e: {only: unimarc, marc21: d, enclose: "()"}
        f: {only: unimarc, marc21: e, before: " ;"}
      spare: a
      stop: title
    numbering:
      unimarc: "207 # formatted"
      marc21: "362 formatted #"
      subfields: {a: {marc21: a, before: " ;"}, z: {marc21: z, join: " ; "}}
    music format: {unimarc: "208 ##", marc21: "254 ##", subfields: {a: a, d: {into: a, before: " ="}}, stop: title}
    publication:
      unimarc: "210 sequence #"
      marc21: "260 sequence #"
      subfields:
        a: {marc21: a, before: " ;"}
        b: {join: " ", enclose: "()"}
        c: {marc21: b, before: " :"}
        d: {marc21: c, before: ","}
        e: {marc21: e, before: " ;", group: true}
        f: {join: " ", enclose: "()", group: true}
        g: {marc21: f, before: " :", group: true}
        h: {marc21: g, before: ",", group: true}
      stop: statement
    film imprint: {only: marc21, unimarc: "210 ##", marc21: "261 ##", subfields: {a: f, c: ab, d: d, g: e}, unpunctuate: true, stop: statement}
    recording imprint: {like: publication, only: marc21, marc21: "262 ##"}
    projected date: {unimarc: "211 ##", marc21: "263 ##", subfields: {a: {marc21: a, convert: month}}}
    copyright date: {unimarc: "214 #4", marc21: "264 #4", subfields: {d: c}}
    production or publication:
      unimarc: "214 sequence function"
      marc21: "264 sequence function"
      subfields:
        a: {marc21: a, before: " ;"}
        b: {join: " ", enclose: "()"}
        c: {marc21: b, before: " :"}
        d: {marc21: c, before: ","}
        r: {only: unimarc, marc21: b, before: " :"}
        s: {only: unimarc, marc21: b, before: " :"}
      stop: statement
    physical description:
      unimarc: "215 ##"
      marc21: "300 ##"
      subfields:
        a: {marc21: a, before: ","}
        c: {marc21: b, before: " :", following: {b: ",", c: ","}}
        b: {only: unimarc, marc21: b, before: " :", following: {c: ","}}
        d: {marc21: c, before: " ;"}
        e: {marc21: e, before: " +"}
        f: {before: ","}
      spare: a
      strip_stops: true
    physical description of a recording:
      {only: marc21, unimarc: "215 ##", marc21: "305 ##", subfields: {a: a, c: bdef, d: c}, spare: c, unpunctuate: true}
    series traced:
      when: [series entry]
      unless: [series is as traced]
      unimarc: "225 0#"
      marc21: "490 1#"
      subfields:
        a: {marc21: a, before: "."}
        d: {into: a, before: " ="}
        e: {into: a, before: " :"}
        f: {into: a, before: " /"}
        h: {into: a, before: "."}
        i: {into: a, before: ".", following: {h: ","}}
        v: {marc21: v, before: " ;"}
        x: {marc21: x, before: ","}
      entry: true
      strip_stops: true
      omit: {unimarc: z, marc21: l}
    series traced alike: {like: series traced, unless: [], unimarc: "225 2#"}
    series traced otherwise: {like: series traced, unless: [], only: unimarc, unimarc: "225 1#"}
    series not traced: {like: series traced, when: [], unless: [], unimarc: "225 1#", marc21: "490 0#"}
    series and its entry:
      {like: series not traced, only: unimarc, unless: [series entry], unimarc: "225 2#", marc21: "490 1#", also: entry from a series}
    series with no entry: {like: series not traced, unless: [series entry], only: unimarc, unimarc: "225 0#"}
    entry from a series:
      only: unimarc
      unless: [series entry]
      unimarc: "225 2#"
      marc21: "830 # nonfiling"
      subfields:
        a: a
        h: {marc21: n, before: "."}
        i: {marc21: p, before: ".", following: {h: ","}}
        v: {marc21: v, before: " ;"}
      entry: true
      stop: statement
    obsolete series entry:
      only: marc21
      unimarc: "225 2#"
      marc21: "440 # nonfiling"
      subfields:
        a: a
        h: {marc21: n, before: "."}
        i: {marc21: p, before: "."}
        v: {marc21: v, before: " ;"}
        x: {marc21: x, before: ","}
      entry: true
      spare: a
      strip_stops: true
    obsolete series under a name:
      {only: marc21, unimarc: "225 2#", marc21: "4XX", subfields: {a: a, v: v, x: x}, spare: a, entry: true, unpunctuate: true}
    type and extent of a file: {unimarc: "230 ##", marc21: "256 ##", subfields: {a: a}, stop: statement}
    digital file: {unimarc: "231 ##", marc21: "347 ##", subfields: {a: a, b: b, "2": "2"}}
    arrangement: {unimarc: "251 ##", marc21: "351 ##", subfields: {a: a, b: b, c: c}, stop: note}

  indicators:
    significance: {pairs: {"1": "1", "0": "0"}}
    formatted: {pairs: {"0": "0", "1": "1"}}
    sequence: {pairs: {" ": " ", "0": "2", "1": "3"}}
    function: {pairs: {"0": "1", "1": "0", "2": "2", "3": "3", "4": "4"}}

  # Facts that hold if each field with the first tag has the same words as one with the second.
  alike:
    key title is title proper: {marc21: [222ab, 245anp]}
    series is as traced: {marc21: [490a, 830anp]}

  facts:
    main entry: {unimarc: {700 710 720 740: ""}, marc21: {100 110 111: ""}}
    title main entry: {unimarc: {"500": "^.1"}, marc21: {"130": ""}}
    series entry: {unimarc: {"410": ""}, marc21: {800 810 811 830: ""}}
