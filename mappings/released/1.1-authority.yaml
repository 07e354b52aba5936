# The tables of release 1.1, which bring back the authority records that it converted.
# It kept no original of a field that these rules returned, so they must never change.
authority:
  fields:
    record identifier: {unimarc: '001', marc21: '001'}
    version identifier: {unimarc: '005', marc21: '005', longest: '16'}
    Library of Congress number: {only: marc21, unimarc: '035 ##', marc21: '010 ##', subfields: {a: {marc21: a, prefix: (DLC)}, z: {marc21: z, prefix: (DLC)}}}
    ISNI: {unimarc: '010 ##', marc21: 024 7#, subfields: {a: a, z: z}, with: {marc21: {'2': isni}}}
    other identifier: {unimarc: 017 7#, marc21: 024 7#, subfields: {a: a, z: z, '2': '2'}}
    persistent identifier: {only: unimarc, unimarc: '033 ##', marc21: 024 7#, subfields: {a: a}, with: {marc21: {'2': uri}}}
    number in a named system: {only: unimarc, needs: a2, unimarc: '035 ##', marc21: 024 7#, matches: {'2': ^(VIAF|ORCID|ISNI|WIKIDATA)$}, subfields: {a: a, z: z, '2': {marc21: '2', pairs: {VIAF: viaf, ORCID: orcid, ISNI: isni, WIKIDATA: wikidata}}}}
    other system number: {unimarc: '035 ##', marc21: '035 ##', subfields: {a: a, z: z}}
    area code: {unimarc: '160 ##', marc21: '043 ##', subfields: {a: a}}
    coordinates: {unimarc: '123 ##', marc21: '034 ##', subfields: {d: {marc21: d, convert: capitals}, e: {marc21: e, convert: capitals}, f: {marc21: f, convert: capitals}, g: {marc21: g, convert: capitals}}}
    UDC: {unimarc: '675 ##', marc21: '080 ##', subfields: {a: a, v: '2'}}
    Dewey: {unimarc: '676 ##', marc21: 083 04, subfields: {a: a, b: b, c: c, v: '2'}}
    Dewey call number: {only: marc21, unimarc: '676 ##', marc21: 082 04, subfields: {a: a, v: '2'}}
    Library of Congress class: {unimarc: '680 ##', marc21: '053 #4', subfields: {a: a, b: b, c: c}}
    other class: {unimarc: '686 ##', marc21: '065 ##', subfields: {a: a, b: b, c: c, '2': '2'}}
    language: {unimarc: '101 ##', marc21: '377 ##', subfields: {a: a}}
    country: {unimarc: '102 ##', marc21: '370 ##', subfields: {a: {marc21: c, convert: country name}}}
    dates of a person: {when: [person], unimarc: '103 ##', marc21: '046 ##', subfields: {a: {marc21: f, convert: date}, b: {marc21: g, convert: date}, c: {marc21: s, convert: date}, d: {marc21: t, convert: date}}, adds: {marc21: {'2': edtf}}}
    dates of a body: {when: [body], unless: [release 1.0], unimarc: '103 ##', marc21: '046 ##', subfields: {a: {marc21: q, convert: date}, b: {marc21: r, convert: date}}, adds: {marc21: {'2': edtf}}}
    dates of a work: {when: [work], unless: [release 1.0], unimarc: '103 ##', marc21: '046 ##', subfields: {a: {marc21: k, convert: date}, b: {marc21: l, convert: date}}, adds: {marc21: {'2': edtf}}}
    dates: {unless: [person, body, work, release 1.0], unimarc: '103 ##', marc21: '046 ##', subfields: {a: {marc21: sqk, convert: date}, b: {marc21: trl, convert: date}}, adds: {marc21: {'2': edtf}}}
    dates as release 1.0 paired them: {like: dates, only: unimarc, when: [release 1.0], unless: [person]}
    period of a body or work: {when: [body, work], only: marc21, matches: {k: ^$, l: ^$, q: ^$, r: ^$}, unimarc: '103 ##', marc21: '046 ##', subfields: {a: {marc21: s, convert: date}, b: {marc21: t, convert: date}}}
    main dates of a person: {like: dates of a person, only: unimarc, unimarc: '104 ##'}
    main dates of a body: {like: dates of a body, unless: [], only: unimarc, unimarc: '104 ##'}
    main dates of a work: {like: dates of a work, unless: [], only: unimarc, unimarc: '104 ##'}
    main dates: {like: dates, unless: [person, body, work], only: unimarc, unimarc: '104 ##'}
    date of birth: {when: [person], unimarc: 640 1#, marc21: '046 ##', subfields: {f: {marc21: f, convert: date}}, adds: {marc21: {'2': edtf}}}
    date of death: {like: date of birth, unimarc: 640 2#, subfields: {f: {marc21: g, convert: date}}}
    date of establishment: {like: date of birth, when: [body], subfields: {f: {marc21: q, convert: date}}}
    date of termination: {like: date of death, when: [body], subfields: {f: {marc21: r, convert: date}}}
    date of creation: {when: [work], only: unimarc, unimarc: 640 1#, marc21: '046 ##', subfields: {f: {marc21: k, convert: date}, i: {marc21: l, convert: date}}, adds: {marc21: {'2': edtf}}}
    other period: {only: unimarc, unimarc: '640 any #', marc21: '046 ##', subfields: {f: {marc21: s, convert: date}, i: {marc21: t, convert: date}}, adds: {marc21: {'2': edtf}}}
    place of birth: {unimarc: 640 1#, marc21: '370 ##', subfields: {d: a}}
    place of death: {unimarc: 640 2#, marc21: '370 ##', subfields: {d: b}}
    associated country: {unimarc: '340 ##', marc21: '370 ##', subfields: {a: c}, label: {eng: Country, gre: Χώρα, fre: Pays}}
    residence: {unimarc: '340 ##', marc21: '370 ##', subfields: {a: e}, label: {eng: Residence, gre: Τόπος διαμονής, fre: Résidence}}
    associated place: {unimarc: '340 ##', marc21: '370 ##', subfields: {a: f}, label: {eng: Associated place, gre: Σχετικός τόπος, fre: Lieu associé}}
    origin of work: {unimarc: '340 ##', marc21: '370 ##', subfields: {a: g}, unless: [release 1.0], label: {eng: Place of origin of work, gre: Τόπος προέλευσης έργου, fre: Lieu d'origine de l'œuvre}}
    type of body: {unimarc: '340 ##', marc21: '368 ##', subfields: {a: a}, unless: [release 1.0], label: {eng: Type of corporate body, gre: Τύπος συλλογικού οργάνου, fre: Type de collectivité}}
    type of jurisdiction: {unimarc: '340 ##', marc21: '368 ##', subfields: {a: b}, unless: [release 1.0], label: {eng: Type of jurisdiction, gre: Τύπος διοικητικής περιοχής, fre: Type de juridiction}}
    other designation: {unimarc: '340 ##', marc21: '368 ##', subfields: {a: c}, unless: [release 1.0], label: {eng: Other designation, gre: Άλλος προσδιορισμός, fre: Autre désignation}}
    title of a person: {unimarc: '340 ##', marc21: '368 ##', subfields: {a: d}, unless: [release 1.0], label: {eng: Title of person, gre: Τίτλος προσώπου, fre: Titre de la personne}}
    fuller form of name: {unimarc: '340 ##', marc21: '378 ##', subfields: {a: q}, unless: [release 1.0], label: {eng: Fuller form of name, gre: Πληρέστερη μορφή ονόματος, fre: Forme complète du nom}}
    form of work: {unimarc: '340 ##', marc21: '380 ##', subfields: {a: a}, unless: [release 1.0], label: {eng: Form of work, gre: Μορφή έργου, fre: Forme de l'œuvre}}
    field of activity: {unimarc: '340 ##', marc21: '372 ##', subfields: {a: a}, matches: {s: ^$}, label: {eng: Field of activity, gre: Πεδίο δραστηριότητας, fre: Domaine d'activité}}
    associated group: {unimarc: '340 ##', marc21: '373 ##', subfields: {a: a}, matches: {s: ^$}, label: {eng: Associated group, gre: Σχετικός φορέας, fre: Affiliation}}
    occupation: {unimarc: '340 ##', marc21: '374 ##', subfields: {a: a}, matches: {s: ^$}, label: {eng: Occupation, gre: Επάγγελμα, fre: Profession}}
    activity from 340: {only: unimarc, needs: b, unimarc: '340 ##', marc21: '372 ##', subfields: {b: a, f: s, '2': '2'}}
    function from 340: {only: unimarc, needs: d, unimarc: '340 ##', marc21: '372 ##', subfields: {d: a, f: s, '2': '2'}}
    affiliation from 340: {only: unimarc, needs: p, unimarc: '340 ##', marc21: '373 ##', subfields: {p: a, f: s, '2': '2'}}
    occupation from 340: {only: unimarc, needs: c, unimarc: '340 ##', marc21: '374 ##', subfields: {c: a, f: s, '2': '2'}}
    function to 340: {like: function from 340, only: marc21, needs: a}
    affiliation to 340: {like: affiliation from 340, only: marc21, needs: a}
    occupation to 340: {like: occupation from 340, only: marc21, needs: a}
    biography or history: {unimarc: '340 ##', marc21: '678 ##', subfields: {a: ab}}
    information note: {unimarc: 300 0#, marc21: '680 ##', subfields: {a: ia}}
    history reference: {only: marc21, unimarc: 300 0#, marc21: '665 ##', subfields: {a: a}}
    scope note: {only: unimarc, unimarc: 330 1#, marc21: '680 ##', subfields: {a: i}}
    geographical note: {only: unimarc, unimarc: '356 ##', marc21: '680 ##', subfields: {a: i}}
    see also note: {unimarc: 305 1#, marc21: '360 ##', subfields: {a: i, b: a}}
    see also note for names: {only: marc21, unimarc: 305 0#, marc21: '663 ##', subfields: {a: a, b: bt}}
    see note: {unimarc: 310 1#, marc21: '260 ##', subfields: {a: i, b: a}}
    see note for names: {only: marc21, unimarc: 310 0#, marc21: '664 ##', subfields: {a: a, b: bt}}
    explanatory note: {unimarc: '320 ##', marc21: '666 ##', subfields: {a: a}}
    source found: {unimarc: '810 ##', marc21: '670 ##', subfields: {a: a, b: b, u: u}}
    sources not found: {unimarc: '815 ##', marc21: '675 ##', subfields: {a: a}}
    cataloguer's note: {unimarc: '830 ##', marc21: '667 ##', subfields: {a: a}}
    usage note: {only: unimarc, unimarc: '820 ##', marc21: '667 ##', subfields: {a: a}}
    example under: {unimarc: '825 ##', marc21: '681 ##', subfields: {a: ia}}
    deleted heading: {unimarc: '835 ##', marc21: '682 ##', subfields: {a: i, b: a}}
    electronic location: {unimarc: 856 4#, marc21: 856 4#, subfields: {u: u, z: z}}
  facts:
    person: {unimarc: {'200': ''}, marc21: {'100': '^[^3](?!.*\$t)'}}
    body: {unimarc: {'210': '^[^1]'}, marc21: {'110': '^(?!.*\$t)'}}
    work: {unimarc: {230 231 232 235 240 241 242 245: ''}, marc21: {'130': '', 100 110 111: \$t}}
    full controls: {unimarc: {'801': ^.3.*\$bAbes(\$|$)}, marc21: {'003': ^Abes$}}
    release 1.0: {}
  indicators:
    any: {pairs: {' ': ' '}}
  default_language: eng
  term_separator: ' ; '
  join: ' '
  local_tags: 9..
  codes:
    record status: {unimarc: LDR/05, marc21: LDR/05, pairs: {c: c, d: d, n: n}, to_unimarc: {a: c, o: d, s: d, x: d}}
    encoding level: {unimarc: LDR/17, marc21: LDR/17, pairs: {' ': n, '3': o}}
    kind of record: {unimarc: LDR/06, marc21: 008/09, pairs: {x: a, y: c, z: b}, to_unimarc: {d: x, e: x, f: x, g: y}}
    type of entity: {only: marc21, unimarc: LDR/09, marc21: HDG, pairs: {a: '200', b: '210', c: '215', d: '216', e: '220', f: '230', g: '235', h: '240', i: '245', j: '250', k: '260', l: '280'}}
    date entered: {unimarc: 100$a/00-07, marc21: 008/00-05, convert: date entered}
    level of establishment: {unimarc: 100$a/08, marc21: 008/33, pairs: {a: a, c: c, x: n}}
    language of cataloguing: {unimarc: 100$a/09-11, marc21: 040$b}
    transliteration: {unimarc: 100$a/12, marc21: 008/07, pairs: {a: a, y: n}}
    use as a subject: {unimarc: 106$a, marc21: 008/14-15, pairs: {'0': aa, '1': ab, '2': ba}}
    differentiated name: {unimarc: 120$a/01, marc21: 008/32, pairs: {a: a, b: b}}
    government body: {unimarc: 150$a, marc21: 008/28, pairs: {a: f, b: s, d: l, e: c, f: i, h: o, u: u, z: z}, to_marc21: {c: l, g: z, y: ' '}}
    rules: {unimarc: 152$a, marc21: 008/10, pairs: {AACR1: b, AACR2: c}, other: {code: z, place: 040$e}}
    subject system: {unimarc: 152$b, marc21: 008/11, pairs: {lc: a, lcch: b, mesh: c, nal: d, cae: k, caf: v, aat: r, sears: s}, other: {code: z, place: 040$f}, convert: scheme}
    gender: {unimarc: 120$a/00, marc21: 375$a, terms: {a: {eng: female, gre: θήλυ, fre: féminin}, b: {eng: male, gre: άρρεν, fre: masculin}}, also: {a: [females, woman, women, f, '2', γυναίκα, γυναίκες], b: [males, man, men, m, '1', άνδρας, άνδρες]}}
    original agency: {unimarc: '801 #0$b', marc21: 040$a}
    transcribing agency: {unimarc: '801 #1$b', marc21: 040$c}
    modifying agency: {unimarc: '801 #2$b', marc21: 040$d, repeats: 'true'}
    issuing agency: {unimarc: '801 #3$b', marc21: '003'}
  coded:
    unimarc: {blanks: {LDR: '00000nx   2200000   45  ', 100$a: 20000101aundy50      ba0, 120$a: ux}, optional: [120$a], language: 100$a/09-11, country: 801$a, evidence: {LDR: [LDR/05, LDR/17, 008/09], '100': [008, 040$b], '106': [008/14-15], '120': [008/32, 375$a], '150': [008/28], '152': [008/10-11, 040$e, 040$f], '801': [040$a, 040$c, 040$d, '003']}}
    marc21: {blanks: {LDR: 00000nz  a2200000n  4500, 008: 000101|| a|n||||||          || a||     |}, order: {'040': abefcd}, language: 040$b, evidence: {LDR: [LDR/05, LDR/17], '003': [801$b], 008: [LDR/06, 100$a/00-12, 106$a, 120$a/01, 150$a, 152$a, 152$b], '040': [100$a/09-11, 152$a, 152$b, 801$b], '375': [120$a/00]}}
  definitions:
    unimarc: {'010': '# # a z', '017': '7 # a z+ 2', '035': '# # a z+', '101': '# # a+', '102': '# # a+', '103': '# # a b c d', '123': '# # d e f g', '160': '# # a+', '300': '01 # a', '305': '01 # a+ b+', '310': '01 # a+ b+', '320': '# # a+', '340': '# # a b c+ d+ f p+ 2', '640': '12 # d f', '675': '# # a v', '676': '# # a b c v', '680': '# # a b c', '686': '# # a b c 2', '810': '# # a b u+', '815': '# # a+', '825': '# # a', '830': '# # a', '835': '# # a+ b+', '856': '4 # u+ z+'}
    marc21: {'024': '7 # a z+ 2', '034': '# # d e f g', '035': '# # a z+', '043': '# # a+', '046': '# # f g k l q r s t 2', '053': '# 4 a b c', '065': '# # a b c 2', 080: '# # a 2', 083: 0 4 a b c 2, '260': '# # a+ i+', '360': '# # a+ i+', '368': '# # a+ b+ c+ d+', '370': '# # a b c+ e+ f+ g+', '372': '# # a+ s t 2', '373': '# # a+ s t 2', '374': '# # a+ s t 2', '377': '# # a+', '378': '# # q', '380': '# # a+', '666': '# # a+', '667': '# # a', '670': '# # a b u+', '675': '# # a+', '678': '# # a', '680': '# # i', '681': '# # i', '682': '# # a+ i+', '856': '4 # u+ z+'}
  once: {unimarc: ['101', '102', '103', '815'], marc21: [100 110 111 130 147 148 150 151 155, '378', '666', '675', '682']}
