"""The commands that analyse a user's own file: a network, or laboratory readings."""

import argparse
import contextlib
import sys
import warnings
from collections.abc import Iterator
from pathlib import Path

from .. import RangeWarning, read_inp
from ..measurements.lab.typed_options import reduce_file
from ..support.text_files import unused
from .arguments import Command


def add(command: Command) -> None:
    network = command("network", _network, "solve an EPANET file: print its tables, save its map")
    network.add_argument("file", type=Path, metavar="FILE", help="an .inp file, of up to 20 MB")
    network.add_argument(
        "--map",
        type=Path,
        metavar="PICTURE",
        help="a new .png, .svg or .pdf (default: named after FILE, in this folder)",
    )

    reduce = command(
        "reduce", _reduce, "turn laboratory readings into Re and f (or K), with a chart"
    )
    reduce.add_argument(
        "file", type=Path, metavar="FILE", help="CSV, TSV, text or xlsx, of up to 5 MB"
    )
    reduce.add_argument("--diameter", help='inside the tube, such as "4 mm"')
    reduce.add_argument("--length", help='between the taps, such as "1.5 m"')
    reduce.add_argument(
        "--first-tap", metavar="DISTANCE", help="from the inlet, to check the entrance"
    )
    reduce.add_argument("--temperature", help='if the file has none, such as "20 °C"')
    reduce.add_argument(
        "--columns", help='if it has no headings, such as "mass (g),time (s),,dp (Pa)"'
    )
    reduce.add_argument("--sheet", help="the one to read, if a workbook has several")
    reduce.add_argument("--table", type=int, help="the one to read, from 1, if a sheet has several")
    reduce.add_argument("--manometer", metavar="LIQUID", help="mercury, or a specific gravity")
    reduce.add_argument(
        "--fitting", action="store_true", help="find K of a fitting between the taps"
    )
    reduce.add_argument("--outlet-diameter", metavar="SIZE", help="after a fitting that changes it")
    reduce.add_argument(
        "--outlet-length", metavar="SIZE", help="from that fitting to the second tap"
    )
    reduce.add_argument(
        "--roughness", metavar="SIZE", help="of a fitting's pipe, if it is not smooth"
    )
    reduce.add_argument(
        "--uncertainty",
        action="append",
        default=[],
        metavar="NAME=SIZE",
        help="a standard uncertainty, such as diameter=0.02mm or mass=1%%; may be repeated",
    )
    reduce.add_argument("--chart", type=Path, metavar="PICTURE", help="a new .png, .svg or .pdf")
    reduce.add_argument("--csv", action="store_true", help="print only CSV, in SI units")


def _network(options: argparse.Namespace) -> int:
    from ..explorers.network_map import network_map

    with _warnings_as_lines():
        solution = read_inp(options.file).solve()
        picture = options.map or unused(Path(f"{options.file.stem}-map.png"))
        print(solution)
        network_map(solution).save(picture)
    print(f"The map is in {picture}", file=sys.stderr)
    return 0


@contextlib.contextmanager
def _warnings_as_lines() -> Iterator[None]:
    """Give the library's warnings last, where they will be seen, and with no source code."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", RangeWarning)
        yield
    for warning in caught:
        print(f"Warning: {warning.message}", file=sys.stderr)


def _reduce(options: argparse.Namespace) -> int:
    with _warnings_as_lines():
        reduction = reduce_file(options.file, vars(options))
        chart = options.chart or (
            None
            if options.csv
            else unused(Path(f"{options.file.stem}-{'k' if options.fitting else 'moody'}.png"))
        )
        if chart:
            from ..explorers.lab_chart import lab_chart

            lab_chart(reduction).save(chart)
        if options.csv:
            print(reduction.csv(), end="")
            sys.stderr.writelines(f"{note}\n" for note in reduction.notes)
        else:
            print(reduction, f"The chart is in {chart}", sep="\n")
    return 0
