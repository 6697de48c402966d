"""Opening the course in JupyterLab."""

import os
from collections.abc import Sequence
from pathlib import Path

from . import course, lite

_NEWS = "@jupyterlab/apputils-extension:announcements"  # which opens with a question


def lab_arguments(folder: Path, options: Sequence[str]) -> list[str]:
    """The reader's own options, and ours for whatever they leave unsaid."""
    ours = {
        ("--ServerApp.root_dir", "--notebook-dir"): str(folder.resolve()),
        ("--LabApp.default_url",): f"/lab/tree/notebooks/{course.chapters(course.root())[0].name}",
        ("--ServerApp.ip", "--ip"): "127.0.0.1",
    }
    # JupyterLite's kernel is for browsers only, and logs errors here.
    unwanted = [_NEWS, lite.KERNEL] if lite.is_installed() else [_NEWS]
    disabled = {"page_config_data": {"disabledExtensions": dict.fromkeys(unwanted, True)}}
    ours["--ServerApp.tornado_settings",] = repr(disabled)
    if hasattr(os, "geteuid") and os.geteuid() == 0:  # as in most containers
        ours["--ServerApp.allow_root", "--allow-root"] = "True"
    given = {option.split("=")[0] for option in options}
    unsaid = [f"{names[0]}={value}" for names, value in ours.items() if given.isdisjoint(names)]
    return [*unsaid, *options]


def start(folder: Path, options: Sequence[str]) -> None:
    """Run JupyterLab in this process, so that Ctrl+C and `kill` reach it, until it is shut down."""
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")  # the kernel that has the library
    from jupyterlab.labapp import LabApp

    LabApp.launch_instance(lab_arguments(folder, options))
