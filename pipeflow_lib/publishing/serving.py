"""A web server for this computer alone."""

import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path


class Files(SimpleHTTPRequestHandler):
    # Windows may say that these are plain text, and a browser would then refuse to run them.
    extensions_map = {".js": "text/javascript", ".mjs": "text/javascript"} | {
        ".wasm": "application/wasm"
    }

    def log_message(self, format: str, *args: object) -> None:
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 128  # a page asks for many files at once

    def server_bind(self) -> None:
        # On Windows, to reuse an address is to share a port that another program is serving.
        self.allow_reuse_address = sys.platform != "win32"
        super().server_bind()

    def handle_error(self, *_: object) -> None:
        """A browser often hangs up on a file that it no longer wants."""


def server(site: Path, port: int = 8000, handler: type[Files] = Files) -> ThreadingHTTPServer:
    """If the port is taken, it uses a free one."""
    try:
        return _Server(("127.0.0.1", port), partial(handler, directory=str(site)))
    except OSError:
        return _Server(("127.0.0.1", 0), partial(handler, directory=str(site)))
