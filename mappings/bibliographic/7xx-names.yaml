# A record has one main entry, so a second goes to the next mapping for its tag. Coming from
# MARC 21, `roles` sends an author, or a name with no role, to 7X1.
bibliographic:
  fields:
    family as main entry: {unimarc: "720 ##", marc21: "100 3#", heading: family, stop: statement}
    person as main entry: {like: family as main entry, unimarc: "700 # form", marc21: "100 form #", heading: person}
    body as main entry: {like: family as main entry, unimarc: "710 0 form", marc21: "110 form #", heading: body}
    meeting as main entry: {like: family as main entry, unimarc: "710 1 form", marc21: "111 form #", heading: meeting}

    family: {unimarc: "721 ##", marc21: "700 3#", heading: family, roles: ["070"], stop: statement,
             unless: [name of a related work]}
    person: {like: family, unimarc: "701 # form", marc21: "700 form #", heading: person}
    body: {like: family, unimarc: "711 0 form", marc21: "710 form #", heading: body}
    meeting: {like: family, unimarc: "711 1 form", marc21: "711 form #", heading: meeting}

    secondary family: {like: family, roles: [], unless: [], unimarc: "722 ##", subfields: &copy {"5": "5"}}
    secondary person: {like: person, roles: [], unless: [], unimarc: "702 # form", subfields: *copy}
    secondary body: {like: body, roles: [], unless: [], unimarc: "712 0 form", subfields: *copy}
    secondary meeting: {like: meeting, roles: [], unless: [], unimarc: "712 1 form", subfields: *copy}

    second family: {like: family, only: unimarc, unimarc: "720 ##"}
    second person: {like: person, only: unimarc, unimarc: "700 # form"}
    second body: {like: body, only: unimarc, unimarc: "710 0 form"}
    second meeting: {like: meeting, only: unimarc, unimarc: "710 1 form"}
    second MARC 21 family: {like: family, only: marc21, roles: [], marc21: "100 3#"}
    second MARC 21 person: {like: person, only: marc21, roles: [], marc21: "100 form #"}
    second MARC 21 body: {like: body, only: marc21, roles: [], marc21: "110 form #"}
    second MARC 21 meeting: {like: meeting, only: marc21, roles: [], marc21: "111 form #"}

    former owner: {like: secondary person, only: unimarc, unimarc: "703 # form", adds: &owner {marc21: {"4": fmo}}, order: &last {marc21: "*5"}}
    former owning body: {like: secondary body, only: unimarc, unimarc: "713 0 form", adds: *owner, order: *last}
    former owning meeting: {like: secondary meeting, only: unimarc, unimarc: "713 1 form", adds: *owner, order: *last}
    former owning family: {like: secondary family, only: unimarc, unimarc: "723 ##", adds: *owner, order: *last}

    trademark as a name:
      only: unimarc
      unimarc: "716 ##"
      marc21: "710 2#"
      subfields: {a: a, c: {join: " ", enclose: "()"}, f: {join: " ", enclose: "()"}, "3": "0"}
      order: {marc21: "*0"}
      stop: statement
    uncontrolled name:
      {unimarc: "730 entity #", marc21: "720 entity #", subfields: {a: a, "4": {marc21: "4", convert: relator}}, unpunctuate: true}
    law or liturgy as main entry:
      only: unimarc
      unimarc: "740 # form"
      marc21: "110 1#"
      subfields:
        a: a
        b: {marc21: b, before: "."}
        c: {join: " ", enclose: "()"}
        t: {marc21: t, before: "."}
        e: {marc21: g, before: "."}
        f: {marc21: f, before: "."}
        i: {marc21: p, before: "."}
        l: {marc21: k, before: "."}
        n: {marc21: g, before: "."}
        "3": "0"
      order: {marc21: "*0"}
      stop: statement
    second law or liturgy: {like: law or liturgy as main entry, marc21: "710 1#"}
    law or liturgy: {like: second law or liturgy, unimarc: "741 # form"}
    secondary law or liturgy: {like: second law or liturgy, unimarc: "742 # form"}

  unknown_role: "570"

  indicators:
    entity: {pairs: {"0": " ", "1": "1", "2": "2"}}
