# With `spare`, a subfield that has no counterpart runs on after the text before it.
bibliographic:
  fields:
    note on a copy:
      {needs: "5", unimarc: "316 ##", marc21: "500 ##", subfields: {a: a, "5": "5"}, spare: a, stop: note, order: {marc21: "*5"}}
    general note: {unimarc: "300 ##", marc21: "500 ##", subfields: {a: a}, spare: a, stop: note}
    note on some copy: {like: general note, only: unimarc, unimarc: "316 ##"}
    provenance:
      {like: general note, unimarc: "317 ##", marc21: "561 ##", subfields: {u: u, "5": "5"}, order: {marc21: "*5"}}
    private action: {only: marc21, needs: x, lacks: abcdefhijklnouz, unimarc: "830 ##", marc21: "583 0#", subfields: {a: x}}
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
    other form available: {like: general note, unimarc: "325 1#", marc21: "530 ##"}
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
      strip_stops: true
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
      {unimarc: "371 0#", marc21: "506 ##", subfields: {a: af, b: b, c: e, d: d}, spare: a, stop: note}
    terms of use: {like: terms of access, unimarc: "371 1#", marc21: "540 ##", subfields: {c: c}}

    # MARC 21 notes that UNIMARC files under an area of the description.
    source of description: {like: general note, only: marc21, unimarc: "303 ##", marc21: "588 ##"}
    binding: {like: general note, only: marc21, unimarc: "310 ##", marc21: "563 ##"}
    linking complexity: {like: general note, only: marc21, unimarc: "311 ##", marc21: "580 ##"}
    former title complexity: {like: general note, only: marc21, unimarc: "312 ##", marc21: "547 ##"}
    issuing body: {like: general note, only: marc21, unimarc: "314 ##", marc21: "550 ##"}
    copy and version: {like: note on a copy, only: marc21, needs: "", marc21: "562 ##"}
    source of acquisition:
      {like: provenance, only: marc21, marc21: "541 ##", subfields: {a: {marc21: abcdefhno, join: " "}}}
    cumulative index: {like: general note, only: marc21, unimarc: "321 ##", marc21: "555 8#"}
    publications about: {like: general note, only: marc21, unimarc: "321 ##", marc21: "581 8#"}

    # An indicator that stands for a label. The first row for a tag serves the indicators that have none.
    reading grade:
      {like: audience, only: marc21, marc21: "521 0#", subfields: {a: ab}, label: {eng: Reading grade level, fre: Niveau de lecture, gre: Επίπεδο ανάγνωσης}}
    interest age:
      {like: reading grade, only: marc21, marc21: "521 1#", label: {eng: Interest age level, fre: Âge du public, gre: Ηλικία κοινού}}
    interest grade:
      {like: reading grade, only: marc21, marc21: "521 2#", label: {eng: Interest grade level, fre: Niveau scolaire du public, gre: Σχολική τάξη κοινού}}
    special audience:
      {like: reading grade, only: marc21, marc21: "521 3#", label: {eng: Special audience characteristics, fre: Public particulier, gre: Ειδικό κοινό}}
    interest level:
      {like: reading grade, only: marc21, marc21: "521 4#", label: {eng: Motivation or interest level, fre: Niveau d'intérêt, gre: Επίπεδο ενδιαφέροντος}}
    players:
      {like: cast, only: marc21, marc21: "511 1#", label: {eng: Cast, fre: Distribution, gre: Διανομή}}
    subject summarised:
      {like: summary, only: marc21, marc21: "520 0#", label: {eng: Subject, fre: Sujet, gre: Θέμα}}
    review:
      {like: summary, only: marc21, marc21: "520 1#", label: {eng: Review, fre: Compte rendu, gre: Κριτική}}
    scope and content:
      {like: summary, only: marc21, marc21: "520 2#", label: {eng: Scope and content, fre: Portée et contenu, gre: Πεδίο και περιεχόμενο}}
    content advice:
      {like: summary, only: marc21, marc21: "520 4#", label: {eng: Content advice, fre: Avertissement, gre: Προειδοποίηση}}
    description based on:
      {like: source of description, only: marc21, marc21: "588 0#", label: {eng: Source of description, fre: Source de la description, gre: Πηγή περιγραφής}}
    latest issue consulted:
      {like: source of description, only: marc21, marc21: "588 1#", label: {eng: Latest issue consulted, fre: Dernière livraison consultée, gre: Τελευταίο τεύχος που εξετάστηκε}}
    indexes:
      {like: cumulative index, only: marc21, marc21: "555 ##", label: {eng: Indexes, fre: Index, gre: Ευρετήρια}}
    finding aids:
      {like: cumulative index, only: marc21, marc21: "555 0#", label: {eng: Finding aids, fre: Instruments de recherche, gre: Εργαλεία έρευνας}}
    publications:
      {like: publications about, only: marc21, marc21: "581 ##", label: {eng: Publications, fre: Publications, gre: Δημοσιεύσεις}}
    geographic coverage with no label: {like: general note, only: marc21, marc21: "522 8#"}
    geographic coverage:
      {like: general note, only: marc21, marc21: "522 ##", label: {eng: Geographic coverage, fre: Couverture géographique, gre: Γεωγραφική κάλυψη}}
    reading program with no label: {like: general note, only: marc21, marc21: "526 8#"}
    reading program:
      {like: general note, only: marc21, marc21: "526 0#", subfields: {a: abcdz}, label: {eng: Reading program, fre: Programme de lecture, gre: Πρόγραμμα ανάγνωσης}}
    documentation with no label: {like: general note, only: marc21, marc21: "556 8#"}
    documentation:
      {like: general note, only: marc21, marc21: "556 ##", label: {eng: Documentation, fre: Documentation, gre: Τεκμηρίωση}}
    case file with no label: {like: general note, only: marc21, marc21: "565 8#"}
    case file:
      {like: general note, only: marc21, marc21: "565 0#", label: {eng: Case file characteristics, fre: Caractéristiques du dossier, gre: Χαρακτηριστικά φακέλου}}
    methodology with no label: {like: general note, only: marc21, marc21: "567 8#"}
    methodology:
      {like: general note, only: marc21, marc21: "567 ##", label: {eng: Methodology, fre: Méthodologie, gre: Μεθοδολογία}}
    file size:
      {like: general note, only: marc21, marc21: "565 ##", label: {eng: File size, fre: Taille du fichier, gre: Μέγεθος αρχείου}}

    # A system's own code, such as Symphony's 596 $a1, means nothing to a reader.
    local code: {only: marc21, unimarc: "59X", marc21: "59X", needs: a, matches: {a: '^(?!.*[^\W\d_]{3})[ -~]*$'}}
    local note: {like: general note, only: marc21, marc21: "59X"}

    # A list of terms makes sense as a note only under a label, in the language of cataloguing.
    physical medium:
      only: marc21
      unimarc: "307 ##"
      marc21: "340 ##"
      subfields: {a: abcdefghijklmnopq}
      unpunctuate: true
      label: {eng: Physical medium, fre: Support, gre: Υλικό μέσο}
    sound: {like: physical medium, marc21: "344 ##", label: {eng: Sound, fre: Son, gre: Ήχος}}
    projection: {like: physical medium, marc21: "345 ##", label: {eng: Projection, fre: Projection, gre: Προβολή}}
    video: {like: physical medium, marc21: "346 ##", label: {eng: Video, fre: Vidéo, gre: Βίντεο}}
    notated music:
      {like: physical medium, marc21: "348 ##", subfields: {a: ac}, omit: {marc21: bd},
       label: {eng: Form of the music, fre: Présentation musicale, gre: Μουσική παρουσίαση}}
    form of work:
      {like: physical medium, unimarc: "300 ##", marc21: "380 ##", label: {eng: Form, fre: Forme, gre: Μορφή}}
    other characteristic:
      {like: form of work, marc21: "381 ##", subfields: {a: av}, omit: {marc21: u}, label: {eng: Version, fre: Version, gre: Εκδοχή}}
    medium of performance:
      {like: form of work, marc21: "382 ##", subfields: {a: abdpv}, counts: ne, omit: {marc21: rst},
       label: {eng: Medium of performance, fre: Distribution, gre: Μέσο εκτέλεσης}}
    number of a musical work:
      {like: form of work, marc21: "383 ##", subfields: {a: abc}, omit: {marc21: de},
       label: {eng: Number of the work, fre: Numéro de l'œuvre, gre: Αριθμός έργου}}
    key: {like: form of work, marc21: "384 ##", label: {eng: Key, fre: Tonalité, gre: Τονικότητα}}
    characteristics of the audience:
      {like: form of work, unimarc: "333 ##", marc21: "385 ##", subfields: {a: a}, omit: {marc21: bmn},
       label: {eng: Audience, fre: Public, gre: Κοινό}}
    characteristics of the creators:
      {like: form of work, marc21: "386 ##", subfields: {a: a}, omit: {marc21: bimn},
       label: {eng: Creators, fre: Créateurs, gre: Δημιουργοί}}
    time of creation:
      {like: form of work, marc21: "388 ##", label: {eng: Time of creation, fre: Époque de création, gre: Περίοδος δημιουργίας}}
    copyright status:
      {like: form of work, marc21: "542 ##", label: {eng: Copyright, fre: Droit d'auteur, gre: Πνευματικά δικαιώματα},
       subfields: {a: defghlmnopqrsu}}
    creator for copyright:
      {like: form of work, only: marc21, marc21: "542 ##", subfields: {a: abc}, label: {eng: Creator, fre: Créateur, gre: Δημιουργός}}
    publication date for copyright:
      {like: form of work, only: marc21, marc21: "542 ##", subfields: {a: i}, label: {eng: Date of publication, fre: Date de publication, gre: Χρονολογία έκδοσης}}
    creation date for copyright:
      {like: form of work, only: marc21, marc21: "542 ##", subfields: {a: j}, label: {eng: Date of creation, fre: Date de création, gre: Χρονολογία δημιουργίας}}
    publisher for copyright:
      {like: form of work, only: marc21, marc21: "542 ##", subfields: {a: k}, label: {eng: Publisher, fre: Éditeur, gre: Εκδότης}}
    holdings:
      {like: form of work, marc21: "866 ##", subfields: {a: az}, omit: {marc21: x}, unpunctuate: false,
       label: {eng: Holdings, fre: État de collection, gre: Η βιβλιοθήκη διαθέτει}}
    holdings of supplements:
      {like: holdings, marc21: "867 ##", label: {eng: Supplements held, fre: Suppléments, gre: Συμπληρώματα}}
    holdings of indexes: {like: holdings, marc21: "868 ##", label: {eng: Indexes held, fre: Tables, gre: Ευρετήρια}}

    # Any other field of text in these blocks is a general note. UNIMARC 301 to 315 are among them.
    other UNIMARC note on a copy: {like: note on a copy, only: unimarc, unimarc: "3XX"}
    other MARC 21 note on a copy: {like: note on a copy, only: marc21, marc21: "5XX"}
    other UNIMARC note: {like: general note, only: unimarc, unimarc: "3XX"}
    other UNIMARC description: {like: general note, only: unimarc, unimarc: "2XX"}
    other MARC 21 note: {like: general note, only: marc21, marc21: "5XX"}
    other MARC 21 description: {like: general note, only: marc21, marc21: "2XX"}
    other MARC 21 characteristic: {like: general note, only: marc21, marc21: "3XX"}
    # These hold codes and numbers, which would make no sense in a note.
    normalised numbering: {marc21: "363", drop: true}
    associated language: {marc21: "377", drop: true}
    trade price: {marc21: "365", drop: true}
    trade availability: {marc21: "366", drop: true}

  labelled_in: [eng, fre, gre]
  default_language: eng
  term_separator: " ; "
  materials: {unimarc: "8", marc21: "3"}  # the part that a note is about, which opens it

  indicators:
    completeness: {pairs: {"1": "0", "0": "1", "2": "2", " ": "8"}}
