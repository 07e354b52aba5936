# What each format allows in its subject fields. "+" marks a repeatable subfield, "#" a blank.
# `tolerated` subfields occur in practice but are never written.
# `foreign` patterns show that a 600 or 610 belongs to the other format; "$" starts a subfield.
everywhere:
  unimarc: R+ 6+ 7 9+
  marc21: 6 8+ 9+

fields:
  unimarc:
    "600":
      indicators: ["#", "01"]
      subfields: a b c+ d f g o+ p j+ x+ y+ z+ 2 3+ 4+
      tolerated: t
      foreign: ['\$d[^$]*\d{3}', '\$[0qv]']
    "601":
      indicators: ["01", "012"]
      subfields: a b+ c+ d e f g h o+ j+ x+ y+ z+ 2 3+ 4+
      tolerated: t
    "602": {indicators: ["#", "#"], subfields: a c d+ f o+ j+ x+ y+ z+ 2 3+ 4+, tolerated: t}
    "604":
      indicators: ["#", "#"]
      # Advance writes the name's and the title's own subfields here.
      subfields: a t j+ x+ y+ z+ 1+ 2 3+ 4+ b+ c+ d+ e f g h+ i+ k l+ m n+ o+ p q r+ s+ u w
    "605": {indicators: ["#", "#"], subfields: a h+ i+ k l m n+ q r+ s+ u w j+ x+ y+ z+ 2 3+}
    "606": {indicators: ["#012", "#"], subfields: a j+ x+ y+ z+ 2 3+}
    "607": {indicators: ["#", "#"], subfields: a j+ x+ y+ z+ 2 3+}
    "608": {indicators: ["#", "#"], subfields: a j+ x+ y+ z+ 2 3+ 5}
    "610": {indicators: ["012", "#"], subfields: a+, foreign: ['\$[b-z0]']}
    "617": {indicators: ["#", "#"], subfields: a+ b c+ d e+ f+ g h i k+ m+ n+ o+ 2 3}
  marc21:
    "600":
      indicators: ["013", "01234567"]
      subfields: a b c+ d e+ f g+ h j+ k+ l m+ n+ o p+ q r s+ t u v+ x+ y+ z+ 0+ 1+ 2 3 4+ 7+
      foreign: ['\$b[^$]*[^\W\dIVXLC]{4}', '^(?!.*\$[tk]).*\$f']
      final_stop: true
    "610":
      indicators: ["012", "01234567"]
      subfields: a b+ c+ d+ e+ f g+ h k+ l m+ n+ o p+ r s+ t u v+ x+ y+ z+ 0+ 1+ 2 3 4+ 7+
      final_stop: true
    "611":
      indicators: ["012", "01234567"]
      subfields: a c+ d+ e+ f g+ h j+ k+ l n+ p+ q s+ t u v+ x+ y+ z+ 0+ 1+ 2 3 4+ 7+
      final_stop: true
    "630":
      indicators: ["0123456789", "01234567"]
      subfields: a d+ e+ f g+ h k+ l m+ n+ o p+ r s+ t v+ x+ y+ z+ 0+ 1+ 2 3 4+ 7+
      final_stop: true
    "647": {indicators: ["#", "01234567"], subfields: a c+ d g+ v+ x+ y+ z+ 0+ 1+ 2 3}
    "648": {indicators: ["#", "01234567"], subfields: a v+ x+ y+ z+ 0+ 1+ 2 3 7+}
    "650":
      indicators: ["#012", "01234567"]
      subfields: a b c d e+ g+ v+ x+ y+ z+ 0+ 1+ 2 3 4+ 7+
      final_stop: true
    "651":
      indicators: ["#", "01234567"]
      subfields: a e+ g+ v+ x+ y+ z+ 0+ 1+ 2 3 4+ 7+
      final_stop: true
    "653": {indicators: ["#012", "#0123456"], subfields: a+ 0+ 1+ 5 7+, tolerated: "2"}
    "654":
      {indicators: ["#012", "#"], subfields: a+ b+ c+ e+ v+ y+ z+ 0+ 1+ 2 3 4+, final_stop: true}
    "655":
      indicators: ["#0", "01234567"]
      subfields: a b+ c+ v+ x+ y+ z+ 0+ 1+ 2 3 5 7+
      final_stop: true
    "656": {indicators: ["#", "7"], subfields: a k v+ x+ y+ z+ 0+ 1+ 2 3, final_stop: true}
    "657": {indicators: ["#", "7"], subfields: a v+ x+ y+ z+ 0+ 1+ 2 3, final_stop: true}
    "658": {indicators: ["#", "#"], subfields: a b+ c d 0+ 1+ 2, final_stop: true}
    "662":
      {indicators: ["#", "#"], subfields: a+ b c+ d e+ f+ g+ h+ 0+ 1+ 2 4+, final_stop: true}

# The fields that a 604 embeds.
embedded_fields:
  "700": {indicators: ["#", "01"], subfields: a b c+ d f g k+ o+ p 3 4+}
  "710": {indicators: ["01", "012"], subfields: a b+ c+ d e f g h o+ p 3 4+}
  "720": {indicators: ["#", "#"], subfields: a c d+ f o+ 3 4+}
  "500":
    {indicators: ["01", "01"], subfields: a b+ h+ i+ k l+ m n+ q r+ s+ u v w j+ x+ y+ z+ 2 3+}
  "501": {indicators: ["012", "#"], subfields: a b+ e k m r+ s+ u w j+ x+ y+ z+ 2 3+}

subject_block: "6"  # other tags that start with this pass through and are counted

# Subfield codes typed with the keyboard left in Greek, or with a Cyrillic look-alike.
mistyped_codes:
  {α: a, β: b, ψ: c, δ: d, ε: e, φ: f, γ: g, η: h, ι: i, ξ: j, κ: k, λ: l, μ: m, ν: n, ο: o, π: p,
   ρ: r, σ: s, τ: t, θ: u, ω: v, ς: w, χ: x, υ: y, ζ: z, а: a, с: c, е: e, х: x, у: y}
