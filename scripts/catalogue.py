"""An invented Greek catalogue of any size, with records of about 1 kB in 25 fields."""

import random
import re
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from pathlib import Path

from stdnum import ean, isbn

from crosswalk.marc.record import Field, Record

_BLANK = re.compile("[WwYN]")
_STARTS = ["", *"βγδθκλμνπρστφχ", "στ", "τρ", "κρ", "πρ"]
_VOWELS, _ACCENTED = "αεηιοω", "άέήίόώ"
_ENDS = ["ος", "α", "η", "ης", "ο", "ες", "ια"]

# Each heading's share in a hundred, and its shape in UNIMARC and in MARC 21. W and w stand for
# words, Y for a year and N for a number. About one in ten needs an original.
_HEADINGS = [
    (22, "606   $aW w$xW", "650  4$aW w$xW."),
    (14, "606   $aW$yW$xW w$z20ός αιώνας", "650  4$aW$zW$xW w$y20ός αιώνας."),
    (10, "606 1 $3N$aW$xW$jW$2nlgaf", "650 17$aW$xW$vW.$2nlgaf$0N"),
    (6, "606   $aW, W", "650  4$aW, W"),
    (16, "607   $aW (W)$xW$zY-Y", "651  4$aW (W)$xW$yY-Y."),
    (8, "600  1$aW$bW$fY-Y$xW w", "600 14$aW, W,$dY-Y$xW w."),
    (4, "600  1$aW$bW$f(Y-Y)", "600 14$aW, W,$dY-Y"),
    (2, "600  1$aW$bW Κ.", "600 14$aW, W Κ."),
    (2, "600  0$aW$dΒ΄$cW w$fY-Y", "600 04$aW$bΒ΄,$cW w,$dY-Y."),
    (6, "601 02$aW W$bW w$xW", "610 24$aW W.$bW w$xW."),
    (3, "601 12$aW W$d(3ο$fY$eW)", "611 24$aW W$n(3ο :$dY :$cW)"),
    (1, "602   $aW, Οικογένεια", "600 34$aW, Οικογένεια."),
    (3, "604   $aW$bW$fY-Y$tW w", "600 14$aW, W,$dY-Y.$tW w."),
    (3, "605   $aW w$iW$xW", "630 04$aW w.$pW$xW."),
]
# The subject tag and the indicators for each tag of an authority heading.
_AS_SUBJECT = {
    "200": "600 1",
    "210": "60102",
    "215": "607  ",
    "220": "602  ",
    "230": "605  ",
    "240": "604  ",
    "250": "606  ",
}
# By whether the record is MARC 21, and whether it is an authority record.
_LEADERS = {
    (False, False): "00000nam0 2200000   450 ",
    (True, False): "00000nam a2200000 a 4500",
    (False, True): "00000nx  a2200000   45  ",
    (True, True): "00000nz  a2200000n  4500",
}
_UNIMARC = """001 N|005 20070507120000.0|010   $a960-03-N$bχαρτόδ.|035   $a(GR)N
100   $a20070507d2007    u  y0grey50      ga|101 0 $agre|102   $aGR|105   $ay   z   000yy|106   $ar
200 1 $aW w w$eW w$fW W|205   $a2η έκδ.|210   $aW$cW$dY|215   $a320 σ.$cεικ.$d24 εκ.|225 2 $aW w$v12
300   $aW w w|320   $aW w|*|676   $a889.3$v21|700  1$aW$bW$4070|702  1$aW$bW$4730
801  0$aGR$bGR-At$c20070507|995   $aLIB$fN$k889.3"""
_MARC21 = """001 N|003 GR-At|005 20070507120000.0|008 070507s2007    gr a     b    000 0 gre d
020   $a960-03-N$qχαρτόδ.|035   $a(GR)N|040   $aGR-At$bgre$cGR-At|041 0 $agre|043   $ae-gr---
082 04$a889.3$221|100 1 $aW, W.$4aut|245 10$aW w w :$bW w /$cW W.|250   $a2η έκδ.
260   $aW :$bW,$cY.|300   $a320 σ. :$bεικ. ;$c24 εκ.|490 0 $aW w ;$v12|500   $aW w w.|504   $aW w.|*
700 1 $aW, W.$4trl|852   $aGR-At$bLIB|952   $aLIB$pN$o889.3"""

_UNIMARC_AUTHORITY = """001 N|005 20070507120000.0|035   $a(GR)N|100   $aDagrey50      ga0
101   $agre|102   $aGR|103   $a Y     $b Y     |120   $aba|152   $aAACR2$bnlgaf|200  1$aU$bW$fY-Y
400  1$aU$bW Κ.|400  0$aU W|801  0$aGR$bGR-At$cD|810   $aW w w, Y$bW w"""
_MARC21_AUTHORITY = """001 N|003 GR-At|005 20070507120000.0|008 En# azannaabn          #a aaa     d
035   $a(GR)N|040   $aGR-At$bgre$cGR-At|046   $fY$gY$2edtf|100 1 $aU, W,$dY-Y|377   $agre
400 1 $aU, W Κ.|400 0 $aU W|670   $aW w w, Y$bW w|670   $aW w, Y"""


