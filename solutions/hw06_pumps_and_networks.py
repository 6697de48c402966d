"""The key to homework 6."""

from math import sqrt

import pipeflow_lib as pf
from pipeflow_lib import physics
from pipeflow_lib.homework.key import Givens, Guide, Results, Right, Rubric, Value
from pipeflow_lib.physics import G

FOOT, POUND, PSI = 0.3048, 0.45359237, 6894.757
WATER = pf.Fluid(density=1000, kinematic_viscosity=1e-6)
HOT_WATER = pf.Fluid(
    density=61.7 * POUND / FOOT**3, kinematic_viscosity=5.6e-7, vapour_pressure=1.69 * PSI
)

PERFECT_PUMP = "That is the power given to the water. Divide it by the efficiency."


def pipe(length: float, bore: float = 0.065) -> pf.Pipe:
    return pf.Pipe(length=length, diameter=bore, friction=pf.FixedFactor(0.024))


def crossing(spare_head: float, coefficient: float) -> float:
    return sqrt(max(spare_head, 0) / coefficient)


def resistance(main: pf.Pipe) -> float:
    """The k of h = kQ²."""
    return pf.head_loss(main, WATER, flow_rate=0.01) / 0.01**2


def main_k(g: Givens) -> float:
    return resistance(pipe(g.length))


def water_power(g: Givens) -> float:
    return 1000 * G * g.borehole_flow * (80 - 0.3e6 * g.borehole_flow**2)


def height(g: Givens) -> float:
    at_surface = physics.npsh_available(
        HOT_WATER, suction_lift=0, head_loss=g.loss, surface_pressure=g.atmosphere
    )
    return at_surface - g.required - 3 * FOOT


def system_head(g: Givens) -> float:
    return g.lift + 3000 * g.flow**2


def throttled_head(g: Givens) -> float:
    return 40 - 4000 * g.flow**2


def drawn(g: Givens, head: float) -> float:
    return 1000 * G * g.flow * head / 0.7


def ring(g: Givens) -> pf.Network:
    network, per_metre = pf.Network(WATER), resistance(pipe(1, 0.15))
    network.add_reservoir("A", head=100)
    network.add_junction("B", elevation=0, demand=g.demand_b)
    network.add_junction("C", elevation=0, demand=g.demand_c)
    for name, k in ("AB", g.k_ab), ("BC", g.k_bc), ("CA", g.k_ca):
        network.add_pipe(name, name[0], name[1], pipe(k / per_metre, 0.15))
    return network


def correction(g: Givens, sign_in_ca: int = -1) -> float:
    ab, bc, ca = g.demand_b + 0.01, 0.01, g.demand_c - 0.01
    misclosure = g.k_ab * ab**2 + g.k_bc * bc**2 + sign_in_ca * g.k_ca * ca**2
    return -misclosure / (2 * (g.k_ab * ab + g.k_bc * bc + g.k_ca * ca))


