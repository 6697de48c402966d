"""What a Pipeline is made of, besides level pipes and ducts."""

from dataclasses import KW_ONLY, dataclass

from ..physics import conical_contraction, loss_coefficient
from ..physics.fittings import changes_bore, table_name
from ..support.errors import InputError
from ..support.inputs import instance, non_negative, require, scalar
from .pipe import Pipe, require_single

__all__ = ["Fitting", "PumpHead", "Slope", "Taper", "TurbineHead"]


@dataclass(frozen=True)
class Slope:
    """A pipe whose far end is `rise` metres above its near end. A fall is negative."""

    pipe: Pipe
    _: KW_ONLY
    rise: float

    def __post_init__(self) -> None:
        instance("pipe", self.pipe, Pipe, "a Pipe")
        require_single(self.pipe)
        rise, length = scalar("rise", self.rise, "m"), self.pipe.length
        require("rise", rise, "m", abs(rise) <= length, f"the pipe is only {length:g} m long.")
        object.__setattr__(self, "rise", rise)


@dataclass(frozen=True, init=False)
class Fitting:
    """A fitting from the tables of `loss_coefficient`, or any name with a `k` of your own.

    K is on the velocity of the pipe before it. With no such pipe, or after a Taper or a
    machine, it is on that of the next one. A name that ends in "inlet" draws from still fluid.
    "exit" discharges into still fluid or as a free jet, and its K is α. A "reducer" or an
    "expansion" with its own `k` stands for the change of bore, on the small pipe's velocity.

    >>> Fitting("90° elbow", joint="flanged").k
    0.3
    """

    name: str
    k: float
    tabled: bool

    def __init__(
        self,
        name: str,
        *,
        joint: str | None = None,
        inches: float | None = None,
        k: float | None = None,
    ) -> None:
        instance("name", name, str, 'text, as in Fitting("gate valve") or Fitting("filter", k=3)')
        object.__setattr__(self, "tabled", k is None)
        if k is None:
            name, k = table_name(name), loss_coefficient(name, joint=joint, inches=inches)
        elif joint is not None or inches is not None:
            raise InputError("joint and inches choose K from the table. Give them or k, not both.")
        object.__setattr__(self, "name", name)
        object.__setattr__(self, "k", scalar("k", k, check=non_negative))

    @property
    def role(self) -> str:
        """What its name makes it: "inlet", "exit", "change of bore" or "fitting".

        :meta private:
        """
        name = self.name.lower().strip()
        if name.endswith(("inlet", "entrance", "entry")):
            return "inlet"
        if name.endswith(("exit", "outlet", "jet")):
            return "exit"
        return "change of bore" if changes_bore(name) else "fitting"


@dataclass(frozen=True)
class Taper:
    """A cone between two bores, by its whole angle. Without one, a change of bore is sudden.

    Its K is that of `conical_contraction`, for 20° to 60°, or of `diffuser`, for 20° alone.
    """

    angle_degrees: float = 20

    def __post_init__(self) -> None:
        angle = scalar("angle_degrees", self.angle_degrees, "degree")
        conical_contraction(angle)  # which checks the range
        object.__setattr__(self, "angle_degrees", angle)


@dataclass(frozen=True)
class Machine:
    head: float

    def __post_init__(self) -> None:
        object.__setattr__(self, "head", scalar("head", self.head, "m", check=non_negative))


class PumpHead(Machine):
    """A pump that gives the fluid so many metres of head, at any flow."""


class TurbineHead(Machine):
    """A turbine that takes so many metres of head from the fluid, at any flow."""


Part = Pipe | Slope | Fitting | Taper | PumpHead | TurbineHead
