"""What a Pipeline is made of, besides level pipes and ducts."""

from dataclasses import KW_ONLY, dataclass

from ..physics import conical_contraction, loss_coefficient
from ..physics.fittings import CHANGES_OF_DIAMETER, INLETS, table_name
from ..support.errors import InputError
from ..support.inputs import bare_words, instance, non_negative, one_of, require, scalar
from .pipe import Pipe, require_single

__all__ = ["Fitting", "PumpHead", "Slope", "Taper", "TurbineHead"]

_ROLES = {  # and the whole names that have each
    "fitting": [],
    "inlet": [*INLETS, "inlet", "entrance", "entry"],
    "exit": ["exit", "outlet", "jet", "free jet"],
    "change of diameter": CHANGES_OF_DIAMETER,
}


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

    Its `role` says on which velocity K is:

    - "fitting": that in the pipe before it. With no such pipe, or after a Taper or a machine,
      that in the next one.
    - "inlet": that in the next pipe, which draws from still fluid.
    - "exit": that in the pipe before it, which ends in still fluid or a free jet. K multiplies α.
    - "change of diameter": that in the smaller pipe. It stands in place of a sudden change.

    The role is "fitting" unless you give another, or the whole name is that of an inlet, an exit
    or a change of diameter, as "sharp inlet", "exit", "reducer" and "expansion" are.

    >>> Fitting("90° elbow", joint="flanged").k
    0.3
    >>> Fitting("tank outlet", k=0.5).role, Fitting("tank outlet", k=0.5, role="inlet").role
    ('fitting', 'inlet')
    """

    name: str
    k: float
    tabled: bool
    role: str

    def __init__(
        self,
        name: str,
        *,
        joint: str | None = None,
        inches: float | None = None,
        k: float | None = None,
        role: str | None = None,
    ) -> None:
        instance("name", name, str, 'text, as in Fitting("gate valve") or Fitting("filter", k=3)')
        object.__setattr__(self, "tabled", k is None)
        if k is None:
            name, k = table_name(name), loss_coefficient(name, joint=joint, inches=inches)
        elif joint is not None or inches is not None:
            raise InputError("joint and inches choose K from the table. Give them or k, not both.")
        if role is None:
            named = (r for r, names in _ROLES.items() if bare_words(name) in map(bare_words, names))
            role = next(named, "fitting")
        object.__setattr__(self, "name", name)
        object.__setattr__(self, "k", scalar("k", k, check=non_negative))
        object.__setattr__(self, "role", one_of("role", role, _ROLES))


@dataclass(frozen=True)
class Taper:
    """A cone between two diameters, by its whole angle. Without one, the change is sudden.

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
