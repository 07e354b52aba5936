# Subject systems. A code that is not listed is the same in both formats.
schemes:
  lcsh: {unimarc: lc, indicator: "0"}
  lcshac: {unimarc: lcch, indicator: "1"}
  mesh: {unimarc: mesh, indicator: "2"}
  nal: {unimarc: nal, indicator: "3"}
  cash: {unimarc: cae, indicator: "5"}
  rvm: {unimarc: caf, indicator: "6"}
  ram: {unimarc: rameau}
  nsbncf: {unimarc: nsogi}
  bicssc: {unimarc: bic}
  bisacsh: {unimarc: basic}

scheme_indicators: {unspecified: "4", named: "7"}

# Vocabularies whose headings by custom take no final stop.
no_final_stop: [fast, gnd, gnd-content, gnd-carrier, gnd-music]

mesh_schemes: [mesh, mesh/gre]

# Standard identifiers of names: the prefix in UNIMARC $o, and the source code in MARC 21 $0.
standard_identifiers: {ISNI: isni, ORCID: orcid, ORCI: orcid, VIAF: viaf}
