# Headings as releases 1.0 and 1.1 wrote them, and as the rules no longer do. Such a heading still converts
# back to its source. It gets no original then, so that the record returns as it was.
# The patterns are for a field's indicators and subfields; "\$" starts a subfield.
former_spellings:
  marc21:
    - '\.\$g'                   # a title's qualifier
    - '^3.*,\$[cd]'             # a family's additions
    - '\$c\([^()]*\),\$d'       # a spirit
    - '\$4(\d{3}|[^\x1f]{4})'   # a UNIMARC relator code, or a term
    - ', ,|\$[b-z] ?[<:;]'       # an Italian heading's leading marks
  unimarc:
    - '^.0.*\$g'                # an inverted name's qualifier
    - '\$4[a-z]'                # a MARC 21 relator code, or a term
    - '\$3\(isni\)'
    - ' [A-Z]+\.(\$|$)'         # a stop after a letter or a numeral
    - '\$7ea'                   # Japanese or Korean, coded as Chinese
