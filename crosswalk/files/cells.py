"""Text in a CSV cell, which a spreadsheet must not take for a formula."""

import re

_SIGN = r"(?=[\s\"]*[=+\-@＝＋－＠])"
# Where the list separator is a semicolon, as in Greece, Excel starts a cell after each one.
_FORMULA = re.compile(rf"(?:^|(?<=;)){_SIGN}")
_GUARD = re.compile(rf"(?:^|(?<=;))'{_SIGN}")


def guarded(text: str) -> str:
    return text if text[:1].isalnum() and ";" not in text else _FORMULA.sub("'", text)


def unguarded(text: str) -> str:
    return _GUARD.sub("", text) if "'" in text else text
