"""`crosswalk.heading`"""

from collections.abc import Iterable
from typing import NamedTuple

from crosswalk.commands.arguments import Profiles, profiles_of, target_of
from crosswalk.commands.heading.typed_headings import TypedHeadings
from crosswalk.errors import CrosswalkError
from crosswalk.marc.notation import show
from crosswalk.tables.tables import tables_for


class Typed(NamedTuple):
    """What one typed text became."""

    fields: list[str]
    notes: list[tuple[str, str]]
    explanation: list[str]
    error: str = ""


def heading(
    texts: str | Iterable[str], *, to: str, whole: bool = False, profiles: Profiles = ()
) -> list[Typed]:
    """Converts typed fields by the rules alone. A text that cannot be read stops no other."""
    target, tables = target_of(to), tables_for(profiles_of(profiles))
    if whole:
        from crosswalk.commands.heading.typed_fields import TypedFields

        convert = TypedFields(tables, target).convert
    else:
        convert = TypedHeadings(tables, target).convert
    dead = []
    if profiles:
        from crosswalk.tables.dead_mappings import dead_mappings

        dead = [(each.code, each.message) for each in dead_mappings(tables)]
    results = []
    for text in [texts] if isinstance(texts, str) else texts:
        try:
            made, notes, explanation = convert(text)
        except CrosswalkError as error:
            results.append(Typed([], [], [], str(error)))
            continue
        notes, dead = [each for each in dead + notes if each[0] not in tables.settings.silence], []
        results.append(Typed(list(map(show, made)), notes, explanation))
    return results
