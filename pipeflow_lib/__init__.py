"""Viscous flow in pipes: the library behind the Pipe Flow course.

Numbers go in and come out in SI units, as floats or arrays. A pint quantity, made with
``pipeflow_lib.units``, may stand in for any number that goes in.

>>> import pipeflow_lib as pf
>>> oil = pf.Fluid(density=900, kinematic_viscosity=1e-5)
>>> pipe = pf.Pipe(length=500, diameter=0.2, roughness=0.26e-3)
>>> print(f"{pf.head_loss(pipe, oil, flow_rate=0.2):.1f} m")
117.4 m
"""

import importlib
from typing import TYPE_CHECKING, Any

from . import physics, released
from .physics import Fluid, air, friction_factor, water
from .support.errors import ConvergenceError, InputError, RangeWarning
from .support.units import unit_registry as _unit_registry
from .systems import by_hand, parts
from .systems.combinations import Parallel, Series
from .systems.draining import draining_time
from .systems.friction_laws import FixedFactor, HazenWilliams, Manning
from .systems.networks.hardy_cross import hardy_cross
from .systems.networks.network import Network
from .systems.networks.valves import Valve
from .systems.pipe import Duct, Pipe
from .systems.pipeline import Pipeline
from .systems.problems import flow_rate, head_loss, required_diameter
from .systems.pump import Pump, operating_point
from .systems.water_hammer import water_hammer

if TYPE_CHECKING:
    from .epanet.reader import read_inp

released.forward()

__version__ = "0.1.0"

# `units` is public too, but stays out of this list so that nothing loads pint unasked.
__all__ = [
    "ConvergenceError",
    "Duct",
    "FixedFactor",
    "Fluid",
    "HazenWilliams",
    "InputError",
    "Manning",
    "Network",
    "Parallel",
    "Pipe",
    "Pipeline",
    "Pump",
    "RangeWarning",
    "Series",
    "Valve",
    "air",
    "by_hand",
    "draining_time",
    "flow_rate",
    "friction_factor",
    "hardy_cross",
    "head_loss",
    "operating_point",
    "parts",
    "physics",
    "read_inp",
    "required_diameter",
    "water",
    "water_hammer",
]


def __getattr__(name: str) -> Any:
    """These are loaded when they are first used, so that the rest start quickly."""
    if name == "units":
        return _unit_registry()
    if name == "read_inp":
        return importlib.import_module(".epanet.reader", __name__).read_inp
    if name == "measurements":
        return importlib.import_module(".measurements", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
