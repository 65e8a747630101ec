"""The order of imports that docs/architecture.md describes."""

import ast
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest

from comfy_host import ROOT

# A folder may import those before it. The modules at the top of the package may import all.
ORDER = ["rules", "environment", "diagnosis", "executor"]
EXECUTOR = {"execution", "comfy_execution", "comfy_api"}
COMFYUI = EXECUTOR | {"comfy", "comfyui_version", "folder_paths", "nodes", "server"}


def imports_of(path):
    package = ".".join(path.relative_to(ROOT).parent.parts)
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from [module] if node.module else (f"{module}.{it.name}" for it in node.names)


IMPORTS = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): set(imports_of(path))
    for path in sorted((ROOT / "backtrail").rglob("*.py"))
}


def rank(module):
    _, folder, *rest = module.split(".")
    return ORDER.index(folder) if rest or folder in ORDER else len(ORDER)


@pytest.mark.parametrize("module", IMPORTS)
def test_a_module_imports_only_what_its_folder_may(module):
    own = [name for name in IMPORTS[module] if name.startswith("backtrail.")]
    assert [name for name in own if rank(name) > rank(module)] == []

    forbidden = {"rules": COMFYUI, "diagnosis": COMFYUI, "executor": set()}
    packages = {name.split(".")[0] for name in IMPORTS[module]}
    assert not packages & forbidden.get(module.split(".")[1], EXECUTOR)


def test_there_is_no_cycle():
    assert set(TopologicalSorter(IMPORTS).static_order()) >= set(IMPORTS)
