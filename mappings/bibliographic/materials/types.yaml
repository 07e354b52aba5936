# The 336, 337 and 338 that a MARC 21 record gets where it has none of that tag.
# Each code has its signs, of which one must hold. Under `none` are signs that the list would be incomplete.
bibliographic:
  rda_types: true
  restating:
    types once: {side: unimarc, tags: ["181", "182", "183"]}
  implied_types:
    content type:
      txt: [{LDR/06: "[at]", 008/23: "[^f]"}, {LDR/06: m, 008/26: d}]
      tct: [{LDR/06: "[at]", 008/23: f}]
      ntm: [{LDR/06: "[cd]", 008/23: "[^f]"}]
      tcm: [{LDR/06: "[cd]", 008/23: f}]
      cri: [{LDR/06: "[ef]", 008/25: "[^d]", 008/29: "[^f]", 007/00-01: "(?!aq).*"}]
      crf: [{LDR/06: "[ef]", 008/25: d}, {LDR/06: "[ef]", 007/00-01: aq}]
      spw: [{LDR/06: i, 008/30-31: "(?!s ).*"}]
      snd: [{LDR/06: i, 008/30-31: "s "}]
      prm: [{LDR/06: j}]
      sti: [{LDR/06: k}, {LDR/06: g, 007/00: g}]
      tdi: [{LDR/06: g, 007/00: "[mv]"}]
      tdf: [{LDR/06: r}]
      cop: [{LDR/06: m, 008/26: "[bg]"}]
      cod: [{LDR/06: m, 008/26: a}]
    media type:
      n:
        - {LDR/06: "[atcd]", 008/23: "[ dfr]"}
        - {LDR/06: "[efk]", 008/29: "[ dfr]"}
        - {LDR/06: "[efk]", 008/29: "[|]", 007/00: "[adk]"}
        - {LDR/06: r, 008/33: "[^p]"}
      s: [{007/00: s}]
      v: [{007/00: v}]
      g: [{007/00: "[gm]"}]
      h: [{007/00: h}, {LDR/06: "[atcd]", 008/23: "[abc]"}]
      p: [{LDR/06: r, 008/33: p}]
      c: [{007/00: c}, {LDR/06: m}, {LDR/06: "[atcd]", 008/23: "[oqs]"}, {LDR/06: "[efgk]", 008/29: "[oqs]"}]
      none: [{LDR/06: "[atcd]", 008/23: "[|]"}, {LDR/06: o}]
    carrier type:
      nc: [{007/00-01: ad, 008/29: "[ |]"}]
      nr: [{007/00: d}, {LDR/06: r, 008/33: "[^p]"}]
      pp: [{LDR/06: r, 008/33: p}]
      sd: [{007/00-01: sd}]
      ss: [{007/00-01: ss}]
      st: [{007/00-01: st}]
      sg: [{007/00-01: sg}]
      se: [{007/00-01: se}]
      si: [{007/00-01: si}]
      sq: [{007/00-01: sq}]
      sw: [{007/00-01: sw}]
      vd: [{007/00-01: vd}]
      vf: [{007/00-01: vf}]
      vc: [{007/00-01: vc}]
      vr: [{007/00-01: vr}]
      mr: [{007/00-01: mr}]
      mc: [{007/00-01: mc}]
      mf: [{007/00-01: mf}]
      gs: [{007/00-01: gs}]
      gt: [{007/00-01: gt}]
      gc: [{007/00-01: gc}]
      gd: [{007/00-01: gd}]
      gf: [{007/00-01: "g[fo]"}]
      ha: [{007/00-01: ha}]
      hb: [{007/00-01: hb}]
      hc: [{007/00-01: hc}]
      hd: [{007/00-01: hd}]
      he: [{007/00-01: he}]
      hf: [{007/00-01: hf}]
      hg: [{007/00-01: hg}]
      hh: [{007/00-01: hh}]
      cr: [{007/00-01: cr}]
      cd: [{007/00-01: "c[jmo]"}]
      ce: [{007/00-01: cc}]
      cb: [{007/00-01: cb}]
      ca: [{007/00-01: ca}]
      cf: [{007/00-01: cf}]
      ch: [{007/00-01: ch}]
      # No code tells a volume from a sheet, and the disc in a book is not the book's carrier.
      none:
        - {LDR/06: "[atcd]", 008/23: "[ |dfr]"}
        - {LDR/06: "[efk]", 008/29: "[ |dfr]", 007/00-01: "(?!ad|d).*"}
        - {LDR/06: o}

  # A record with one of these signs was not converted from UNIMARC, so its types are a cataloguer's.
  own_types: [{"040": '.*\$erda.*'}, {LDR/18: "[^ic]"}]
