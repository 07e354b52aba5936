"""Which stretches of a heading are mere words, so that a template may stand in for them."""

import re

# Words begin a subfield, or follow a mark. They hold nothing that the rules look
# for unasked: no bracket, comma, colon, non-sort mark, control character or Arabic.
_LETTER = (
    "0-9A-Za-zÀ-ÖØ-öø-ʯΆΈ-ώЀ-ҁ\u1e00-\u1fbc\u1fc2-\u1fcc\u1fd0-\u1fdb\u1fe0-\u1fec\u1ff2-\u1ffc"
)
_LAST = _LETTER + "\u0300-\u0337\u0342-\u0345"
_STARTS = ['[],:;?!)"»΄ʹʹ–\t\x9c>] ', '[()\\["«\t\x9c>]', "://", "\x1f1001"]
_AFTER_A_MARK = "|".join(f"(?<={start}.)" for start in _STARTS)
# The first letter comes before the look behind it, so that the search can skip ahead in C. Most
# of the letters that it stops at begin a subfield or are its code, so these are settled first.
_FIRST = f"[{_LETTER}](?:(?<=\x1f[a-z039].)|(?<!\x1f.)(?:{_AFTER_A_MARK}))"

WORDS = re.compile(f"({_FIRST}[{_LAST} .'’&/\\\\-]*(?<=[{_LAST}]))")
