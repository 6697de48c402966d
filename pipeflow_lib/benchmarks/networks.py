"""The network solver against EPANET's, on real towns, and against itself on two grids."""

import importlib.util
import tempfile
import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from .. import InputError, read_inp
from ..measurements import cache
from .timing import Comparison, median_seconds


def grid_town(columns: int, rows: int) -> str:
    """An input file in which every block is a loop, fed from two opposite corners."""
    random, count = np.random.default_rng(1936), columns * rows
    junctions = [
        f"J{i} {random.uniform(0, 10):.1f} {random.uniform(0, 600 / count):.5f}"
        for i in range(count)
    ]
    ends = [(i, i + 1) for i in range(count) if (i + 1) % columns]
    ends += [(i, i + columns) for i in range(count - columns)]
    pipes = [
        f"P{a}-{b} J{a} J{b} {random.integers(80, 200)} {random.choice([150, 200, 300])} 120"
        for a, b in ends
    ]
    pipes += ["M1 R1 J0 100 600 130", f"M2 R2 J{count - 1} 100 600 130"]
    fixed = ["[RESERVOIRS]", "R1 90", "R2 85", "[OPTIONS]", "UNITS LPS", "ACCURACY 0.00001"]
    return "\n".join(["[JUNCTIONS]", *junctions, *fixed, "[PIPES]", *pipes, "[END]", ""])


def networks(files: Sequence[Path]) -> Iterator[Comparison]:
    """These files and Modena against EPANET, and then a large grid against a small one."""
    modena = cache.cached("modena.inp")
    if not importlib.util.find_spec("epanet"):  # it comes with the test tools
        if files:
            raise InputError("To compare a network needs EPANET: pip install owa-epanet")
        modena = None
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        for path in [*filter(None, [modena]), *files]:
            yield _against_epanet(path, Path(folder, "report"))
        seconds = []
        for side in (40, 25), (100, 100):
            (grid := Path(folder, "grid.inp")).write_text(grid_town(*side))
            seconds.append(median_seconds([read_inp(grid).solve] * 9))
        yield Comparison("10 000 against 1000", seconds[1], seconds[0])


def _against_epanet(path: Path, report: Path) -> Comparison:
    """Both start from a file that has been read already, and they take turns."""
    from epanet import toolkit

    network, project = read_inp(path), toolkit.createproject()
    toolkit.open(project, str(path), str(report), "")

    def solve() -> None:
        toolkit.openH(project)
        toolkit.initH(project, toolkit.INITFLOW)
        toolkit.runH(project)
        toolkit.closeH(project)

    turns = [(median_seconds([network.solve]), median_seconds([solve])) for _ in range(31)]
    toolkit.close(project)
    toolkit.deleteproject(project)
    junctions = sum(node.head is None for node in network.nodes.values())
    return Comparison(f"{path.stem}, {junctions} junctions", *np.median(turns, axis=0))
