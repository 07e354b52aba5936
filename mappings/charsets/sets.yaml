# Byte tables. Each row gives the characters from that byte on; "_" marks a byte with no meaning.
# A combining mark precedes its letter in the bytes.
tables:
  iso5426:
    "A1": "¡„£$¥†§′‘“«♭©℗®"
    "B0": "ʻʼ‚___‡·″’”»♯\u02b9\u02ba¿"
    "C0": "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c"
    "D0": "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d_\ufe20\ufe21\ufe23"
    "E1": "ÆĐ___Ĳ_ŁØŒ_Þ"
    "F1": "æđð_ıĳ_łøœßþ"
  iso5428:
    "A1": "\u0300\u0301\u0308\u0342\u0313\u0314\u0345"
    "B0": "«»“”\u0374\u0375_____\u0387___\u037e"
    "C1": "ΑΒ_ΓΔΕϚϜΖΗΘΙΚΛΜΝΞΟΠϞΡΣ_ΤΥΦΧΨΩϠ"
    "E1": "αβϐγδεϛϝζηθικλμνξοπϟρσςτυφχψωϡ"
  iso6937:
    "A0": "\xa0¡¢£_¥_§¤‘“«←↑→↓"
    "B0": "°±²³×µ¶·÷’”»¼½¾¿"
    "C1": "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308_\u030a\u0327_\u030b\u0328\u030c"
    "D0": "—¹®©™♪¬¦____⅛⅜⅝⅞"
    "E0": "\u2126ÆÐªĦ_ĲĿŁØŒºÞŦŊŉ"
    "F0": "ĸæđðħıĳŀłøœßþŧŋ\xad"
  advance-greek:
    "81": "αβγδεζηθικλμνξοπρςστυφχψω"
    "9D": "\u0301\u0308\ue000"  # tonos, dialytika, and the prefix that makes a capital
  # ISO 6630: non-sort begin and end, and the joiners.
  controls:
    "88": "\x98\x9c___\u200d\u200c"

# ISO 6937 allows only these letters under each mark. Before a space a mark stands alone.
iso6937_letters:
  "\u0300": aeiou
  "\u0301": aceilnorsuyz
  "\u0302": aceghijosuwy
  "\u0303": ainou
  "\u0304": aeiou
  "\u0306": agu
  "\u0307": cegiz
  "\u0308": aeiouy
  "\u030a": au
  "\u0327": cgklnrst
  "\u030b": ou
  "\u0328": aeiu
  "\u030c": cdelnrstz
iso6937_spacing:
  {"\u0301": "´", "\u0304": "¯", "\u0306": "˘", "\u0307": "˙", "\u0308": "¨", "\u030a": "˚",
   "\u0327": "¸", "\u030b": "˝", "\u0328": "˛", "\u030c": "ˇ"}

# UNIMARC's code for a set in 100 $a, and the last byte of the escape that designates it.
unimarc_sets: {"01": "@", "02": N, "03": P, "04": Q, "05": S}

# MarcEdit's names for MARC-8 bytes. A letter and a mark's name, as in {Scommab}, need no entry.
mnemonics:
  {esc: 1B, Lstrok: A1, Ostrok: A2, Dstrok: A3, THORN: A4, AElig: A5, OElig: A6, softsign: A7,
   middot: A8, flat: A9, reg: AA, plusmn: AB, Ohorn: AC, Uhorn: AD, mlrhring: AE, mllhring: B0,
   lstrok: B1, ostrok: B2, dstrok: B3, thorn: B4, aelig: B5, oelig: B6, hardsign: B7, inodot: B8,
   pound: B9, eth: BA, ohorn: BC, uhorn: BD, deg: C0, scriptl: C1, phono: C2, copy: C3, sharp: C4,
   iquest: C5, iexcl: C6, hooka: E0, grave: E1, acute: E2, circ: E3, tilde: E4, macr: E5, breve: E6,
   dot: E7, uml: E8, caron: E9, ring: EA, llig: EB, rlig: EC, rcommaa: ED, dblac: EE, candra: EF,
   cedil: F0, ogon: F1, dotb: F2, dbldotb: F3, ringb: F4, dblunder: F5, under: F6, commab: F7,
   rcedil: F8, breveb: F9, ldbltil: FA, rdbltil: FB, commaa: FE,
   alif: AE, ayn: B0, mlprime: A7, mlPrime: B7, diaer: E8, hookl: F7, hookr: F1, circb: F4,
   vlineb: F2, joiner: 8D, nonjoin: 8E,
   # These follow {esc}.
   latin: "2842", cyril: 284E, hebrew: "2832", arab: "2833", cjk: "2431", greek: "67", sub: "62",
   super: "70"}

# Its names for other characters, where HTML has no such name or means something else by it.
mnemonic_characters:
  {space: " ", pipe: "|", squf: "|", hyphen: "-", spcirc: ^, spgrave: "`", sptilde: "~",
   spundscr: _, asuper: ª, osuper: º, No: №, rdquofh: “, rsquor: ’, agr: α, bgr: β, ggr: γ,
   DJEcy: Ђ, djecy: ђ, DZEcy: Ѕ, dzecy: ѕ, DZHEcy: Џ, dzhecy: џ, GEcy: Ґ, gecy: ґ, GHcy: Г, ghcy: г,
   GJEcy: Ѓ, gjecy: ѓ, Hcy: Х, hcy: х, Iumlcy: Ї, iumlcy: ї, IYcy: И, iycy: и, JEcy: Ј, jecy: ј,
   JIcy: Ї, jicy: ї, KJEcy: Ќ, kjecy: ќ, LJEcy: Љ, ljecy: љ, NJEcy: Њ, njecy: њ, TSHEcy: Ћ,
   tshecy: ћ, Ubrevecy: Ў, ubrevecy: ў, ZHuacy: Ж, zhuacy: ж}
