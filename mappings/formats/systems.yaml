# What library systems do to a record by themselves. On the way back through a ledger, none of
# this is an edit. The Koha and Evergreen tags are from their source code, the others unverified.

# The fields that a system writes for itself. The source's come back, whatever stands there now.
rewritten:
  marc21: ["001", "003", "005", "901", "902", "903", "907", "942", "998", "999"]
  unimarc: ["001", "003", "005", "090", "099", "901", "902", "903", "907", "942", "998", "999"]

# The fields that a load table may skip.
dropped: ["881", "882", "883", "884", "885", "886", "887", "888", "889", "890", "891", "892", "893",
          "894", "895", "896", "897"]

# The subfields that authority control adds, beside $9.
identifiers: {marc21: "01", unimarc: "013R"}

# The text of a field that Koha changes: an ISBN's hyphens, and the character sets in UNIMARC's 100.
disregarded:
  marc21: {"020": "-"}
  unimarc: {"010": "-", "100": '(?<=\x1fa.{25}).{5}'}

# A field that links to another record by its 001: the tag, then the number.
links:
  marc21: '(?:7[678].|8[013].).*?\x1fw([^\x1f]+)'
  unimarc: '4...*?\x1f(?:0|1001)([^\x1f]+)'

# Within one format, a field whose tag the new system would take for an item's gets this one.
displaced_to: "989"

# What a subfield of an item can mean.
meanings:
  [owning library, holding library, shelving location, call number, call number prefix,
   call number suffix, call number scheme, barcode, item type, collection, copy number, volume, parts,
   inventory number, date acquired, source, price, replacement price, public note, staff note, URI,
   status, withdrawn, lost, damaged, restricted, not for loan, interlibrary loan, due date,
   last borrowed, loans, item number]

# What tells an item from the others of its record, if its barcode does not.
identifying: [item number, inventory number, call number, volume, copy number]

# The codes that a system must know before it takes an item, and the count that lists them.
set_up:
  owning library: libraries
  holding library: libraries
  shelving location: locations
  item type: item_types
  collection: collections

# The meanings that are true or false of an item. The first that is true is its status.
flags: [withdrawn, lost, damaged, restricted, not for loan]

# The words for each status, whatever their case and accents. `true` and `false` are a flag's.
statuses:
  withdrawn: [withdrawn, discard, discarded, discard/weed, weeded, pilon, pilonné, retiré, désherbé,
              ausgesondert, scartato, expurgado, abatido, αποσυρμένο, απόσυρση, списан]
  lost: [lost, missing, lost-assum, lost-claim, lost-paid, lost and paid, long overdue, perdu, manquant,
         disparu, verloren, vermisst, smarrito, perdido, extraviado, χαμένο, απολεσθέν, утерян]
  damaged: [damaged, abîmé, endommagé, beschädigt, danneggiato, dañado, danificado, φθαρμένο]
  restricted: [restricted, accès restreint]
  not for loan: [not for loan, reference, reference only, library use only, noncirculating,
                 exclu du prêt, consultation sur place, sur place, usuel, nicht ausleihbar,
                 präsenzbestand, solo consultazione, no prestable, δεν δανείζεται, μη δανειζόμενο]
  available: [available, on shelf, reshelving, disponible, en rayon, prêtable, empruntable, verfügbar,
              ausleihbar, disponibile, disponível, διαθέσιμο, δανείζεται]
  on its way: [checked out, checkedout, on loan, in transit, intransit, in process, inprocess, holds,
               on holds shelf, en prêt, prêté, ausgeliehen, δανεισμένο]
  "true": ["yes", "y", "true", oui, ja, si, sim, ναι, да]
  "false": ["no", "n", "false", non, nein, não, όχι, нет]

# The languages in which a date may name its month.
month_languages: [en, fr, de, it, es, pt, el, ro, nl, ru]

# How `inspect` guesses a layout.
guessing:
  tags: '(?!90[167]|925|938|994)9..|852'  # not those that systems and agencies write for themselves
  # What most of a subfield's values look like. The first meaning that fits is taken.
  shapes:
    price: '\D{0,4}\d[\d., ]*[.,]\d\d ?\D{0,4}'
    call number scheme: '(?i)lc|lcc|lcper|ddc|dewey|udc|cdu|nlm|sudoc|alphanum|ala|none'
    copy number: '(?i)(.* )?(c|cop|copy|ex|αντ)\.? ?\d{1,3}'
    barcode: '(?=.*\d{3})(\d{8,20}|(?=.*[^\W\d])[\w-]{5,20})'
    item number: '\.?[a-z]?\d{3,8}x?'
    call number: '(?!.*\d{9}:|\d\d:\d\d)(?=.*\d)(?=.*[ ./:-]).{3,50}'
    staff note: '(\S+ ){2,}.*'
  code: '[^\W\d].{0,29}|\d{2,9}'
  # The subfields in which short codes most often have each meaning.
  usual_codes: {owning library: mbla, shelving location: lce, item type: tyrg}
  # What the proposal asks for, if no subfield has it.
  needed: [owning library, item type]
