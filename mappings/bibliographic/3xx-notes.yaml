# With `spare`, a subfield that has no counterpart runs on after the text before it.
bibliographic:
  fields:
    note on a copy:
      {needs: "5", unimarc: "316 ##", marc21: "500 ##", subfields: {a: a, "5": "5"}, spare: a, stop: note, order: {marc21: "*5"}}
    general note: {unimarc: "300 ##", marc21: "500 ##", subfields: {a: a}, spare: a, stop: note}
    note on some copy: {like: general note, only: unimarc, unimarc: "316 ##"}
    provenance:
      {like: general note, unimarc: "317 ##", marc21: "561 ##", subfields: {u: u, "5": "5"}, order: {marc21: "*5"}}
    action:
      unimarc: "318 ##"
      marc21: "583 ##"
      subfields: {a: a, b: b, c: c, d: d, e: e, f: f, h: h, i: i, j: j, k: k, l: l, n: n, o: o, p: x, r: z, u: u, "5": "5"}
      order: {marc21: "*5"}
    bibliography: {like: general note, unimarc: "320 ##", marc21: "504 ##"}
    citation:
      needs: c
      unimarc: "321 ##"
      marc21: "510 4#"
      subfields: {a: a, x: {marc21: x, before: ","}, b: {marc21: b, before: ","}, c: {marc21: c, before: ","}, u: u}
      spare: a
    indexing service: {like: citation, needs: "", when: [continuing resource], marc21: "510 0#"}
    citation without a place: {like: citation, needs: "", marc21: "510 3#"}
    credits: {like: general note, unimarc: "322 ##", marc21: "508 ##"}
    cast: {like: general note, unimarc: "323 ##", marc21: "511 0#"}
    original version: {like: general note, unimarc: "324 ##", marc21: "534 ##", subfields: {a: n}}
    reproduction: {like: general note, unimarc: "325 ##", marc21: "533 ##", subfields: {a: n}}
    frequency: {unimarc: "326 ##", marc21: "310 ##", subfields: {a: a, b: {marc21: b, before: ","}}}
    former frequency: {like: frequency, marc21: "321 ##"}
    contents:
      unimarc: "327 completeness #"
      marc21: "505 completeness #"
      subfields:
        a: {marc21: a, before: " --"}
        b: &level {only: unimarc, marc21: a, before: " --"}
        c: *level
        d: *level
        e: *level
        f: *level
        g: *level
        h: *level
        i: *level
        p: {before: ","}
        z: {before: " /"}
        u: u
      spare: a
      stop: note
    dissertation:
      unimarc: "328 #1"
      marc21: "502 ##"
      subfields: {a: a, b: b, e: c, d: d, z: go, c: {only: unimarc, marc21: g}, t: {only: unimarc, marc21: g}}
      stop: note
    summary: {like: general note, unimarc: "330 ##", marc21: "520 ##", keep_stop: true}
    preferred citation: {like: general note, unimarc: "332 ##", marc21: "524 ##"}
    audience: {like: general note, unimarc: "333 ##", marc21: "521 ##"}
    awards: {like: general note, unimarc: "334 ##", marc21: "586 ##", stop: ""}
    type of file: {like: general note, unimarc: "336 ##", marc21: "516 ##"}
    system requirements: {like: general note, unimarc: "337 ##", marc21: "538 ##", subfields: {u: u}}
    funding: {like: general note, unimarc: "338 ##", marc21: "536 ##"}
    acquisition: {unimarc: "345 ##", marc21: "037 ##", subfields: {b: a, a: b, c: f, d: c}, order: {marc21: "a*"}}
    accruals: {unimarc: "346 ##", marc21: "584 ##", subfields: {a: a, b: b, "5": "5"}, stop: note}
    terms of access:
      {unimarc: "371 0#", marc21: "506 ##", subfields: {a: a, b: b, c: e, d: d}, spare: a, stop: note}
    terms of use: {like: terms of access, unimarc: "371 1#", marc21: "540 ##", subfields: {c: c}}

    # MARC 21 notes that UNIMARC files under an area of the description.
    source of description: {like: general note, only: marc21, unimarc: "303 ##", marc21: "588 ##"}
    other form available: {like: general note, only: marc21, unimarc: "305 ##", marc21: "530 ##"}
    physical medium: {like: general note, only: marc21, unimarc: "307 ##", marc21: "340 ##"}
    binding: {like: general note, only: marc21, unimarc: "310 ##", marc21: "563 ##"}
    linking complexity: {like: general note, only: marc21, unimarc: "311 ##", marc21: "580 ##"}
    former title complexity: {like: general note, only: marc21, unimarc: "312 ##", marc21: "547 ##"}
    issuing body: {like: general note, only: marc21, unimarc: "314 ##", marc21: "550 ##"}
    copy and version: {like: note on a copy, only: marc21, needs: "", marc21: "562 ##"}
    source of acquisition: {like: provenance, only: marc21, marc21: "541 ##"}
    cumulative index: {like: general note, only: marc21, unimarc: "321 ##", marc21: "555 ##"}
    publications about: {like: general note, only: marc21, unimarc: "321 ##", marc21: "581 ##"}

    # Any other field of text in these blocks is a general note. UNIMARC 301 to 315 are among them.
    other UNIMARC note: {like: general note, only: unimarc, unimarc: "3XX"}
    other UNIMARC description: {like: general note, only: unimarc, unimarc: "2XX"}
    other MARC 21 note: {like: general note, only: marc21, marc21: "5XX"}
    other MARC 21 description: {like: general note, only: marc21, marc21: "2XX"}
    other MARC 21 characteristic: {like: general note, only: marc21, marc21: "3XX"}
    # These hold codes and numbers, which would make no sense in a note.
    normalised numbering: {marc21: "363", drop: true}
    trade price: {marc21: "365", drop: true}
    trade availability: {marc21: "366", drop: true}

  indicators:
    completeness: {pairs: {"1": "0", "0": "1", "2": "2", " ": "8"}}
