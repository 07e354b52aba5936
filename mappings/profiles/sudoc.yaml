# The Sudoc spreads a copy over several fields, which $5 joins. 930 $5 $b $j and 955 $r were seen in
# real records. The meanings of 930 $a $c $d and of 915 are not verified.
description: Copies as the Sudoc exports them

items:
  unimarc:
    tag: "930"
    subfields:
      {item number: "5", owning library: b, shelving location: c, call number: a, interlibrary loan: j}
    joined:
      "915": {inventory number: a, barcode: b}
      "955": {public note: r}  # the run of a serial, in words
    recognised_by: {"5": '\d{9}:\w+', b: '\d{9}'}
