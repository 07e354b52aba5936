# No catalogue is like this one. It lets the property tests meet every convention.
marc21_conventions:
  final_stop: {all: true, ram: false}
  stop_after_parenthesis: true
  inner_marks: {mesh: false}
  scheme_named_by: {lcsh: {all: subfield, "651": indicator}}
  scheme_codes: {ram: rameau}
  no_scheme_indicator: "#"
  scheme_stands: {nlgaf: first}
  identifier_stands: {none: first, fast: after text}
  identifier_prefix: {fast: (OCoLC)}
  indicators: {"653": "#?"}
  qualifiers_apart: {none: true}
  periods_apart: {none: true}
unimarc_conventions:
  final_stop: {lcsh: true}
  identifier_stands: {none: after text, fast: last}
  bare_identifiers: true
  indicators: {"600": "?|"}
  parentheses: {600$f: true, 601$c: true, 605$n: false}
  mark_before: {600$b: ","}
  name_order: [b, f, c]
  family_type_apart: true
  embedded_title: "5011#"
  non_sort: ["<<", ">>"]
  non_sort_space: outside
replace:
  Paris: Lutèce$xHistoire
  Ιστορία -- Paris: Ιστορία
