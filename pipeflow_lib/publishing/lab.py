"""Opening the course in JupyterLab."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from . import course, lite

_NEWS = "@jupyterlab/apputils-extension:announcements"  # which opens with a question


def lab_arguments(folder: Path, options: Sequence[str]) -> list[str]:
    """The reader's own options, and ours for whatever they leave unsaid."""
    ours = {
        ("--ServerApp.root_dir", "--notebook-dir"): str(folder.resolve()),
        ("--LabApp.default_url",): f"/lab/tree/notebooks/{course.chapters(course.root())[0].name}",
        ("--ServerApp.ip", "--ip"): "127.0.0.1",
    }
    if hasattr(os, "geteuid") and os.geteuid() == 0:  # as in most containers
        ours["--ServerApp.allow_root", "--allow-root"] = "True"
    given = {option.split("=")[0] for option in options}
    unsaid = [f"{names[0]}={value}" for names, value in ours.items() if given.isdisjoint(names)]
    return [*unsaid, *options]


def start(folder: Path, options: Sequence[str]) -> None:
    """Run JupyterLab in this process, so that Ctrl+C and `kill` reach it, until it is shut down."""
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")  # the kernel that has the library
    from jupyterlab.labapp import LabApp

    LabApp.serverapp_config["tornado_settings"] = {"page_config_hook": _without_unwanted}
    LabApp.launch_instance(lab_arguments(folder, options))


def _without_unwanted(_: object, page: dict[str, Any]) -> dict[str, Any]:
    """JupyterLite's kernel is for browsers only, and logs errors here."""
    return page | {"disabledExtensions": [*page["disabledExtensions"], _NEWS, lite.KERNEL]}
