"""More problems for chapter 13: Pitot tubes, and measuring with light."""

from ...homework import Derived, Find, Fixed, OneOf, Pick, Problem, Step
from .. import section, steps
from . import practice_sketches as sketches
from .problems import LDV, LIGHT, PITOT, PITOT_TUBE, fringe_spacing, particle_speed, pitot_speed

_RING_SPEEDS = [
    Step(
        f"u_{n}",
        f"the speed at point {n}",
        f"sqrt(2 * rho_m * g * h_{n} / rho)",
        "m/s",
        why=(
            r"The manometer gives $\Delta p = \rho_m g h$, and that is the air's "
            r"$\tfrac12\rho u^2$."
        ),
        hint="What speed does each reading stand for? Which density belongs where?",
        reread=PITOT_TUBE,
    )
    for n in (1, 2, 3, 4)
]

uneven_traverse = Problem(
    "A quick traverse after a bend",
    "Air of density {rho} flows in a round duct of diameter {D}. A bend has made the flow uneven. "
    "For a quick check, the section is divided into two rings of equal area, "
    "of which the inner is a disc. "
    "A Pitot tube crosses one diameter, and stops on each side at the radius "
    "that halves each ring's area. "
    "Its manometer holds water, of density {rho_m}.\n\n"
    "| Point | Reading |\n|---|--:|\n"
    "| 1 (outer) | {h_1} |\n| 2 (inner) | {h_2} |\n| 3 (inner) | {h_3} |\n| 4 (outer) | {h_4} |\n\n"
    "Let each reading stand for half of its ring. "
    "Neglect the weight of the air in the manometer.",
    units="US",
    rho=OneOf([0.0021, 0.0022, 0.0023], "slug/ft³"),
    rho_m=Fixed(1.94, "slug/ft³"),
    D=Pick(12, 30, 2, "in"),
    h_1=Pick(0.4, 0.54, 0.02, "in"),
    h_2=Pick(0.46, 0.64, 0.02, "in"),
    h_3=Pick(0.24, 0.34, 0.02, "in"),
    h_4=Pick(0.08, 0.14, 0.01, "in"),
    steps=[
        Step(
            "y",
            "the distance from the wall",
            "(D / 2) * (1 - sqrt(3 / 4))",
            "m",
            why="The circle through the outer points holds the inner ring and half of the outer. "
            "That is 3/4 of the area, and an area goes as $r^2$.",
            hint=(
                "What fraction of the duct's area lies inside the circle through the outer points?"
            ),
            slips={
                "You may have found the distance from the axis.": "(D / 2) * sqrt(3 / 4)",
                "You may have used rings of equal width. They have equal areas.": "D / 8",
                (
                    "You may have used the radius for five rings. Here there are two."
                ): "(D / 2) * (1 - sqrt(0.9))",
                "You may have found the boundary between the rings.": "(D / 2) * (1 - sqrt(1 / 2))",
            },
        ),
        *_RING_SPEEDS,
        Step(
            "V",
            "the mean velocity",
            "(u_1 + u_2 + u_3 + u_4) / 4",
            "m/s",
            why="Each point stands for a quarter of the area, so all count equally.",
            hint="Should you average the readings, or the speeds?",
            slips={
                (
                    "You may have averaged the readings. Find each speed first, and average those."
                ): "sqrt((u_1**2 + u_2**2 + u_3**2 + u_4**2) / 4)",
            },
        ),
        steps.area,
        steps.flow_rate,
    ],
    position=Find("y", "in", "How far from the nearer wall is each outer point, in inches?"),
    flow=Find("Q", "ft³/min"),
    slips={
        (
            "You may have used the water's density for the stream too. It is air that is stopped."
        ): "rho = rho_m",
        (
            "You may have left the readings in inches. Convert them to feet."
        ): "V = sqrt(12) * (u_1 + u_2 + u_3 + u_4) / 4",
    },
    sketch=sketches.two_rings,
    moral=(
        "The speeds run from {u_4} to {u_2}, so one reading could mislead. "
        "A proper traverse has more rings, and a second diameter."
    ),
    level=2,
    skills=[PITOT],
    reread=section(13, "Worked example: a traverse"),
)

one_reading_on_the_axis = Problem(
    "One reading on the axis",
    "A long, straight {wall} main, {D} in diameter, carries water at {T}. There is no time for a "
    "traverse, so a Pitot tube is held on the axis. It reads {dp} above the static pressure. "
    "The flow is developed and turbulent. "
    "Use the mean of the defect law, $V = u_\\text{max} - 3.75\\,u_*$.",
    wall=OneOf(["cast iron", "galvanised iron", "commercial steel"]),
    D=OneOf([80, 100, 150, 300, 400, 500], "mm"),
    T=OneOf([10, 20, 30], "°C"),
    dp=Pick(0.6, 3.6, 0.1, "kPa"),
    require=["abs(f - 0.02) > 0.004"],
    steps=[
        steps.water_density,
        steps.water_viscosity,
        pitot_speed.using(u="u_max").but(what="the speed on the axis"),
        steps.roughness,
        steps.relative_roughness,
        steps.iterating_on_f(
            Step(
                "V",
                "the mean velocity",
                "u_max / (1 + 3.75 * sqrt(f / 8))",
                "m/s",
                why=r"Put $u_* = V\sqrt{f/8}$ into the defect law, and solve for $V$.",
                hint="How does $u_*$ follow from $V$ and $f$?",
                slips={
                    "You may have taken the speed on the axis for the mean velocity.": "u_max",
                    "You may have halved the speed on the axis, as for laminar flow.": "u_max / 2",
                    (
                        "You may have used the 1/7 power law. The question asks for the defect law."
                    ): "0.817 * u_max",
                    (
                        "You may have found u* from the speed on the axis. It follows from V."
                    ): "u_max * (1 - 3.75 * sqrt(f / 8))",
                },
                reread=PITOT_TUBE,
            ),
            steps.reynolds,
            steps.friction_factor,
        ),
        steps.area,
        steps.flow_rate,
    ],
    flow=Find("Q", "L/s"),
    sketch=sketches.pitot_on_the_axis,
    plan=(
        "The tube gives the greatest speed, and we need the mean. "
        "Their ratio depends on $f$, which depends on the mean. So we iterate."
    ),
    moral=(
        "The mean is {V}, against {u_max} on the axis. The defect law is good to "
        "only a few per cent, so a traverse would be better."
    ),
    level=3,
    skills=[PITOT],
    reread=PITOT_TUBE,
)

