# A heading in a second script: UNIMARC $6 and $7, MARC 21 880 and $6.
links:
  marc21_tag: "880"
  reason: a  # UNIMARC $6/0: another script
  unlinked: "00"
  latin: ba
  # UNIMARC script code: the MARC 21 codes for it. The first is the one written.
  scripts:
    ba: ["(B", Latn]
    ca: ["(N", Cyrl, "(Q"]
    ga: ["(S", Grek]
    ha: ["(2", Hebr]
    fa: ["(3", Arab, "(4"]
    ea: ["$1", Hani, Hans, Hant]
    da: [Jpan]
    db: [Hani]
    dc: [Hrkt]
    ka: [Kore, Hang]
    ia: [Thai]
    ja: [Deva]
    la: [Taml]
    ma: [Geor]
    mb: [Armn]
