"""Imports run one way, in the order of the architecture page's table."""

import ast
import re
from graphlib import TopologicalSorter

from support import ROOT

MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "crosswalk").rglob("*.py")
    if path.parent.name != "crosswalk" or not path.name.startswith("__")
}
IMPORTS = {
    name: {
        each if each in MODULES else node.module
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("crosswalk.")
        for each in (f"{node.module}.{alias.name}" for alias in node.names)
    }
    for name, path in MODULES.items()
}


def test_a_package_imports_only_from_those_above_it():
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    order = ["errors", *re.findall(r"^\| `(\w+)/` \|", page, re.MULTILINE)]
    for name, imported in IMPORTS.items():
        for each in imported:
            assert order.index(each.split(".")[1]) <= order.index(name.split(".")[1]), (name, each)


def test_no_module_imports_itself_by_way_of_others():
    assert set(TopologicalSorter(IMPORTS).static_order()) == set(MODULES)


def test_the_check_of_meaning_uses_no_mapping_table_or_rule():
    used = {each for name in MODULES if ".meaning." in name for each in IMPORTS[name]}
    assert {each for each in used if each.split(".")[1] not in ("meaning", "marc", "findings")} == {
        "crosswalk.tables.memo",
        "crosswalk.tables.schema",
        "crosswalk.tables.validation",
    }
