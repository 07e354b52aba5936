"""Where a library puts form terms and lists of keywords, and which indicators it leaves blank."""

from functools import partial

from crosswalk.convert.headings.policy.coding import Coding
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import Field
from crosswalk.marc.text import folded
from crosswalk.tables.conventions import ALL
from crosswalk.tables.lists import PROMOTE, used_row


def keyword_list(coding: Coding, field: Field, sheet: Worksheet) -> list[Field]:
    tag = coding.rules.keyword_lists.get(field.tag)
    if not tag or len(field.values("a")) < 2:
        return [field]
    plain = coding.without_final_stop(field, sheet)
    subfields = [("a" if code.isalpha() else code, value) for code, value in plain.subfields]
    message = f"A {field.tag} with several $a is a list of keywords and belongs in {tag}"
    sheet.note("policy-keywords", message)
    return [Field(tag, "  ", subfields)]


def form_subdivisions(coding: Coding, field: Field, sheet: Worksheet) -> list[Field]:
    tables = coding.tables
    kinds = tables.by_tag[coding.side].get(field.tag)
    if not kinds or not kinds[0].table.subdivided:
        return [field]
    form, topic = (tables.subdivision(name, coding.side) for name in ("form", "topic"))
    if tables.schemes.without_forms & {ALL, coding.scheme(field)}:
        wanted = topic
        subfields = [(topic if code == form else code, value) for code, value in field.subfields]
    else:
        wanted, subfields = form, field.subfields.copy()
        for at, (code, value) in enumerate(subfields if tables.promoted_forms else []):
            if code == topic and (term := sheet.ask(partial(_form_term, coding), value)):
                sheet.counts.append(used_row(PROMOTE, term))
                subfields[at] = form, value
    if subfields != field.subfields:
        sheet.note("policy-form", f"The profile puts this form term in ${wanted}")
    return [field.with_subfields(subfields)]


def _form_term(coding: Coding, text: str) -> str:
    term = folded(text)
    return term if term in coding.tables.promoted_forms else ""


def blank_first_indicator(coding: Coding, field: Field, sheet: Worksheet) -> list[Field]:
    if field.tag not in coding.rules.blank_first_indicator or field.indicators[:1] == " ":
        return [field]
    sheet.note("policy-indicator", f"The profile leaves the first indicator of {field.tag} blank")
    return [field.with_indicator(0, " ")]
