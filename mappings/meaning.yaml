# The check of meaning: where each format keeps what a catalogue shows or indexes.
# It shares nothing with the mapping tables, or it would share their mistakes.
#
# A place is "tags: subfields". Tags are patterns, and "4../200" is a 200 embedded in a 4XX.
# Subfields are a list of codes, in which a-z is a range, or else a control field's positions.
#   or        other indexes in which a reader would find it just as well
#   headings  each must arrive in one field, and not scattered over several
#   values    a pattern for the numbers or codes that count; their marks are ignored
#   first     only the first such subfield of a field
#   until     the subfield at which a name ends and a title begins
#   kinds     names, each with the patterns that show it; "\$" starts a subfield
#   checked   false for an index that only serves as another's "or"
bibliographic:
  title:
    {unimarc: {"200": a}, marc21: {"245": a}, first: true, or: [title statement]}
  title statement:
    {unimarc: {"200": adehi}, marc21: {"245": abnp}, checked: false}
  other title:
    unimarc: {"200": acdehi, "50[0-7] 5[1-4].": aehi, "57[67]": t}
    marc21: {"245": abnp, "130 210 222 24[0-36-7] 730 740": abnp, "700": tmnpr, "71[01]": t}
    or: [responsibility, link, series, title detail]
  title detail:
    {unimarc: {"5..": a-z}, marc21: {"130 24. 730": a-z}, checked: false}
  responsibility:
    {unimarc: {"200": fg}, marc21: {"245": c}, or: [other title]}
  edition:
    {unimarc: {"205": a-z}, marc21: {"250": ab}}
  place:
    {unimarc: {"21[04]": ae}, marc21: {"26[02]": ae, "264": a, "261": f}}
  publisher:
    {unimarc: {"21[04]": cgrs}, marc21: {"26[02]": bf, "264": b, "261": abe}}
  date:
    {unimarc: {"21[04]": dh}, marc21: {"260": cg, "262": cd, "264": c, "261": d}, or: [issue number]}
  issue number:  # which an old 262 has in $c
    {unimarc: {"071": a}, marc21: {"028": a}, checked: false}
  extent:
    {unimarc: {"215": a-z}, marc21: {"30[05]": a-g}}
  series:
    unimarc: {"225": adefhiv, "410": thiv, "410/(200|225|5[03]0)": ahiv}
    marc21: {"4[0149]0 411": anptv, "830": anpv, "8[01]0 811": tv, "760": tsg}
    or: [link]
  person:
    unimarc: {"7[02][0-3] 4../7[02][12]": abcdfg, "730": a}
    marc21: {"[17]00": abcdq, "720": a}
    headings: true
    until: t
  body:
    unimarc: {"71[0-36] 74[0-2] 4../71[12]": abcdefgh}
    marc21: {"[17]10": abcdgn, "[17]11": acdegnq}
    headings: true
    until: t
  subject:
    unimarc: {"(4../)?(60[0-8]|61[067]|623|63[12])": a-np-z, "615": ax-z}
    marc21: {"6[013]0 64[78] 65[013-8] 662": a-df-hk-z, "611": a-hk-z}
    headings: true
  note:
    unimarc: {"3..": a-tv-z, "207": a}
    marc21: {"5..": a-tv-z, "31. 321": ab, "362 86[6-8]": az, "34[04-8] 38[0-6]": a}
    or: [other detail]
  other detail:
    unimarc: {"2[3-9]. 59.": a-z}
    marc21: {"037 25[4-8] 34. 351": a-z}
    checked: false
  language:
    unimarc: {"101": a}
    marc21: {"008": 35-37, "041": ad}
    values: (?!und|zxx|mul|xxx)[a-z]{3}
  original language:
    {unimarc: {"101": c}, marc21: {"041": h}, values: "(?!und|zxx|mul|xxx)[a-z]{3}"}
  standard number:
    unimarc: {"01[0-13-7] 07[1-3]": az, "011": y}
    marc21: {"02[0-478] 088": az, "022": y}
    values: '\d[\d-]{5,}[\dx]'
  class number:
    unimarc: {"67[56] 68[06]": a}
    marc21: {"05[025] 060 070 08[0234]": a}
    values: '\S*\d\S*'
  link:
    unimarc: {"4(?!10).. 545": athil, "4(?!10)../(200|225|5[03]0)": ahi, "4../7[0-2][01]": ab}
    marc21: {"76[1-9] 7[78].": ast}
    or: [series, other title, link detail]
  link detail:
    unimarc: {"4..": b-z}
    marc21: {"7[6-8].": b-z, "8[01][01]": a-z}
    checked: false
  URL:
    {unimarc: {"856": u}, marc21: {"85[67]": u}, values: '\S+'}
  # The barcode and the call number, in the layouts that are widespread. A profile adds its own.
  item:
    unimarc: &items {"995": fk, "952": po, "852": hijmp, "949 999": ai, "930": a, "915": b, "876": p}
    marc21: *items
    values: '\b(?!null\b)\w+'  # PMB writes NULL for no value
    or: [local field]
  local field:
    {unimarc: {"9.. 09. 852": a-z0-9}, marc21: {"9.. 09. 852 87[6-8]": a-z0-9}, checked: false}
  type of material:  # under LDR are the record's type and its level
    or: [second type]
    kinds:
      text: {unimarc: {LDR: "[ab]"}, marc21: {LDR: "[at]"}}
      manuscript: {unimarc: {LDR: "[bdf]"}, marc21: {LDR: "[tdf]"}}
      score: {unimarc: {LDR: "[cd]"}, marc21: {LDR: "[cd]"}}
      map: {unimarc: {LDR: "[ef]"}, marc21: {LDR: "[ef]"}}
      film or video: {unimarc: {LDR: g}, marc21: {LDR: g}}
      spoken recording: {unimarc: {LDR: i}, marc21: {LDR: i}}
      music recording: {unimarc: {LDR: j}, marc21: {LDR: j}}
      picture: {unimarc: {LDR: k}, marc21: {LDR: k}}
      computer file: {unimarc: {LDR: l}, marc21: {LDR: m}}
      mixed materials: {unimarc: {LDR: m}, marc21: {LDR: "[op]"}}
      object: {unimarc: {LDR: r}, marc21: {LDR: r}}
      continuing resource: {unimarc: {LDR: ".[si]"}, marc21: {LDR: ".[si]"}}
      component part: {unimarc: {LDR: ".a"}, marc21: {LDR: ".[ab]"}}
  second type:  # an e-book is a computer file in one format and text in the other
    checked: false
    kinds:
      text: {unimarc: {"135": '..\$ad'}}
      computer file: {unimarc: {"135": ""}, marc21: {"006": m, "007": c}}
      component part: {marc21: {LDR: .d}}
  carrier:
    kinds:
      videodisc: {unimarc: {"115": '..\$ac.{14}b'}, marc21: {"007": vd}}
      videocassette: {unimarc: {"115": '..\$ac.{14}c'}, marc21: {"007": vf}}
      video cartridge or reel: {unimarc: {"115": '..\$ac.{14}[ad]'}, marc21: {"007": "v[cr]"}}
      film cartridge or cassette: {unimarc: {"115": '..\$aa.{7}[bc]'}, marc21: {"007": "m[cf]"}}
      filmstrip: {unimarc: {"115": '..\$ab.{7}[g-j]'}, marc21: {"007": "g[cdfo]"}}
      transparency: {unimarc: {"115": '..\$ab.{7}l'}, marc21: {"007": gt}}
      audio cartridge: {unimarc: {"126": '..\$ad'}, marc21: {"007": sg}}
      audio cylinder: {unimarc: {"126": '..\$af'}, marc21: {"007": se}}
      magnetic disk: {unimarc: {"135": '..\$a.j'}, marc21: {"007": cj}}
      poster: {unimarc: {"116": '..\$a.{16}ad'}, marc21: {"007": kk}}
      postcard: {unimarc: {"116": '..\$a.{16}ae'}, marc21: {"007": kp}}
      sheet map: {unimarc: {"124": '.*\$b[dj]'}, marc21: {"007": aj}}
      film reel: {unimarc: {"115": '..\$aa.{7}a'}, marc21: {"007": mr}}
      slide: {unimarc: {"115": '..\$ab.{7}k'}, marc21: {"007": gs}}
      audio disc: {unimarc: {"126": '..\$aa'}, marc21: {"007": sd}}
      audiocassette: {unimarc: {"126": '..\$ac'}, marc21: {"007": ss}}
      sound tape reel: {unimarc: {"126": '..\$ab'}, marc21: {"007": st}}
      microfilm: {unimarc: {"130": '..\$a[bcdh]'}, marc21: {"007": "h[bcdhj]"}}
      microfiche: {unimarc: {"130": '..\$a[ef]'}, marc21: {"007": "h[ef]"}}
      online resource: {unimarc: {"135": '..\$a.r'}, marc21: {"007": cr}}
      optical disc: {unimarc: {"135": '..\$a.o'}, marc21: {"007": co}}
      atlas: {unimarc: {"124": '.*\$ba'}, marc21: {"007": ad}}
      globe: {unimarc: {"124": '.*\$bc'}, marc21: {"007": d}}

