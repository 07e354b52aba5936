# Fields that are typed in an unusual way, and how each is put before it is converted.
# `find` sees the tag, a space, the indicators and the subfields, each of which starts with \$.
# In `put`, \1 is what the first parentheses found, and ‖ starts another field.
bibliographic:
  respelling:
    a stray leader, which is no location: {side: unimarc, tags: "852", find: '^... .{10}22.{8}45.?.?$', put: ""}
    a number with its source:
      {side: unimarc, tags: "035", find: '\$a(?!\()([^\$]+)(.*)\$2([^\$]+)', put: '\$a(\3)\1\2'}
    a link with its title in the author's subfield:
      {side: unimarc, tags: "4(?!10)[1-8].", find: '^(?!.*\$[t1])(.*?)\$a', put: '\1\$t'}
    an ISSN with its label: {side: unimarc, tags: "225|4[1-8].", find: '\$xISSN:? *(?=\d)', put: '\$x'}
    a stop at the end of a series title:
      {side: unimarc, tags: "225|410", find: '(?<=[^\W\d_]{4}[aeiouyés])\.(?=\$[vx])', put: ""}
    a stop inside the last quotation mark: {side: unimarc, tags: "200", find: '\.(?<=\w{4}.)(["”»])$', put: '\1'}
    an extract given as an arrangement:
      {side: unimarc, tags: "500", find: '\$w(?=(?i:extraits?|choix|selections?)(?:\$|$))', put: '\$l'}
    the languages of an authority record, copied into a heading:
      {side: unimarc, tags: "[567][0-2].", find: '\$8([a-z]{3})\1(?=\$|$)', put: ""}
    several authors in one field:
      side: unimarc
      tags: "70[01]"
      find: &names '^(... (..)(?:\$4[^\$]*\$a.*?(?=\$4[^\$]*\$a)|.*?\$a.*?(?=\$a[^\$]*(?:[,(]|\$[b4]))))(.*)'
      put: '\1‖701 \2\3'
    several contributors in one field: {side: unimarc, tags: "702", find: *names, put: '\1‖702 \2\3'}
    a printer, publisher or engraver known by a surname alone:
      {side: unimarc, tags: "70[0-2]", find: '^(... .)\|(?!.*\$[bd])(?=.*\$4(?:160|180|350|610|620|650|750))', put: '\g<1>1'}

    # CNMARC repeats a subfield in pinyin under its capital. Each becomes an access point.
    a title in pinyin: {side: unimarc, tags: "200|5[01].", find: &pinyin '^(?=.*\$A)(.*\$a.*?)\$A([^\$]+)(.*)', put: '\1\3‖517 1 \$a\2'}
    a subject in pinyin: {side: unimarc, tags: "60.", find: *pinyin, put: '\1\3‖610 0 \$a\2'}
    a person in pinyin: {side: unimarc, tags: "70.", find: *pinyin, put: '\1\3‖730 1 \$a\2'}
    a body in pinyin: {side: unimarc, tags: "71.", find: *pinyin, put: '\1\3‖730 2 \$a\2'}

    # A second title starts with a capital, or with an article such as al-.
    a subtitle after a semicolon: {side: marc21, tags: "245", find: ' ; ?\$b(?=[a-z])(?![a-z]{1,3}-)', put: ' :\$b'}
    one too many non-filing characters for The or Les:
      {side: marc21, tags: "245", find: '^(... .)5(?=\$a ?(?i:the|les|une|der|die|das|ein|los|las|gli) \w)', put: '\g<1>4'}
    one too many non-filing characters for An or Le:
      {side: marc21, tags: "245", find: '^(... .)4(?=\$a ?(?i:an|le|la|un|el|il) \w)', put: '\g<1>3'}
    one too many non-filing characters for A or L':
      {side: marc21, tags: "245", find: '^(... .)3(?=\$a ?(?i:a |l'')\w)', put: '\g<1>2'}
    a label that repeats the indicator:
      {side: marc21, tags: "246", find: '^(... .[4-8].*)\$i(?i:cover|added title page|caption|running|spine) title\W*?(?=\$)', put: '\1'}
    terms that hold for one library's copy:
      {side: marc21, tags: "506|540", find: '(\$[af][^\$]*?)(\.?)(\$.*)?\$5([^\$]+)', put: '\1 (\4)\2\3'}
    a medium typed inside the name:
      {side: marc21, tags: "[78]00", find: '(\$h[^\$]*)(\$[dq][^\$]*)(?=.*\$t)', put: '\2\1'}
    a part of the title typed before it:
      {side: marc21, tags: "[78](00|10|11)", find: '^((?:(?!\$t).)*?)(\$h(?:(?!\$t).)*)(\$t[^\$]*)', put: '\1\3\2'}
    a subordinate body with no stop before it: {side: marc21, tags: "[78]10", find: '(?<=[\w)])(?=\$b.*\$t)', put: "."}
    a recording's issue number and date in their former subfields:
      {side: marc21, tags: "262", find: '\$c([^\$]*?)[.,]?\$d([^\$]*)', put: '\$c\2‖028 02\$a\1'}
    a role with the level at which it applies:
      {side: marc21, tags: "[17](00|10)", find: '(\$e[^\$]*?) \((?:expression|work)\)', put: '\1'}
    a recording's date in its former subfield:
      {side: marc21, tags: "262", find: '\$d(?=\W*[cp]?\W?[12][\d?-]{3}\W*$)', put: '\$c'}
