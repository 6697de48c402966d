"""Each user's copy of the published files. Only `fetch` ever touches the network."""

import hashlib
import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..support.errors import COMMAND, InputError
from .sources import SOURCES

HOW_TO_FETCH = f"{COMMAND} fetch-data"


class Outcome(NamedTuple):
    name: str
    present: bool
    remark: str


def folder() -> Path:
    if sys.platform == "emscripten":  # in a browser, the site's copy of the library carries them
        return Path(__file__).with_name("published")
    from platformdirs import user_cache_path

    return Path(os.environ.get("PIPEFLOW_DATA") or user_cache_path("pipeflow", appauthor=False))


def cached(name: str) -> Path | None:
    """The file, if it has been fetched and is still exactly as published."""
    path = folder() / name
    try:
        whole = hashlib.sha256(path.read_bytes()).hexdigest() == SOURCES[name].sha256
    except OSError:
        return None
    return path if whole else None


def fetch(copies: Path | None = None, timeout: float = 20) -> Iterator[Outcome]:
    """Get each missing file, from its published address or from a folder of copies."""
    import pooch
    import requests

    if copies is not None and not copies.is_dir():
        raise InputError(f"{copies} is not a folder.")
    pooch.get_logger().setLevel("ERROR")
    download = pooch.HTTPDownloader(timeout=timeout) if copies is None else _copy
    offline = False
    for name, source in SOURCES.items():
        if cached(name):
            yield Outcome(name, True, "already here")
            continue
        if offline:  # one wait is enough
            yield Outcome(name, False, "not tried")
            continue
        address = source.url if copies is None else str(copies / name)
        try:
            pooch.retrieve(address, source.sha256, name, folder(), downloader=download)
        except (requests.ConnectionError, requests.Timeout):
            offline = True
            yield Outcome(name, False, "the server could not be reached")
        except OSError as error:
            yield Outcome(name, False, str(error))
        except ValueError:
            yield Outcome(name, False, "refused: its SHA-256 is not that of the published file")
        else:
            yield Outcome(name, True, "fetched")


def _copy(address: str, destination: str, _: object) -> None:
    shutil.copyfile(address, destination)
