# An authority heading is converted by the table of the subject field of the same kind.
# Its tag is its block's digit and its entity's two.
blocks:
  heading: {unimarc: "2", marc21: "1", marc21_controls: 6 7+ 8+ 9+}
  see from: {unimarc: "4", marc21: "4", marc21_controls: i+ w 4+ 5+ 6 7+ 8+ 9+}
  see also: {unimarc: "5", marc21: "5", marc21_controls: i+ w 0+ 1+ 4+ 5+ 6 7+ 8+ 9+}
  linking: {unimarc: "7", marc21: "7", marc21_controls: i+ w 0+ 1+ 2 4+ 5+ 6 7+ 8+ 9+}
unimarc_controls: 0+ 2 3+ 4+ 5 6+ 7 8 9+
not_in_marc21: u

# Entity digits: subject tag. The first entity given for a subject tag is the one written.
entities:
  unimarc:
    {"00": "600", "10": "601", "15": "607", "20": "602", "30": "605", "40": "604", "50": "606",
     "80": "608", "16": "606", "25": "605", "31": "605", "32": "605", "35": "605", "41": "604",
     "42": "604", "45": "604", "60": "607"}
  marc21:
    {"00": "600", "10": "610", "11": "611", "30": "630", "47": "647", "48": "648", "50": "650",
     "51": "651", "55": "655", "62": "650", "80": "650", "81": "650", "82": "650", "85": "650"}
# UNIMARC's agents of a work or expression: the entity, and the phrase where no role is given.
agents:
  "501": ["00", "Creator:"]
  "502": ["00", "Contributor:"]
  "511": ["10", "Creator:"]
  "512": ["10", "Contributor:"]
  "521": ["20", "Creator:"]
  "522": ["20", "Contributor:"]
unmapped: ["780", "781", "782", "785"]  # MARC 21 only: the heading's form as a subdivision

# UNIMARC subfields that tell of the entity and are no part of its name. Those of the heading
# become the field given. A reference's stay with it: in $0 or $1 if it has those, or else in $9.
beside_the_name:
  o: {label: identifier, identifies: true, field: "024 7#$a{}$2isni", prefix: ISNI}
  R: {label: real object, identifies: true, field: "024 7#$a{}$2uri"}
  p: {label: affiliation, of: ["600", "601", "602"], field: "373 ##$a{}"}
  r: {label: part played, of: ["600", "601", "602"]}

# A 340 has a MARC 21 field for each kind of term, and all share its period and vocabulary.
attributes: {unimarc: "340", terms: abdpc, shared: f2, marc21: ["372", "373", "374"], period: st}

# GND gives dates as references. For each code in $4, the subfields of 046 that say the same.
dated_references:
  tag: "548"
  dates: "046"
  note: "680"  # for a date in words
  codes: {datl: fg, datx: fg, datw: st, datz: st, datb: qr, datv: st, dats: kl, datj: kl}

# What a UNIMARC/A name/title field embeds, and the bibliographic field of the same shape.
embedded: {"200": "700", "210": "710", "215": "710", "220": "720", "230": "500", "235": "501"}

# Nothing is linked to a deleted record (leader/05), nor to the kinds that only lead to others.
deleted: dosx
unestablished: {unimarc: [y], marc21: [b, c, e, g]}

relationships:
  unimarc: {code: "5", phrase: "0"}
  marc21: {code: w, phrase: i}
  # $5: $w
  codes: {a: a, b: b, d: d, g: g, h: h, z: r, n: nne, xxxq: t}
  also_read: {nna: n, nno: n}  # $w: $5
  # These become $wr, with the term in $i.
  designated: r
  terms:
    c: "Official name:"
    e: "Pseudonym:"
    f: "Real name:"
    i: "Name in religion:"
    j: "Married name:"
    k: "Name before marriage:"
    l: "Shared pseudonym:"
    m: "Secular name:"
    xxxc: "Descendant:"
    xxxd: "Progenitor:"
    xxxe: "Spouse:"
    xxxg: "Parent:"
    xxxh: "Child:"
    xxxj: "Sibling:"
    xxxk: "Member of:"
    xxxl: "Member:"
    xxxm: "Founder of:"
    xxxn: "Founder:"
    xxxp: "Subordinate body:"
    xxxs: "Owner:"
    xxxt: "Owned by:"
  # Terms in $i that have a code in $5, and so need no phrase. Case and the colon do not count.
  also_terms:
    hierarchical superior: xxxq
    hierarchical subordinate: xxxp
    predecessor: a
    successor: b
    founded corporate body: xxxm
    corporate body: xxxk
  # GND repeats in $4 and $e what $i says. These are not relators.
  codes_for_phrases: '[a-z]{4}|https?://d-nb\.info/.*'
  unspecific: [u, z]  # $5: unknown, other
  phrase_only: i  # $w where there is a phrase and no code
  suppressed: {unimarc: "0", marc21: a}  # $5/1 and $w/3

# UNIMARC control data that MARC 21 has no subfield for travels as data provenance, labelled.
provenance: "7"
carried: {"5": UNIMARC relationship, "6": UNIMARC link, "7": UNIMARC script, "8": UNIMARC language}
# Not so the script, which the text shows, nor a language that is only that of cataloguing.
needless: {"7": ".*", "8": '(...)\1?'}
# For a record with "full controls": the $7 of a heading in Latin script, and an empty $5.
full_controls: {"7": ba0yba0y, "5": "x|xxx"}
