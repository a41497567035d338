"""The rules of docs/architecture.md that can be read from the source."""

import ast
import graphlib
from pathlib import Path

import pytest

from cortante.core.project.records import CODES

ROOT = Path(__file__).parent.parent
LAYERS = [
    ["common"],
    ["project"],
    ["spectrum", "member_results"],
    ["results"],
    ["geometry"],
    ["weights", "frame"],
    ["seismic"],
    ["codes"],
    ["pushover"],
    ["calculate"],
    ["edits"],
    ["sizing"],
    ["report", "store"],
    ["importing"],
    ["exporting"],
    ["__init__"],
]
APP_LAYERS = [
    ["background", "choices", "document", "examples", "glyphs", "keys", "plain_text", "posix", "typeahead", "__init__"],
    ["plotting", "session"],
    ["host"],
    ["widgets"],
    ["dialogs"],
    ["screens"],
    ["palette"],
    ["app"],
    ["cli"],
]
APP_LAYER_OF = {package: number for number, packages in enumerate(APP_LAYERS) for package in packages}
LAYER_OF = {package: number for number, packages in enumerate(LAYERS) for package in packages}
CALCULATION = {package for package in LAYER_OF if LAYER_OF["geometry"] <= LAYER_OF[package] <= LAYER_OF["calculate"]}


def modules(folder):
    """By name, such as cortante.core.frame.modes, the parsed source."""
    return {
        ".".join(["cortante", *path.relative_to(ROOT).with_suffix("").parts]): ast.parse(path.read_bytes())
        for path in sorted((ROOT / folder).rglob("*.py"))
    }


CORE = modules("core")
APP = modules("tui")
SOURCE = CORE | APP


def package_of(module):
    return module.split(".")[2]


def imported(nodes):
    """What some statements import, each as a dotted name that ends in the function or the module."""
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def own_imports(tree):
    """Those inside functions and under TYPE_CHECKING too."""
    return [name for name in imported(ast.walk(tree)) if name.startswith(("cortante.core", "cortante.tui"))]


def may_import(module, name):
    if not name.startswith("cortante.core."):
        return False
    own = package_of(module)
    other = package_of(name)
    return other == own or LAYER_OF.get(other, len(LAYERS)) < LAYER_OF[own]


def test_every_package_has_a_layer():
    assert {package_of(module) for module in CORE} == set(LAYER_OF)


def test_a_module_imports_only_its_own_package_or_a_lower_layer():
    imports = [(module, name) for module, tree in CORE.items() for name in own_imports(tree)]
    assert len(imports) > len(CORE)
    assert [(module, name) for module, name in imports if not may_import(module, name)] == []


def test_a_module_of_the_app_imports_only_its_own_package_or_a_lower_layer():
    assert {package_of(module) for module in APP} == set(APP_LAYER_OF)
    upward = [
        (module, name)
        for module, tree in APP.items()
        for name in own_imports(tree)
        if name.startswith("cortante.tui.")
        and package_of(name) != package_of(module)
        and APP_LAYER_OF[package_of(name)] >= APP_LAYER_OF[package_of(module)]
    ]
    assert upward == []


def test_no_two_modules_need_each_other_to_load():
    needs = {}
    for module, tree in SOURCE.items():
        names = list(imported(tree.body))
        needs[module] = SOURCE.keys() & {*names, *(name.rpartition(".")[0] for name in names)}
    assert len(list(graphlib.TopologicalSorter(needs).static_order())) == len(SOURCE)


def test_the_frame_knows_no_results_and_no_project():
    """It takes a description of the members, and arrays of masses and loads."""
    names = [name for module, tree in CORE.items() if package_of(module) == "frame" for name in own_imports(tree)]
    assert [name for name in names if name.startswith(("cortante.core.results", "cortante.core.project.records"))] == []


@pytest.mark.parametrize("package", sorted(CALCULATION))
def test_the_calculation_fills_in_no_record(package):
    """A stage returns a whole record. An object may set only its own attributes."""
    writes = [
        f"{module}:{node.lineno}"
        for module, tree in CORE.items()
        if package_of(module) == package
        for node in ast.walk(tree)
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and ast.unparse(node.value) != "self"
    ]
    assert writes == []


def test_nothing_outside_the_codes_asks_which_code_it_is():
    questions = [
        f"{module}:{node.lineno}"
        for module, tree in SOURCE.items()
        if package_of(module) != "codes"
        for node in ast.walk(tree)
        if isinstance(node, ast.Compare) and any(repr(code) in ast.unparse(node) for code in CODES)
    ]
    assert questions == []


def test_nothing_touches_the_loaded_modules():
    """Hiding a module from one thread breaks its import in another."""
    assert [module for module, tree in SOURCE.items() if "sys.modules" in ast.unparse(tree)] == []
