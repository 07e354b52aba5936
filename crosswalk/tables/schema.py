"""What the subject tables and the profiles may say. docs/mappings.md explains each setting."""

from typing import Annotated, Any, Literal

from msgspec import Meta, Struct

from crosswalk.findings.severity import Severity
from crosswalk.marc.record import Format
from crosswalk.tables.conventions import Marc21Conventions, UnimarcConventions

Tag = Annotated[str, Meta(pattern=r"^\d{3}$", description='a three-digit tag, such as "690"')]
Code = Annotated[str, Meta(pattern="^[a-z0-9]?$", description="one small letter or digit")]
ControlCode = Annotated[str, Meta(pattern="^[A-Za-z0-9]?$", description="one letter or digit")]
Indicator = Annotated[
    str,
    Meta(
        pattern="^([#0-9]|form|scheme|nonfiling)$",
        description='a digit, "#" in quotes for a blank, or form, scheme or nonfiling',
    ),
]
Pair = Annotated[str, Meta(pattern="^(..)?$", description='two characters, such as "()"')]
Technique = Literal["embedded", "standard", "punctuated", "subfields"]
Part = Literal["name", "title", "subdivision", "role"]


class Table(Struct, forbid_unknown_fields=True, frozen=True):
    pass


class Side(Table, frozen=True):
    """A heading's field in one format."""

    tag: Tag
    indicators: tuple[Indicator, Indicator] = ("#", "#")
    embedded: str = ""


class FormRule(Table, frozen=True):
    """How the indicator for the form of a name follows from its elements."""

    default: str = ""
    implied: dict[str, str] = {}
    obsolete: dict[str, str] = {}
    trusted: bool = False


class HeadingTable(Table, frozen=True):
    """One kind of heading."""

    unimarc: Side
    marc21: Side
    elements: str
    like: str = ""
    extends: str = ""
    only: Format | None = None
    spare: str = ""
    words: str = ""
    signs: list[str] = []
    form: FormRule = FormRule()
    looks_like: str = ""
    qualified: bool = False
    subdivided: bool = True
    punctuated: bool = True


class ElementTable(Table, frozen=True):
    """One element of a heading: its subfield in each format, and its MARC 21 punctuation."""

    unimarc: Code = ""
    marc21: Code = ""
    only: Format | None = None
    nearest: bool = False
    part: Part | None = None
    order: int = 0
    before: str = ""
    following: dict[str, str] = {}
    join: str = ""
    enclose: Pair = ""
    split: bool = False
    form: str = ""
    group: bool = False
    bare: bool = False
    numeral: bool = False
    initials: bool = False
    pattern: str = ""
    after: str = ""
    follows: str = ""
    looks_like: str = ""
    terms: str = ""


class NameTitleTable(Table, frozen=True):
    unimarc: Tag
    title: str
    title_code: Code
    marc21_starts: str
    embedded_code: Code
    embedded_title: str
    embedded_titles: list[Tag]
    embedded_identifier: Tag
    subdivision_marks: list[str]


class FieldTable(Table, frozen=True):
    """What a format allows in one field."""

    indicators: tuple[str, str]
    subfields: str
    tolerated: str = ""
    foreign: list[str] = []
    final_stop: bool = False


class Scheme(Table, frozen=True):
    unimarc: str
    indicator: Code = ""


class SchemeIndicators(Table, frozen=True):
    unspecified: Code
    named: Code


class Links(Table, frozen=True):
    marc21_tag: Tag
    reason: str
    unlinked: str
    latin: str
    regular: str
    right_to_left: list[str]
    east_asian: list[str]
    languages: dict[str, str]
    letters: dict[str, str]
    scripts: dict[str, list[str]]


class Marks(Table, frozen=True):
    closing: str
    sentence: str
    quotes: str
    group_separator: str
    commas: dict[str, str]
    whole_word: str
    cut_short: str
    cut_after: str


class OriginalTags(Table, frozen=True):
    """The fields that hold originals."""

    bibliographic: Tag
    authority: Tag


class TermList(Table, frozen=True):
    """A YAML or CSV file, named relative to the profile."""

    file: str
    encoding: str = ""


TermLists = Annotated[
    list[TermList], Meta(description="a list of files, such as [{file: terms.csv}]")
]


class Marc21Policy(Table, frozen=True):
    """A library's rules for MARC 21 subjects."""

    schemes: dict[str, str] = {}
    other_index: str = ""
    keep_scheme_codes: bool = False
    one_field_per_scheme: bool = False
    keyword_lists: dict[Tag, Tag] = {}
    blank_first_indicator: list[Tag] = []
    demote_unverified: bool = False


class AuthorityPolicy(Table, frozen=True):
    """A library's rules for MARC 21 authority attributes."""

    one_field_per_vocabulary: list[Tag] = []
    years: list[Tag] = []
    capitalised: list[Tag] = []
    vocabularies: dict[Tag, list[str]] = {}
    single_citation: list[Tag] = []


class Settings(Table, frozen=True):
    """The tables with the profiles laid over them. A profile gives any part of this."""

    headings: dict[str, HeadingTable]
    elements: dict[str, dict[str, ElementTable]]
    name_titles: NameTitleTable
    controls: dict[str, dict[Format, ControlCode]]
    fields: dict[Format, dict[Tag, FieldTable]]
    embedded_fields: dict[Tag, FieldTable]
    everywhere: dict[Format, str]
    subject_block: str
    mistyped_codes: dict[str, Code]
    schemes: dict[str, Scheme]
    scheme_indicators: SchemeIndicators
    no_final_stop: list[str]
    mesh_schemes: list[str]
    look_alikes: dict[str, str]
    doubtful_look_alikes: str
    relators: dict[str, str]
    near_relators: dict[str, str]
    relator_terms: dict[str, dict[str, list[str]]]
    standard_identifiers: dict[str, str]
    links: Links
    marks: Marks
    non_sort: list[tuple[str, str]]
    abbreviations: list[str]
    words: dict[str, list[str]]
    name_title: Technique
    meetings: Literal["bare", "parentheses", "punctuated"]
    punctuation: bool
    originals: OriginalTags
    description: str = ""
    isbd: bool | None = None
    marc21_conventions: Marc21Conventions = Marc21Conventions()
    unimarc_conventions: UnimarcConventions = UnimarcConventions()
    default_scheme: str = ""
    rename_schemes: dict[str, str] = {}
    identifier_prefix: str = ""
    forms_as_topics: list[str] = []
    promote_forms: list[str] = []
    promote_forms_from: TermLists = []
    replace: dict[str, str] = {}
    replace_from: TermLists = []
    marc21_policy: Marc21Policy = Marc21Policy()
    authority_policy: AuthorityPolicy = AuthorityPolicy()
    gender: bool = True
    agency: str = ""
    country: Annotated[
        str, Meta(pattern="^([A-Za-z]{2})?$", description="a two-letter ISO 3166 code, such as GR")
    ] = ""
    # These have schemas of their own, and are checked where they are compiled.
    bibliographic: dict[str, Any] = {}
    authority: dict[str, Any] = {}
    items: dict[str, Any] = {}
    system: dict[str, Any] = {}
    silence: list[str] = []
    severities: dict[str, Severity] = {}
