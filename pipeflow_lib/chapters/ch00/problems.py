"""The exercises of chapter 00, Start here."""

from ... import Pipe, flow_rate, head_loss, water
from ...homework import Choose, Find, Fixed, Problem, Step, Write
from ...physics import G
from .. import section, steps

_HEAD, _UNITS = section(0, "How hard does the tap push?"), section(0, "Units")
_FIRST_ANSWER = section(0, "A first answer")

round_pool = Problem(
    "A round pool",
    "A round pool is {D} across, and is to be filled to a depth of {H}. The hose gives {Q}.",
    D=Fixed(3.6, "m"),
    H=Fixed(0.75, "m"),
    Q=Fixed(18, "L/min"),
    steps=[
        steps.area.but(
            what="the area of the floor",
            slips={
                **steps.area.slips,
                "You may have taken the pool as square. Its floor is a circle.": "D**2",
            },
            reread=section(0, "The usual mistakes"),
        ),
        Step("Vol", "the volume", "A * H", "m³", hint="How much water does the pool hold?"),
        Step(
            "t",
            "the time",
            "Vol / Q",
            "s",
            why="The flow rate is the volume delivered in each second. An hour is 3600 s.",
            hint="How many litres is that, and how many come in a minute? 1 m³ is 1000 L.",
            slips={"You may have given the time in minutes, and not in hours.": "60 * Vol / Q"},
        ),
    ],
    hours=Find("t", "h", "How many hours does it take?"),
    plan="""Divide the pool's volume by the flow rate. In Python, with litres and minutes:

```python
from math import pi

litres = 1000 * pi * 3.6**2 / 4 * 0.75
hours = litres / 18 / 60
```

By hand, in SI units, it goes like this.""",
    moral="Start in the morning.",
    reread=_FIRST_ANSWER,
)

top_floor = Problem(
    "The top floor",
    "A street main is at a gauge pressure of {p}. The water has a density of {rho}.",
    p=Fixed(45, "psi"),
    rho=Fixed(998, "kg/m³"),
    steps=[
        Step(
            "h",
            "the head",
            "p / (rho * g)",
            "m",
            why="The water rises until the weight of the column balances the pressure.",
            hint="What is the pressure in pascals? How tall a column does it hold up?",
            slips={
                "You may have divided by the density but not by g. It is the column's weight "
                "that counts.": "p / rho",
                "You may have multiplied by g. To divide by both, Python needs brackets: "
                "p / (rho * g).": "p / rho * g",
                "You may have given the height in feet, and the question asks for metres.": (
                    "p / (rho * g) / 0.3048"
                ),
                "You may have read psi as kPa. Convert the pressure to pascals first.": (
                    "p / 6.894757 / (rho * g)"
                ),
                "You may have added the atmosphere's pressure. It presses on the top of the column "
                "too, so only the gauge pressure lifts the water.": "(p + 101325) / (rho * g)",
            },
        )
    ],
    height=Find("h", "m", "How many metres above the main can it raise the water?"),
    plan="""One psi is 6895 Pa. Convert the pressure, and then turn it into a head.

```python
height = 45 * 6895 / (998 * 9.81)
```""",
    moral="That is about ten storeys. Taller buildings need pumps of their own.",
    reread=_HEAD,
)

along_the_hose = Problem(
    "Along the hose",
    "Water runs steadily through a long, level hose of constant diameter.",
    choice=Choose(
        "Compare the water near the open end with the water near the tap. In a notebook, answer "
        'with a letter in quotation marks, such as `"a"`.',
        {
            "It is slower, at the same pressure.": "If the water left more slowly than it "
            "entered, where would the rest go? Compare the litres that pass each end in a minute.",
            "It has the same speed, at a lower pressure.": "",
            "It is slower, and at a lower pressure.": "Half of that is right. The same litres per "
            "minute pass through the same area at both ends: what does that leave free to change?",
            "It has the same speed and the same pressure.": "The wall drags on the water all the "
            "way, and yet the water keeps going. What must be pushing it?",
        },
        right="b",
    ),
    hints=[
        "In one minute, does more water pass one end than the other?",
        "The wall drags the water backwards. What pushes it forwards?",
    ],
    plan="""Water does not collect inside the hose, so the same flow rate passes every section. \
The area is the same too, and so is the speed. To keep that speed against the drag of the wall, \
each length of water must be pushed harder from behind than from in front. So the pressure falls \
all the way along.

```python
choice = "b"
```""",
    moral="In a pipe of constant diameter, friction lowers the pressure, and never the speed.",
    reread=_FIRST_ANSWER,
)

