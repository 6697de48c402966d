"""One straight pipe or duct, and the head that it loses at a given velocity."""

from dataclasses import dataclass, field
from functools import cached_property
from math import pi

from ..physics import Fluid, G
from ..physics.checks import reject_millimetres, warn_if_implausible_roughness, warn_off_chart
from ..physics.friction import any_regime
from ..physics.sections import Section
from ..support.errors import InputError
from ..support.inputs import Floats, instance, non_negative, positive, require, same_shape, single
from ..support.ranges import warn_if_implausible_diameter, warn_once
from .friction_laws import FrictionLaw


@dataclass(frozen=True, kw_only=True)
class Pipe:
    """A round pipe: its length and diameter in m, and its `roughness` in m or a `friction` law.

    `minor_loss` is the sum of the loss coefficients K of its entrance, exit and fittings. Any
    of the numbers may be an array, to describe many pipes at once.

    >>> print(f"{Pipe(length=500, diameter=0.2, roughness=0.26e-3).area:.4f} m²")
    0.0314 m²
    """

    length: Floats
    diameter: Floats
    roughness: Floats | None = None
    friction: FrictionLaw | None = None
    minor_loss: Floats = 0.0

    def __post_init__(self) -> None:
        sizes = {
            "length": non_negative("length", self.length, "m"),
            "diameter": positive("diameter", self.diameter, "m"),
            "roughness": checked_wall(self.roughness, self.friction),
            "minor_loss": non_negative("minor_loss", self.minor_loss),
        }
        same_shape(**sizes, **(vars(self.friction) if self.friction else {}))
        for name, value in sizes.items():
            object.__setattr__(self, name, value)
        if self.roughness is not None:
            reject_millimetres(self.roughness, self.diameter)

    @property
    def area(self) -> Floats:
        """The cross-section, in m²."""
        return pi * self.diameter**2 / 4

    @property
    def laminar_constant(self) -> float:
        """f·Re in laminar flow."""
        return 64.0


@dataclass(frozen=True, kw_only=True)
class Duct(Pipe):
    """A pipe with a `section` in place of a diameter. Its `diameter` is the hydraulic diameter.

    >>> from pipeflow_lib.physics import Rectangle
    >>> duct = Duct(length=10, section=Rectangle(width=0.3, height=0.1), roughness=0)
    >>> print(f"{duct.diameter:.2f} m, {duct.area:.2f} m²")
    0.15 m, 0.03 m²
    """

    section: Section
    diameter: Floats = field(init=False)

    def __post_init__(self) -> None:
        instance("section", self.section, Section, "a section, such as physics.Rectangle(...)")
        object.__setattr__(self, "diameter", self.section.hydraulic_diameter)
        super().__post_init__()

    @property
    def area(self) -> Floats:
        return self.section.area

    @cached_property
    def laminar_constant(self) -> float:
        """f·Re in laminar flow, which depends on the section."""
        return self.section.laminar_constant


def checked_wall(roughness: object, friction: object) -> Floats | None:
    """The roughness in m, or None where a friction law takes its place."""
    if (roughness is None) == (friction is None):
        raise InputError(
            "A pipe needs exactly one of roughness (in m; 0 for a smooth wall) and "
            "friction (such as FixedFactor(0.02))."
        )
    if friction is None:
        return non_negative("roughness", roughness, "m")
    instance("friction", friction, FrictionLaw, "a friction law, such as FixedFactor(0.02)")
    return None


def require_resistance(pipe: Pipe) -> None:
    resists = pipe.length + pipe.minor_loss > 0
    require("length", pipe.length, "m", resists, "a pipe with no length or fittings loses no head.")


def require_single(pipe: Pipe) -> None:
    sizes = vars(pipe) | (vars(pipe.friction) if pipe.friction else {})
    for name, size in sizes.items():
        single(name, size)


def loss(pipe: Pipe, fluid: Fluid, speed: Floats, diameter: Floats) -> Floats:
    """(f L/D + ΣK) V²/2g at a speed above zero, unchecked.

    The diameter is an argument so that a solver can try many without making a pipe for each.
    """
    factor = darcy_factor(pipe, fluid, speed, diameter)
    return (factor * speed * pipe.length / diameter + pipe.minor_loss * speed) * speed / (2 * G)


def darcy_factor(pipe: Pipe, fluid: Fluid, speed: Floats, diameter: Floats) -> Floats:
    if pipe.friction is not None:
        return pipe.friction.darcy_factor(speed, diameter)
    reynolds = speed * diameter / fluid.kinematic_viscosity
    return any_regime(reynolds, pipe.roughness / diameter, pipe.laminar_constant)


def warn_if_out_of_range(pipe: Pipe, fluid: Fluid, speed: Floats) -> None:
    reynolds = speed * pipe.diameter / fluid.kinematic_viscosity
    with warn_once():
        warn_if_implausible_diameter("The diameter", pipe.diameter)
        if pipe.friction is None:
            warn_if_implausible_roughness(pipe.roughness)
            warn_off_chart(reynolds, pipe.roughness / pipe.diameter)
        else:
            pipe.friction.warn_if_unfit(fluid, reynolds)
