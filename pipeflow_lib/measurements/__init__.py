"""Measurements: published data, the laboratory, and the files that they come in."""

from . import ldv, piv
from .dns import pipe_dns
from .friction_data import nikuradse, oregon, princeton
from .lab import example_file, template_file
from .lab.fitting_rig import FittingRig
from .lab.reader import read_readings
from .lab.readings import Readings
from .lab.reduction import reduce
from .lab.rig import Rig
from .towns import little_town_file, modena_file

__all__ = [
    "FittingRig",
    "Readings",
    "Rig",
    "example_file",
    "ldv",
    "little_town_file",
    "modena_file",
    "nikuradse",
    "oregon",
    "pipe_dns",
    "piv",
    "princeton",
    "read_readings",
    "reduce",
    "template_file",
]
