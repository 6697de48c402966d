"""The commands that open, publish and measure the course."""

import argparse
import contextlib
import threading
import webbrowser
from pathlib import Path
from typing import Any

from ..support.errors import COMMAND, InputError
from ..support.text_files import read_bytes, write_new
from .arguments import Command, port

_PORT = 8000


def add(command: Command) -> None:
    start = command("start", _start, "open the first chapter in JupyterLab")
    start.usage = "pipeflow start [FOLDER] [JupyterLab options]"
    start.epilog = "With no FOLDER, a copy of the repository is opened as it is."
    copy = command("copy", _copy, "copy the chapters and the homework to a folder of your own")
    for each in start, copy:
        each.add_argument(
            "folder",
            nargs="?",
            type=Path,
            metavar="FOLDER",
            help="for your copies, none of which is overwritten once changed (default: pipe-flow)",
        )

    book = command("book", _book, "build the book into _build/html")
    book.add_argument("--serve", action="store_true", help="then open it in a browser")
    book.add_argument(
        "--pyodide", type=Path, metavar="FOLDER", help="put this copy of Pyodide inside the site"
    )

    present = command("present", _present, "show a lecture, with live explorers")
    present.add_argument("chapter", metavar="CHAPTER_OR_FILE", help="such as 05, or mine.md")
    present.add_argument(
        "--copy", type=Path, metavar="FILE", help="only write the deck to this new file, to edit"
    )
    present.add_argument("--port", type=port, default=_PORT, help=f"tried first (default: {_PORT})")
    present.add_argument("--no-browser", action="store_true", help="only print the address")

    pdf = command("pdf", _pdf, "make a PDF of the whole course")
    pdf.add_argument(
        "--out", type=Path, metavar="FILE", help="a new file (default: _build/pipe-flow.pdf)"
    )

    fetch = command("fetch-data", _fetch_data, "download the published measurements")
    fetch.add_argument(
        "--from", dest="copies", type=Path, metavar="FOLDER", help="take copies from this folder"
    )

    benchmark = command(
        "benchmark", _benchmark, "time the library and the explorers against the usual ways"
    )
    benchmark.add_argument(
        "networks", nargs="*", type=Path, metavar="FILE", help="EPANET files to time as well"
    )


def _start(options: argparse.Namespace) -> int:
    from ..publishing import copies, course, lab

    options.folder = options.folder or course.checkout() or copies.usual_folder()
    if options.folder.resolve() != course.root().resolve():
        _copy(options)
    lab.start(options.folder, options.lab_options)
    return 0


def _copy(options: argparse.Namespace) -> int:
    from ..publishing import copies, course

    folder = options.folder or copies.usual_folder()
    print("\n".join(copies.bring_up_to_date(folder, course.root())) or f"{folder} is up to date.")
    return 0


def _book(options: argparse.Namespace) -> int:
    from ..publishing import book, course, lite, serving

    if not (root := course.checkout()):
        raise InputError("The book is built from a copy of the repository. Run this inside one.")
    print("Building the book. The first time, this takes a few minutes.")
    site = book.build(root, options.pyodide)
    if not lite.is_installed():
        print('It has no JupyterLite. For that: pip install -e ".[publish]"')
    print(f"The book is at {site / 'index.html'}")
    if options.serve:
        with serving.server(site, _PORT) as server:
            _open(server, _PORT, "")
    return 0


def _present(options: argparse.Namespace) -> int:
    from ..publishing import course, present, slides

    deck = Path(options.chapter)
    if deck.suffix == ".ipynb" or not (deck.suffix or deck.is_file()):
        deck = course.chapter(options.chapter)
    if options.copy:
        write_new(options.copy, read_bytes(slides.deck_of(deck)))
        print(f'Edit {options.copy}, and then show it with: {COMMAND} present "{options.copy}"')
        return 0
    with present.lecture(deck, options.port) as (server, page):
        print("Press S for the speaker's view, and H for the handout.")
        _open(server, options.port, page, in_browser=not options.no_browser)
    return 0


def _open(server: Any, wanted_port: int, page: str, in_browser: bool = True) -> None:
    if wanted_port not in (0, server.server_port):
        print(f"Port {wanted_port} is not free, so this uses another.")
    address = f"http://127.0.0.1:{server.server_port}/{page}"
    print(f"Serving {address} until you press Ctrl+C.")
    if in_browser:  # on a thread, because some browsers do not return until they are closed
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        server.serve_forever()


def _pdf(options: argparse.Namespace) -> int:
    from ..publishing import course, pdf

    print("Setting the course in type. This takes a minute.")
    print(f"The PDF is {pdf.write(course.root(), options.out)}")
    return 0


def _fetch_data(options: argparse.Namespace) -> int:
    from ..measurements import cache

    missing = 0
    for outcome in cache.fetch(options.copies):
        print(f"{outcome.name:<18}{outcome.remark}")
        missing += not outcome.present
    if missing:
        raise InputError(f"{missing} missing. The course still works, with fewer measured points.")
    print(f"The measurements are in {cache.folder()}")
    return 0


def _benchmark(options: argparse.Namespace) -> int:
    from ..benchmarks import comparisons

    print("friction_factor is set against fluids.vectorized, on a million points.")
    print("A town is set against EPANET's C solver, and a grid against one a tenth as large.")
    print("Each explorer's frame is set against redrawing its figure, as interact would.\n")
    print(f"{'':<34}{'ours (ms)':>10}{'other (ms)':>12}{'times as fast':>15}")
    for each in comparisons(options.networks):
        print(
            f"{each.name:<34}{1e3 * each.ours:>10.1f}{1e3 * each.theirs:>12.1f}{each.ratio:>15.3g}"
        )
    return 0
