# What holds for every block.
bibliographic:
  # Local in both formats, so copied, unless the target defines the tag or reserves it.
  local_tags: "9..|.9."
  reserved: {marc21: ["090"], unimarc: []}
  # A shelfmark is never dropped. Where its tag is taken, it is copied under this one.
  moved_tags: {marc21: {"090": "099"}, unimarc: {"090": "098", "099": "098"}}

  required:
    record identifier: {unimarc: "001", marc21: "001", supplied: {unimarc: "{number}"}}
    title: {unimarc: "200", marc21: "245", supplied: {unimarc: "1#$a[No title]", marc21: "00$a[No title]."}}

  # What a heading may carry when only subjects are converted, and a file to be loaded should not:
  # $9 is the old system's own, and an uncontrolled term has no authority record.
  not_written: {marc21: {XXX: "9", "653": "0"}, unimarc: {XXX: "9"}}

  general_note: general note
  join: " ; "  # between texts that must share a subfield
  worded: {unimarc: "8", marc21: "3"}  # the digit codes that hold words: materials specified

  # The marks after which a field takes no final stop.
  stops: {title: ".", statement: ".?!)]-–>…。؟", note: ".?!-–>…。؟"}
  unstopped: uwxy  # the stop goes before an address, a number or a code
  # Beside those in ../words. They are common in a description, and seldom end a heading.
  abbreviations:
    [ill, il, illus, in, col, port, ports, facsim, facsims, diagr, diagrs, geneal, fig, figs, coul, sec,
     min, pa, pbk, Darst, Kt, Tab, Taf, Bl, graph, Diss, diss, pag, pagg, Abb, Ill, εικ, σελ, εκ, ил, илл, табл, портр, см]
  # What other scripts have for the mark that ends a MARC 21 subfield.
  marks_alike: {"؛": " ;", "；": " ;", "／": " /", "：": " :", "＝": " =", "，": ",", "．": "."}

  # By language: the articles that a title is taken to start with, where it has no non-sort marks.
  articles:
    eng: [the, a, an]
    fre: [le, la, les, "l'", un, une]
    ger: [der, die, das, ein, eine]
    ita: [il, lo, la, i, gli, le, "l'", un, uno, una, "un'"]
    spa: [el, la, lo, los, las, un, una]
    por: [o, a, os, as, um, uma]
    cat: [el, els, la, les, "l'", un, una]
    dut: [de, het, een]
    rum: [un, o]
    hun: [a, az, egy]
    dan: [den, det, de, en, et]
    nor: [den, det, de, en, et, ei]
    swe: [den, det, de, en, ett]
    gre: [ο, η, το, οι, τα, αι, ένας, μια, ένα]
    grc: [ο, η, το, οι, τα, αι]
  not_articles:
    [A to Z, A is for, A B C, A priori, A posteriori, A cappella, A la, Los Angeles, Las Vegas, La Paz,
     El Salvador, El Greco, Le Corbusier, La Fontaine, La Rochelle, Le Havre, Le Mans, L'un, Un des, Une des]
