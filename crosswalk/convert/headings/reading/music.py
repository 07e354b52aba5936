"""A flat title of music: `Sonatas, piano, no. 14, C♯ minor; arr.`"""

import re

from crosswalk.convert.headings.heading import Element
from crosswalk.convert.headings.marks import brackets
from crosswalk.marc.text import folded
from crosswalk.tables.kinds import Rule
from crosswalk.tables.tables import Tables

_WITHIN_NUMBER = re.compile(r"(?<=[IVX]), \d")  # H. XVI, 52
_COUNT = re.compile(r" ?\(\d+\)|^\d+ ")


class MusicTitles:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        named = tables.title.rules.named
        self._medium = named["medium of performance"]
        self._others = [named["numeric designation"], named["key"], named["arranged statement"]]
        self.rules = [self._medium, *self._others]

    def is_form(self, title: str) -> bool:
        return folded(title) in self._tables.words["musical forms"]

    def rule_for(self, text: str) -> Rule | None:
        """The element of a music title that this text looks like."""
        if self._medium.resembles(_COUNT.sub("", text)):
            return self._medium
        return next((rule for rule in self._others if rule.resembles(text)), None)

    def divided(self, text: str) -> tuple[str, list[Element]]:
        """The title itself, and the musical elements that end it."""
        elements: list[Element] = []
        title = text
        for at in reversed(list(brackets.outside(text, ",;"))):
            if _WITHIN_NUMBER.match(text, at):
                continue
            part = title[at + 1 :].strip()
            rule = self.rule_for(part)
            if rule is None and self.is_form(title[:at]) and elements:
                rule = self._medium  # an instrument that is not listed
            if rule is None or not title[:at].strip():
                break
            if elements and elements[0].rule is rule:
                part += ", " + elements.pop(0).text
            elements.insert(0, Element(rule, part))
            title = title[:at].rstrip()
        # "Me, the piano" is no music: an instrument alone must follow the name of a form.
        if all(each.rule is self._medium for each in elements) and not self.is_form(title):
            return text, []
        return title, elements
