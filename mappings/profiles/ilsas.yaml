description: The MARC 21 policy of ILSaS, the shared system of Greek academic libraries

marc21_policy:
  # The schemes in use, each with its index. Any other gets second indicator 4.
  schemes:
    lcsh: d
    mesh: j
    lcsh/gre: g
    mesh/gre: g
    nlgaf: g
    mitos: g
    eurovocgr: g
    mipfesd: g
  other_index: g
  keep_scheme_codes: true  # a $2 may be another member library's
  one_field_per_scheme: true
  keyword_lists: {"650": "653"}
  blank_first_indicator: ["650"]
  demote_unverified: true

forms_as_topics: [nlgaf]
no_final_stop: []
severities: {final-punctuation: error}

fields:
  marc21:
    "653": {subfields: a+ 0+ 1+ 2 5 7+, tolerated: ""}

authority_policy:
  one_field_per_vocabulary: ["374", "375"]
  years: ["368", "370", "371", "372", "373", "374", "375"]
  capitalised: ["374"]
  vocabularies: {"374": [lcsh, lcsh/gre, nlgaf, mesh, mesh/gre]}
  single_citation: ["670"]