authority:
  heading:
    unimarc: {"2..": &unimarc_heading a-nqs-z}
    marc21: {"1..": &marc21_heading a-hj-z}
    headings: true
    or: [parallel heading]
  parallel heading:
    {unimarc: {"7..": *unimarc_heading}, marc21: {"7[0-6].": a-df-hk-vx-z}, headings: true}
  see reference:
    {unimarc: {"4..": *unimarc_heading}, marc21: {"4(?!11)..": a-df-hk-vx-z, "411": a-hk-vx-z}, headings: true}
  see also reference:
    {unimarc: {"5..": *unimarc_heading}, marc21: {"5(?!11|48)..": a-df-hk-vx-z, "511": a-hk-vx-z}, headings: true}

# Fields in which each subfield is a term of its own.
keywords: {unimarc: ["610"], marc21: ["653"]}

# Codes for one language. The first is the current one.
languages:
  [alb sqi, arm hye, baq eus, chi zho, cze ces, dut nld, fre fra, geo kat, ger deu, gre ell, hrv scr,
   ice isl, mac mkd, may msa, per fas, rum ron mol, slo slk, srp scc, tib bod, wel cym, gla gae,
   gle iri, epo esp, glg gag, fry fri, oci lan, tgl tag, tat tar, sin snh, mlg mla, gez eth]

# What no cataloguer would write. It counts only where the record did not have it before.
oddities:
  a doubled comma:
    unimarc: {"2[01]. 225 [4-7]..": ', ?(\$.)? ?,'}
    marc21: {"[12467].. 8[0-3].": ', ?(\$.)? ?,'}
  a doubled mark:
    marc21: {"[12467].. 300 8[0-3].": ' [:;/=]( |\$.)+[:;/=] |\.\$.\. '}
  a number as a series title:
    unimarc: {"225": '\$a\W*\d+\W*(\$|$)', "410": '\$t\W*\d+\W*(\$|$)'}
    marc21: {"490 830": '\$a\W*\d+\W*(\$|$)', "8[01][01]": '\$t\W*\d+\W*(\$|$)'}
  words in place of a relator code:
    unimarc: {"7..": '\$4[^\d\x1f]{4}'}
    marc21: {"[17]..": '\$4(?!http)[^\d\x1f]{4}'}
