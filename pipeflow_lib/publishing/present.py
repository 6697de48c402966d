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
from ..support.errors import InputError
from . import assets, serving, slides
from .deck import slides_of

_drawing = threading.Lock()


@contextmanager
def lecture(deck: Path, port: int = 8000) -> Iterator[tuple[ThreadingHTTPServer, str]]:
    """A server that is ready to serve, and the slides' path on it. A chapter means its deck."""
    name = deck.stem[:2] if deck.suffix == ".ipynb" else "lecture"
    with tempfile.TemporaryDirectory() as folder:
        site, file = Path(folder), slides.deck_of(deck)

        def write() -> str:
            with _drawing:
                page = slides.write(slides_of(file), site, name, python="server")
            return page.relative_to(site).as_posix()

        page, written = write(), file.stat().st_mtime_ns
        assets.copy_to(site)

        class Edited(_Frames):
            def do_GET(self) -> None:
                nonlocal written
                try:
                    if self.path == f"/{page}" and file.stat().st_mtime_ns != written:
                        written, _ = file.stat().st_mtime_ns, write()
                except (InputError, OSError) as reason:
                    return self.reply(400, f"{reason}\n\nCorrect the file, and reload this page.")
                super().do_GET()

        with serving.server(site, port, Edited) as server:
            yield server, page


class _Frames(serving.Files):
    """It draws the course's own figures, and never runs code that it is sent."""

    def do_POST(self) -> None:
        try:
            # Another site's page cannot send this type without asking leave, which we never give.
            if self.headers["Content-Type"] != "application/json":
                raise ValueError("a request must be JSON")
            request = json.loads(self.rfile.read(min(int(self.headers["Content-Length"]), 10**5)))
            with _drawing, projected():
                status, text = 200, json.dumps(catalogue.answer("explorers", request))
        except Exception as error:  # the slide shows it, and the lecture goes on
            status, text = 400, f"{type(error).__name__}: {error}"
        self.reply(status, text)

    def reply(self, status: int, text: str) -> None:
        kind = "application/json" if status == 200 else "text/plain"
        self.send_response(status)
        self.send_header("Content-Type", f"{kind}; charset=utf-8")
        self.send_header("Content-Length", str(len(text.encode())))
        self.end_headers()
        self.wfile.write(text.encode())

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")  # another deck may have had this address
        super().end_headers()
