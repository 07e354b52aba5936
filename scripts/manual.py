"""Fills in the parts of the manual that come from the program: options, findings and mappings."""

import re
from collections.abc import Iterator
from pathlib import Path

import click

from crosswalk.commands.main import crosswalk
from crosswalk.findings import AREAS
from crosswalk.tables import descriptions
from crosswalk.tables.records import record_tables
from crosswalk.tables.tables import Tables

DOCS = Path(__file__).parent.parent / "docs"
GENERATED = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"


def head(*titles: str) -> str:
    return f"{row(*titles)}\n|{'---|' * len(titles)}"


def options() -> Iterator[str]:
    context = click.Context(crosswalk)
    commands: dict[tuple[str, str], list[str]] = {}
    for name in crosswalk.list_commands(context):
        for option in crosswalk.get_command(context, name).params:
            if isinstance(option, click.Option):
                usage = option.get_help_record(context)[0]
                commands.setdefault((usage, option.help or ""), []).append(name)
    yield head("Option", "Meaning", "Commands")
    for usage, meaning in sorted(commands, key=lambda key: key[0].partition("--")[2]):
        yield row(f"`{usage}`", meaning, ", ".join(commands[usage, meaning]))


def findings() -> Iterator[str]:
    for area, codes in AREAS.items():
        yield f"\n### {area}\n\n{head('Code', 'Severity', 'Meaning')}"
        for code, (severity, meaning) in codes.items():
            yield row(f"`{code}`", severity, re.sub(r"(\$\w)", r"`\1`", meaning))
    yield ""


def mappings() -> Iterator[str]:
    for record_type in ("bibliographic", "authority"):
        tables = record_tables(Tables(), record_type)
        yield f"\n## {record_type.capitalize()} fields\n\n{head('Fields', 'Name', 'Subfields')}"
        for mapping in sorted(tables.mappings.values(), key=descriptions.field_row):
            name = ", ".join(filter(None, [mapping.name, descriptions.conditions(mapping)]))
            subfields = "; ".join(
                f"`{pair}` {remark}".strip()
                for _, pair, remark in descriptions.subfield_rows(mapping)
            )
            yield row(f"`{descriptions.field_row(mapping)}`", name.replace("$", r"\$"), subfields)
        yield f"\n## {record_type.capitalize()} coded data\n\n{head('Places', 'Name', 'Codes')}"
        for name, code in tables.settings.codes.items():
            values = descriptions.code_values(code)
            yield row(f"`{descriptions.code_row(code)}`", name, values and f"`{values}`")
    yield ""


PARTS = {part.__name__: part for part in (options, findings, mappings)}


def filled(page: str) -> str:
    return GENERATED.sub(
        lambda found: "\n".join([found[1][:-1], *PARTS[found[2]](), found[3]]), page
    )


if __name__ == "__main__":
    for path in DOCS.glob("*.md"):
        path.write_text(filled(path.read_text(encoding="utf-8")), encoding="utf-8")
