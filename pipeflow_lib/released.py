"""Import paths from earlier releases. Each gives the very module that has taken its place."""

import importlib.machinery
import importlib.util
import sys
from types import ModuleType

_MOVED = {
    **{f"explorers.ch{n:02}": f"chapters.ch{n:02}.figures" for n in range(15)},
    **{f"homework.ch{n:02}": f"chapters.ch{n:02}.problems" for n in range(15)},
    "homework.exercise": "homework.judging",
    "explorers.tables": "chapters.tables",
    "explorers.catalogue": "catalogue",
    "explorers.dye_thread": "chapters.ch01.dye_thread",
    "explorers.free_bodies": "chapters.ch02.free_bodies",
    **{f"physics.{m}": f"support.{m}" for m in ("errors", "inputs", "printing", "ranges", "typed")},
    "physics.triangle": "numerics.ritz",
    "systems.roots": "numerics.roots",
    "systems.stages": "systems.components",
    "systems.networks.one_way": "systems.networks.states",
    "measurements.epanet.refusals": "epanet.controls",
    **{f"measurements.{m}": f"support.{m}" for m in ("seeded", "sheets", "text_files")},
    "measurements.lab.cells": "support.cells",
    **{
        f"measurements.epanet{m}": f"epanet{m}"
        for m in ("", ".lines", ".links", ".options", ".reader")
    },
    **{f"grading.{m}": f"grading.running.{m}" for m in ("execute", "probe", "reported", "sandbox")},
    "grading.roster": "grading.lms.roster",
    "grading.tables": "grading.uploads",
}
_PATHS = {f"{__package__}.{old}": f"{__package__}.{new}" for old, new in _MOVED.items()}


class _Forwarder:
    """A finder and a loader, as Python's import system defines them."""

    def find_spec(self, name: str, *_: object) -> importlib.machinery.ModuleSpec | None:
        return importlib.util.spec_from_loader(name, self) if name in _PATHS else None  # type: ignore[arg-type]

    def create_module(self, _: object) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(_PATHS[module.__name__])


def forward() -> None:
    sys.meta_path.insert(0, _Forwarder())
