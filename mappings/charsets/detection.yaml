# The sets that detection chooses among. Where two read a file alike, the earlier is named.
candidates:
  [marc8, iso5426, iso5428, iso8859-7, cp1253, cp737, cp1251, cp866, koi8-r,
   latin-1, cp1252, cp1254, iso6937, advance-greek]
# These must read clearly better to be chosen. Where one comes close, it is named in a warning.
less_common:
  [cp1250, iso8859-2, iso8859-15, cp850, cp852, cp1257, iso8859-5, mac-roman, cp869, mac-greek]
# Greek capitals read as small KOI8-R letters, and are by far the commoner in catalogues.
handicaps: {koi8-r: 3}

# The reading of a file that costs least is the likeliest. A cost is about minus the logarithm of
# how often catalogues use something. A word is priced by languages.yaml, and costs this much more
# if it is not in the language of the others:
foreign_word: 5

# What a character costs if it is no letter, or if its word suits no language.
ascii: 3
other: 10
control: 16
costs:
  "αοιετν": 2.7
  "ηρσκπμλυςάίέό": 3.4
  "γδωχθήύώφβ": 4.4
  "ξζψ": 5.6
  "ϊϋΐΰ": 7.5
  "оеаинтср": 2.7
  "влкмдпуяы": 3.6
  "гзбчйьх": 4.4
  "жшюцщэфі": 5.6
  "ъёїєўјљњћђ": 7.5
  "é": 3.5
  "èàáíóüöäçñãú\x98\x9c\x88\x89": 5.5
  "čšžāīūḥ": 7.3
  "êëôâåøłß«»“”„‘’–—°·΄©\xa0": 6.5
  "řěýćśżąęńîûùïõòìœæőűăşţșțğıi̇þðēōṣṭḍẓḳṿʻʼ\u02b9\u0374£€§…ºª№\u0361\ufe20\ufe21": 8
  "ďťňľůźđ": 9

# Spellings that real text seldom has, each with its cost. From 7 up a word counts as odd.
oddities:
  # Whole catalogues are in capitals, so a run of them costs no more than one.
  '[{CAPITALS}]+': 0.7
  # an escape to another set that was not followed
  '\x1b[$()]': 20
  # two scripts in a word
  '[A-Za-zÀ-ÖØ-öø-ž](?=[Ά-ώЀ-џ])|[Ά-ώЀ-џ](?=[A-Za-zÀ-ÖØ-öø-ž])': 7
  # a capital inside a word
  '[a-z{small}](?=[{CAPITALS}])|[A-Z{CAPITALS}][{CAPITALS}](?=[a-z{small}]{2})|[{small}](?=[A-Z])': 7
  # a symbol that touches a letter
  '[^\s\w\x00-\x7f\x88\x89\x98\x9c«“„‘’–—·…¡¿©΄\u0300-\u036f\u0590-\u06ff\ufe20-\ufe23](?=[^\W\d])|[^\W\d][¢£¤¥¦§¨¬¯±¶¸¼½¾×÷†‡‰\u2500-\u25ff]': 8
  # a quotation mark or another sign inside a word
  '[^\W\d][„‚“”‘«»‹›¡¿©®§´΄™ˇ˘˙˛˝$²³¹µƒªº\x89\x9c](?=[^\W\d])': 7
  # a fraction or a raised figure before a word, and a letter before a year, where © would be
  '[¼½¾¹²³ªºµ©®](?=[a-z{small}]{2})|[¼½¾¹²³ªº](?=[^\W\d]{2})|(?<!\w)[À-ž](?=\d{4})': 7
  '(?<!\w)[ˇ˘˙˛˝¨¸](?=[^\W\d])': 7
  # the second half of a tie without the first
  '(?<![^ ])[^ \ufe20\ufe22]*[\ufe21\ufe23]': 9
  # a dash inside a word, which is how ISO 6937 reads ISO 5426's cedilla
  '[^\W\d]—(?=[^\W\d])': 4
  '[^\W\d]—(?=[cC][aouãõAOUÃÕ])|[^\W\d]–(?=[a-z]{2})': 7
  # an apostrophe where Ά should be
  '(?<!\w)[’‘](?=[β-δζθκ-ξπ-τφ-ψΒ-ΔΖΘΚ-ΞΠ-ΤΦ-Ψ])|[Α-Ω]’(?=[Β-ΔΖΘΚ-ΞΠ-ΤΦ-Ψ])': 7
  # a mark that its letter does not take
  '(?<=[!-~Α-ω])[\u0300-\u030f\u0311-\u0360]': 7
  'ς(?=[Ά-ώ])': 7
  # stigma, digamma or koppa in a word: MARC-8's Latin letters, after a lost escape
  '[Ϙ-ϡ](?=[α-ω])|(?<=[α-ω])[Ϙ-ϡ](?![ʹ΄ʹ])': 7
  '[α-ώ]σ(?![\w.’''])': 4
  '[ά-ίό-ώ][α-ω]*[ά-ίό-ώ]': 4
  '(?<!\w)[Α-Ωα-ω][α-ω]{4,}(?!\w)': 2
  '[α-ώ]{2}[βγδζθκλμπτφχ](?![\w.’''])|[Α-Ω]{3}[ΒΓΔΖΘΚΛΜΠΤΦΧ](?![\w.])': 3
  '(?i:[βγδζθκ-ξπ-τφ-ψ]{4}|[б-джзк-нп-тф-щ]{5}|[жшщцчх]{3})': 4
  '(?i:(?<!\w)[ьыъ]|[аеиоуыэюяй][ьыъ]|[б-джзк-нп-тф-щ]й)': 7
  '[À-ÖØ-öø-ž]{3}(?=[À-ÖØ-öø-ž])': 7
  # what Greek turns into when it is read as Cyrillic
  '(?i:[аеиоуыэюя]{3}|(?<!\w)й|[бвгдзклмнпрстфхцчшщ]я[аеиоуы]|[гкхжшчщ][ыя]|ц[бгдйклмнрс]|я[аиоуы])': 4
