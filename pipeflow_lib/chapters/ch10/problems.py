"""Self-checks for chapter 10, Pipes in series and in parallel."""

from math import pi, sqrt

from ...homework.exercise import Function, Givens, Number, Options
from ...physics import G


def _resistance(factor: float, length: float, diameter: float) -> float:
    return 8 * factor * length / (pi**2 * G * diameter**5)


def _both(g: Givens) -> tuple[float, float]:
    return _resistance(g.f1, g.l1, g.d1), _resistance(g.f2, g.l2, g.d2)


two_in_series = Number(
    givens=Givens(f1=0.02, l1=900, d1=0.2, f2=0.024, l2=150, d2=0.125, head=12),
    unit="L/s",
    solve=lambda g: sqrt(g.head / sum(_both(g))),
    mistakes={
        "You have given each pipe the whole head and added the flows, as if they were in "
        "parallel.": lambda g: sum(sqrt(g.head / k) for k in _both(g)),
        "You have given the narrow pipe the whole head. The wide one takes a share too.": (
            lambda g: sqrt(g.head / _both(g)[1])
        ),
        "You have given the wide pipe the whole head. The short, narrow one loses even more.": (
            lambda g: sqrt(g.head / _both(g)[0])
        ),
        "You have used one f for both pipes. Each has its own.": (
            lambda g: sqrt(g.head / sum(_both(g.but(f2=g.f1))))
        ),
    },
    hint="Find each pipe's k. The flow is the same in both, and their losses add up to the head.",
)

a_twin = Options(
    right="c",
    moral="That is why a second main is such a powerful cure for low pressure.",
    mistakes={
        "a": "Each pipe loses the same as the other, but not the same as before. What does each "
        "carry now?",
        "b": "That is the answer for resistors, or for laminar flow. How does a turbulent loss "
        "depend on the flow?",
        "d": "You have added the losses of the two branches. Each drop of water takes only one.",
    },
)

side_by_side = Function(
    cases=[Givens(k1=400, k2=400), Givens(k1=1500, k2=26_000)],
    solve=lambda g: (g.k1**-0.5 + g.k2**-0.5) ** -2,
    mistakes={
        "That is the rule for pipes in series.": lambda g: g.k1 + g.k2,
        "That is the rule for electrical resistors, whose loss goes as the current. Here it goes "
        "as the square of the flow.": lambda g: 1 / (1 / g.k1 + 1 / g.k2),
        "That is 1/√k. Solve it for k.": lambda g: g.k1**-0.5 + g.k2**-0.5,
        "That is √k. Square it.": lambda g: 1 / (g.k1**-0.5 + g.k2**-0.5),
    },
    hint="Write each branch's flow as √(h/k), and add the flows.",
)


def _shared_loss(g: Givens) -> float:
    return (g.flow_rate / sum(k**-0.5 for k in _both(g))) ** 2


two_branches = Number(
    givens=Givens(f1=0.018, l1=500, d1=0.2, f2=0.028, l2=800, d2=0.15, flow_rate=0.09),
    unit="m",
    solve=_shared_loss,
    mistakes={
        "You have added the losses of the two branches. They are one and the same loss.": (
            lambda g: 2 * _shared_loss(g)
        ),
        "You have split the flow equally. It divides so as to make the two losses equal.": (
            lambda g: _both(g)[0] * (g.flow_rate / 2) ** 2
        ),
        "You have split the flow in proportion to the areas. The speeds differ too.": (
            lambda g: _both(g)[0] * (g.flow_rate / (1 + (g.d2 / g.d1) ** 2)) ** 2
        ),
        "You have used one f for both pipes. Each has its own.": (
            lambda g: _shared_loss(g.but(f2=g.f1))
        ),
        "You have combined them as electrical resistors. It is 1/√k that adds.": (
            lambda g: g.flow_rate**2 / sum(1 / k for k in _both(g))
        ),
        "You have sent the whole flow through both, as if they were in series.": (
            lambda g: sum(_both(g)) * g.flow_rate**2
        ),
    },
    hint="Find the ratio of the two flows, then one of them, and then the loss in that branch.",
)


def _neutral_level(g: Givens) -> float:
    upper, lower = _both(g)
    return g.high - (g.high - g.low) * upper / (upper + lower)


neither_way = Number(
    givens=Givens(f1=0.02, l1=1200, d1=0.3, f2=0.02, l2=800, d2=0.2, high=60, low=20),
    unit="m",
    solve=_neutral_level,
    mistakes={
        "That is half-way, which would need two equal pipes.": lambda g: (g.high + g.low) / 2,
        "You have shared the fall by length alone. The bores matter far more.": (
            lambda g: _neutral_level(g.but(d2=g.d1))
        ),
        "You have given each pipe the other's loss. The narrow one loses more.": (
            lambda g: g.high + g.low - _neutral_level(g)
        ),
        "That is the loss from A to the junction. Subtract it from A's level.": (
            lambda g: g.high - _neutral_level(g)
        ),
    },
    hint="With no flow to B, the other two pipes are in series. Find the head between them.",
)


def _doubled_length(g: Givens) -> float:
    return g.length * (1 - g.gain**-2) / (1 - g.twin)


looping = Number(
    givens=Givens(length=10_000, gain=1.25, twin=1 / 4),
    unit="km",
    solve=_doubled_length,
    mistakes={
        "You have halved the resistance of the doubled part. Each pipe carries half the flow, "
        "and the loss goes as its square.": lambda g: _doubled_length(g.but(twin=1 / 2)),
        "You have let the doubled part lose nothing at all.": (
            lambda g: _doubled_length(g.but(twin=0))
        ),
        "You have taken the flow as proportional to 1/k. It goes as 1/√k.": (
            lambda g: _doubled_length(g.but(gain=g.gain**0.5))
        ),
        "That is the fraction of the main that is doubled. Turn it into kilometres.": (
            lambda g: _doubled_length(g.but(length=1000))
        ),
        "That is the length that stays single.": lambda g: g.length - _doubled_length(g),
    },
    hint="The head is fixed, so kQ² is too. Write the new k as a single part plus a doubled part.",
    moral="It does not matter where along the line you lay it.",
)
