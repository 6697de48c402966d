"""Self-checks for chapter 00, Start here."""

from dataclasses import replace

from ... import Pipe, flow_rate, head_loss, water
from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import ATMOSPHERE, G, circle_area

_PSI, _FOOT, _GALLON = 6894.757, 0.3048, 3.785412e-3


def _filling_time(g: Givens) -> float:
    return circle_area(g.diameter) * g.depth / g.flow_rate


round_pool = Number(
    givens=Givens(diameter=3.6, depth=0.75, flow_rate=18e-3 / 60),
    unit="h",
    solve=_filling_time,
    mistakes={
        wrong_ways.DIAMETER_AS_RADIUS: lambda g: _filling_time(g.but(diameter=2 * g.diameter)),
        "That is the time in minutes, and the question asks for hours.": (
            lambda g: 60 * _filling_time(g)
        ),
        "You seem to have taken the pool as square. Its floor is a circle.": (
            lambda g: g.diameter**2 * g.depth / g.flow_rate
        ),
    },
    hint="Find the pool's volume in litres (1 m³ is 1000 L), and divide it by the flow rate.",
    moral="Start in the morning.",
)


def _head(g: Givens) -> float:
    return g.pressure / (g.density * G)


top_floor = Number(
    givens=Givens(pressure=45 * _PSI, density=998),
    unit="m",
    solve=_head,
    mistakes={
        "That is the height in feet, and the question asks for metres.": lambda g: _head(g) / _FOOT,
        "You have divided by the density but not by g. It is the column's weight that counts.": (
            lambda g: _head(g) * G
        ),
        "You have multiplied by g. To divide by both, Python needs brackets: p / (rho * g).": (
            lambda g: _head(g) * G**2
        ),
        "You seem to have read psi as kPa. Convert the pressure to pascals first.": (
            lambda g: _head(g) * 1000 / _PSI
        ),
        "You have added the atmosphere's pressure. It presses on the top of the column too, "
        "so only the gauge pressure lifts the water.": (
            lambda g: _head(g.but(pressure=g.pressure + ATMOSPHERE))
        ),
    },
    hint="Convert the pressure to pascals, and then use h = p/ρg.",
    moral="That is about ten storeys. Taller buildings need pumps of their own.",
)

along_the_hose = Options(
    right="b",
    moral="Friction is paid for in pressure, never in speed.",
    mistakes={
        "a": "If the water left more slowly than it entered, where would the rest go? "
        "Compare the litres that pass each end in one minute.",
        "c": "Half of that is right. The same litres per minute pass through the same area at "
        "both ends: what does that leave free to change?",
        "d": "The wall drags on the water all the way, and yet the water keeps going. "
        "What must be pushing it?",
    },
)

from_gallons = Function(
    cases=[Givens(gallons_per_minute=rate) for rate in (1, 7.5, 1200)],
    unit="m^3/s",
    solve=lambda g: g.gallons_per_minute * _GALLON / 60,
    mistakes={
        "That is the flow in each minute. Bring it down to one second.": (
            lambda g: g.gallons_per_minute * _GALLON
        ),
        "You have multiplied by 60. Less passes in a second than in a minute.": (
            lambda g: g.gallons_per_minute * _GALLON * 60
        ),
        "That is in litres per second. A cubic metre is 1000 litres.": (
            lambda g: g.gallons_per_minute * _GALLON * 1000 / 60
        ),
        "That is the imperial gallon, of 4.546 L. The US gallon is smaller.": (
            lambda g: g.gallons_per_minute * 4.54609e-3 / 60
        ),
    },
    hint="Go one step at a time: gallons to litres, litres to m³, per minute to per second.",
)

_TAP = water(celsius=20)
_HOSE = Pipe(length=30, diameter=0.013, roughness=0.01e-3, minor_loss=1)


def _pressure_needed(g: Givens, hose: Pipe = _HOSE) -> float:
    return _TAP.density * G * head_loss(hose, _TAP, g.volume / g.time)


def _scaled_from_the_tap(g: Givens, power: float) -> float:
    flow = flow_rate(_HOSE, _TAP, g.pressure / (_TAP.density * G))
    return g.pressure * (g.volume / g.time / flow) ** power


booster = Number(
    givens=Givens(volume=8, time=3 * 3600, pressure=300e3),
    unit="kPa",
    solve=_pressure_needed,
    mistakes={
        "That is the head in metres. Turn it into a pressure, with p = ρgh.": (
            lambda g: 1000 * _pressure_needed(g) / (_TAP.density * G)
        ),
        "You have scaled the pressure in proportion to the flow. The explorer showed that "
        "twice the pressure gives much less than twice the flow.": (
            lambda g: _scaled_from_the_tap(g, 1)
        ),
        "Scaling as the square of the flow is a fair estimate, but a little high. "
        "Let pf.head_loss do it exactly.": lambda g: _scaled_from_the_tap(g, 2),
        "That pays for the friction, but not for the jet. Give the hose minor_loss=1.": (
            lambda g: _pressure_needed(g, replace(_HOSE, minor_loss=0))
        ),
    },
    hint="Find the flow rate in m³/s, hand it to pf.head_loss, and turn that head into a pressure.",
    moral="That is nearly three times the tap's pressure. A wider hose is the better buy.",
)