from_gallons = Problem(
    "A converter",
    "Pumps in the United States are rated in US gallons per minute.",
    steps=[
        Step(
            "Q",
            "the flow rate",
            "q * 3.785412e-3 / 60",
            "m³/s",
            slips={
                "That is the flow in each minute. Bring it down to one second.": "q * 3.785412e-3",
                "You may have multiplied by 60. Less passes in a second than in a minute.": (
                    "q * 3.785412e-3 * 60"
                ),
                "That is in litres per second. A cubic metre is 1000 litres.": "q * 3.785412 / 60",
                "That is the imperial gallon, of 4.546 L. The US gallon is smaller.": (
                    "q * 4.54609e-3 / 60"
                ),
            },
        )
    ],
    function=Write(
        "Q",
        "Finish this function, so that it returns the flow rate in m³/s. The check tries it on "
        "several values.",
        arguments={"gallons_per_minute": "q"},
        cases=[(1,), (7.5,), (1200,)],
        code="""
def from_gallons(gallons_per_minute):
    return gallons_per_minute * 3.785e-3 / 60
""",
    ),
    hints=["Go one step at a time: gallons to litres, litres to m³, per minute to per second."],
    plan="A gallon is 3.785 L, a litre is 10⁻³ m³, and a minute is 60 s.",
    reread=_UNITS,
)

_WATER = water(celsius=20)


def _hose(minor_loss: float = 1) -> Pipe:
    return Pipe(length=30, diameter=0.013, roughness=0.01e-3, minor_loss=minor_loss)


def _head_needed(flow: float, minor_loss: float = 1) -> float:
    return float(head_loss(_hose(minor_loss), _WATER, flow))


def _scaled_from_the_tap(flow: float, power: float) -> float:
    head = 300e3 / (_WATER.density * G)
    return float(head * (flow / flow_rate(_hose(), _WATER, head)) ** power)


booster = Problem(
    "The pump that would do it",
    "Keep the 13 mm hose of the first example, and its water at {T}. The pool holds {Vol}, and "
    "must be full in exactly {t}. The pressure for that is beyond the end of the slider. Use "
    "`pf.head_loss(hose, water, flow_rate=...)`, which gives the head in metres that a flow rate "
    "needs. On the website, choose *Open as a notebook*, at the top of the page, to run it.",
    T=Fixed(20, "°C"),
    Vol=Fixed(8, "m³"),
    t=Fixed(3, "h"),
    steps=[
        Step("Q", "the flow rate", "Vol / t", "m³/s", hint="What flow rate is needed, in m³/s?"),
        Step(
            "h",
            "the head",
            "needed(Q)",
            "m",
            calls={"needed": _head_needed, "scaled": _scaled_from_the_tap},
            why="`pf.head_loss` gives it.",
            hint="What head does `pf.head_loss` give for that flow rate?",
            slips={
                "You may have scaled the pressure in proportion to the flow. The explorer showed "
                "that twice the pressure gives much less than twice the flow.": "scaled(Q, 1)",
                "You may have scaled the pressure as the square of the flow. That is a fair "
                "estimate, but a little high. Let pf.head_loss do it exactly.": "scaled(Q, 2)",
                "You may have allowed for the friction, but not for the jet. Give the hose "
                "minor_loss=1.": "needed(Q, 0)",
            },
        ),
        steps.water_density.but(why="It is `water.density`.", hint="", slips={}, reread=""),
        Step(
            "p",
            "the gauge pressure",
            "rho * g * h",
            "Pa",
            hint="How does a head become a pressure?",
            slips={
                "You may have given the head in metres. Turn it into a pressure, with p = ρgh.": (
                    "1000 * h"
                )
            },
            reread=_HEAD,
        ),
    ],
    kilopascals=Find("p", "kPa", "What gauge pressure is needed at the tap, in kPa?"),
    plan="""Find the flow rate, then the head that it uses up, and then the pressure.

```python
water = pf.water(celsius=20)
hose = pf.Pipe(length=30, diameter=0.013, roughness=0.01e-3, minor_loss=1)

head = pf.head_loss(hose, water, flow_rate=8 / (3 * 3600))
kilopascals = water.density * 9.81 * head / 1000
```""",
    moral="So 1.7 times the flow takes 2.7 times the pressure. A wider hose is the better choice.",
    slow=True,
    reread=_FIRST_ANSWER,
)