class Catalogue:
    """No two headings are alike."""

    def __init__(self, marc21: bool) -> None:
        self._random = random.Random(1)
        self._marc21 = marc21
        self._words = list(dict.fromkeys(self._word() for _ in range(60_000)))
        self._serial = 0

    def records(self, number: int) -> Iterator[Record]:
        layout = (_MARC21 if self._marc21 else _UNIMARC).replace("\n", "|").split("|")
        leader = _LEADERS[self._marc21, False]
        at = layout.index("*")
        # Only the subjects need to differ, so a thousand descriptions are used over and over.
        bodies = [[self._field(line).raw for line in layout if line != "*"] for _ in range(1000)]
        for serial in range(number):
            body = bodies[serial % len(bodies)]
            subjects = sorted(self._heading().raw for _ in range(3))
            yield Record.of(leader, [("001", b"%07d" % serial), *body[1:at], *subjects, *body[at:]])

    def _heading(self) -> Field:
        (row,) = self._random.choices(_HEADINGS, [row[0] for row in _HEADINGS])
        return self._field(row[1 + self._marc21].replace("$aW", f"$a{self._unique()}", 1))

    def _unique(self) -> str:
        """A serial number, spelled in syllables."""
        self._serial += 1
        syllables = ("κλμνπρστφχ"[int(digit)] + "α" for digit in str(self._serial))
        return "".join(syllables).title() + "τής"

    def _field(self, line: str) -> Field:
        return Field.parse(line[:3], _BLANK.sub(self._filled, line[4:]).replace("$", "\x1f"))

    def _filled(self, blank: re.Match[str]) -> str:
        if blank[0] in "YN":
            return str(
                self._random.randrange(*((1500, 2000) if blank[0] == "Y" else (10**6, 10**7)))
            )
        word = self._random.choice(self._words)
        return word.title() if blank[0] == "W" else word

    def _word(self) -> str:
        choose = self._random.choice
        syllables = [
            choose(_STARTS[1:]) + choose(_VOWELS) for _ in range(self._random.randint(0, 2))
        ]
        return "".join(
            [choose(_STARTS), choose(_ACCENTED), *syllables, choose(_STARTS[1:]), choose(_ENDS)]
        )


class VariedCatalogue(Catalogue):
    """No two fields of text are alike, and the dates of entry range over thirty years."""

    def __init__(self, marc21: bool, authority: bool = False) -> None:
        super().__init__(marc21)
        layouts = (_UNIMARC_AUTHORITY, _MARC21_AUTHORITY) if authority else (_UNIMARC, _MARC21)
        layout = layouts[marc21].replace("$a20070507", "$aD").replace("$c20070507", "$cD")
        layout = layout.replace("008 070507", "008 E").replace("960-03-N", "I")
        self._layout = re.sub(r"\$aW", "$aU", layout).replace("\n", "|").split("|")
        self._leader = _LEADERS[marc21, authority]

    def records(self, number: int) -> Iterator[Record]:
        for _ in range(number):
            day = date(1995, 1, 1) + timedelta(self._random.randrange(11_000))
            fields = []
            for line in self._layout:
                if line == "*":
                    fields += sorted(self._heading().raw for _ in range(3))
                    continue
                line = line.replace("$aD", f"$a{day:%Y%m%d}").replace("$cD", f"$c{day:%Y%m%d}")
                line = line.replace("008 E", f"008 {day:%y%m%d}").replace("#", "|")
                if "$aI" in line:
                    line = line.replace("$aI", f"$a{self._isbn()}")
                while "$aU" in line:
                    line = line.replace("$aU", f"$a{self._unique()}", 1)
                fields.append(self._field(line).raw)
            yield Record.of(self._leader, fields)

    def _isbn(self) -> str:
        start = f"978960{self._random.randrange(10**6):06}"
        number = start + ean.calc_check_digit(start)
        return number if self._marc21 else isbn.format(number)


class GreekCatalogue(VariedCatalogue):
    """UNIMARC books whose subjects are real authority headings: a few common, and most rare."""

    def __init__(self, lists: Iterable[Path]) -> None:
        """A list's rows have a record's number, its heading's tag, and the subfields."""
        super().__init__(marc21=False)
        rows = [line.split("\t") for each in lists for line in each.read_text("utf-8").splitlines()]
        self._established = [
            (number, Field.parse(tag, _AS_SUBJECT[tag][3:] + text.replace("$", "\x1f")))
            for number, tag, text in rows
            if tag in _AS_SUBJECT
        ]
        self._random.shuffle(self._established)

    def authority_records(self) -> Iterator[Record]:
        """One heading in ten has none."""
        coded = "100", b"  \x1fa20070507agrey50      ga0"
        for at, (number, heading) in enumerate(self._established):
            if at % 10 != 9:
                fields = [("001", number.encode()), coded, heading.raw]
                yield Record.of(_LEADERS[False, True], fields)

    def _heading(self) -> Field:
        _, heading = self._established[int(len(self._established) ** self._random.random()) - 1]
        return heading._replace(tag=_AS_SUBJECT[heading.tag][:3])
