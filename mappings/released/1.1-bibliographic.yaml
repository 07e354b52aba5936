# The tables of release 1.1, which bring back the bibliographic records that it converted.
# It kept no original of a field that these rules returned, so they must never change.
bibliographic:
  fields:
    record identifier: {unimarc: '001', marc21: '001'}
    persistent record identifier: {only: unimarc, unimarc: '003', marc21: '035 ##', subfields: {a: a}}
    version identifier: {unimarc: '005', marc21: '005', longest: '16'}
    ISBN: {unimarc: '010 ##', marc21: '020 ##', subfields: {a: a, b: q, d: c, z: z}, step: isbn, each: a, spare: b, unpunctuate: 'true', order: {marc21: a*}}
    ISSN: {unimarc: '011 level #', marc21: '022 level #', subfields: {a: a, y: z, z: y, f: {marc21: l, only: marc21}, g: {marc21: m, only: marc21}}, each: a}
    linking ISSN: {unimarc: '011 ##', marc21: 023 0#, subfields: {f: a, g: z}, each: f}
    fingerprint: {unimarc: '012 ##', marc21: '026 ##', subfields: {a: eabcd, '2': '2', '5': '5'}}
    other standard number: {unimarc: 017 80, marc21: 024 8#, subfields: {a: a, b: q, d: c, z: z}, each: a, unpunctuate: 'true'}
    named standard number: {like: other standard number, unimarc: 017 70, marc21: 024 7#, subfields: {'2': '2'}}
    ISMN: {like: other standard number, unimarc: '013 ##', marc21: 024 2#}
    article identifier: {like: other standard number, unimarc: '014 ##', marc21: 024 4#}
    ISRC: {like: other standard number, unimarc: '016 ##', marc21: 024 0#}
    UPC: {like: other standard number, unimarc: '072 #0', marc21: 024 1#, subfields: {c: d}}
    EAN: {like: UPC, unimarc: '073 #0', marc21: 024 3#}
    technical report number: {unimarc: '015 ##', marc21: '027 ##', subfields: {a: a, b: q, z: z}}
    report number: {like: technical report number, only: marc21, marc21: '088 ##'}
    Library of Congress number: {unimarc: '020 ##', marc21: '010 ##', with: {unimarc: {a: US}}, subfields: {b: a, z: z}, order: {unimarc: a*}, omit: {marc21: b}}
    national bibliography number: {unimarc: '020 ##', marc21: '015 ##', subfields: {b: a, z: z}, each: b, omit: {unimarc: aS}}
    national agency's number: {like: national bibliography number, only: marc21, marc21: '016 ##'}
    legal deposit number: {unimarc: '021 ##', marc21: '017 ##', subfields: {b: a, a: b, z: z}, each: b, order: {marc21: a*, unimarc: a*}}
    government publication number: {unimarc: '022 ##', marc21: '086 ##', subfields: {b: a, z: z}, omit: {unimarc: a}}
    government printer's item number: {like: government publication number, only: marc21, marc21: '074 ##'}
    other system number: {unimarc: '035 ##', marc21: '035 ##', subfields: {a: a, z: z}, each: a, omit: {unimarc: d, marc21: bc}}
    other persistent identifier: {like: other system number, only: unimarc, unimarc: '033 ##'}
    overseas acquisition number: {like: other system number, only: marc21, marc21: '025 ##'}
    music incipit: {unimarc: '036 ##', marc21: '031 ##', subfields: {a: a, b: b, c: c, d: m, e: e, f: d, g: r, m: g, n: n, o: o, p: p, q: q, r: s, t: t, u: u, '2': '2'}, omit: {unimarc: z}}
    CODEN: {unimarc: '040 ##', marc21: '030 ##', subfields: {a: a, z: z}}
    publisher's number: {unimarc: 071 number_type number_note, marc21: 028 number_type number_note, subfields: {a: a, b: b, c: q}}
    scale and coordinates: {unimarc: '123 scales #', marc21: '034 scales #', subfields: {a: a, b: b, c: c, d: {marc21: d, convert: capitals}, e: {marc21: e, convert: capitals}, f: {marc21: f, convert: capitals}, g: {marc21: g, convert: capitals}}, omit: {unimarc: hijkmnop, marc21: hjkmnprstxyz}}
    duration: {unimarc: '127 ##', marc21: '306 ##', subfields: {a: a}}
    content type: {unimarc: '181 ##', marc21: '336 ##', subfields: {c: b}, adds: {unimarc: {'2': rdacontent}, marc21: {'2': rdacontent}}, each: c, step: terms, terms: {txt: text, sti: still image, tdi: two-dimensional moving image, tdm: three-dimensional moving image, tdf: three-dimensional form, prm: performed music, ntm: notated music, ntv: notated movement, spw: spoken word, snd: sounds, cri: cartographic image, crd: cartographic dataset, crm: cartographic moving image, crf: cartographic three-dimensional form, crt: cartographic tactile image, crn: cartographic tactile three-dimensional form, cod: computer dataset, cop: computer program, tct: tactile text, tci: tactile image, tcm: tactile notated music, tcn: tactile notated movement, tcf: tactile three-dimensional form, xxx: other, zzz: unspecified}}
    content form: {like: content type, only: unimarc, unless: [RDA content type], subfields: {a: {marc21: b, convert: first letter, pairs: {a: cod, b: sti, c: ntv, d: prm, e: tdf, f: cop, g: snd, h: spw, i: txt, z: xxx}}}, omit: {unimarc: ab}}
    media type: {unimarc: '182 ##', marc21: '337 ##', subfields: {c: b}, adds: {unimarc: {'2': rdamedia}, marc21: {'2': rdamedia}}, each: c, step: terms, terms: {n: unmediated, c: computer, s: audio, v: video, h: microform, p: microscopic, g: projected, e: stereographic, x: other, z: unspecified}}
    ISBD media type: {like: media type, only: unimarc, unless: [RDA media type], omit: {unimarc: a}, subfields: {a: {marc21: b, pairs: {a: s, b: c, c: h, d: p, e: g, f: e, g: v, n: n, z: x}}}}
    carrier type: {unimarc: '183 ##', marc21: '338 ##', subfields: {a: {marc21: b, convert: copy, to_marc21: {nga: nc, naa: nb, nda: 'no', ceb: cr, cde: cd, sda: sd, vdb: vd, hda: he}}}, adds: {unimarc: {'2': rdacarrier}, marc21: {'2': rdacarrier}}, each: a, step: terms, terms: {nc: volume, nb: sheet, 'no': card, na: roll, nn: flipchart, nr: object, cr: online resource, cd: computer disc, ce: computer disc cartridge, cb: computer chip cartridge, ck: computer card, sd: audio disc, ss: audiocassette, st: audiotape reel, sg: audio cartridge, se: audio cylinder, vd: videodisc, vf: videocassette, vc: video cartridge, vr: videotape reel, he: microfiche, hd: microfilm reel, hj: microfilm roll, hg: microopaque, mr: film reel, gs: slide, gf: filmstrip, gt: overhead transparency, pp: microscope slide, eh: stereograph card, zu: unspecified}}
    title: {unless: [main entry, title main entry], unimarc: 200 1#, marc21: 245 0 nonfiling, subfields: {a: {marc21: a, again: b, before: ' ;'}, e: {marc21: b, before: ' :'}, d: {marc21: b, before: ' ='}, b: {marc21: h, enclose: '[]', bare: 'true'}, c: {before: .}, f: {marc21: c, before: ' /'}, g: {marc21: c, before: ' ;'}, h: {marc21: n, before: .}, i: {marc21: p, before: ., following: {h: ','}}, v: {before: ','}}, entry: 'true', last: c, spare: e, omit: {unimarc: z}, stop: title}
    title under a main entry: {like: title, unless: [], when: [main entry, title main entry], unimarc: '200 significance #', marc21: 245 significance nonfiling}
    further title: {like: title, unless: [], only: unimarc, marc21: 246 3#, stop: '', subfields: {f: {marc21: g}, g: {marc21: g}}}
    further MARC 21 title: {like: title, unless: [], only: marc21, unimarc: 517 1#}
    content form in words: {unimarc: '203 ##', marc21: '336 ##', subfields: {a: a, b: {join: ' ', enclose: ()}}}
    media type in words: {unimarc: '203 ##', marc21: '337 ##', subfields: {c: a}}
    carrier type in words: {unimarc: '283 ##', marc21: '338 ##', subfields: {a: a, '2': '2'}}
    edition: {unimarc: '205 ##', marc21: '250 ##', subfields: {a: a, b: {before: ','}, f: {marc21: b, before: ' /'}, d: {marc21: b, before: ' ='}, g: {into: b, before: ' ;'}}, entry: 'true', spare: a, stop: title}
    cartographic data: {unimarc: '206 ##', marc21: '255 ##', subfields: {a: a, b: {only: unimarc, marc21: a, join: ', '}, c: {only: unimarc, marc21: b, before: ' ;'}, d: {only: unimarc, marc21: c, enclose: ()}, e: {only: unimarc, marc21: d, enclose: ()}, f: {only: unimarc, marc21: e, before: ' ;'}}, spare: a, stop: title}
    numbering: {unimarc: '207 # formatted', marc21: '362 formatted #', subfields: {a: {marc21: a, before: ' ;'}, z: {marc21: z, join: ' ; '}}}
    music format: {unimarc: '208 ##', marc21: '254 ##', subfields: {a: a, d: {into: a, before: ' ='}}, stop: title}
    publication: {unimarc: '210 sequence #', marc21: '260 sequence #', subfields: {a: {marc21: a, before: ' ;'}, b: {join: ' ', enclose: ()}, c: {marc21: b, before: ' :'}, d: {marc21: c, before: ','}, e: {marc21: e, before: ' ;', group: 'true'}, f: {join: ' ', enclose: (), group: 'true'}, g: {marc21: f, before: ' :', group: 'true'}, h: {marc21: g, before: ',', group: 'true'}}, stop: statement}
    film imprint: {only: marc21, unimarc: '210 ##', marc21: '261 ##', subfields: {a: f, c: ab, d: d, g: e}, unpunctuate: 'true', stop: statement}
    recording imprint: {like: publication, only: marc21, marc21: '262 ##'}
    projected date: {unimarc: '211 ##', marc21: '263 ##', subfields: {a: {marc21: a, convert: month}}}
    copyright date: {unimarc: '214 #4', marc21: '264 #4', subfields: {d: c}}
    production or publication: {unimarc: 214 sequence function, marc21: 264 sequence function, subfields: {a: {marc21: a, before: ' ;'}, b: {join: ' ', enclose: ()}, c: {marc21: b, before: ' :'}, d: {marc21: c, before: ','}, r: {only: unimarc, marc21: b, before: ' :'}, s: {only: unimarc, marc21: b, before: ' :'}}, stop: statement}
    physical description: {unimarc: '215 ##', marc21: '300 ##', subfields: {a: {marc21: a, before: ','}, c: {marc21: b, before: ' :', following: {b: ',', c: ','}}, b: {only: unimarc, marc21: b, before: ' :', following: {c: ','}}, d: {marc21: c, before: ' ;'}, e: {marc21: e, before: ' +'}, f: {before: ','}}, spare: a}
    physical description of a recording: {only: marc21, unimarc: '215 ##', marc21: '305 ##', subfields: {a: a, c: b, d: c}, spare: c, unpunctuate: 'true'}
    series traced: {when: [series entry], unimarc: 225 0#, marc21: 490 1#, subfields: {a: {marc21: a, before: .}, d: {into: a, before: ' ='}, e: {into: a, before: ' :'}, f: {into: a, before: ' /'}, h: {into: a, before: .}, i: {into: a, before: ., following: {h: ','}}, v: {marc21: v, before: ' ;'}, x: {marc21: x, before: ','}}, entry: 'true', omit: {unimarc: z, marc21: l}}
    series not traced: {like: series traced, when: [], unimarc: 225 1#, marc21: 490 0#}
    series traced alike: {like: series traced, only: unimarc, unimarc: 225 2#}
    series and its entry: {like: series not traced, only: unimarc, unless: [series entry], unimarc: 225 2#, marc21: 490 1#, also: entry from a series}
    series with no entry: {like: series not traced, unless: [series entry], only: unimarc, unimarc: 225 0#}
    entry from a series: {only: unimarc, unless: [series entry], unimarc: 225 2#, marc21: '830 # nonfiling', subfields: {a: a, h: {marc21: n, before: .}, i: {marc21: p, before: ., following: {h: ','}}, v: {marc21: v, before: ' ;'}}, entry: 'true', stop: statement}
    obsolete series entry: {only: marc21, unimarc: 225 2#, marc21: '440 # nonfiling', subfields: {a: a, h: {marc21: n, before: .}, i: {marc21: p, before: .}, v: {marc21: v, before: ' ;'}, x: {marc21: x, before: ','}}, entry: 'true', spare: a}
    obsolete series under a name: {only: marc21, unimarc: 225 2#, marc21: 4XX, subfields: {a: a, v: v, x: x}, spare: a, entry: 'true', unpunctuate: 'true'}
    type and extent of a file: {unimarc: '230 ##', marc21: '256 ##', subfields: {a: a}, stop: statement}
    digital file: {unimarc: '231 ##', marc21: '347 ##', subfields: {a: a, b: b, '2': '2'}}
    arrangement: {unimarc: '251 ##', marc21: '351 ##', subfields: {a: a, b: b, c: c}, stop: note}
    note on a copy: {needs: '5', unimarc: '316 ##', marc21: '500 ##', subfields: {a: a, '5': '5'}, spare: a, stop: note, order: {marc21: '*5'}}
    general note: {unimarc: '300 ##', marc21: '500 ##', subfields: {a: a}, spare: a, stop: note}
    note on some copy: {like: general note, only: unimarc, unimarc: '316 ##'}
    provenance: {like: general note, unimarc: '317 ##', marc21: '561 ##', subfields: {u: u, '5': '5'}, order: {marc21: '*5'}}
    action: {unimarc: '318 ##', marc21: '583 ##', subfields: {a: a, b: b, c: c, d: d, e: e, f: f, h: h, i: i, j: j, k: k, l: l, n: n, o: o, p: x, r: z, u: u, '5': '5'}, order: {marc21: '*5'}}
    bibliography: {like: general note, unimarc: '320 ##', marc21: '504 ##'}
    citation: {needs: c, unimarc: '321 ##', marc21: 510 4#, subfields: {a: a, x: {marc21: x, before: ','}, b: {marc21: b, before: ','}, c: {marc21: c, before: ','}, u: u}, spare: a}
    indexing service: {like: citation, needs: '', when: [continuing resource], marc21: 510 0#}
    citation without a place: {like: citation, needs: '', marc21: 510 3#}
    credits: {like: general note, unimarc: '322 ##', marc21: '508 ##'}
    cast: {like: general note, unimarc: '323 ##', marc21: 511 0#}
    original version: {like: general note, unimarc: '324 ##', marc21: '534 ##', subfields: {a: n}}
    reproduction: {like: general note, unimarc: '325 ##', marc21: '533 ##', subfields: {a: n}}
    frequency: {unimarc: '326 ##', marc21: '310 ##', subfields: {a: a, b: {marc21: b, before: ','}}}
    former frequency: {like: frequency, marc21: '321 ##'}
    contents: {unimarc: '327 completeness #', marc21: '505 completeness #', subfields: {a: {marc21: a, before: ' --'}, b: {only: unimarc, marc21: a, before: ' --'}, c: {only: unimarc, marc21: a, before: ' --'}, d: {only: unimarc, marc21: a, before: ' --'}, e: {only: unimarc, marc21: a, before: ' --'}, f: {only: unimarc, marc21: a, before: ' --'}, g: {only: unimarc, marc21: a, before: ' --'}, h: {only: unimarc, marc21: a, before: ' --'}, i: {only: unimarc, marc21: a, before: ' --'}, p: {before: ','}, z: {before: ' /'}, u: u}, spare: a, stop: note}
    dissertation: {unimarc: '328 #1', marc21: '502 ##', subfields: {a: a, b: b, e: c, d: d, z: go, c: {only: unimarc, marc21: g}, t: {only: unimarc, marc21: g}}, stop: note}
    summary: {like: general note, unimarc: '330 ##', marc21: '520 ##', keep_stop: 'true'}
    preferred citation: {like: general note, unimarc: '332 ##', marc21: '524 ##'}
    audience: {like: general note, unimarc: '333 ##', marc21: '521 ##'}
    awards: {like: general note, unimarc: '334 ##', marc21: '586 ##', stop: ''}
    type of file: {like: general note, unimarc: '336 ##', marc21: '516 ##'}
    system requirements: {like: general note, unimarc: '337 ##', marc21: '538 ##', subfields: {u: u}}
    funding: {like: general note, unimarc: '338 ##', marc21: '536 ##'}
    acquisition: {unimarc: '345 ##', marc21: '037 ##', subfields: {b: a, a: b, c: f, d: c}, order: {marc21: a*}}
    accruals: {unimarc: '346 ##', marc21: '584 ##', subfields: {a: a, b: b, '5': '5'}, stop: note}
    terms of access: {unimarc: 371 0#, marc21: '506 ##', subfields: {a: a, b: b, c: e, d: d}, spare: a, stop: note}
    terms of use: {like: terms of access, unimarc: 371 1#, marc21: '540 ##', subfields: {c: c}}
    source of description: {like: general note, only: marc21, unimarc: '303 ##', marc21: '588 ##'}
    other form available: {like: general note, only: marc21, unimarc: '305 ##', marc21: '530 ##'}
    physical medium: {like: general note, only: marc21, unimarc: '307 ##', marc21: '340 ##'}
    binding: {like: general note, only: marc21, unimarc: '310 ##', marc21: '563 ##'}
    linking complexity: {like: general note, only: marc21, unimarc: '311 ##', marc21: '580 ##'}
    former title complexity: {like: general note, only: marc21, unimarc: '312 ##', marc21: '547 ##'}
    issuing body: {like: general note, only: marc21, unimarc: '314 ##', marc21: '550 ##'}
    copy and version: {like: note on a copy, only: marc21, needs: '', marc21: '562 ##'}
    source of acquisition: {like: provenance, only: marc21, marc21: '541 ##'}
    cumulative index: {like: general note, only: marc21, unimarc: '321 ##', marc21: '555 ##'}
    publications about: {like: general note, only: marc21, unimarc: '321 ##', marc21: '581 ##'}
    other UNIMARC note: {like: general note, only: unimarc, unimarc: 3XX}
    other UNIMARC description: {like: general note, only: unimarc, unimarc: 2XX}
    other MARC 21 note: {like: general note, only: marc21, marc21: 5XX}
    other MARC 21 description: {like: general note, only: marc21, marc21: 2XX}
    other MARC 21 characteristic: {like: general note, only: marc21, marc21: 3XX}
    normalised numbering: {marc21: '363', drop: 'true'}
    trade price: {marc21: '365', drop: 'true'}
    trade availability: {marc21: '366', drop: 'true'}
    related work: {unimarc: '488 # note', marc21: '787 note #', step: embedded fields, subfields: {t: {marc21: ts, join: '. '}, a: {marc21: a, join: ' ; '}, b: {marc21: t, only: unimarc, join: ' ', enclose: '[]'}, l: {marc21: t, join: ' = '}, o: {marc21: t, join: ' : '}, f: {marc21: t, join: ' / '}, g: {marc21: t, join: ' ; '}, h: {marc21: t, join: '. '}, i: {marc21: t, join: '. '}, e: b, c: {marc21: d, join: ' ; '}, n: {marc21: d, join: ' : '}, d: {marc21: d, join: ', ', pattern: '\W?(?:c|©|cop\. |DL )?\d\d[\d.?-]{2}'}, p: h, s: k, v: g, m: o, u: {marc21: o, only: unimarc}, x: x, y: z, z: y, '0': w}, in_order: cnd, omit: {marc21: efjpqw}, order: {unimarc: 0*, marc21: i*w}}
    subseries: {like: related work, unimarc: '411 # note', marc21: '762 note #'}
    supplement: {like: related work, unimarc: '421 # note', marc21: '770 note #'}
    parent of a supplement: {like: related work, unimarc: '422 # note', marc21: '772 note #'}
    issued with: {like: related work, unimarc: '423 # note', marc21: '777 note #'}
    continues: {like: related work, unimarc: '430 # note', marc21: 780 note 0}
    continues in part: {like: related work, unimarc: '431 # note', marc21: 780 note 1}
    supersedes: {like: related work, unimarc: '432 # note', marc21: 780 note 2}
    supersedes in part: {like: related work, unimarc: '433 # note', marc21: 780 note 3}
    absorbed: {like: related work, unimarc: '434 # note', marc21: 780 note 5}
    absorbed in part: {like: related work, unimarc: '435 # note', marc21: 780 note 6}
    formed by merger of: {like: related work, unimarc: '436 # note', marc21: 780 note 4}
    separated from: {like: related work, unimarc: '437 # note', marc21: 780 note 7}
    continued by: {like: related work, unimarc: '440 # note', marc21: 785 note 0}
    continued in part by: {like: related work, unimarc: '441 # note', marc21: 785 note 1}
    superseded by: {like: related work, unimarc: '442 # note', marc21: 785 note 2}
    superseded in part by: {like: related work, unimarc: '443 # note', marc21: 785 note 3}
    absorbed by: {like: related work, unimarc: '444 # note', marc21: 785 note 4}
    absorbed in part by: {like: related work, unimarc: '445 # note', marc21: 785 note 5}
    split into: {like: related work, unimarc: '446 # note', marc21: 785 note 6}
    merged with: {like: related work, unimarc: '447 # note', marc21: 785 note 7}
    changed back to: {like: related work, unimarc: '448 # note', marc21: 785 note 8}
    other edition: {like: related work, unimarc: '451 # note', marc21: '775 note #'}
    other medium: {like: related work, unimarc: '452 # note', marc21: '776 note #'}
    translated as: {like: related work, unimarc: '453 # note', marc21: '767 note #'}
    translation of: {like: related work, unimarc: '454 # note', marc21: '765 note #'}
    piece of a component: {like: related work, unimarc: '463 # note', marc21: '773 note #', when: [component part]}
    set: {like: related work, unimarc: '461 # note', marc21: '773 note #'}
    piece: {like: related work, unimarc: '463 # note', marc21: '773 note #', only: unimarc}
    subset: {like: related work, unimarc: '462 # note', marc21: '774 note #', only: unimarc}
    constituent: {like: related work, unimarc: '464 # note', marc21: '774 note #'}
    main series: {like: related work, unimarc: '410 # note', marc21: '760 note #', only: marc21}
    data source: {like: related work, unimarc: '488 # note', marc21: '786 note #', only: marc21}
    parallel description: {like: related work, unimarc: '488 # note', marc21: '788 note #', only: marc21}
    excerpted from: {like: related work, unimarc: '412 # note', marc21: 787 note 8, with: {marc21: {i: 'Excerpted from:'}}}
    excerpt: {like: related work, unimarc: '413 # note', marc21: 787 note 8, with: {marc21: {i: 'Excerpt:'}}}
    updated by: {like: related work, unimarc: '424 # note', marc21: 787 note 8, with: {marc21: {i: 'Updated by:'}}}
    updates: {like: related work, unimarc: '425 # note', marc21: 787 note 8, with: {marc21: {i: 'Updates:'}}}
    reproduction of: {like: related work, unimarc: '455 # note', marc21: 787 note 8, with: {marc21: {i: 'Reproduction of:'}}}
    reproduced as: {like: related work, unimarc: '456 # note', marc21: 787 note 8, with: {marc21: {i: 'Reproduced as:'}}}
    review of: {like: related work, unimarc: '470 # note', marc21: 787 note 8, with: {marc21: {i: 'Review of:'}}}
    also bound in this volume: {like: related work, unimarc: '481 # note', marc21: 787 note 8, with: {marc21: {i: 'Also bound in this volume:'}}}
    bound with: {like: related work, unimarc: '482 # note', marc21: 787 note 8, with: {marc21: {i: 'Bound with:'}}}
    series of a person: {only: unimarc, needs: at, unimarc: '410 # note', marc21: '800 form #', step: embedded fields, heading: person, subfields: {v: {marc21: v, before: ' ;'}, x: x, '0': w}, noted: {unimarc: efglmopsuyz}, stop: statement}
    series of a family: {like: series of a person, marc21: 800 3#, heading: family}
    series of a body: {like: series of a person, marc21: '810 form #', heading: body}
    series of a meeting: {like: series of a person, marc21: '811 form #', heading: meeting}
    series: {unimarc: '410 # series_note', marc21: '830 # nonfiling', step: embedded fields, subfields: {t: {marc21: a, before: .}, a: {marc21: a, only: unimarc, before: .}, o: {before: ' :'}, l: {before: ' ='}, h: {marc21: n, before: .}, i: {marc21: p, before: ., following: {h: ','}}, v: {marc21: v, before: ' ;'}, x: x, '0': w}, entry: 'true', spare: t, omit: {unimarc: bcdn, marc21: w}, order: {unimarc: 0*, marc21: '*vxw'}, stop: statement}
    series entry under a person: {only: marc21, unimarc: '410 # series_note', marc21: '800 form #', subfields: {a: a, t: {marc21: t, before: .}, h: {marc21: n, only: marc21}, i: {marc21: p, before: .}, v: {marc21: v, before: ' ;'}, x: x, '0': w}, spare: a, noted: {marc21: i}, omit: {marc21: w}, stop: statement}
    series entry under a body: {like: series entry under a person, marc21: '810 form #'}
    series entry under a meeting: {like: series entry under a person, marc21: '811 form #'}
    contained work of a person: {like: series entry under a person, needs: t, unimarc: '464 #0', marc21: 700 form 2}
    contained work of a body: {like: contained work of a person, marc21: 710 form 2}
    contained work of a meeting: {like: contained work of a person, marc21: 711 form 2}
    work of a person: {like: contained work of a person, unimarc: '488 #0', marc21: '700 form #'}
    work of a body: {like: work of a person, marc21: '710 form #'}
    work of a meeting: {like: work of a person, marc21: '711 form #'}
    title as main entry: {when: [title main entry], unless: [main entry], unimarc: 500 11, marc21: '130 nonfiling #', heading: title, stop: statement}
    uniform title: {when: [main entry], unimarc: 500 significance 0, marc21: 240 significance nonfiling, heading: title}
    further uniform title: {unimarc: 500 10, marc21: '730 nonfiling #', heading: title, subfields: {'5': '5'}, stop: statement}
    uniform title without a name: {like: uniform title, only: marc21, when: []}
    second title as main entry: {like: title as main entry, only: marc21, unless: [], unimarc: 500 10}
    collective title: {unimarc: 501 0#, marc21: 243 1 nonfiling, heading: title}
    further collective title: {like: further uniform title, only: unimarc, unimarc: 501 0#}
    work: {like: further uniform title, only: unimarc, unimarc: 506 1#}
    expression: {like: work, unimarc: 507 1#}
    named work: {only: unimarc, needs: at, unimarc: 576 1#, marc21: '700 form #', heading: person, stop: statement, noted: {unimarc: cdef}}
    named work of a body: {like: named work, marc21: '710 form #', heading: body}
    named expression: {like: named work, unimarc: 577 1#}
    named expression of a body: {like: named work of a body, unimarc: 577 1#}
    variant title: {unimarc: '517 added_entry #', marc21: 246 added_entry 3, subfields: {a: {marc21: a, before: ' ;'}, e: {marc21: b, before: ' :'}, h: {marc21: n, before: .}, i: {marc21: p, before: ., following: {h: ','}}, j: f, n: g}, entry: 'true', spare: a, noted: {marc21: i}, omit: {unimarc: z}}
    parallel title: {like: variant title, unimarc: '510 added_entry #', marc21: 246 added_entry 1}
    cover title: {like: variant title, unimarc: '512 title_note #', marc21: 246 title_note 4}
    added title page title: {like: variant title, unimarc: '513 title_note #', marc21: 246 title_note 5}
    caption title: {like: variant title, unimarc: '514 title_note #', marc21: 246 title_note 6}
    running title: {like: variant title, unimarc: '515 title_note #', marc21: 246 title_note 7}
    spine title: {like: variant title, unimarc: '516 title_note #', marc21: 246 title_note 8}
    other variant title: {like: variant title, only: unimarc, unimarc: '5XX added_entry #', marc21: '246 added_entry #'}
    conventional heading: {only: unimarc, unimarc: '503 added_entry #', marc21: '246 added_entry #', entry: 'true', spare: a, subfields: {a: a, b: {before: .}, d: {before: .}, e: {before: .}, f: {before: ','}, h: {before: .}, i: {before: .}, j: {before: .}, k: {before: .}, l: {before: .}, m: {before: .}, n: {before: .}, o: {before: .}}}
    former title: {like: variant title, unimarc: '520 significance #', marc21: 247 significance 0, subfields: {x: x}}
    key title: {unimarc: 530 1#, marc21: '222 # nonfiling', subfields: {a: a, b: {marc21: b, enclose: ()}}, entry: 'true'}
    abbreviated title: {like: key title, unimarc: '531 ##', marc21: 210 0#}
    translated title: {unimarc: '541 significance #', marc21: 242 significance nonfiling, subfields: {a: a, e: {marc21: b, before: ' :'}, h: {marc21: n, before: .}, i: {marc21: p, before: ., following: {h: ','}}, z: y}, entry: 'true', spare: a, stop: title}
    section title: {only: unimarc, unimarc: '545 ##', marc21: 773 0#, subfields: {a: t}}
    contained title: {only: marc21, unimarc: '464 #0', marc21: 740 nonfiling 2, subfields: {t: a, h: {marc21: n, before: .}, i: {marc21: p, before: .}}, entry: 'true', spare: t, stop: statement}
    uncontrolled title: {like: variant title, only: marc21, unimarc: 517 1#, marc21: '740 nonfiling #', stop: statement}
    category: {only: unimarc, needs: '2', unimarc: '615 ##', marc21: '650 #7', subfields: {a: a, x: x, j: v, y: z, z: y, '2': {marc21: '2', convert: scheme}, '3': '0'}, order: {marc21: a*20}, stop: statement}
    category of no scheme: {like: category, needs: '', marc21: '650 #4'}
    category code: {unimarc: '615 ##', marc21: '072 #7', subfields: {n: a, m: x, '2': '2'}, each: n}
    trademark: {like: category, unimarc: '616 ##', subfields: {c: {join: ' ', enclose: ()}, f: {join: ' ', enclose: ()}}}
    trademark of no scheme: {like: trademark, needs: '', marc21: '650 #4'}
    character: {like: trademark of no scheme, unimarc: '623 ##', subfields: {b: {join: ', '}}}
    place of publication: {unimarc: '620 ##', marc21: '752 ##', subfields: {a: a, b: b, c: c, d: d, k: f, m: g, n: h, o: {only: unimarc, marc21: a}, '2': '2', '3': '0'}, order: {unimarc: 3*, marc21: '*20'}, stop: statement}
    geographic entry: {only: marc21, unimarc: '620 ##', marc21: '751 ##', subfields: {d: a, '2': '2', '3': '0'}, stop: statement}
    place of provenance: {like: general note, only: unimarc, unimarc: '621 ##', marc21: '561 ##'}
    system details: {unimarc: '626 ##', marc21: '753 ##', subfields: {a: a, b: b, c: c}}
    occupation: {unimarc: '631 ##', marc21: '656 #7', subfields: {a: a, b: k, j: v, x: x, y: z, z: y, '2': {marc21: '2', convert: scheme}, '3': '0'}, order: {unimarc: 3*, marc21: '*20'}, stop: statement}
    function: {like: occupation, unimarc: '632 ##', marc21: '657 #7'}
    other MARC 21 terms: {only: marc21, unimarc: 610 0#, marc21: 6XX, subfields: {a: abdgtvxyz}, omit: {marc21: cAD}, stop: statement}
    taxonomic name: {like: other MARC 21 terms, marc21: '754 ##'}
    other UNIMARC terms: {only: unimarc, unimarc: 6XX, marc21: '653 ##', subfields: {a: a, j: a, x: a, y: a, z: a}}
    PRECIS: {unimarc: '670', drop: 'true'}
    UDC: {unimarc: '675 ##', marc21: '080 ##', subfields: {a: ax, v: '2'}, omit: {unimarc: z, marc21: b}}
    abridged Dewey: {unimarc: '676 ##', marc21: 082 14, subfields: {a: a, v: '2'}, matches: {v: a$}, only: unimarc}
    Dewey: {unimarc: '676 ##', marc21: 082 04, subfields: {a: a, v: '2'}, each: a, omit: {unimarc: z, marc21: bmq}}
    further Dewey: {like: Dewey, only: marc21, marc21: 083 0#, omit: {marc21: cmqyz}}
    Library of Congress class: {unimarc: '680 ##', marc21: '050 #4', subfields: {a: a, b: b}, each: a}
    other class: {unimarc: '686 ##', marc21: '084 ##', subfields: {a: a, b: b, c: {join: ' '}, '2': '2'}, omit: {unimarc: v, marc21: q}}
    medical class: {only: marc21, unimarc: '686 ##', marc21: '060 ##', subfields: {a: a, b: b}, adds: {unimarc: {'2': usnlm}}}
    agricultural class: {like: medical class, marc21: '070 ##', adds: {unimarc: {'2': usnal}}}
    Canadian class: {like: other class, only: marc21, marc21: '055 ##'}
    geographic class: {like: other class, only: marc21, marc21: '052 ##'}
    family as main entry: {unimarc: '720 ##', marc21: 100 3#, heading: family, stop: statement}
    person as main entry: {like: family as main entry, unimarc: '700 # form', marc21: '100 form #', heading: person}
    body as main entry: {like: family as main entry, unimarc: 710 0 form, marc21: '110 form #', heading: body}
    meeting as main entry: {like: family as main entry, unimarc: 710 1 form, marc21: '111 form #', heading: meeting}
    family: {unimarc: '721 ##', marc21: 700 3#, heading: family, roles: ['070'], stop: statement}
    person: {like: family, unimarc: '701 # form', marc21: '700 form #', heading: person}
    body: {like: family, unimarc: 711 0 form, marc21: '710 form #', heading: body}
    meeting: {like: family, unimarc: 711 1 form, marc21: '711 form #', heading: meeting}
    secondary family: {like: family, roles: [], unimarc: '722 ##', subfields: {'5': '5'}}
    secondary person: {like: person, roles: [], unimarc: '702 # form', subfields: {'5': '5'}}
    secondary body: {like: body, roles: [], unimarc: 712 0 form, subfields: {'5': '5'}}
    secondary meeting: {like: meeting, roles: [], unimarc: 712 1 form, subfields: {'5': '5'}}
    second family: {like: family, only: unimarc, unimarc: '720 ##'}
    second person: {like: person, only: unimarc, unimarc: '700 # form'}
    second body: {like: body, only: unimarc, unimarc: 710 0 form}
    second meeting: {like: meeting, only: unimarc, unimarc: 710 1 form}
    second MARC 21 family: {like: family, only: marc21, roles: [], marc21: 100 3#}
    second MARC 21 person: {like: person, only: marc21, roles: [], marc21: '100 form #'}
    second MARC 21 body: {like: body, only: marc21, roles: [], marc21: '110 form #'}
    second MARC 21 meeting: {like: meeting, only: marc21, roles: [], marc21: '111 form #'}
    former owner: {like: secondary person, only: unimarc, unimarc: '703 # form', adds: {marc21: {'4': fmo}}, order: {marc21: '*5'}}
    former owning body: {like: secondary body, only: unimarc, unimarc: 713 0 form, adds: {marc21: {'4': fmo}}, order: {marc21: '*5'}}
    former owning meeting: {like: secondary meeting, only: unimarc, unimarc: 713 1 form, adds: {marc21: {'4': fmo}}, order: {marc21: '*5'}}
    former owning family: {like: secondary family, only: unimarc, unimarc: '723 ##', adds: {marc21: {'4': fmo}}, order: {marc21: '*5'}}
    trademark as a name: {only: unimarc, unimarc: '716 ##', marc21: 710 2#, subfields: {a: a, c: {join: ' ', enclose: ()}, f: {join: ' ', enclose: ()}, '3': '0'}, order: {marc21: '*0'}, stop: statement}
    uncontrolled name: {unimarc: '730 entity #', marc21: '720 entity #', subfields: {a: a, '4': {marc21: '4', convert: relator}}, unpunctuate: 'true'}
    law or liturgy as main entry: {only: unimarc, unimarc: '740 # form', marc21: 110 1#, subfields: {a: a, b: {marc21: b, before: .}, c: {join: ' ', enclose: ()}, t: {marc21: t, before: .}, e: {marc21: g, before: .}, f: {marc21: f, before: .}, i: {marc21: p, before: .}, l: {marc21: k, before: .}, n: {marc21: g, before: .}, '3': '0'}, order: {marc21: '*0'}, stop: statement}
    second law or liturgy: {like: law or liturgy as main entry, marc21: 710 1#}
    law or liturgy: {like: second law or liturgy, unimarc: '741 # form'}
    secondary law or liturgy: {like: second law or liturgy, unimarc: '742 # form'}
    cataloguer's note: {like: general note, unimarc: '830 ##', marc21: '590 ##', stop: ''}
    holding institution: {unimarc: '850 ##', marc21: '850 ##', subfields: {a: a}}
    location: {unimarc: 852 shelving enumeration, marc21: 852 shelving enumeration, subfields: {a: a, b: bc, c: e, d: f, e: g, g: k, j: jhi, k: l, l: m, m: p, n: s, t: t, x: x, y: z, '2': '2'}, spare: x, omit: {unimarc: p, marc21: n}}
    electronic location: {unimarc: '856 access_method #', marc21: '856 access_method #', subfields: {u: u, a: a, c: c, d: d, f: f, m: m, o: o, p: p, q: q, s: s, v: v, w: w, x: x, y: '2', z: z, '2': y3}, each: u, spare: x}
    electronic archive: {like: electronic location, only: marc21, marc21: '857 access_method #'}
  indicators:
    level: {pairs: {' ': ' ', '0': '0', '1': '1'}}
    number_type: {pairs: {'5': '5', '0': '0', '1': '1', '2': '2', '3': '3', '4': '4'}, to_unimarc: {'6': '5'}}
    number_note: {pairs: {'1': '2', '0': '0'}, to_unimarc: {'1': '1', '3': '0'}}
    scales: {pairs: {'1': '1', '0': '0', '3': '3'}}
    significance: {pairs: {'1': '1', '0': '0'}}
    formatted: {pairs: {'0': '0', '1': '1'}}
    sequence: {pairs: {' ': ' ', '0': '2', '1': '3'}}
    function: {pairs: {'0': '1', '1': '0', '2': '2', '3': '3', '4': '4'}}
    completeness: {pairs: {'1': '0', '0': '1', '2': '2', ' ': '8'}}
    note: {pairs: {'1': '0', '0': '1'}}
    series_note: {pairs: {'0': '0'}}
    added_entry: {pairs: {'1': '3', '0': '2'}, to_unimarc: {'1': '1', '0': '0'}}
    title_note: {pairs: {'1': '1', '0': '0'}, to_unimarc: {'3': '1', '2': '0'}}
    entity: {pairs: {'0': ' ', '1': '1', '2': '2'}}
    shelving: {pairs: {' ': ' ', '0': '7', '2': '4', '3': '5', '4': '6', '5': '8'}, to_marc21: {'1': '4'}}
    enumeration: {pairs: {' ': ' ', '0': '0', '1': '1', '2': '2'}}
    access_method: {pairs: {' ': ' ', '0': '0', '1': '1', '2': '2', '3': '3', '4': '4', '7': '7'}}
  codes:
    record status: {unimarc: LDR/05, marc21: LDR/05, pairs: {n: n, c: c, d: d, p: p}, to_marc21: {o: c}, to_unimarc: {a: c}}
    type of record: {unimarc: LDR/06, marc21: LDR/06, pairs: {a: a, b: t, c: c, d: d, e: e, f: f, g: g, i: i, j: j, k: k, l: m, m: o, r: r}, to_unimarc: {p: m}}
    bibliographic level: {unimarc: LDR/07, marc21: LDR/07, pairs: {m: m, s: s, a: a, c: c, i: i}, to_unimarc: {b: a, d: a}}
    hierarchical level: {unimarc: LDR/08, marc21: LDR/19, pairs: {'1': a, '2': b}, to_unimarc: {c: '2'}}
    type of control: {unimarc: LDR/09, marc21: LDR/08, pairs: {a: a}}
    encoding level: {unimarc: LDR/17, marc21: LDR/17, pairs: {' ': ' ', '1': '1', '2': '8', '3': '7'}, to_unimarc: {'2': '1', '3': '3', '5': '3', u: '3', K: '3', L: '1', M: '3'}}
    descriptive form: {only: marc21, unimarc: LDR/18, marc21: LDR/18, pairs: {n: ' '}, to_unimarc: {n: n, u: i}}
    marks omitted: {only: unimarc, when: [unpunctuated], unimarc: LDR/18, marc21: LDR/18, pairs: {' ': c}, to_marc21: {i: c, n: n, x: n}}
    date entered: {unimarc: 100$a/00-07, marc21: 008/00-05, convert: date entered}
    type of date: {unimarc: 100$a/08, marc21: 008/06, pairs: {a: c, b: d, c: u, d: s, e: r, f: q, g: m, h: t, i: p, j: e, u: n}, to_marc21: {k: s, l: i}, to_unimarc: {i: g, k: g}}
    first date: {unimarc: 100$a/09-12, marc21: 008/07-10, convert: year}
    last date of a serial: {when: [continuing resource], unimarc: 100$a/13-16, marc21: 008/11-14, convert: year}
    second date: {unless: [continuing resource], unimarc: 100$a/13-16, marc21: 008/11-14, convert: year, to_marc21: {'    ': '    ', '----': '    '}}
    audience: {unless: [continuing resource, map], unimarc: 100$a/17, marc21: 008/22, pairs: {u: ' ', a: j, b: a, c: b, d: c, e: d, k: e, m: g}, to_marc21: {' ': ' '}, to_unimarc: {f: k}}
    government publication: {unless: [music], unimarc: 100$a/20, marc21: 008/28, pairs: {y: ' ', a: f, b: s, d: l, e: c, f: i, h: o, u: u, z: z}, to_marc21: {c: l, g: z}, to_unimarc: {a: b, m: e}}
    modified record: {only: marc21, unimarc: 100$a/21, marc21: 008/38, pairs: {'1': x}, to_unimarc: {d: '1', o: '1', r: '1', s: '1'}}
    language of cataloguing: {unimarc: 100$a/22-24, marc21: 040$b, convert: language, to_marc21: {und: ''}}
    script of the title: {when: [continuing resource], unimarc: 100$a/34-35, marc21: 008/33, pairs: {ba: a, ca: c, da: d, ea: e, fa: f, ga: g, ha: h, ia: i, ja: j, ka: k, la: l, zz: z}, to_marc21: {db: d, dc: d, ma: z, mb: z}, to_unimarc: {b: ba}}
    translation: {unimarc: 101/i1, marc21: 041/i1, pairs: {'0': '0', '1': '1'}, to_marc21: {'2': '1'}}
    languages of the text: {unimarc: 101$a, marc21: 041$a, convert: language, repeats: 'true'}
    language: {unimarc: 101$a, marc21: 008/35-37, convert: language}
    intermediate languages: {unimarc: 101$b, marc21: 041$k, convert: language, repeats: 'true'}
    original languages: {unimarc: 101$c, marc21: 041$h, convert: language, repeats: 'true'}
    languages of summaries: {unimarc: 101$d, marc21: 041$b, convert: language, repeats: 'true'}
    languages of the contents page: {unimarc: 101$e, marc21: 041$f, convert: language, repeats: 'true'}
    languages of the libretto: {unimarc: 101$h, marc21: 041$e, convert: language, repeats: 'true'}
    languages of accompanying material: {unimarc: 101$i, marc21: 041$g, convert: language, repeats: 'true'}
    languages of subtitles: {unimarc: 101$j, marc21: 041$j, convert: language, repeats: 'true'}
    sung or spoken languages: {only: marc21, unimarc: 101$a, marc21: 041$d, convert: language}
    countries: {unimarc: 102$a, marc21: 044$a, convert: country code, repeats: 'true'}
    country: {unimarc: 102$a, marc21: 008/15-17, convert: country code}
    localities: {unimarc: 102$b, marc21: 044$b, repeats: 'true'}
    illustrations: {when: [book], unimarc: 105$a/00-03, marc21: 008/18-21, several: 'true', none: y, pairs: {a: a, b: b, c: c, d: d, e: e, f: f, g: g, h: h, i: i, j: j, k: k, l: l, m: m, o: p}, to_unimarc: {o: a}}
    contents of a book: {when: [book], unimarc: 105$a/04-07, marc21: 008/24-27, several: 'true', pairs: {a: b, b: c, c: i, d: a, e: d, f: e, g: r, i: s, j: p, k: j, l: u, m: m, n: l, p: t, r: n, s: z, t: '6'}, to_marc21: {v: m}}
    conference: {when: [book], unimarc: 105$a/08, marc21: 008/29, pairs: {'0': '0', '1': '1'}}
    festschrift: {when: [book], unimarc: 105$a/09, marc21: 008/30, pairs: {'0': '0', '1': '1'}}
    index: {when: [book], unimarc: 105$a/10, marc21: 008/31, pairs: {'0': '0', '1': '1'}}
    literary form: {when: [book], unimarc: 105$a/11, marc21: 008/33, pairs: {y: '0', a: '1', b: d, c: e, d: h, e: i, f: j, g: p, h: s, z: m}, to_unimarc: {f: a}}
    biography: {when: [book], unimarc: 105$a/12, marc21: 008/34, pairs: {y: ' ', a: a, b: b, c: c, d: d}}
    print: {when: [book, continuing resource], unimarc: 106$a, marc21: 008/23, pairs: {r: ' '}}
    form of item: {unless: [map, visual material], unimarc: 106$a, marc21: 008/23, pairs: {d: d, f: f, s: s, t: b}, to_marc21: {r: ' ', e: ' ', g: c, h: ' ', i: ' ', j: ' '}, to_unimarc: {a: t, c: g, o: s, q: s, r: r}}
    form of a map or picture: {when: [map, visual material], unimarc: 106$a, marc21: 008/29, pairs: {d: d, f: f, s: s, t: b}, to_marc21: {r: ' ', e: ' ', g: c, h: ' ', i: ' ', j: ' '}, to_unimarc: {a: t, c: g, o: s, q: s, r: r}}
    type of continuing resource: {when: [continuing resource], unimarc: 110$a/00, marc21: 008/21, pairs: {z: ' ', a: p, b: m, c: n, e: l, f: d, g: w}}
    frequency: {when: [continuing resource], unimarc: 110$a/01, marc21: 008/18, pairs: {y: ' ', a: d, b: c, c: w, d: e, e: s, f: m, g: b, h: q, i: t, j: f, k: a, l: g, m: h, n: i, o: j, p: k, u: u, z: z}}
    regularity: {when: [continuing resource], unimarc: 110$a/02, marc21: 008/19, pairs: {a: r, b: n, u: u, y: x}}
    nature of a serial: {when: [continuing resource], unimarc: 110$a/03, marc21: 008/24, several: 'true', pairs: {a: b, b: c, c: i, d: a, e: d, f: e, g: r, h: y, i: s, j: p, k: o, l: l, m: w, n: g, o: v, p: h, r: n, t: '6'}}
    contents of a serial: {when: [continuing resource], unimarc: 110$a/04-06, marc21: 008/25-27, several: 'true', pairs: {a: b, b: c, c: i, d: a, e: d, f: e, g: r, h: y, i: s, j: p, k: o, l: l, m: w, n: g, o: v, p: h, r: n, t: '6'}}
    conference serial: {when: [continuing resource], unimarc: 110$a/07, marc21: 008/29, pairs: {'0': '0', '1': '1'}}
    geographic areas: {unimarc: '660 ##$a', marc21: 043$a, convert: area code, repeats: 'true'}
    time periods: {unimarc: '661 ##$a', marc21: 045$a, repeats: 'true'}
    original agency: {unimarc: '801 #0$b', marc21: 040$a}
    transcribing agency: {unimarc: '801 #1$b', marc21: 040$c}
    modifying agency: {unimarc: '801 #2$b', marc21: 040$d, repeats: 'true'}
    issuing agency: {unimarc: '801 #3$b', marc21: '003'}
    any agency: {only: unimarc, unimarc: 801$b, marc21: 040$a}
    cataloguing rules: {only: unimarc, unimarc: 801$g, marc21: 040$e}
    description conventions: {only: marc21, unimarc: 801$g, marc21: 040$e, repeats: 'true'}
  coded:
    unimarc: {blanks: {LDR: '00000nam  2200000   450 ', 100$a: 20000101u        u  u0undy50      ||, '101': 0#, 101$a: und, 105$a: '|||||||||||||', 110$a: '|||||||||||'}, optional: ['101', 105$a, 110$a], order: {'101': abcdefghij}, language: 101$a, agency: '801 #0$b', country: 801$a, evidence: {LDR: [LDR/05-08, LDR/17-19], '100': [008/00-14, 008/22, 008/28, 008/33, 008/38, 040$b], '101': [008/35-37, '041'], '102': [008/15-17, '044'], '105': [008/18-21, 008/24-27, 008/29-34], '106': [008/23, 008/29], '110': [008/18-21, 008/24-29], '660': ['043'], '661': ['045'], '801': [040$a, 040$c, 040$d, 040$e]}}
    marc21: {blanks: {LDR: 00000nam a2200000 i 4500, 008: 000101|||||||||xx |||||||||||||| ||und d, '041': 0#, '045': '##'}, optional: ['041', '045'], order: {'040': abecd, '041': akhbdefgj}, needless_alone: ['041', '044'], language: 008/35-37, agency: 040$a, evidence: {LDR: [LDR/05-09, LDR/17-18], '003': ['801 #3$b'], 008: [LDR/06-07, 100$a/00-21, 100$a/34-35, 101$a, 102$a, 105$a, 106$a, 110$a], '040': [100$a/22-24, 801$b, 801$g], '041': ['101'], '043': ['660'], '044': ['102'], '045': ['661']}}
  facts:
    book: {unimarc: {LDR: '[ab][^si]|[^a-gi-mr]'}, marc21: {LDR: '[at][^si]|[^ac-gi-kmoprt]'}}
    continuing resource: {unimarc: {LDR: '[ab][si]'}, marc21: {LDR: '[at][si]'}}
    map: {unimarc: {LDR: '[ef]'}, marc21: {LDR: '[ef]'}}
    music: {unimarc: {LDR: '[cdij]'}, marc21: {LDR: '[cdij]'}}
    visual material: {unimarc: {LDR: '[gkmr]'}, marc21: {LDR: '[gkopr]'}}
    component part: {unimarc: {LDR: .a}, marc21: {LDR: '.[abd]'}}
    RDA content type: {unimarc: {'181': \$c}, marc21: {'336': ''}}
    RDA media type: {unimarc: {'182': \$c}, marc21: {'337': ''}}
    main entry: {unimarc: {700 710 720 740: ''}, marc21: {100 110 111: ''}}
    title main entry: {unimarc: {'500': ^.1}, marc21: {'130': ''}}
    series entry: {unimarc: {'410': ''}, marc21: {800 810 811 830: ''}}
  embedded: {'001': {? '' : '0'}, '010': {a: y, b: '', d: '', z: ''}, '011': {a: x, f: '', y: '', z: ''}, '013': {a: m}, '035': {a: '0'}, '040': {a: z}, 10X: {a: '', b: '', c: '', d: ''}, '200': {a: t, b: b, c: t, d: l, e: o, f: f, g: g, h: h, i: i, v: v, z: ''}, '205': {a: e, b: e, f: e}, '210': {a: c, c: n, d: d}, '214': {a: c, c: n, d: d}, '215': {a: p, c: p, d: p, e: p}, '225': {a: s, v: v, x: x}, 50X: {a: t, h: h, i: i, k: '. ', l: '. ', m: '. ', n: ' ', q: '. ', r: ', ', s: ', ', u: ', ', v: v}, 51X: {a: l, e: o}, 53X: {a: t, b: ' ', v: v}, 70X: {a: a, b: ', ', c: ', ', d: ' ', f: ', ', g: ' ', o: '', p: ''}, 71X: {a: a, b: '. ', c: ' ', d: ', ', e: ', ', f: ', ', g: ' ', h: ' ', o: '', p: ''}, 72X: {a: a, c: ', ', f: ', '}, '856': {u: u}}
  local_tags: 9..|.9.
  reserved: {marc21: [090], unimarc: []}
  required: {record identifier: {unimarc: '001', marc21: '001', supplied: {unimarc: '{number}'}}, title: {unimarc: '200', marc21: '245', supplied: {unimarc: '1#$a[No title]', marc21: '00$a[No title].'}}}
  not_written: {marc21: {XXX: '9', '653': '0'}, unimarc: {XXX: '9'}}
  general_note: general note
  join: ' ; '
  worded: {unimarc: '8', marc21: '3'}
  stops: {title: ., statement: '.?!)]-–>…。؟', note: '.?!-–>…。؟'}
  unstopped: uwxy
  articles: {eng: [the, a, an], fre: [le, la, les, l', un, une], ger: [der, die, das, ein, eine], ita: [il, lo, la, i, gli, le, l', un, uno, una, un'], spa: [el, la, lo, los, las, un, una], por: [o, a, os, as, um, uma], cat: [el, els, la, les, l', un, una], dut: [de, het, een], rum: [un, o], hun: [a, az, egy], dan: [den, det, de, en, et], nor: [den, det, de, en, et, ei], swe: [den, det, de, en, ett], gre: [ο, η, το, οι, τα, αι, ένας, μια, ένα], grc: [ο, η, το, οι, τα, αι]}
  not_articles: [A to Z, A is for, A B C, A priori, A posteriori, A cappella, A la, Los Angeles, Las Vegas, La Paz, El Salvador, El Greco, Le Corbusier, La Fontaine, La Rochelle, Le Havre, Le Mans, L'un, Un des, Une des]
  definitions:
    unimarc: {'010': '# # a b+ d z+', '011': '#01 # a b d+ f g+ y+ z+', '012': '# # a 2 5', '013': '# # a b d z+', '014': '# # a z+ 2', '015': '# # a b d z+', '016': '# # a b d z+', '017': 78 012 a b d z+ 2, '020': '# # a b z+', '021': '# # a b z+', '022': '# # a b z+', '033': '# # a z+', '035': '# # a z+', '036': '# # a b c d e f+ g m n o p q+ r t+ u+ z+ 2', '040': '# # a z+', '071': 0123456 01 a b c d z, '072': '# 012 a b c d z+', '073': '# 012 a b c d z+', '123': '01234 # a b+ c+ d e f g h+ i j k m n o p', '127': '# # a+', '181': '# #01 a b+ c+ 2', '182': '# #01 a c+ 2', '183': '# #01 a c+ 2 8+', '200': '01 # a+ b+ c+ d+ e+ f+ g+ h+ i+ v z+ 5', '203': '# # a+ b+ c', '205': '# # a b+ d+ f+ g+', '206': '#0 # a b+ c d e f', '207': '# 01 a+ z+', '208': '# # a d+', '210': '#01 #1 a+ b+ c+ d+ e+ f+ g+ h+', '211': '# # a', '214': '#01 #01234 a+ b+ c+ d r s', '215': '# # a+ b c d+ e+ f', '225': '012 # a d+ e+ f+ h+ i+ v+ x+ z+', '230': '# # a', '231': '# # a+ b+ c+ d+ e+ f+ g+ h+ i+ 2', '251': '# # a+ b+ c', '283': '# # a+ 2 8+', '300': '# # a', '303': '# # a', '305': '# # a', '307': '# # a', '310': '# # a', '311': '# # a', '312': '# # a', '314': '# # a', '316': '# # a+ u+ 5', '317': '# # a u+ 5', '318': '# # a b+ c+ d+ e+ f+ h+ i+ j+ k+ l+ n+ o+ p+ r+ u+ 5', '320': '# # a u+', '321': '# # a b c u x 5', '322': '# # a', '323': '# # a', '324': '# # a', '325': '#1 # a', '326': '# # a b', '327': '#012 #1 a+ b+ c+ d+ e+ f+ g+ h+ i+ p+ u+ z+', '328': '# #01 a b c d e t z+', '330': '# # a', '332': '# # a', '333': '# # a', '334': '# # a b c d u+', '336': '# # a', '337': '# # a u+', '338': '# #1 a b+ c+ d e+ f g', '345': '# # a+ b+ c+ d+ u+', '346': '# # a+ b+ 5 8', '371': '#013 # a b c d 8', '410': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '411': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '412': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '413': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '421': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '422': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '423': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '424': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '425': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '430': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '431': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '432': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '433': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '434': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '435': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '436': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '437': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '440': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '441': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '442': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '443': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '444': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '445': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '446': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '447': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '448': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '451': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '452': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '453': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '454': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '455': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '456': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '461': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '462': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '463': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '464': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '470': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '481': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '482': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '488': '# 01 1+ a b c+ d e f+ g+ h+ i+ l+ m+ n+ o+ p s+ t+ u v x+ y+ z 0 3+ 5', '500': 01 01 a b+ h+ i+ j+ k l+ m n+ q r+ s+ u v w x+ y+ z+ 2 3, '501': '012 # a b+ e j+ k m r+ s+ u w x+ y+ z+ 2 3', '503': '01 # a b d+ e f g h i j+ k l m n o', '506': '01 # a h+ i+ c d e f k+ r+ s+ u 3', '507': '01 # a h+ i+ c d e f k+ r+ s+ u l m n o v+ w+ 3', '510': '01 # a e+ h+ i+ j n z', '512': '01 # a e+', '513': '01 # a e+ h+ i+ j n z', '514': '01 # a e+', '515': '01 # a', '516': '01 # a e+', '517': '01 # a e+ h+ i+ j+ n+ z+ 2+', '520': '01 # a e+ h i j n x', '530': '01 # a b j v', '531': '# # a b v', '541': '01 # a e h i z', '545': '01 # a', '576': '01 #01 1+ a t h+ i+ c d e f k+ r+ s+ u j+ x+ y+ z+ 3', '577': '01 #01 a t h+ i+ c d e f k+ r+ s u l m n o v+ w+ j+ x+ y+ z+ 3', '610': '012 # a+', '615': '# # a x+ n+ m+ 2 3+', '616': '# # a f c+ j+ x+ y+ z+ 2 3', '620': '#123450 #01 a b c+ d e+ f+ g h i k+ m+ n+ o+ 2 3', '621': '#123450 #01 a b c+ d e+ f g h i k+ m+ n+ o+ 2 3 5', '623': '# # a b c+ 3', '626': '# # a b c', '631': '# # a b j+ x+ y+ z+ 2 3+ 8', '632': '# # a j+ x+ y+ z+ 2 3+ 8', '675': '# # a v z 3', '676': '# # a v z 3', '680': '# # a b 3', '686': '# # a+ b+ c+ v 2 3', '700': '# 01 a b c d f g k+ o+ p 2 3 4+ 8+', '701': '# 01 a b c d f g k+ o+ p 2 3 4+ 8+', '702': '# 01 a b c d f g k+ o+ p r+ 2 3 4+ 8+ 5', '703': '# 012 a b c d f g k+ o+ p 2 3 4+ 8+ 5', '710': 01 012 a b+ c+ d e f g h o+ p 2 3 4+ 8+, '711': 01 012 a b+ c+ d e f g h o+ p 2 3 4+ 8+, '712': 01 012 a b+ c+ d e f g h o+ p r+ 2 3 4+ 5 8+, '713': 01 012 a b+ c+ d e f g h p 2 3 4+ 5 8+, '716': '# # a c+ f 3', '720': '# # a c d+ f o+ 2 3 4+ 8+', '721': '# # a c d+ f o+ 2 3 4+ 8+', '722': '# # a c d+ f o+ r+ 2 3 4+ 5 8+', '723': '# # a c d+ f o+ 2 3 4+ 5 8+', '730': '012 # a 4+', '740': '# 12 a b+ c+ e f+ i+ l+ n+ t 3', '741': '# 12 a b+ c+ e f+ i+ l+ n+ t 3', '742': '# 12 a b+ c+ e f+ i+ l+ n+ t 3', '830': '# # a', '850': '# # a+', '852': '#012345 #012 a b+ c d e g j k l m n p t x+ y+ 2', '856': '#012347 # a+ b+ c+ d+ e f+ h i+ j k l m+ n o p q r s+ t+ u v+ w+ x+ y z+ 2+'}
    marc21: {'010': '# # a b+ z+', '015': '# # a+ q+ z+ 2', '016': '#7 # a z+ 2', '017': '# #8 a+ b d z+ 2', '020': '# # a c q+ z+', '022': '#01 # a y+ z+ 0 1+ 2', '023': '01 # a y+ z+ 0 1+ 2', '024': '0123478 #01 a c d q+ z+ 2', '025': '# # a+', '026': '# # a b c d+ e 2 5+', '027': '# # a q+ z+', 028: 012345 0123 a b q+, '030': '# # a z+', '031': '# # a b c d+ e g m n o p q+ r s+ t+ u+ y+ z+ 2', '034': '013 #01 a b+ c+ d e f g h+ j k m n p r s+ t+ x y z 0+ 1+ 2 3', '035': '# # a z+', '037': '#23 # a b c+ f+ g+ n+ 3 5+', '050': '#01 04 a+ b 0+ 1+ 3', '052': '#17 # a b+ d+ 0+ 1+ 2', '055': '#01 0123456789 a b 0+ 1+ 2', '060': '#01 04 a+ b 0+ 1+', '070': '#01 # a+ b 0+ 1+', '072': '# 07 a x+ 2', '074': '# # a z+', 080: '#01 # a b x+ 0+ 1+ 2', 082: '017 #04 a+ b m q 2', 083: '017 # a+ c+ m q y+ z+ 2', 084: '# # a+ b q 0+ 1+ 2', 086: '#01 # a z+ 0+ 1+ 2', 088: '# # a z+', '100': '013 # a b c+ d e+ f g+ j+ k+ l n+ p+ q t u 0+ 1+ 2 4+', '110': '012 # a b+ c+ d+ e+ f g+ k+ l n+ p+ t u 0+ 1+ 2 4+', '111': '012 # a c+ d+ e+ f g+ j+ k+ l n+ p+ q t u 0+ 1+ 2 4+', '130': '0-9 # a d+ f g+ h k+ l m+ n+ o p+ r s+ t 0+ 1+ 2', '210': '01 #0 a b 2+', '222': '# 0-9 a b', '240': 01 0-9 a d+ f g+ h k+ l m+ n+ o p+ r s+ 0+ 1+ 2, '242': 01 0-9 a b c h n+ p+ y, '243': 01 0-9 a d+ f g+ h k+ l m+ n+ o p+ r s+, '245': 01 0-9 a b c f g h k+ n+ p+ s, '246': '0123 #012345678 a b f g+ h i n+ p+ 5', '247': 01 01 a b f g+ h n+ p+ x, '250': '# # a b 3', '254': '# # a', '255': '# # a b c d e f g', '256': '# # a', '260': '#23 # a+ b+ c+ e+ f+ g+ 3', '261': '# # a+ b+ d+ e+ f+', '262': '# # a b c k l', '263': '# # a', '264': '#23 01234 a+ b+ c+ 3', '300': '# # a+ b c+ e f+ g+ 3', '306': '# # a+', '310': '# # a b 0 1+ 2', '321': '# # a b 0 1+ 2', '336': '# # a+ b+ 0+ 1+ 2 3', '337': '# # a+ b+ 0+ 1+ 2 3', '338': '# # a+ b+ 0+ 1+ 2 3', '340': '# # a+ b+ c+ d+ e+ f+ g+ h+ i+ j+ k+ l+ m+ n+ o+ p+ q+ 0+ 1+ 2 3', '347': '# # a+ b+ c+ d+ e+ f+ 0+ 1+ 2 3', '351': '# # a+ b+ c 3', '362': '01 # a z', '440': '# 0-9 a n+ p+ v w+ x 0+', '490': '01 # a+ l v+ x+ y+ z+ 3', '500': '# # a 3 5', '502': '# # a b c d g+ o+', '504': '# # a b', '505': '0128 #0 a g+ r+ t+ u+', '506': '#01 # a b+ c+ d+ e+ f+ g+ q u+ 2 3 5', '508': '# # a', '510': '01234 # a b c u+ x 3', '511': '01 # a', '516': '#8 # a', '520': '#012348 # a b c u+ 2 3', '521': '#012348 # a+ b 3', '524': '#8 # a 2 3', '530': '# # a b c d u+ 3', '533': '# # a b+ c+ d e f+ m+ n+ y+ 3 5', '534': '# # a b c e f+ k+ l m n+ o+ p t x+ z+ 3', '536': '# # a b+ c+ d+ e+ f+ g+ h+', '538': '# # a i u+ 3 5+', '540': '# # a b c d f+ g+ q u+ 2 3 5', '541': '#01 # a b c d e f h n+ o+ 3 5', '547': '# # a', '550': '# # a', '555': '#08 # a b+ c d u+ 3', '561': '#01 # a u+ 3 5', '562': '# # a+ b+ c+ d+ e+ 3 5', '563': '# # a u+ 3 5', '580': '# # a', '581': '#8 # a z+ 3', '583': '#01 # a b+ c+ d+ e+ f+ h+ i+ j+ k+ l+ n+ o+ u+ x+ z+ 2 3 5', '584': '# # a+ b+ 3 5', '586': '#8 # a 3', '588': '# # a 5', '650': '#012 01234567 a b c d e+ g+ 4+ v+ x+ y+ z+ 0+ 1+ 2 3', '653': '#012 #0123456 a+ 0+ 1+ 5', '656': '# 7 a k v+ x+ y+ z+ 0+ 1+ 2 3', '657': '# 7 a v+ x+ y+ z+ 0+ 1+ 2 3', '700': '013 #2 a b c+ d e+ f g+ h i+ j+ k+ l m+ n+ o p+ q r s+ t u x 0+ 1+ 2 3 4+ 5', '710': '012 #2 a b+ c+ d+ e+ f g+ h i+ k+ l m+ n+ o p+ r s+ t u x 0+ 1+ 2 3 4+ 5', '711': '012 #2 a c+ d+ e+ f g+ h i+ j+ k+ l n+ p+ q s+ t u x 0+ 1+ 2 3 4+ 5', '720': '#12 # a e+ 0+ 1+ 4+ 5', '730': '0-9 #2 a d+ f g+ h i+ k+ l m+ n+ o p+ r s+ t x 0+ 1+ 2 3 4+ 5', '740': '0-9 #2 a h n+ p+ 5', '751': '# # a e+ g+ 0+ 1+ 2 3 4+', '752': '# # a+ b c+ d e+ f+ g+ h+ 0+ 1+ 2 4+', '753': '# # a b c 0+ 1+ 2', '754': '# # a+ c+ d+ x+ z+ 0+ 1+ 2', '760': '01 #8 a b c d g+ h i+ l+ m n+ o+ s t w+ x y 4+', '762': '01 #8 a b c d g+ h i+ l+ m n+ o+ s t w+ x y 4+', '765': '01 #8 a b c d g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+', '767': '01 #8 a b c d g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+', '770': '01 #8 a b c d g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+', '772': '01 #08 a b c d g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+', '773': '01 #8 a b d g+ h i+ k+ l+ m n+ o+ p q r+ s t u w+ x y z+ 3 4+', '774': '01 #8 a b c d g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+', '775': '01 #8 a b c d e f g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+', '776': '01 #8 a b c d g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+', '777': '01 #8 a b c d g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+', '780': 01 01234567 a b c d g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+, '785': 01 012345678 a b c d g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+, '786': '01 #8 a b c d g+ h i+ j k+ l+ m n+ o+ p r+ s t u v w+ x y z+ 4+', '787': '01 #8 a b c d g+ h i+ k+ l+ m n+ o+ r+ s t u w+ x y z+ 4+', '788': '01 #8 a b d e i+ l+ n+ s t w+ x 4+ 5', '800': '013 # a b c+ d e+ f g+ h j+ k+ l m+ n+ o p+ q r s+ t u v w+ x y+ 0+ 1+ 2 3 4+ 5+', '810': '012 # a b+ c+ d+ e+ f g+ h k+ l m+ n+ o p+ r s+ t u v w+ x y+ 0+ 1+ 2 3 4+ 5+', '811': '012 # a c+ d+ e+ f g+ h j+ k+ l n+ p+ q s+ t u v w+ x y+ 0+ 1+ 2 3 4+ 5+', '830': '# 0-9 a d+ f g+ h k+ l m+ n+ o p+ r s+ t v w+ x y+ 0+ 1+ 2 3 5+', '850': '# # a+', '852': '#012345678 #012 a b+ c+ d+ e+ f+ g+ h i+ j k+ l m+ n p q s+ t u+ x+ z+ 2 3', '856': '#012347 #012348 a+ c+ d+ e+ f+ g+ h+ l+ m+ n+ o p q+ r+ s+ t+ u+ v+ w+ x+ y+ z+ 2 3', '857': '#147 #012348 b c d e+ f g+ h+ l+ m+ n+ q+ r+ s+ t+ u+ x+ y+ z+ 2 3 5'}
  once: {unimarc: ['001', '005', '127', '200', '207', '208', '211', '322', '324', '345', 700 710 720], marc21: ['001', '005', '010', 100 110 111 130, '240', '243', '245', '254', '256', '263', '306', '310']}
