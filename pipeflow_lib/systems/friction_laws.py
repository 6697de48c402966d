"""Ways to state a pipe's friction other than by its roughness."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..physics import TURBULENT_LIMIT, Fluid, G
from ..support.inputs import Floats, positive, require
from ..support.ranges import warn_outside


class FrictionLaw(ABC):
    #: :meta private:
    exponent: ClassVar[float] = 2.0  # the loss goes as the flow rate to this power

    @abstractmethod
    def darcy_factor(self, speed: Floats, diameter: Floats) -> Floats:
        """The Darcy factor for this law's loss, at a velocity above 0 m/s and a diameter in m."""

    def warn_if_unfit(self, fluid: Fluid, reynolds: Floats) -> None:
        """Give a RangeWarning if the law was not made for this flow.

        :meta private:
        """
        return


@dataclass(frozen=True)
class FixedFactor(FrictionLaw):
    """A Darcy factor that stays the same at every flow, as in "take f = 0.02".

    >>> from pipeflow_lib import Pipe, head_loss, water
    >>> pipe = Pipe(length=100, diameter=0.1, friction=FixedFactor(0.02))
    >>> print(f"{head_loss(pipe, water(20), flow_rate=0.01):.3f} m")
    1.653 m
    """

    factor: Floats

    def __post_init__(self) -> None:
        object.__setattr__(self, "factor", positive("factor", self.factor))

    def darcy_factor(self, speed: Floats, diameter: Floats) -> Floats:
        return self.factor


class _ForWater(FrictionLaw):
    """A formula fitted to water mains, which knows nothing of viscosity."""

    def warn_if_unfit(self, fluid: Fluid, reynolds: Floats) -> None:
        warn_outside(
            f"{type(self).__name__}, a formula for cool water in turbulent flow,",
            ("ν in m²/s", fluid.kinematic_viscosity, 6e-7, 1.8e-6),
            ("Re", np.where(reynolds > 0, reynolds, np.inf), TURBULENT_LIMIT, np.inf),
        )


@dataclass(frozen=True)
class HazenWilliams(_ForWater):
    r"""The law of Hazen and Williams (1905), by its coefficient $C$.

    $h = 10.667\,L\,Q^{1.852} / C^{1.852} D^{4.871}$, in SI units.

    It is for cool water in turbulent flow: ν from 6e-7 to 1.8e-6 m²/s, and Re from 4000.

    >>> from pipeflow_lib import Pipe, head_loss, water
    >>> pipe = Pipe(length=1000, diameter=0.2, friction=HazenWilliams(130))
    >>> print(f"{head_loss(pipe, water(15), flow_rate=0.05):.2f} m")
    12.83 m
    """

    coefficient: Floats

    #: :meta private:
    exponent = 1.852

    def __post_init__(self) -> None:
        c = positive("coefficient", self.coefficient)
        require("coefficient", c, "", c > 1, "Hazen–Williams' C is about 100. Is that Manning's n?")
        object.__setattr__(self, "coefficient", c)

    def darcy_factor(self, speed: Floats, diameter: Floats) -> Floats:
        flow = speed * np.pi * diameter**2 / 4
        loss_per_metre = 10.667 * (flow / self.coefficient) ** self.exponent / diameter**4.871
        return loss_per_metre * diameter * 2 * G / speed**2


@dataclass(frozen=True)
class Manning(_ForWater):
    """The law of Manning (1891), by its coefficient $n$.

    $V = R^{2/3} S^{1/2} / n$ in SI units, with $R = D/4$ and $S = h/L$.

    It is for cool water in turbulent flow: ν from 6e-7 to 1.8e-6 m²/s, and Re from 4000.

    >>> from pipeflow_lib import Pipe, head_loss, water
    >>> pipe = Pipe(length=1000, diameter=0.2, friction=Manning(0.012))
    >>> print(f"{head_loss(pipe, water(15), flow_rate=0.05):.2f} m")
    19.80 m
    """

    n: Floats

    def __post_init__(self) -> None:
        n = positive("n", self.n)
        require("n", n, "", n < 1, "Manning's n is about 0.012. Is that 1/n, or Hazen–Williams' C?")
        object.__setattr__(self, "n", n)

    def darcy_factor(self, speed: Floats, diameter: Floats) -> Floats:
        return 8 * G * self.n**2 / (diameter / 4) ** (1 / 3)
