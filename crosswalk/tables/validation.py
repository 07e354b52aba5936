"""Checking a document against its schema, and saying where and how it is wrong."""

import difflib
import re
from collections.abc import Collection, Iterable, Iterator
from typing import Any, TypeVar

import msgspec
from msgspec import inspect as types

from crosswalk.errors import CrosswalkError
from crosswalk.tables.files import MAPPINGS, Document, KeyPath, read_document

T = TypeVar("T")

_SWITCHES = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def load_table(name: str, schema: type[T]) -> T:
    """One of the shipped tables that profiles do not layer."""
    return validate(read_document(MAPPINGS / name), schema)


def validate(document: Document, schema: type[T]) -> T:
    try:
        return msgspec.convert(document.data, schema, strict=False)
    except msgspec.ValidationError:
        # msgspec does not say which key of a mapping failed, nor does it know yes and no.
        data = _examine(document, document.data, types.multi_type_info([schema])[0], ())
    try:
        return msgspec.convert(data, schema, strict=False)
    except msgspec.ValidationError as error:
        raise document.mistake((), str(error)) from None


def suggestion(wrong: str, choices: Iterable[str]) -> str:
    known = sorted(choices)
    close = difflib.get_close_matches(wrong.strip().lower(), known, n=1)
    return f"Did you mean '{close[0]}'?" if close else f"Choose from: {', '.join(known)}"


def require(document: Document, name: str, known: Collection[str], at: KeyPath) -> None:
    """For a setting that refers to something by its name."""
    if name not in known:
        raise document.mistake(at, f"there is no '{name}'. {suggestion(name, known)}")


def _examine(document: Document, value: Any, expected: types.Type, at: KeyPath) -> Any:
    """The value with its switches read; raises at the first mistake in it."""

    def mistake(wanted: str) -> CrosswalkError:
        name = next(key for key in reversed(at) if isinstance(key, str))
        return document.mistake(at, f"'{name}' must be {wanted}")

    match expected:
        case types.AnyType():
            return value
        case types.Metadata(type=inner, extra_json_schema=extra):
            try:
                return _examine(document, value, inner, at)
            except CrosswalkError:
                raise mistake((extra or {})["description"]) from None
        case types.UnionType(types=(inner, *_)):
            return _examine(document, value, inner, at)
        case types.StructType() | types.DictType():
            if not isinstance(value, dict):
                raise mistake("a set of indented 'name: value' lines")
            return dict(_entries(document, value, expected, at))
        case types.CollectionType(item_type=item):
            if not isinstance(value, list):
                raise mistake("a list, such as [first, second]")
            return [_examine(document, each, item, (*at, n)) for n, each in enumerate(value)]
        case types.TupleType(item_types=items):
            if not isinstance(value, list) or len(value) != len(items):
                raise mistake(f'a list of {len(items)}, with any "#" in quotes')
            return [_examine(document, value[n], item, (*at, n)) for n, item in enumerate(items)]
        case _ if not isinstance(value, str):
            raise mistake("a single value")
        case types.BoolType():
            if value.lower() not in _SWITCHES:
                raise mistake("true or false")
            return _SWITCHES[value.lower()]
        case types.IntType() if not value.isdecimal():
            raise mistake("a whole number")
        case types.LiteralType(values=choices) if value not in choices:
            advice = suggestion(value, map(str, choices))
            raise document.mistake(at, f"'{value}' is not possible here. {advice}")
        case types.StrType(pattern=str(pattern)) if not re.search(pattern, value):
            raise mistake(f"of the form {pattern}")
    return value


def _entries(
    document: Document,
    mapping: dict[str, Any],
    expected: types.StructType | types.DictType,
    at: KeyPath,
) -> Iterator[tuple[str, Any]]:
    if isinstance(expected, types.DictType):
        for key, value in mapping.items():
            _examine(document, key, expected.key_type, (*at, key))
            yield key, _examine(document, value, expected.value_type, (*at, key))
        return
    fields = {field.encode_name: field for field in expected.fields}
    for key, value in mapping.items():
        if key not in fields:
            problem = f"there is no setting '{key}'. {suggestion(key, fields)}"
            raise document.mistake((*at, key), problem)
        yield key, _examine(document, value, fields[key].type, (*at, key))
    for name, field in fields.items():
        if field.required and name not in mapping:
            raise document.mistake(at, f"'{name}' is missing here. Add it")
