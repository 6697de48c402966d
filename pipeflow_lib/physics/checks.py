"""Checks that need some physics: numbers that are possible, but are probably a slip of units."""

import numpy as np
from numpy.typing import ArrayLike

from ..support.errors import InputError
from ..support.inputs import Floats, first, non_negative, positive, require, same_shape
from ..support.ranges import warn, warn_outside
from .constants import ATMOSPHERE, LAMINAR_LIMIT, TURBULENT_LIMIT, G
from .fluid import Fluid

HIGHEST_REYNOLDS = 1e8  # the right-hand edge of the Moody chart
HIGHEST_ROUGHNESS = 0.05  # and its top curve, as ε/D
ROUGHEST = 0.1  # an ε/D above this is taken for a slip of units
ROUGHEST_WALL = 0.01  # m; the tables end at 9 mm
IMPLAUSIBLE_WALL = 0.015  # m; an old, incrusted main may come near it

DENSEST_GAS = 100.0  # kg/m³; a lighter fluid is taken for a gas
FASTEST_LIQUID = 30.0  # m/s; ten times the usual limit in a water main
FASTEST_GAS = 100.0  # m/s; Mach 0.3 in air
GREATEST_DROP = 50e6  # Pa, in a liquid; it would compress water by 2 %
GREATEST_GAS_DROP = 0.1  # as a fraction of the gas's absolute pressure


def chart_point(reynolds: ArrayLike, relative_roughness: ArrayLike) -> tuple[Floats, Floats]:
    """Re and ε/D, checked."""
    re, roughness = positive("reynolds", reynolds), checked_roughness(relative_roughness)
    same_shape(reynolds=re, relative_roughness=roughness)
    return re, roughness


def turbulent_point(
    law: str, reynolds: ArrayLike, relative_roughness: ArrayLike, lowest: float = TURBULENT_LIMIT
) -> tuple[Floats, Floats]:
    """The same, for a logarithmic law. As Re falls it loses its meaning, and then its root."""
    re, roughness = chart_point(reynolds, relative_roughness)
    reason = "this is a formula for turbulent flow. Use friction_factor, which knows 64/Re."
    require("reynolds", re, "", re >= 100, reason)
    warn_outside(
        law, ("Re", re, lowest, HIGHEST_REYNOLDS), ("ε/D", roughness, 0, HIGHEST_ROUGHNESS)
    )
    return re, roughness


def checked_roughness(relative_roughness: ArrayLike) -> Floats:
    roughness = non_negative("relative_roughness", relative_roughness)
    reason = "so great a roughness would close the pipe. Is ε in mm and D in m?"
    require("relative_roughness", roughness, "", roughness < 0.5, reason)
    return roughness


def warn_off_chart(reynolds: Floats, relative_roughness: Floats) -> None:
    """One RangeWarning if Colebrook's equation is needed beyond the Moody chart."""
    if np.any(relative_roughness > HIGHEST_ROUGHNESS):  # which laminar flow does not depend on
        relative_roughness = np.where(reynolds > LAMINAR_LIMIT, relative_roughness, 0)
    warn_outside(
        "Colebrook's equation",
        ("Re", np.maximum(reynolds, TURBULENT_LIMIT), TURBULENT_LIMIT, HIGHEST_REYNOLDS),
        ("ε/D", relative_roughness, 0, HIGHEST_ROUGHNESS),
    )


def reject_millimetres(roughness: Floats, diameter: Floats) -> None:
    """Refuse a roughness so great for its diameter that it must have been given in mm."""
    relative = roughness / diameter
    slip = (relative > ROUGHEST) | ((relative > HIGHEST_ROUGHNESS) & (roughness > ROUGHEST_WALL))
    if np.any(slip):
        given = first(roughness, slip)
        raise InputError(
            f"roughness is {given:g} m but diameter is {first(diameter, slip):.3g} m. "
            f"Roughness tables are in mm: did you mean {given:g}e-3?"
        )


def warn_if_implausible_roughness(roughness: Floats) -> None:
    if np.any(rough := roughness >= IMPLAUSIBLE_WALL):
        given = first(roughness, rough)
        warn(
            f"roughness is {given:g} m, which is more than that of any pipe in the tables. They "
            f"are in mm: did you mean {given:g}e-3?"
        )


def warn_if_implausible_flow(fluid: Fluid, velocity: Floats, head_loss: Floats) -> None:
    """Warn of a flow that no real pipe would carry, or in which the density would not be constant.

    A Fluid has no pressure of its own. That of a gas is taken to be that of air of the same
    density at 20 °C, and at least one atmosphere.
    """
    speed, drop = abs(velocity), fluid.density * G * abs(head_loss)
    gas = fluid.density < DENSEST_GAS
    greatest_gas_drop = GREATEST_GAS_DROP * np.maximum(ATMOSPHERE, fluid.density * 287 * 293)
    slips = "Is a pressure in Pa given as a head in m, or a flow rate in L/s as one in m³/s?"
    if np.any(wrong := gas & ((drop > greatest_gas_drop) | (speed > FASTEST_GAS))):
        warn(
            f"This gas would lose {first(drop, wrong) / 1000:.4g} kPa, at "
            f"{first(speed, wrong):.3g} m/s. Its density would change, and these formulas are for "
            f"incompressible flow. {slips}"
        )
    elif np.any(wrong := np.logical_not(gas) & ((drop > GREATEST_DROP) | (speed > FASTEST_LIQUID))):
        warn(
            f"This liquid would lose {first(drop, wrong) / 1e6:.3g} MPa, at "
            f"{first(speed, wrong):.3g} m/s, which is far beyond any usual pipe. {slips}"
        )