piv_window_speed = Problem(
    "From pixels to a speed",
    "A PIV picture is {N} pixels wide, and shows {W} of the flow. "
    "Its pixels are square. Two pictures are taken "
    "{dt} apart. In one window, the pattern moves {n_x} pixels to the right "
    "and {n_y} pixels upward.",
    N=OneOf([1280, 1600, 2048]),
    W=Pick(60, 200, 10, "mm"),
    dt=Pick(200, 900, 50, "µs"),
    n_x=Pick(4.2, 7.8, 0.2),
    n_y=Pick(2.1, 3.9, 0.2),
    steps=[
        Step(
            "b",
            "the distance that one pixel covers",
            "W / N",
            "m",
            hint="How much of the flow does one pixel show?",
        ),
        Step(
            "n",
            "the shift in pixels",
            "sqrt(n_x**2 + n_y**2)",
            why="The two shifts are at right angles.",
            hint="How far does the pattern move, along its own direction?",
            slips={
                "You may have used only the shift to the right.": "n_x",
                "You may have added the two shifts. They are at right angles.": "n_x + n_y",
            },
        ),
        Step(
            "u",
            "the speed in that window",
            "n * b / dt",
            "m/s",
            why="The particles move with the fluid.",
            slips={
                (
                    "You may have halved the speed. Two pictures have one interval between them."
                ): "n * b / (2 * dt)"
            },
        ),
    ],
    speed=Find("u", "m/s", "Find the speed there, in the plane of the picture, in m/s."),
    moral=(
        "A shift of several pixels is large beside the noise, and small enough for "
        "the pattern to be found again."
    ),
    skills=[LIGHT],
    style="short",
    reread=section(13, "Everywhere at once: particle image velocimetry"),
)

air_in_a_glass_tube = Problem(
    "Air in a glass tube",
    "Air with $\\nu$ = {nu} flows along a straight glass tube, {D} in diameter. Two parallel beams "
    "of wavelength {lam} leave a lens {b} apart, which makes them cross {F} "
    "from it. They cross inside "
    "the tube, far from its inlet, and {y} from its wall. "
    "Particles move squarely across the fringes, and give "
    "bursts of flashes, at a steady {freq}. The thin glass does not bend the beams.",
    nu=Fixed(1.5e-5, "m²/s"),
    D=OneOf([20, 25, 30, 40], "mm"),
    lam=Fixed(633, "nm"),
    b=OneOf([30, 40, 50], "mm"),
    F=OneOf([200, 250, 300], "mm"),
    y=Pick(3, 12, 1, "mm"),
    Re_0=Pick(700, 1400, 50),
    freq=Derived("8 * Re_0 * nu * y * (D - y) / D**3 * b / (lam * F)", "kHz"),
    require=["0.17 < y / D < 0.36", "abs(y / D - 0.25) > 0.02"],
    steps=[
        Step(
            "alpha",
            "the angle between the beams",
            "2 * atan(b / (2 * F))",
            "°",
            why="Each beam starts $b/2$ from the lens's axis, and meets it after a distance $F$.",
            hint="What triangle do the beams make with the lens?",
            slips={
                (
                    "You may have taken each beam to be b from the lens's axis. They are b apart."
                ): "2 * atan(b / F)",
                "You may have halved the angle twice.": "atan(b / (2 * F))",
            },
            reread=LDV,
        ),
        fringe_spacing,
        particle_speed,
        Step(
            "r",
            "the distance from the axis",
            "D / 2 - y",
            "m",
            slips={
                "You may have taken the distance from the wall for r, which is from the axis.": "y"
            },
        ),
        Step(
            "V",
            "the mean velocity",
            "u / (2 * (1 - (2 * r / D)**2))",
            "m/s",
            why="The air is slow, so suppose that the flow is laminar. Then $u = 2V(1 - r^2/R^2)$.",
            hint=(
                "That is the speed at one point. "
                "Which profile do you expect, and how can you check it afterwards?"
            ),
            slips={
                "You may have taken the speed at that point for the mean velocity.": "u",
                "You may have taken the point to be on the axis.": "u / 2",
                (
                    "You may have taken the speed on the axis for the mean velocity."
                ): "u / (1 - (2 * r / D)**2)",
                (
                    "You may have used a turbulent profile. Check the Reynolds number."
                ): "0.817 * u / (1 - 2 * r / D)**(1 / 7)",
            },
        ),
        steps.reynolds.but(
            why="It is below 2300, so the flow is laminar, as we supposed.", hint=""
        ),
        steps.area,
        steps.flow_rate,
    ],
    speed=Find("u", "m/s", "Find the speed of the air where the beams cross, in m/s."),
    flow=Find("Q", "L/min"),
    sketch=sketches.lens_and_tube,
    moral=(
        "One point gives the flow rate only if the profile is known. "
        "A Pitot tube would read less than 3 Pa here."
    ),
    level=2,
    skills=[LIGHT],
    style="mixed",
    reread=LDV,
)
