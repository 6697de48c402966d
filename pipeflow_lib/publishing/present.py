"""Serving a deck, with the explorers running in this Python. It needs no network."""

import json
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from http.server import ThreadingHTTPServer
from pathlib import Path

from .. import catalogue
from ..explorers.style import projected
from . import assets, serving, slides
from .deck import slides_of

_drawing = threading.Lock()


@contextmanager
def lecture(deck: Path, name: str, port: int = 8000) -> Iterator[tuple[ThreadingHTTPServer, str]]:
    """A server that is ready to serve, and the slides' path on it."""
    made = slides_of(deck)
    with tempfile.TemporaryDirectory() as folder:
        site = Path(folder)
        assets.copy_to(site)
        page = slides.write(made, site, name, python="server")
        with serving.server(site, port, _Frames) as server:
            yield server, page.relative_to(site).as_posix()


class _Frames(serving.Files):
    """It draws the course's own figures, and never runs code that it is sent."""

    def do_POST(self) -> None:
        try:
            # Another site's page cannot send this type without asking leave, which we never give.
            if self.headers["Content-Type"] != "application/json":
                raise ValueError("a request must be JSON")
            request = json.loads(self.rfile.read(min(int(self.headers["Content-Length"]), 10**5)))
            with _drawing, projected():
                status, reply = 200, json.dumps(catalogue.answer("explorers", request)).encode()
        except Exception as error:  # the slide shows it, and the lecture goes on
            status, reply = 400, f"{type(error).__name__}: {error}".encode()
        self.send_response(status)
        self.send_header("Content-Type", "application/json" if status == 200 else "text/plain")
        self.send_header("Content-Length", str(len(reply)))
        self.end_headers()
        self.wfile.write(reply)
