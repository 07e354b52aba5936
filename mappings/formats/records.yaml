# How a whole record shows its format, its type and its character set.
signs:
  unimarc: ["200", "801", "101", "152"]
  marc21: ["008", "245", "040"]
coded_data: "100"  # in UNIMARC its $a starts with a date; in MARC 21 it is a name
marc21_entry_map: "4500"
authority_types: xyz
holdings_types: xy  # in MARC 21, and in UNIMARC where there is a link or a location
all_holdings_types: uvxy
titles: ["200", "245"]
unimarc_holdings_signs: ["004", "252"]
# UNIMARC Holdings shares its types with books and music. It has a link, and one of these.
holdings_link: "004"
holdings_fields: ["170", "171", "252", "256", "852"]
deleted_authority: osx  # beside d: obsolete, split, replaced
bibliographic_types: abcdefgijklmoprt
unimarc_authority_sign: "152"  # Koha exports authorities with a blank leader/06
unimarc_bibliographic_length: 36
charset_positions: {bibliographic: 26, authority: 13}

# MARC 21 fields with a count of non-filing characters, and the indicator that holds it.
nonfiling:
  {"130": 1, "630": 1, "730": 1, "740": 1,
   "222": 2, "240": 2, "242": 2, "243": 2, "245": 2, "440": 2, "830": 2}
