# A heading in a second script: UNIMARC $6 and $7, MARC 21 880 and $6.
links:
  marc21_tag: "880"
  reason: a  # UNIMARC $6/0: another script
  unlinked: "00"
  latin: ba
  regular: ba  # of a pair, the script that MARC 21 gets in the regular field
  right_to_left: [ha, fa]
  east_asian: [ea, da, db, dc, ka]  # MARC 21 has one code for them, that of the first
  languages: {jpn: da, kor: ka}  # for a text in Chinese characters alone
  # For a field that names no script. One with none of these letters is in Latin.
  letters:
    {da: '[\u3041-\u30fa]', ka: '[\u1100-\u11ff\uac00-\ud7af]', ea: '[\u3400-\u9fff]', ha: '[\u05d0-\u05ea]',
     fa: '[\u0620-\u06d3]', ca: '[\u0400-\u04ff]{2}', ga: '[Ά-ώ\u1f00-\u1ffc]{2}', ia: '[\u0e01-\u0e5b]',
     ja: '[\u0900-\u097f]', la: '[\u0b80-\u0bff]', ma: '[\u10a0-\u10ff]', mb: '[\u0531-\u0587]'}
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
