marks:
  closing: ".?!)]-–;…。؟"  # a heading that ends in one of these takes no final stop
  sentence: ".?!-–…。؟"    # nor does a stop follow these inside a heading
  quotes: '"”'           # a stop goes inside these
  group_separator: " :"
  commas: {"،": '[\u0600-\u06ff]$'}  # the comma to use after text in another script
  # A stop where MARC 21 puts none is taken for an abbreviation's, unless it follows one of these.
  whole_word: '$(?:(?<=\d{3})|(?<=[)\]])|(?<=[A-Za-zà-ž]{4}[aeiouyéhklnstdm])|(?<=[Ά-ώ]{3}[αεηιουωάέήίόύώς])|(?<=[А-яё]{4}[аеиоуыэюяйь]))'
  # A Greek word of several syllables that has no accent, and ends in one of `cut_after`,
  # was cut short.
  cut_short: '[Α-Ωα-ω][α-ω]*(?<=[αεηιουωΑΕΗΙΟΥΩ])[βγδζθκ-ξπρστφχψ]+[αεηιουω][α-ω]+'
  cut_after: βγδζθκλμπρστφχ

# How files mark an initial article: begin, end. All are read. The first pair is the one written,
# unless unimarc_conventions names another.
non_sort:
  - ["\x98", "\x9c"]
  - ["\x88", "\x89"]
  - ["<<", ">>"]
  - ["≠NSB≠", "≠NSE≠"]
  - ["=\u0338NSB=\u0338", "=\u0338NSE=\u0338"]  # the same, decomposed
  - ["#", "\t"]
  - ["\eH", "\eI"]
