"""Running another program in this Python, and passing on what it says only if it fails."""

import subprocess
import sys
from pathlib import Path

from ..support.errors import InputError


def run_tool(name: str, arguments: list[str], folder: Path) -> None:
    result = subprocess.run(
        [sys.executable, *arguments],
        cwd=folder,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if result.returncode:
        raise InputError(f"The book did not build cleanly. {name} says:\n{result.stdout}")
