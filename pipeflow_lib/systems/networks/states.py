"""The states of valves and pumps: solve, change each state that no longer fits, and repeat."""

import random
from typing import NamedTuple

import numpy as np

from ...support.errors import ConvergenceError
from ...support.printing import some_of
from ..pump import PowerPump
from .equations import Equations
from .graph import require_connected
from .layout import Layout, districts_of
from .linear import Resistors
from .newton import newton
from .valves import (
    ACTIVE,
    CLOSED,
    MARGIN,
    OPEN,
    REVERSED,
    GeneralPurpose,
    PressureBreaker,
    PressureValve,
    Valve,
)

_HASTY_ROUNDS = 15  # in these, states change as soon as a step is smaller than the flows
_STALLED = 1e-4  # of its typical flow. A pump of constant power then gives 500 km of head.


class Settled(NamedTuple):
    layout: Layout
    flow: np.ndarray
    head: np.ndarray
    steps: int


def settle(eq: Equations) -> Settled:
    """Flows, heads and states that all fit. A demand may still be cut off from its supply."""
    with np.errstate(all="ignore"):  # an overflow ends as a ConvergenceError
        return _Search(eq).run()


class _Search:
    def __init__(self, eq: Equations) -> None:
        self.eq, self.resistors, self.steps = eq, Resistors(eq), 0
        self.districts = districts_of(eq)
        self.states = np.where(eq.full_flow > 0, ACTIVE, OPEN)
        for place, valve in eq.loss.valves.items():
            self.states[place] = valve.first_state
        self.states[eq.closed] = CLOSED
        self.pumps = {at: pump for at, pump in eq.loss.pumps.items() if not eq.closed[at]}
        # Pipes start from rest, so that it cannot matter which way round one was entered.
        self.flow = np.zeros(eq.closed.size)
        self.head = np.full(eq.fixed.size, eq.levels[eq.fixed][:-1].max())
        self.last_heads = self.head  # as the valves saw them, at the last review
        self.tried_closed: set[int] = set()

    def run(self) -> Settled:
        """Change all at once, which is quick. If that goes round in circles, one at a time."""
        eq, seen, circling, chance = self.eq, set(), False, random.Random(0)
        changed: set[int] = set()
        for attempt in range(
            100 + 10 * (len(eq.controls) + np.count_nonzero(eq.one_way[~eq.outlet]))
        ):
            layout = self._lay_out()
            hasty = attempt < _HASTY_ROUNDS
            wanted = self._solve(layout, hasty)
            if not (changes := np.flatnonzero(wanted != self.states).tolist()):
                backwards = eq.one_way * self.flow < 0  # by no more than rounding
                flow = np.where(backwards, 0.0, self.flow) + 0.0  # and no −0.0
                return Settled(layout, flow, self.last_heads, self.steps)
            if not hasty:
                circling = circling or self.states.tobytes() in seen
                seen.add(self.states.tobytes())
                changes = [chance.choice(changes)] if circling else changes
                changed.update(changes)
            self.states[changes] = wanted[changes]
        names = eq.link_names(sorted(changed, key=lambda at: (at not in eq.controls, at)))
        raise ConvergenceError(
            f"No state fits {some_of(names)}: each of active, open and closed leads to another. "
            "Look for valves whose settings contradict each other, or the demands."
        )

    def _solve(self, layout: Layout, hasty: bool) -> np.ndarray:
        """Take Newton steps until the states must change, or have been found to fit. Give them."""
        eq = self.eq
        flow = np.where(layout.is_open, self.flow, layout.set_flow)
        flow[layout.regulators] = self.flow[layout.regulators]
        for place in self.pumps:
            if layout.is_open[place] and flow[place] <= 0:
                flow[place] = eq.loss.typical_flow[place]
        error = flow
        for estimate in newton(
            eq, layout, self.resistors, flow, np.where(layout.known, layout.set_head, self.head)
        ):
            self.flow, self.head, error = estimate.flow, estimate.head, estimate.error
            self.steps += 1
            stalled = self._stalled(layout)
            if estimate.converged or stalled or (hasty and estimate.moved < 1):
                wanted = self._review(layout, estimate.converged)
                if (wanted == self.states).all():
                    wanted[stalled] = CLOSED
                if estimate.converged or (wanted != self.states).any():
                    return wanted
                hasty = False
        worst = eq.link_names([int(np.nan_to_num(abs(error), nan=np.inf).argmax())])
        message = f"The network did not settle. It is furthest out at {worst[0]!r}"
        if active := [at for at in eq.controls if self.states[at] != CLOSED]:
            message += f", with flow allowed in {some_of(eq.link_names(active))}"
        raise ConvergenceError(f"{message}. Is everything in SI units?")

    def _stalled(self, layout: Layout) -> list[int]:
        """Pumps of constant power that have nowhere to send their flow."""
        at, typical = self.eq.loss.power_pumps, self.eq.loss.typical_flow
        return at[layout.is_open[at] & (self.flow[at] < _STALLED * typical[at])].tolist()

    def _review(self, layout: Layout, converged: bool) -> np.ndarray:
        """The state that each link should have, at the present flows and heads."""
        eq, states, wanted = self.eq, self.states, self.states.copy()
        self.last_heads = head = layout.levelled(self.flow, self.head)
        flow = self.flow * (abs(self.flow) > 1e-11 * abs(self.flow).max(initial=0) + 1e-18)
        starts, ends = head[eq.start], head[eq.end]
        fall, least = starts - ends, 1e-12 * abs(self.head).max() + 1e-18
        pushed = eq.one_way * (fall - eq.loss.constant) > least
        wanted[(states == CLOSED) & pushed & ~eq.closed] = OPEN  # check valves
        if eq.full_flow.any():  # demands that depend on pressure
            wanted[(eq.full_flow > 0) & (flow > eq.full_flow * (1 + 1e-9))] = ACTIVE
            short = fall < eq.loss(eq.full_flow) - MARGIN
            wanted[(eq.full_flow > 0) & (states == ACTIVE) & short] = OPEN
        for place, pump in self.pumps.items():
            if isinstance(pump, PowerPump):
                shut_in = layout.isolated[eq.start[place]] or layout.isolated[eq.end[place]]
                wanted[place] = states[place] if shut_in and fall[place] < 1e6 else OPEN
            else:
                wanted[place] = self._pump_state(place, flow[place], least - fall[place], converged)
        for place, valve in eq.loss.valves.items():
            state = states.item(place)
            if state == CLOSED and eq.one_way[place]:  # beside a tank that is full or empty
                wanted[place] = self._reopened(place, valve, fall[place])
            elif place in eq.controls:
                zero = eq.holds[place][1] if place in eq.holds else 0
                before, after = starts.item(place) - zero, ends.item(place) - zero
                wanted[place] = valve.next_state(state, flow.item(place), before, after)
        wanted[eq.one_way * flow < 0] = CLOSED
        return wanted

    def _reopened(self, place: int, valve: Valve, fall: float) -> int:
        way = self.eq.one_way[place]
        needed = getattr(valve, "opening_head", 0) + way * getattr(valve, "head_loss", 0)
        if self.eq.closed[place] or way * fall <= needed + MARGIN:
            return CLOSED
        return REVERSED if isinstance(valve, GeneralPurpose) and way < 0 else valve.first_state

    def _pump_state(self, place: int, flow: float, lift: float, converged: bool) -> int:
        """A pump from a file will not start against more than the head at its first point."""
        pump = self.eq.loss.pumps[place]
        first = pump.starting_flow
        if self.states[place] == CLOSED:
            return OPEN if lift < pump.gain(self.eq.fluid, first) else CLOSED
        if converged and flow < first and place not in self.tried_closed:
            self.tried_closed.add(place)
            return CLOSED
        return OPEN

    def _lay_out(self) -> Layout:
        """First end the activity of each pressure valve that can hold nothing."""
        eq, claims = self.eq, {}
        for place, valve in eq.controls.items():
            state = self.states.item(place)
            if isinstance(valve, PressureValve) and state == ACTIVE:
                node, setting = eq.holds[place]
                claims[place] = node, valve.side * setting
            elif isinstance(valve, PressureBreaker):
                eq.loss.constant[place] = valve.head_loss if state == ACTIVE else 0
                eq.loss.m[place] = 0 if state == ACTIVE else valve.open_loss(1.0)
            elif isinstance(valve, GeneralPurpose):
                eq.loss.constant[place] = valve.opening_head * (-1 if state == REVERSED else 1)
        taken: set[int] = set()
        for place in sorted(claims, key=lambda at: -claims[at][1]):  # one valve holds one node
            node = claims[place][0]
            if eq.fixed[node] or node in taken:
                self._stand_down(place)
            taken.add(node)
        while powerless := (layout := Layout(eq, self.states, self.districts)).powerless():
            self._stand_down(powerless[0])
        if layout.isolated.any() and not self.steps:
            require_connected(eq, np.ones_like(eq.closed))
        return layout

    def _stand_down(self, place: int) -> None:
        """Closed if its node's head is on the wrong side of the setting, and otherwise open."""
        valve = self.eq.loss.valves[place]
        assert isinstance(valve, PressureValve)
        node, setting = self.eq.holds[place]
        wrong = self.steps and valve.side * (self.last_heads[node] - setting) > 0
        self.states[place] = CLOSED if wrong else OPEN
