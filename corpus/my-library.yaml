# yaml-language-server: $schema=../mappings/profile.schema.json
description: An example of a library's own rules

default_scheme: nlgaf
identifier_prefix: (GR-Ex)
promote_forms: [Εισαγωγές]
abbreviations: [Πανεπ.]
replace_from:
  - file: terms.csv

headings:
  local topic:
    like: topic
    unimarc: {tag: "690"}
    marc21: {tag: "691"}
