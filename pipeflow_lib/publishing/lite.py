"""JupyterLite: the chapters and handouts as whole notebooks, with nothing installed."""

import importlib.util
import json
import shutil
import tempfile
from pathlib import Path

from .. import catalogue
from . import course
from .running import run_tool

KERNEL = "@jupyterlite/pyodide-kernel-extension"
_FROM_THE_KERNEL = "../../../../../live/wheels"  # its worker is in lite/extensions/NAME/static/
_ON_DEMAND = {  # large packages, and the line that fetches each for a chapter that needs it
    "sympy": "%pip install -q mpmath sympy",
    "scipy": "import scipy  # so that the browser fetches it",
}


def is_installed() -> bool:
    return importlib.util.find_spec("jupyterlite_pyodide_kernel") is not None


def build(root: Path, site: Path, pyodide: str, packages: dict[str, list[str]]) -> None:
    """Add `lite` to a site. `pyodide` is its address, from the site's folder `live`."""
    first = [file for name, files in packages.items() if name not in _ON_DEMAND for file in files]
    kernel = {
        "pyodideUrl": f"./{pyodide}" if pyodide.startswith("..") else pyodide,
        "disablePyPIFallback": pyodide.startswith(".."),
        "loadPyodideOptions": {
            "packages": [f"{_FROM_THE_KERNEL}/{f}" if f.endswith(".whl") else f for f in first]
        },
    }
    settings = {
        "appName": "Pipe Flow",
        "contentsStorageName": "Pipe Flow",  # fixed, so that readers' work outlives a new build
        "litePluginSettings": {f"{KERNEL}:kernel": kernel},
    }
    overrides = {"@jupyterlab/docmanager-extension:plugin": {"autosaveInterval": 3}}
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        config = {"jupyter-lite-schema-version": 0, "jupyter-config-data": settings}
        (folder / "jupyter-lite.json").write_text(json.dumps(config))
        (folder / "overrides.json").write_text(json.dumps(overrides))
        (folder / "pypi").mkdir()
        for wheel in *packages["sympy"], *packages["ipywidgets"]:
            if wheel.endswith(".whl"):
                shutil.copy(site / "live/wheels" / wheel, folder / "pypi")
        for path in course.for_students(root):
            copy = folder / "files" / path.relative_to(root)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(_for_the_browser(path))
        options = ["--apps=lab", "--no-sourcemaps", "--no-unused-shared-packages"]
        output = f"--output-dir={site.resolve() / 'lite'}"
        run_tool("JupyterLite", ["-m", "jupyterlite_core", "build", *options, output], folder)


def _for_the_browser(path: Path) -> bytes:
    if path.suffix != ".ipynb":
        return path.read_bytes()
    notebook = json.loads(path.read_bytes())
    notebook["metadata"]["kernelspec"] |= {"name": "python", "display_name": "Python (Pyodide)"}
    code = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
    for cell in code:
        for output in cell["outputs"]:  # the still, until the cell is run
            output.get("data", {}).pop("application/vnd.jupyter.widget-view+json", None)
    declared = catalogue.every_chapter().get(f"ch{path.stem[:2]}")
    code[0]["source"][:0] = [f"{_ON_DEMAND[name]}\n" for name in getattr(declared, "NEEDS", ())]
    return json.dumps(notebook).encode()