KEY = {
    "borehole": Rubric(
        "11_pumps#What the pipe asks",
        borehole_flow=Value(
            lambda g: crossing(80 - g.lift, 0.3e6 + main_k(g)),
            {
                "That is the flow against the lift alone. The main's friction takes head too.": (
                    lambda g: crossing(80 - g.lift, 0.3e6)
                ),
                "That leaves out the lift.": lambda g: crossing(80, 0.3e6 + main_k(g)),
                "That has the pump giving 80 m at any flow. Its head falls as the flow rises.": (
                    lambda g: crossing(80 - g.lift, main_k(g))
                ),
            },
        ),
        borehole_power=Value(
            lambda g: water_power(g) / g.efficiency,
            {
                PERFECT_PUMP: water_power,
                "You have multiplied by the efficiency. The pump draws more than it gives.": (
                    lambda g: g.efficiency * water_power(g)
                ),
                "That is the power for the lift alone. The pump's head covers friction too.": (
                    lambda g: 1000 * G * g.borehole_flow * g.lift / g.efficiency
                ),
            },
            also=[
                lambda g: (
                    1000
                    * G
                    * g.borehole_flow
                    * (g.lift + main_k(g) * g.borehole_flow**2)
                    / g.efficiency
                )
            ],
        ),
    ),
    "laundry_pump": Rubric(
        "11_pumps#The suction side",
        greatest_height=Value(
            height,
            {
                "That has the atmosphere at sea level. Up here it is lower.": lambda g: height(
                    g.but(atmosphere=physics.ATMOSPHERE)
                ),
                "You have left out the vapour pressure. NPSH is the head above boiling.": (
                    lambda g: height(g.but(atmosphere=g.atmosphere + 1.69 * PSI))
                ),
                "The loss has the wrong sign. It lowers the pressure at the pump.": (
                    lambda g: height(g) + 2 * g.loss
                ),
                "You have left out the loss in the suction pipe.": lambda g: height(g) + g.loss,
                "You have left out the margin.": lambda g: height(g) + 3 * FOOT,
            },
        ),
        suction_remedy=Right(
            "c",
            {
                "a": "A valve before the pump takes away pressure just where it is scarcest.",
                "b": "Hotter water boils at a higher pressure, which leaves less to spare.",
                "d": "That raises the flow, and with it the loss on the suction side.",
            },
        ),
    ),
    "winter_duty": Rubric(
        "11_pumps#Changing the flow",
        speed_fraction=Value(
            lambda g: sqrt((system_head(g) + 40 - throttled_head(g)) / 40),
            {
                "Flow follows speed only if there is no lift. Scale the pump's curve instead.": (
                    lambda g: g.flow / crossing(40 - g.lift, 7000)
                ),
                "That is the square of the fraction. Heads scale as the speed squared.": (
                    lambda g: (system_head(g) + 40 - throttled_head(g)) / 40
                ),
            },
        ),
        power_saved=Value(
            lambda g: drawn(g, throttled_head(g) - system_head(g)),
            {
                PERFECT_PUMP: lambda g: 0.7 * drawn(g, throttled_head(g) - system_head(g)),
                "That is all that the throttled pump draws. Take off what the slow one does.": (
                    lambda g: drawn(g, throttled_head(g))
                ),
            },
            also=[lambda g: drawn(g, 40 * (1 - g.speed_fraction**2))],
        ),
    ),
    "pump_station": Rubric(
        "11_pumps#Changing the flow",
        station_flow=Results(
            lambda g: crossing(g.shutoff - g.lift, g.k + g.b / g.count**2),
            [
                (1, 45, 9000, 20, 2500),
                (2, 30, 4000, 36, 800),
                (4, 60, 12000, 25, 900),
                (3, 38, 5000, 12, 3100),
            ],
            {
                "That multiplies one pump's flow by their number. The main's loss rises too.": (
                    lambda g: g.count * crossing(g.shutoff - g.lift, g.k + g.b)
                ),
                "That is for pumps in series. In parallel they share a head, and add flows.": (
                    lambda g: crossing(g.count * g.shutoff - g.lift, g.k + g.count * g.b)
                ),
                "Each pump carries Q/n, and its curve has the square of that.": (
                    lambda g: crossing(g.shutoff - g.lift, g.k + g.b / g.count)
                ),
            },
        ),
    ),
    "ring_main": Rubric(
        "12_networks#By hand: Hardy Cross",
        first_correction=Value(
            correction,
            {
                "The correction opposes the misclosure, so it has a minus sign in front.": (
                    lambda g: -correction(g)
                ),
                "You have left out the 2. The slope of kQ² is 2kQ.": lambda g: 2 * correction(g),
                "The flow in CA runs against the loop, so its loss counts as negative.": (
                    lambda g: correction(g, sign_in_ca=1)
                ),
            },
        ),
        settled_flow=Value(
            lambda g: ring(g).solve().flow_rate["BC"],
            {
                "That is the flow after one correction. Repeat until they are negligible.": (
                    lambda g: 0.01 + g.first_correction
                ),
                "The size is right, but the water goes from C to B, which counts as negative.": (
                    lambda g: -ring(g).solve().flow_rate["BC"]
                ),
            },
        ),
    ),
    "paying_for_a_loop": Rubric(
        "12_networks#A town",
        loop_explained=Guide(
            "One point for each of two reasons: supply during a repair, less loss or more flow at "
            "a hydrant, no stagnant end. One for a size: half the flow gives a quarter of the loss."
        ),
    ),
}
