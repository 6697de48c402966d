"""Guessing, from a wrong number, which one or two slips gave it.

With enough slips some would fit any number. So a guess is offered only if few of the numbers
round about would fit one that is as likely.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from .chain import Chain, Slip
from .formulas import Values
from .working_units import coherent, factor, in_system

BY_CHANCE = 0.12  # the greatest share of nearby numbers that may fit as well
GUESS = "Here is a guess at the cause."

_NEARBY = 0.8  # in the natural logarithm
_SECOND_SLIP = 0.4  # how much rarer two slips are than their weights alone would say
_MOST_PAIRS = 600


class Guess(NamedTuple):
    value: float  # in the unit that is asked for
    weight: float
    messages: tuple[str, ...]
    step: str  # where it first goes wrong

    @property
    def causes(self) -> set[str]:
        """The messages, without the step that some begin by naming."""
        return {message.rpartition("ou may have ")[2] for message in self.messages}


class _Ending(NamedTuple):
    message: str
    weight: float
    of: Callable[[Values], float]


class Diagnosis:
    """For the step called `name`, whose value is asked for in `unit`."""

    def __init__(
        self,
        chain: Chain,
        slips: Sequence[Slip],
        name: str,
        unit: str,
        tolerance: float,
        pairs: bool,
    ) -> None:
        self._chain, self._name, self._tolerance = chain, name, tolerance
        self._scale, self._unit = factor(chain.units[name], unit), unit
        self._right = self._scale * chain.values[name]
        singles, endings = self._singles(slips), list(self._endings())
        guesses = [self._guess(values, slip) for slip, values in singles]
        guesses += [Guess(e.of(chain.values), e.weight, (e.message,), name) for e in endings]
        guesses += self._pairs(singles, endings) if pairs else []
        self.guesses = [
            g for g in guesses if abs(g.value - self._right) > tolerance * abs(self._right)
        ]

    def of(self, number: float) -> list[Guess]:
        """The likeliest first. There may be none."""
        grain = _grain(number) + 0.0012
        # Most people stay close. Some round on the way, and some read a chart.
        bands = (grain, 0.65), (grain + 0.005, 0.25), (grain + min(self._tolerance, 0.03), 0.1)
        near = [
            (abs(math.log(guess.value / number)), guess)
            for guess in self.guesses
            if number and math.exp(-_NEARBY) < guess.value / number < math.exp(_NEARBY)
        ]

        def likelihood(miss: float, guess: Guess) -> float:
            return guess.weight * sum(share / width for width, share in bands if miss <= width)

        fits = sorted(((likelihood(*each), each[1]) for each in near), key=lambda fit: -fit[0])
        if not fits or not (best := fits[0][0]):
            return []
        spans = sorted(
            (math.log(abs(guess.value)) - width, 2 * width)
            for _, guess in near
            for width, _ in bands
            if likelihood(width, guess) >= best
        )
        if _covered(spans) > BY_CHANCE * 2 * _NEARBY:
            return []
        offered = [fits[0][1]]
        for likely, guess in fits:  # beside an author's own words, a general slip adds nothing
            fresh = all(guess.causes.isdisjoint(each.causes) for each in offered)
            if fresh and likely >= best * (0.9 if offered[0].weight == 1 else 0.4):
                offered.append(guess)
        return offered[:3]

    def _singles(self, slips: Sequence[Slip]) -> list[tuple[Slip, Values]]:
        """Those that matter here. One that an author has named too keeps the author's words."""
        found, named = [], set()
        for slip in sorted(slips, key=lambda slip: -slip.weight):
            values = self._chain.run(slip)
            if values and abs(values[self._name] - self._chain.values[self._name]) > 0.004 * abs(
                values[self._name]
            ):
                first = self._first_wrong(values)
                trace = first, f"{values[first]:.6g}", f"{values[self._name]:.6g}"
                if slip.weight == 1 or trace not in named:
                    found.append((slip, values))
                named |= {trace} if slip.weight == 1 else set()
        return found

    def _pairs(self, singles: list[tuple[Slip, Values]], endings: list[_Ending]) -> Iterator[Guess]:
        common = [(slip, values) for slip, values in singles if slip.weight >= 0.2]
        for (slip, values), ending in itertools.product(common, endings):
            if ending.weight >= 0.3 and ending.of(values) != ending.of(self._chain.values):
                weight = _SECOND_SLIP * slip.weight * ending.weight
                messages = slip.message, ending.message
                yield Guess(ending.of(values), weight, messages, self._first_wrong(values))
        pairs = itertools.combinations([slip for slip, _ in common], 2)
        likely = sorted(filter(_can_go_together, pairs), key=lambda p: -p[0].weight * p[1].weight)
        alone = {slip: values[self._name] for slip, values in common}
        for pair in likely[:_MOST_PAIRS]:
            both = self._chain.run(*pair)
            if both and not any(
                math.isclose(both[self._name], alone[s], rel_tol=0.002) for s in pair
            ):
                yield self._guess(both, *pair)

    def _guess(self, values: Values, *slips: Slip) -> Guess:
        weight = math.prod(slip.weight for slip in slips) * _SECOND_SLIP ** (len(slips) - 1)
        messages = tuple(slip.message for slip in slips)
        return Guess(self._scale * values[self._name], weight, messages, self._first_wrong(values))

    def _first_wrong(self, values: Values) -> str:
        right = self._chain.values
        return next((n for n in self._chain.steps if values[n] != right[n]), self._name)

    def _endings(self) -> Iterator[_Ending]:
        """Ways to go wrong after the calculation, or by stopping short of its end."""
        chain, name, unit = self._chain, self._name, self._unit

        def scaled(step: str, ratio: float) -> Callable[[Values], float]:
            return lambda values: ratio * values[step]

        for earlier in chain.rests_on(name):
            what = chain.steps[earlier].what
            message = f"You may have stopped at {what}, which is only a step on the way."
            weight = 0.6 if earlier in chain.steps[name].inputs else 0.2
            alike = coherent(chain.units[earlier]) == coherent(unit) and self._scale != 1
            yield _Ending(message, weight / (1 + alike), scaled(earlier, 1))
            if alike:
                yield _Ending(message, weight, scaled(earlier, factor(chain.units[earlier], unit)))
        others = {chain.units[name]: 0.7, in_system(coherent(unit), "SI"): 0.1}
        others |= dict.fromkeys(_NEIGHBOURING_UNITS.get(unit, ()), 0.3)
        for other, weight in others.items():
            if (ratio := factor(chain.units[name], other)) != self._scale:
                found = f"in {other}" if other else "as a fraction"
                message = (
                    f"You may have given the amount {found}, but the question asks for {unit}."
                )
                yield _Ending(message, 0.7 if ratio == 1 else weight, scaled(name, ratio))
        message = "The sign may be wrong. Which direction did you count as positive?"
        yield _Ending(message, 0.3, scaled(name, -self._scale))
        message = (
            "It may be out by a power of ten. Check each prefix: mm to m, litres to m³, kPa to Pa."
        )
        for power in -9, -6, -4, -3, -2, -1, 1, 2, 3, 4, 6, 9:
            yield _Ending(message, 0.1, scaled(name, self._scale * 10.0**power))


