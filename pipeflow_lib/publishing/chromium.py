"""Finding a browser of the Chromium family that is installed already."""

import contextlib
import shutil
from typing import Any

from ..support.errors import InputError

_COMMANDS = ["chromium", "chromium-browser", "google-chrome"]
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


def launch(playwright: Any) -> Any:
    """One on the PATH, or Playwright's own, or Chrome or Edge in its usual place."""
    from playwright.sync_api import Error

    on_path = [{"executable_path": path} for path in map(shutil.which, _COMMANDS) if path]
    for way in *on_path, {}, {"channel": "chrome"}, {"channel": "msedge"}:
        with contextlib.suppress(Error):
            return playwright.chromium.launch(args=_QUIET, **way)
    raise InputError("No Chromium, Chrome or Edge would start. Run `playwright install chromium`.")
