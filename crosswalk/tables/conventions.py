"""How one catalogue writes its headings. docs/profiles.md explains each setting."""

from collections.abc import Mapping
from typing import Annotated, Literal, TypeVar

from msgspec import Meta, Struct

T = TypeVar("T")

ALL = "all"
NO_SCHEME = "none"
BY_RULE = "?"

Stands = Literal["first", "after text", "last"]
_TagAndScheme = Annotated[
    str, Meta(pattern=r"^\d{3}( .+)?$", description='a tag, or a tag and a scheme: "655 lcsh"')
]
_TagOrAll = Annotated[str, Meta(pattern=r"^(\d{3}|all)$", description="a three-digit tag, or all")]
_Place = Annotated[
    str, Meta(pattern=r"^\d{3}\$[a-z]$", description="a tag and a subfield, such as 600$f")
]
_Indicator = Annotated[str, Meta(pattern="^[#|47]?$", description='"#" in quotes, "|" or 7')]
_Indicators = Annotated[
    str,
    Meta(
        pattern="^[0-9#|?]{2}$",
        description='two characters in quotes, each a digit, #, | or ?, such as "?|"',
    ),
]
_Embedded = Annotated[
    str, Meta(pattern=r"^(50[01][\d#|]{2})?$", description='500 or 501 and indicators, as "50010"')
]
_Prefix = Annotated[
    str,
    Meta(pattern=r"^(\(.+\))?$", description="an agency's code in parentheses, such as (OCoLC)"),
]
_Letter = Annotated[str, Meta(pattern="^[a-z]$", description="one small letter")]
_Marks = Annotated[
    list[Annotated[str, Meta(pattern=r"[\s\S]", description="a mark, in quotes")]],
    Meta(max_length=2, description='two marks, such as ["<<", ">>"], or [] for none'),
]


class Conventions(Struct, forbid_unknown_fields=True, frozen=True):
    """What either format may have."""

    final_stop: dict[str, bool] = {}
    identifier_prefix: dict[str, _Prefix] = {}
    scheme_codes: dict[str, str] = {}
    scheme_stands: dict[str, Literal["first", "last"]] = {}
    identifier_stands: dict[str, Stands] = {}
    indicators: dict[_TagAndScheme, _Indicators] = {}


class Marc21Conventions(Conventions, frozen=True):
    """A catalogue's habits in MARC 21."""

    stop_after_parenthesis: bool = False
    inner_marks: dict[str, bool] = {}
    scheme_named_by: dict[str, dict[_TagOrAll, Literal["indicator", "subfield"]]] = {}
    no_scheme_indicator: _Indicator = ""
    qualifiers_apart: dict[str, bool] = {}
    periods_apart: dict[str, bool] = {}
    sorted_subdivisions: bool = False
    field_link_type: _Letter = "u"


class UnimarcConventions(Conventions, frozen=True):
    """A catalogue's habits in UNIMARC."""

    parentheses: dict[_Place, bool] = {}
    mark_before: dict[_Place, Literal[",", "."]] = {}
    name_order: list[_Letter] = []
    family_type_apart: bool = False
    embedded_title: _Embedded = ""
    bare_identifiers: bool = False
    non_sort: _Marks | None = None
    non_sort_space: Literal["inside", "outside"] = "inside"


def chosen(values: Mapping[str, T], key: str, default: T) -> T:
    """The value for one scheme or tag, or else the one for all."""
    return values.get(key, values.get(ALL, default))
