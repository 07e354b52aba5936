"""Writes mappings/charsets/languages.yaml: how often each letter follows another.

Usage: python scripts/letter_pairs.py LOCALE_FOLDER

The pairs are counted in the gettext translations of a system with many programs installed.
"""

import gettext
import math
import re
import sys
from collections import Counter, defaultdict
from itertools import pairwise
from pathlib import Path
from string import ascii_lowercase

LATIN = {
    "sq": "çë", "ca": "àçèéíïòóúü", "hr": "čćđšž", "cs": "áčďéěíňóřšťúůýž", "da": "åæéø",
    "nl": "éèëïöü", "et": "äõöüšž", "fi": "äöšž", "fr": "àâçèéêëîïôùûüœ", "de": "äöüß",
    "hu": "áéíóöőúüű", "is": "áæðéíóöúýþ", "it": "àèéìòù", "lv": "āčēģīķļņšūž",
    "lt": "ąčęėįšųūž", "pl": "ąćęłńóśźż", "pt": "àáâãçéêíóôõú", "ro": "ăâîşţ",
    "sk": "áäčďéíĺľňóôŕšťúýž", "sl": "čšž", "es": "áéíñóúü", "sv": "åäéö", "tr": "âçğıîöşüû",
}  # fmt: skip
ALPHABETS = {code: ascii_lowercase + letters for code, letters in LATIN.items()} | {
    "en": ascii_lowercase,
    "be": "абвгдеёжзійклмнопрстуўфхцчшыьэюя",
    "bg": "абвгдежзийклмнопрстуфхцчшщъьюя",
    "mk": "абвгдѓежзѕијклљмнњопрстќуфхцчџш",
    "ru": "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
    "sr": "абвгдђежзијклљмнњопрстћуфхцчџш",
    "uk": "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя",
    "el": "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ",
}
FOREIGN_NAMES = re.compile("iso_(639|3166.2|15924|4217)|xkeyboard")
RAREST = 7
HEADER = """\
# How likely each letter is after another, by language. scripts/letter_pairs.py writes this file.
# A row lists what follows its letter, likeliest first. Each space makes what comes after it 2.7
# times less likely. "_" is the edge of a word, and the row "any" is for the letters by themselves.
languages:
"""


def words(locales: Path, code: str) -> Counter[str]:
    """Those that a translation does not share with its English. English is what was translated."""
    folder = locales / ("fr" if code == "en" else code)
    found = Counter()
    for path in sorted(folder.glob("LC_MESSAGES/*.mo")):
        if FOREIGN_NAMES.match(path.name):
            continue
        try:
            with path.open("rb") as file:
                messages = gettext.GNUTranslations(file)._catalog
        except (ValueError, IndexError):
            continue
        for english, text in messages.items():
            text = text.replace("İ", "i").lower().replace("ș", "ş").replace("ț", "ţ")
            source = set(re.findall(r"\w+", str(english).lower()))
            if english:
                found.update(source if code == "en" else set(re.findall(r"\w+", text)) - source)
    return found


def row(counts: Counter[str], rarest: int) -> str:
    tiers = [""] * (rarest + 1)
    for letter, count in sorted(counts.items(), key=lambda item: (-item[1], item[0])):
        if (cost := round(math.log(counts.total() / count))) <= rarest:
            tiers[cost] += letter
    return " ".join(tiers).rstrip()


def main() -> None:
    lines = []
    for code, alphabet in sorted(ALPHABETS.items()):
        after, letters = defaultdict(Counter), Counter(alphabet)
        for word, count in words(Path(sys.argv[1]), code).items():
            if set(word) <= set(alphabet):
                for first, second in pairwise(f"_{word}_"):
                    # The root keeps a program's pet words from standing for the language.
                    after[first][second] += count**0.25
                    letters[second] += count**0.25
        lines += [f"  {code}:", f'    any: "{row(letters, 20)}"']
        lines += [f'    {first}: "{row(after[first], RAREST)}"' for first in sorted(after)]
    path = Path(__file__).parent.parent / "mappings/charsets/languages.yaml"
    path.write_text(HEADER + "\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
