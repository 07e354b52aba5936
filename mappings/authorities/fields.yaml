# The identifiers, class numbers, attributes and notes of authority records.
# docs/mappings.md explains the keys. Each subfield is taken by the first mapping that can take it.
authority:
  respelling:
    a number with its source:
      side: unimarc
      tags: "035"
      find: '\$a(?!\()([^\$]+)(.*)\$2(?!(?:VIAF|ORCID|ISNI|WIKIDATA)(?:\$|$))([^\$]+)'
      put: '\$a(\3)\1\2'

  fields:
    record identifier: {unimarc: "001", marc21: "001"}
    version identifier: {unimarc: "005", marc21: "005", longest: 16}
    Library of Congress number:
      only: marc21
      unimarc: "035 ##"
      marc21: "010 ##"
      subfields: {a: {marc21: a, prefix: (DLC)}, z: {marc21: z, prefix: (DLC)}}
    ISNI: {unimarc: "010 ##", marc21: "024 7#", subfields: {a: a, z: z}, with: {marc21: {"2": isni}}}
    other identifier: {unimarc: "017 7#", marc21: "024 7#", subfields: {a: a, z: z, "2": "2"}}
    persistent identifier:
      {only: unimarc, unimarc: "033 ##", marc21: "024 7#", subfields: {a: a}, with: {marc21: {"2": uri}}}
    number in a named system:
      only: unimarc
      needs: a2
      unimarc: "035 ##"
      marc21: "024 7#"
      matches: {"2": ^(VIAF|ORCID|ISNI|WIKIDATA)$}
      subfields:
        a: a
        z: z
        "2": {marc21: "2", pairs: {VIAF: viaf, ORCID: orcid, ISNI: isni, WIKIDATA: wikidata}}
    other system number: {unimarc: "035 ##", marc21: "035 ##", subfields: {a: a, z: z}}
    area code: {unimarc: "160 ##", marc21: "043 ##", subfields: {a: a}}
    coordinates:
      unimarc: "123 ##"
      marc21: "034 ##"
      subfields:
        d: {marc21: d, convert: capitals}
        e: {marc21: e, convert: capitals}
        f: {marc21: f, convert: capitals}
        g: {marc21: g, convert: capitals}

    UDC: {unimarc: "675 ##", marc21: "080 ##", subfields: {a: a, v: "2"}}
    Dewey: {unimarc: "676 ##", marc21: "083 04", subfields: {a: a, b: b, c: c, v: "2"}}
    Dewey call number: {only: marc21, unimarc: "676 ##", marc21: "082 04", subfields: {a: a, v: "2"}}
    Library of Congress class: {unimarc: "680 ##", marc21: "053 #4", subfields: {a: a, b: b, c: c}}
    other class: {unimarc: "686 ##", marc21: "065 ##", subfields: {a: a, b: b, c: c, "2": "2"}}

    language: {unimarc: "101 ##", marc21: "377 ##", subfields: {a: a}}
    country: {unimarc: "102 ##", marc21: "370 ##", subfields: {a: {marc21: c, convert: country name}}}

    # Which subfields of 046 hold the dates depends on what the heading names.
    dates of a person:
      when: [person]
      unimarc: "103 ##"
      marc21: "046 ##"
      subfields:
        a: {marc21: f, convert: date}
        b: {marc21: g, convert: date}
        c: {marc21: s, convert: date}
        d: {marc21: t, convert: date}
      adds: {marc21: {"2": edtf}}
    dates of a body:
      when: [body]
      unless: [release 1.0]
      unimarc: "103 ##"
      marc21: "046 ##"
      subfields: {a: {marc21: q, convert: date}, b: {marc21: r, convert: date}}
      adds: {marc21: {"2": edtf}}
    dates of a work:
      when: [work]
      unless: [release 1.0]
      unimarc: "103 ##"
      marc21: "046 ##"
      subfields: {a: {marc21: k, convert: date}, b: {marc21: l, convert: date}}
      adds: {marc21: {"2": edtf}}
    dates:
      unless: [person, body, work, release 1.0]
      unimarc: "103 ##"
      marc21: "046 ##"
      subfields: {a: {marc21: sqk, convert: date}, b: {marc21: trl, convert: date}}
      adds: {marc21: {"2": edtf}}
    dates as release 1.0 paired them: {like: dates, only: unimarc, when: [release 1.0], unless: [person]}
    period of a body or work:  # only where the field has no better dates
      when: [body, work]
      only: marc21
      matches: {k: ^$, l: ^$, q: ^$, r: ^$}
      unimarc: "103 ##"
      marc21: "046 ##"
      subfields: {a: {marc21: s, convert: date}, b: {marc21: t, convert: date}}
    main dates of a person: {like: dates of a person, only: unimarc, unimarc: "104 ##"}
    main dates of a body: {like: dates of a body, unless: [], only: unimarc, unimarc: "104 ##"}
    main dates of a work: {like: dates of a work, unless: [], only: unimarc, unimarc: "104 ##"}
    main dates: {like: dates, unless: [person, body, work], only: unimarc, unimarc: "104 ##"}
    # 103 does not repeat, so these also take a second 046.
    date of birth:
      when: [person]
      unimarc: "640 1#"
      marc21: "046 ##"
      subfields: {f: {marc21: f, convert: date}}
      adds: {marc21: {"2": edtf}}
    date of death: {like: date of birth, unimarc: "640 2#", subfields: {f: {marc21: g, convert: date}}}
    date of establishment: {like: date of birth, when: [body], subfields: {f: {marc21: q, convert: date}}}
    date of termination: {like: date of death, when: [body], subfields: {f: {marc21: r, convert: date}}}
    date of creation:
      when: [work]
      only: unimarc
      unimarc: "640 1#"
      marc21: "046 ##"
      subfields: {f: {marc21: k, convert: date}, i: {marc21: l, convert: date}}
      adds: {marc21: {"2": edtf}}
    other period:
      only: unimarc
      unimarc: "640 any #"
      marc21: "046 ##"
      subfields: {f: {marc21: s, convert: date}, i: {marc21: t, convert: date}}
      adds: {marc21: {"2": edtf}}
    place of birth: {unimarc: "640 1#", marc21: "370 ##", subfields: {d: a}}
    place of death: {unimarc: "640 2#", marc21: "370 ##", subfields: {d: b}}

    # 340 holds text, so a label in the language of cataloguing says what the terms are.
    associated country:
      {unimarc: "340 ##", marc21: "370 ##", subfields: {a: c}, label: {eng: Country, gre: Χώρα, fre: Pays}}
    residence:
      {unimarc: "340 ##", marc21: "370 ##", subfields: {a: e},
       label: {eng: Residence, gre: Τόπος διαμονής, fre: Résidence}}
    associated place:
      {unimarc: "340 ##", marc21: "370 ##", subfields: {a: f},
       label: {eng: Associated place, gre: Σχετικός τόπος, fre: Lieu associé}}
    origin of work:
      {unimarc: "340 ##", marc21: "370 ##", subfields: {a: g}, unless: [release 1.0],
       label: {eng: Place of origin of work, gre: Τόπος προέλευσης έργου, fre: Lieu d'origine de l'œuvre}}
    type of body:
      {unimarc: "340 ##", marc21: "368 ##", subfields: {a: a}, unless: [release 1.0],
       label: {eng: Type of corporate body, gre: Τύπος συλλογικού οργάνου, fre: Type de collectivité}}
    type of jurisdiction:
      {unimarc: "340 ##", marc21: "368 ##", subfields: {a: b}, unless: [release 1.0],
       label: {eng: Type of jurisdiction, gre: Τύπος διοικητικής περιοχής, fre: Type de juridiction}}
    other designation:
      {unimarc: "340 ##", marc21: "368 ##", subfields: {a: c}, unless: [release 1.0],
       label: {eng: Other designation, gre: Άλλος προσδιορισμός, fre: Autre désignation}}
    title of a person:
      {unimarc: "340 ##", marc21: "368 ##", subfields: {a: d}, unless: [release 1.0],
       label: {eng: Title of person, gre: Τίτλος προσώπου, fre: Titre de la personne}}
    fuller form of name:
      {unimarc: "340 ##", marc21: "378 ##", subfields: {a: q}, unless: [release 1.0],
       label: {eng: Fuller form of name, gre: Πληρέστερη μορφή ονόματος, fre: Forme complète du nom}}
    form of work:
      {unimarc: "340 ##", marc21: "380 ##", subfields: {a: a}, unless: [release 1.0],
       label: {eng: Form of work, gre: Μορφή έργου, fre: Forme de l'œuvre}}
    field of activity:
      {unimarc: "340 ##", marc21: "372 ##", subfields: {a: a}, matches: {s: ^$},
       label: {eng: Field of activity, gre: Πεδίο δραστηριότητας, fre: Domaine d'activité}}
    associated group:
      {unimarc: "340 ##", marc21: "373 ##", subfields: {a: a}, matches: {s: ^$},
       label: {eng: Associated group, gre: Σχετικός φορέας, fre: Affiliation}}
    occupation:
      {unimarc: "340 ##", marc21: "374 ##", subfields: {a: a}, matches: {s: ^$},
       label: {eng: Occupation, gre: Επάγγελμα, fre: Profession}}

    # Newer editions give 340 subfields. They are always read, and are written for terms that have
    # a period. Here $s stands for the whole period, $s and $t together.
    activity from 340:
      {only: unimarc, needs: b, unimarc: "340 ##", marc21: "372 ##", subfields: {b: a, f: s, "2": "2"}}
    function from 340:
      {only: unimarc, needs: d, unimarc: "340 ##", marc21: "372 ##", subfields: {d: a, f: s, "2": "2"}}
    affiliation from 340:
      {only: unimarc, needs: p, unimarc: "340 ##", marc21: "373 ##", subfields: {p: a, f: s, "2": "2"}}
    occupation from 340:
      {only: unimarc, needs: c, unimarc: "340 ##", marc21: "374 ##", subfields: {c: a, f: s, "2": "2"}}
    function to 340: {like: function from 340, only: marc21, needs: a}
    affiliation to 340: {like: affiliation from 340, only: marc21, needs: a}
    occupation to 340: {like: occupation from 340, only: marc21, needs: a}
    biography or history: {unimarc: "340 ##", marc21: "678 ##", subfields: {a: ab}}

    information note: {unimarc: "300 0#", marc21: "680 ##", subfields: {a: ia}}
    history reference: {only: marc21, unimarc: "300 0#", marc21: "665 ##", subfields: {a: a}}
    scope note: {only: unimarc, unimarc: "330 1#", marc21: "680 ##", subfields: {a: i}}
    geographical note: {only: unimarc, unimarc: "356 ##", marc21: "680 ##", subfields: {a: i}}
    see also note: {unimarc: "305 1#", marc21: "360 ##", subfields: {a: i, b: a}}
    see also note for names: {only: marc21, unimarc: "305 0#", marc21: "663 ##", subfields: {a: a, b: bt}}
    see note: {unimarc: "310 1#", marc21: "260 ##", subfields: {a: i, b: a}}
    see note for names: {only: marc21, unimarc: "310 0#", marc21: "664 ##", subfields: {a: a, b: bt}}
    explanatory note: {unimarc: "320 ##", marc21: "666 ##", subfields: {a: a}}
    source found: {unimarc: "810 ##", marc21: "670 ##", subfields: {a: a, b: b, u: u}}
    sources not found: {unimarc: "815 ##", marc21: "675 ##", subfields: {a: a}}
    cataloguer's note: {unimarc: "830 ##", marc21: "667 ##", subfields: {a: a}}
    usage note: {only: unimarc, unimarc: "820 ##", marc21: "667 ##", subfields: {a: a}}
    example under: {unimarc: "825 ##", marc21: "681 ##", subfields: {a: ia}}
    deleted heading: {unimarc: "835 ##", marc21: "682 ##", subfields: {a: i, b: a}}
    electronic location: {unimarc: "856 4#", marc21: "856 4#", subfields: {u: u, z: z}}

  # What the heading names.
  facts:
    person: {unimarc: {"200": ""}, marc21: {"100": '^[^3](?!.*\$t)'}}
    body: {unimarc: {"210": '^[^1]'}, marc21: {"110": '^(?!.*\$t)'}}
    work:
      unimarc: {"230 231 232 235 240 241 242 245": ""}
      marc21: {"130": "", "100 110 111": '\$t'}
    # Its issuing agency writes $7 in every heading, and $5 at its full length.
    full controls: {unimarc: {"801": '^.3.*\$bAbes(\$|$)'}, marc21: {"003": ^Abes$}}
    release 1.0: {}  # the record was converted by that release, and is on its way back

  indicators:
    any: {pairs: {" ": " "}}

  default_language: eng
  term_separator: " ; "
  join: " "
  local_tags: "9.."  # local in both formats, so carried as they are
