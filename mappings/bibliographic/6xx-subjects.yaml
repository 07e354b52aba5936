# Class numbers, and the subject fields that are no headings of the tables in ../subjects.
bibliographic:
  fields:
    category:
      only: unimarc
      needs: "2"
      unimarc: "615 ##"
      marc21: "650 #7"
      subfields: {a: a, x: x, j: v, y: z, z: y, "2": {marc21: "2", convert: scheme}, "3": "0"}
      order: {marc21: "a*20"}
      stop: statement
    category of no scheme: {like: category, needs: "", marc21: "650 #4"}
    category code: {unimarc: "615 ##", marc21: "072 #7", subfields: {n: a, m: x, "2": "2"}, each: n}
    trademark: {like: category, unimarc: "616 ##", subfields: {c: &qualifier {join: " ", enclose: "()"}, f: *qualifier}}
    trademark of no scheme: {like: trademark, needs: "", marc21: "650 #4"}
    character: {like: trademark of no scheme, unimarc: "623 ##", subfields: {b: {join: ", "}}}
    place of publication:
      unimarc: "620 ##"
      marc21: "752 ##"
      subfields: {a: a, b: b, c: c, d: d, k: f, m: g, n: h, o: {only: unimarc, marc21: a}, "2": "2", "3": "0"}
      order: {unimarc: "3*", marc21: "*20"}
      stop: statement
    geographic entry: {only: marc21, unimarc: "620 ##", marc21: "751 ##", subfields: {d: a, "2": "2", "3": "0"}, stop: statement}
    place of provenance: {like: general note, only: unimarc, unimarc: "621 ##", marc21: "561 ##"}
    system details: {unimarc: "626 ##", marc21: "753 ##", subfields: {a: a, b: b, c: c}}
    occupation:
      unimarc: "631 ##"
      marc21: "656 #7"
      subfields: {a: a, b: k, j: v, x: x, y: z, z: y, "2": {marc21: "2", convert: scheme}, "3": "0"}
      order: {unimarc: "3*", marc21: "*20"}
      stop: statement
    function: {like: occupation, unimarc: "632 ##", marc21: "657 #7"}
    code in an undefined subject field: {like: local code, unimarc: "699", marc21: "6XX"}
    other MARC 21 terms:
      {only: marc21, unimarc: "610 0#", marc21: "6XX", subfields: {a: abdgtvxyz}, omit: {marc21: cAD}, stop: statement}
    taxonomic name: {like: other MARC 21 terms, marc21: "754 ##"}
    other UNIMARC terms:
      {only: unimarc, unimarc: "6XX", marc21: "653 ##", subfields: {a: a, j: a, x: a, y: a, z: a}}
    PRECIS: {unimarc: "670", drop: true}

    UDC: {unimarc: "675 ##", marc21: "080 ##", subfields: {a: ax, v: "2"}, omit: {unimarc: z, marc21: b}}
    abridged Dewey:
      {unimarc: "676 ##", marc21: "082 14", subfields: {a: a, v: "2"}, matches: {v: "a$"}, only: unimarc}
    Dewey:  # B for a biography, or [Fic], is no number
      {unimarc: "676 ##", marc21: "082 04", subfields: {a: {marc21: a, fits: '\d'}, v: "2"}, each: a, omit: {unimarc: z, marc21: abmq}}
    further Dewey: {like: Dewey, only: marc21, marc21: "083 0#", omit: {marc21: acmqyz}}
    Library of Congress class: {unimarc: "680 ##", marc21: "050 #4", subfields: {a: a, b: b}, each: a}
    other class:
      {unimarc: "686 ##", marc21: "084 ##", subfields: {a: a, b: b, c: {join: " "}, "2": "2"}, omit: {unimarc: v, marc21: q}}
    medical class: {only: marc21, unimarc: "686 ##", marc21: "060 ##", subfields: {a: a, b: b}, adds: {unimarc: {"2": usnlm}}}
    agricultural class: {like: medical class, marc21: "070 ##", adds: {unimarc: {"2": usnal}}}
    Canadian class: {like: other class, only: marc21, marc21: "055 ##"}
    geographic class: {like: other class, only: marc21, marc21: "052 ##"}

  codes:
    geographic areas: {unimarc: "660 ##$a", marc21: 043$a, convert: area code, repeats: true}
    time periods: {unimarc: "661 ##$a", marc21: 045$a, repeats: true}
