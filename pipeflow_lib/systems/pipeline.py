"""A single line of pipes, fittings and machines, solved by the energy equation."""

from collections.abc import Sequence

from ..numerics.roots import invert
from ..physics import LAMINAR_LIMIT, Fluid
from ..physics.checks import warn_if_implausible_flow
from ..physics.fluid import check_one_fluid
from ..support.errors import InputError
from ..support.inputs import Floats, instance, non_negative, scalar
from ..support.ranges import warn, warn_once
from .components import components
from .grade_lines import GradeLines
from .parts import Part, Slope
from .pipe import Pipe, warn_if_out_of_range


class Pipeline:
    r"""Parts in the order that the fluid meets them, starting at `elevation` metres.

    It obeys the energy equation, $H_1 + h_p = H_2 + h_t + \Sigma h_L$, in which the total head is
    $H = p/\rho g + \alpha V^2/2g + z$. Each pipe is taken as developed from end to end.

    >>> from pipeflow_lib import FixedFactor, water
    >>> from pipeflow_lib.systems.parts import Fitting
    >>> pipe = Pipe(length=100, diameter=0.1, friction=FixedFactor(0.02))
    >>> line = Pipeline(water(20), [Fitting("sharp inlet"), Slope(pipe, rise=-5), Fitting("exit")])
    >>> print(f"{line.solve(inlet_head=3, outlet_head=-5).flow_rate:.4f} m³/s")
    0.0212 m³/s
    """

    def __init__(self, fluid: Fluid, parts: Sequence[Part], *, elevation: float = 0.0) -> None:
        check_one_fluid(fluid)
        instance("parts", parts, Sequence, "a list of pipes, fittings and machines")
        for part in parts:
            instance("A part", part, Part, "a Pipe, or one of the classes in pipeflow_lib.parts")
        self.fluid, self.parts = fluid, tuple(parts)
        self.elevation = scalar("elevation", elevation, "m")
        sloped = [Slope(part, rise=0) if isinstance(part, Pipe) else part for part in parts]
        self._components = list(components(sloped))

    def solve(
        self,
        *,
        flow_rate: float | None = None,
        inlet_head: float | None = None,
        outlet_head: float | None = None,
    ) -> GradeLines:
        """Give any two, and get the third with the grade lines. The flow rate is in m³/s.

        The heads are total heads in m: for a reservoir, the level of its surface. For a free jet,
        end with `Fitting("exit")`, and give the jet's elevation.
        """
        if [flow_rate is None, inlet_head is None, outlet_head is None].count(True) != 1:
            raise InputError("Give exactly two of flow_rate, inlet_head and outlet_head.")
        gain = sum(component.gain for component in self._components)
        if flow_rate is None:
            start = scalar("inlet_head", inlet_head, "m")
            flow = self._flow_that_loses(start + gain - scalar("outlet_head", outlet_head, "m"))
        else:
            flow = scalar("flow_rate", flow_rate, "m^3/s", check=non_negative)
            if inlet_head is None:
                start = scalar("outlet_head", outlet_head, "m") + float(self._loss(flow)) - gain
            else:
                start = scalar("inlet_head", inlet_head, "m")
        steps = tuple(component.step(self.fluid, flow) for component in self._components)
        lines = GradeLines(self.fluid, flow, start, self.elevation, steps)
        with warn_once():
            lines.warn_of_cavitation()
            self._warn_of_ends(lines, outlet_given=outlet_head is not None)
            self._warn_of_ranges(lines)
        return lines

    def _warn_of_ends(self, lines: GradeLines, outlet_given: bool) -> None:
        first, last = self._components[0], self._components[-1]
        from_tank, to_tank = first.ends[0] is None, last.ends[1] is None
        depths = lines.energy_line - lines.elevation
        for name, still, depth in ("inlet", from_tank, depths[0]), ("exit", to_tank, depths[-1]):
            if still and depth < -1e-6:
                warn(
                    f"The {name} is {-depth:.3g} m above the head there. Heads and `elevation` "
                    "share one datum, and a free jet's head is its own elevation."
                )
        if from_tank and outlet_given and not to_tank:
            warn('This line has an inlet but no exit. Did you mean to end with Fitting("exit")?')

    def _warn_of_ranges(self, lines: GradeLines) -> None:
        pipes = [step.velocity for step in lines.steps if step.length]
        warn_if_implausible_flow(self.fluid, max(pipes, default=0.0), lines.total_loss)
        for component in self._components:
            speed = lines.flow_rate / component.pipe.area
            if component.length:
                warn_if_out_of_range(component.pipe, self.fluid, speed)
            reynolds = speed * component.pipe.diameter / self.fluid.kinematic_viscosity
            if component.tabled and 0 < reynolds <= LAMINAR_LIMIT:
                warn("The flow is laminar, so fittings lose more than the tables of K say.")

    def _loss(self, flow: Floats) -> Floats:
        return sum(component.loss(self.fluid, flow) for component in self._components)

    def _flow_that_loses(self, head: float) -> float:
        if head < 0:
            raise InputError(
                f"The fluid would not flow from the inlet to the outlet: it is {-head:.3g} m of "
                "head short, even with no losses."
            )
        if not self._loss(1.0):
            raise InputError("This pipeline loses no head, so the heads cannot fix its flow.")
        # An exit's αV² rises more slowly than V while α falls from 2 to 1.
        return float(invert(self._loss, head, least_power=0.5)) if head > 1e-100 else 0.0
