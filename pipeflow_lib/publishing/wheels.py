"""The pure-Python packages that a browser needs, packed from the copies that are installed here.

So the site runs the versions that were tested, and building it needs no network.
"""

import importlib.metadata
import zipfile
from pathlib import Path

from .. import __version__
from ..measurements import cache
from ..measurements.sources import SOURCES

LIBRARY = Path(__file__).parents[1]

# For each module that may be imported: what to pack for it, and what Pyodide itself supplies.
_NEEDS = {
    "matplotlib": ([], ["matplotlib", "pillow"]),
    "scipy": ([], ["scipy"]),
    "pint": (["pint", "flexcache", "flexparser"], ["platformdirs", "typing-extensions"]),
    "latex2mathml": (["latex2mathml", "markdown_it_py", "mdit_py_plugins", "mdurl"], []),
    "fluids": (["fluids"], []),
    "uncertainties": (["uncertainties"], []),
    "openpyxl": (["openpyxl", "et_xmlfile"], []),
    "sympy": (["sympy", "mpmath"], []),
    "ipywidgets": (["ipywidgets", "comm", "anywidget", "psygnal"], ["typing-extensions"]),
}
_NOT_FOR_BROWSERS = {"benchmarks", "cli", "grading", "publishing", "course", "__pycache__", "tests"}


def pack(folder: Path) -> dict[str, list[str]]:
    """Write the wheels, and give for each module the files and Pyodide packages to load."""
    folder.mkdir(parents=True, exist_ok=True)
    packages = {"pipeflow_lib": ["numpy", _wheel(folder, "pipeflow", __version__, library_files())]}
    for module, (packed, supplied) in _NEEDS.items():
        packages[module] = [*supplied, *(_installed(folder, name) for name in packed)]
    return packages


def library_files() -> dict[str, Path]:
    """Those that a browser needs, with the measurements that have been fetched."""
    files = {
        path.relative_to(LIBRARY.parent).as_posix(): path
        for path in sorted(LIBRARY.rglob("*"))
        if path.is_file() and path.suffix != ".md"
        if _NOT_FOR_BROWSERS.isdisjoint(path.relative_to(LIBRARY).parts)
    }
    fetched = filter(None, map(cache.cached, SOURCES))
    return files | {f"pipeflow_lib/measurements/published/{path.name}": path for path in fetched}


def _installed(folder: Path, name: str) -> str:
    found, files = importlib.metadata.distribution(name), {}
    for file in found.files or []:
        about = file.parts[0].endswith(".dist-info")
        if about and file.name.upper().startswith(("LICEN", "COPYING", "AUTHORS")):
            files[f"{name}-{found.version}.dist-info/{file.name}"] = Path(file.locate())
        elif file.suffix in (".so", ".pyd"):  # psygnal has each as plain Python too
            continue
        elif not about and {"..", "__pycache__", "tests", "testsuite"}.isdisjoint(file.parts):
            files[file.as_posix()] = Path(file.locate())
    return _wheel(folder, name, found.version, files)


def _wheel(folder: Path, name: str, version: str, files: dict[str, Path]) -> str:
    """It declares no dependencies, so that loading it fetches nothing more."""
    path, about = folder / f"{name}-{version}-py3-none-any.whl", f"{name}-{version}.dist-info"
    contents = {inside: source.read_bytes() for inside, source in files.items()} | {
        f"{about}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n".encode(),
        f"{about}/WHEEL": b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }
    contents[f"{about}/RECORD"] = "".join(f"{inside},,\n" for inside in contents).encode()
    with zipfile.ZipFile(path, "w") as wheel:
        for inside, content in contents.items():
            wheel.writestr(zipfile.ZipInfo(inside), content, zipfile.ZIP_DEFLATED)
    return path.name