_NEIGHBOURING_UNITS = {
    "h": ["min"],
    "min": ["h"],
    "L/min": ["L/s"],
    "L/s": ["L/min"],
    "m³/h": ["L/s"],
    "gal/min": ["gal/s", "ft³/min"],
    "hp": ["kW"],
}


def in_words(guesses: Sequence[Guess]) -> str:
    def said(guess: Guess) -> str:
        if len(guess.messages) == 1:
            return guess.messages[0]
        return "Two mistakes together would give it. (1) {} (2) {}".format(*guess.messages)

    return f"{GUESS} " + " Or else: ".join(map(said, guesses))


def _can_go_together(pair: tuple[Slip, Slip]) -> bool:
    """A table is read once, a loop stops once, and an amount is misread in one way."""
    first, second = (
        {*slip.stops_at, *((step, name) for step, names in slip.misread.items() for name in names)}
        | {step for step, wrong in slip.formulas.items() if "table(" in wrong}
        for slip in pair
    )
    return not first & second


def _grain(number: float) -> float:
    """Half of its last figure, as a fraction of it. It is taken to have at least three."""
    figures = next((n for n in range(3, 6) if float(f"{number:.{n}g}") == number), 6)
    return 0.5 * 10.0 ** (1 - figures) / float(f"{abs(number) or 1:.5e}".partition("e")[0])


def _covered(spans: list[tuple[float, float]]) -> float:
    """The length of the union of spans, each a start and a length, in order."""
    total, reached = 0.0, -math.inf
    for start, length in spans:
        total += max(0, start + length - max(start, reached))
        reached = max(reached, start + length)
    return total
