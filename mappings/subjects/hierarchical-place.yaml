headings:
  hierarchical place:
    unimarc: {tag: "617", indicators: ["#", "#"]}
    marc21: {tag: "662", indicators: ["#", "#"]}
    elements: hierarchical place
    spare: other feature
    subdivided: false

elements:
  hierarchical place:
    country: {unimarc: a, marc21: a}
    larger area: {only: unimarc, unimarc: o, marc21: a}
    state: {unimarc: b, marc21: b}
    intermediate jurisdiction: {unimarc: c, marc21: c}
    city: {unimarc: d, marc21: d}
    city subsection: {unimarc: k, marc21: f}
    other feature: {unimarc: m, marc21: g}
    extraterrestrial area: {unimarc: n, marc21: h}
    venue: {only: unimarc, unimarc: e, marc21: f, nearest: true}
    date: {only: unimarc, unimarc: f, join: " ", enclose: "()", nearest: true}
    season: {only: unimarc, unimarc: g, join: " ", enclose: "()", nearest: true}
    occasion: {only: unimarc, unimarc: h, join: " ", enclose: "()", nearest: true}
    final date: {only: unimarc, unimarc: i, join: " ", enclose: "()", nearest: true}
