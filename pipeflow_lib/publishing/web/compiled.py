"""In a browser: keep what Python compiled for one page, and Matplotlib's fonts, for the next.

worker.js runs this before it imports anything large.
"""

import importlib.util
import io
import marshal
import os
import sys
import tarfile
import zipfile
from pathlib import Path

FOLDER = Path("/compiled")
_UNCHECKED = b"\1\0\0\0"  # the flags of a .pyc that is used whatever the date of its source


def files() -> list[Path]:
    return [path for path in FOLDER.rglob("*") if path.is_file()]


def archive() -> bytes | None:
    """All of it, if there is anything new. It is kept under the version of the site's packages."""
    if not (new := set(files()) - kept):
        return None
    kept.update(new)
    for path in new:
        if path.suffix == ".pyc":  # each page unpacks the sources afresh, with new dates
            with path.open("r+b") as file:
                file.seek(4)
                file.write(_UNCHECKED)
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w", format=tarfile.GNU_FORMAT) as tar:
        tar.add(FOLDER, ".")
    return packed.getvalue()


def standard_library() -> bytes:
    """Its zip holds only source. This is a copy, with the modules that are in use compiled."""
    original = Path(zipfile.__file__).parents[1]
    packed = io.BytesIO(original.read_bytes())
    used = {getattr(module, "__dict__", {}).get("__file__") for module in sys.modules.values()}
    with zipfile.ZipFile(packed, "a") as library:
        for name in library.namelist():
            if name.endswith(".py") and (path := f"{original}/{name}") in used:
                code = marshal.dumps(compile(library.read(name), path, "exec", dont_inherit=True))
                heading = importlib.util.MAGIC_NUMBER + _UNCHECKED + bytes(8)
                library.writestr(f"{name}c", heading + code)
    return packed.getvalue()


kept = set(files())
if sys.platform == "emscripten":
    FOLDER.mkdir(exist_ok=True)  # Python makes the folders beneath it, but not one at the root
    sys.dont_write_bytecode, sys.pycache_prefix = False, str(FOLDER / "python")
    os.environ["MPLCONFIGDIR"] = str(FOLDER / "matplotlib")
