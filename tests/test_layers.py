import ast
import subprocess
import sys
from pathlib import Path

import atsp_viz

LAYERS = [
    {"errors", "prose", "resources", "notebook"},
    {"graph"},
    {"formats", "reductions", "bounds"},
    {"algorithms", "samples"},
    {"scenes"},
    {"player", "lessons", "work"},
    {"api", "ui"},
    {"cli"},
    {"__init__", "__main__"},
]


def test_each_layer_imports_only_from_those_before_it():
    rank = {name: index for index, layer in enumerate(LAYERS) for name in layer}
    package = Path(atsp_viz.__file__).parent
    for file in package.rglob("*.py"):
        own = file.relative_to(package).parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("atsp_viz."):
                other = node.module.split(".")[1]
                assert other == own or rank[other] < rank[own], f"{file} imports {node.module}"


def test_importing_the_package_does_not_import_streamlit():
    code = "import sys, atsp_viz, atsp_viz.cli; print('streamlit' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
