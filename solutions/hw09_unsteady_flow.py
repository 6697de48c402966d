"""Homework 9: unsteady flow

This set goes with chapter 15. Problem 1 also needs the book's tables of water, of roughness and of
loss coefficients.
"""

from pipeflow_lib.chapters import section, steps
from pipeflow_lib.chapters.ch15 import problems as ch15
from pipeflow_lib.homework import (
    Derived,
    Explain,
    Find,
    Fixed,
    OneOf,
    Pick,
    Problem,
    Rows,
    Sketch,
    Step,
    sketch,
)


@sketch("Two open tanks with different levels are joined by a pipe with a valve.")
def _two_tanks(s: Sketch) -> None:
    s.tank((15, 30), width=90, depth=120)
    s.tank((335, 90), width=130, depth=60)
    s.pipe((103, 135), (337, 135), width=9)
    s.valve((220, 135))
    s.label((220, 123), "globe valve", "above")
    s.label((220, 148), "L = {L},  D = {D}", "below")
    s.label((60, 80), "A_1 = {A_1}")
    s.label((400, 118), "A_2 = {A_2}")
    s.line((107, 30), (370, 30), dashed=True)
    s.dimension((360, 30), (360, 90), "H_1 = {H_1}", "right")


joined_tanks = Problem(
    "Two tanks, one pipe",
    "Two open tanks with vertical walls have areas of {A_1} and {A_2}. They hold water at {T}, "
    "and the first one's surface is {H_1} above the second's. A {wall} pipe, {L} long and {D} in "
    "diameter, joins them under water. It has a sharp inlet, a globe valve and a submerged exit. "
    "Use the table of $K$ for any size. The valve is opened fully. Take the flow as quasi-steady, "
    "and keep $f$ at its first value.",
    A_1=Pick(6, 14, 1, "m²"),
    A_2=Pick(16, 30, 2, "m²"),
    T=OneOf([10, 20, 30], "°C"),
    H_1=Pick(2, 4, 0.1, "m"),
    wall=OneOf(["galvanised iron", "cast iron"]),
    L=Pick(8, 24, 1, "m"),
    D=OneOf([50, 65, 80, 100], "mm"),
    H_2=Pick(0.4, 0.9, 0.1, "m"),
    require=["abs(f - 0.02) > 0.003"],
    steps=[
        steps.water_viscosity,
        steps.roughness,
        steps.relative_roughness,
        steps.loss_coefficient("K_i", "sharp inlet"),
        steps.loss_coefficient("K_v", "globe valve"),
        steps.iterating_on_f(
            Step(
                "V",
                "the first velocity",
                "sqrt(2 * g * H_1 / (f * L / D + K_i + K_v + 1))",
                "m/s",
                why="The losses use the whole difference in level. The 1 is for the exit.",
                slips={
                    "You may have left out the exit loss.": (
                        "sqrt(2 * g * H_1 / (f * L / D + K_i + K_v))"
                    ),
                    "You may have left out the minor losses.": "sqrt(2 * g * H_1 / (f * L / D))",
                },
            ),
            steps.reynolds,
            steps.friction_factor,
        ),
        steps.area,
        steps.flow_rate.but(what="the first flow rate"),
        Step(
            "A_t",
            "the area of one tank that would behave as the two do",
            "A_1 * A_2 / (A_1 + A_2)",
            "m²",
            why="One level falls and the other rises, so $-dH = (1/A_1 + 1/A_2)\\,Q\\,dt$.",
            hint="A small volume passes. How far does each surface move?",
            slips={
                "You may have kept the second tank's level fixed. It rises.": "A_1",
                "You may have added the two areas. It is the changes in level that add.": (
                    "A_1 + A_2"
                ),
            },
        ),
        Step(
            "t",
            "the time",
            "2 * A_t * sqrt(H_1) * (sqrt(H_1) - sqrt(H_2)) / Q",
            "s",
            why="This is the draining time, in which $A\\sqrt{2g/C}$ equals $Q/\\sqrt{H_1}$.",
            hint="Does the flow keep its first value while the levels approach each other?",
            slips={
                "You may have kept the first flow rate for the whole time.": (
                    "A_t * (H_1 - H_2) / Q"
                ),
                "You may have taken √H₁ − √H₂ to be √(H₁ − H₂).": (
                    "2 * A_t * sqrt(H_1) * sqrt(H_1 - H_2) / Q"
                ),
            },
        ),
    ],
    flow=Find("Q", "L/s", "Find the first flow rate, in L/s.", points=1),
    time=Find("t", "min", "After how many minutes do the levels differ by {H_2}?", points=2),
    sketch=_two_tanks,
    moral=(
        "Both surfaces move, so the pair behaves as one tank of {A_t}, which is "
        "smaller than either."
    ),
    reread=ch15.DRAINS,
)


@sketch("A pump on a bank draws water from a lake, through a long suction pipe.")
def _suction_pipe(s: Sketch) -> None:
    s.tank((15, 105), width=110, depth=55)
    s.pipe((80, 140), (80, 60), (460, 60))
    s.machine((350, 60))
    s.gauge((305, 52), "at least {p_min}, absolute")
    s.arrow((400, 60), (450, 60))
    s.label((420, 72), "0 to {Q}", "below")
    s.label((185, 72), "L = {L},  D = {D}", "below")
    s.line((127, 105), (315, 105), dashed=True)
    s.dimension((305, 67), (305, 105), "", "right")
    s.label((305, 108), "z_s = {z_s}", "below")


pump_start = Problem(
    "Starting a pump",
    "A pump's inlet is {z_s} above a lake, where the atmosphere is at {p_atm}. Its suction pipe is "
    "{L} long and {D} in diameter, and is full of water with a density of {rho}. Take $f$ = {f}, "
    "and a total $K$ of {K} for the strainer and the bend. The pump raises the flow at a steady "
    "rate, from zero to {Q}. The absolute pressure at its inlet must never fall below {p_min}. "
    "Treat the water as a rigid column.",
    z_s=Pick(1.5, 3.5, 0.1, "m"),
    p_atm=Pick(95, 102, 1, "kPa"),
    L=Pick(30, 80, 5, "m"),
    D=OneOf([150, 200, 250], "mm"),
    rho=Fixed(1000, "kg/m³"),
    f=Pick(0.017, 0.022, 0.001),
    K=Pick(2, 4, 0.2),
    Q=Pick(25, 100, 1, "L/s"),
    p_min=Pick(30, 45, 1, "kPa"),
    require=["1.5 < V < 2.2", "1.5 < h_a < 3"],
    steps=[
        steps.area,
        steps.mean_velocity.but(what="the final velocity"),
        Step(
            "h_a",
            "the head that is left to accelerate the water",
            "(p_atm - p_min) / (rho * g) - z_s - (1 + K + f * L / D) * (V**2 / (2 * g))",
            "m",
            why=(
                "The acceleration is constant, but the losses grow. So the pressure is lowest at "
                "the end of the start. The 1 is for the velocity head at the pump's inlet."
            ),
            hint="At which moment is the pressure lowest? What must the atmosphere supply then?",
            slips={
                "You may have left out the velocity head at the pump's inlet.": (
                    "(p_atm - p_min) / (rho * g) - z_s - (K + f * L / D) * V**2 / (2 * g)"
                ),
                "You may have looked at the first moment. At the last, there are losses too.": (
                    "(p_atm - p_min) / (rho * g) - z_s"
                ),
                "You may have left out the pump's height above the lake.": (
                    "(p_atm - p_min) / (rho * g) - (1 + K + f * L / D) * V**2 / (2 * g)"
                ),
            },
        ),
        Step(
            "t",
            "the shortest starting time",
            "L * V / (g * h_a)",
            "s",
            why="The column needs a head of $(L/g)\\,dV/dt$, and here $dV/dt = V/t$.",
            hint="What head does a column need, to gain speed at a steady rate?",
            slips={
                "You may have used Michaud's formula. A rigid column needs half of that head.": (
                    "2 * L * V / (g * h_a)"
                )
            },
        ),
    ],
    time=Find("t", "s", "Find the shortest time that the start may take, in s.", points=3),
    sketch=_suction_pipe,
    moral=(
        "In steady flow, this pump has {h_a} of head to spare. A quicker start would need more "
        "than that, so keep a suction pipe short."
    ),
    reread=ch15.STARTS,
)


@sketch("A tunnel leads from a lake to an open surge tank, which stands just before a turbine.")
def _tunnel(s: Sketch) -> None:
    s.tank((20, 40), width=90, depth=115)
    s.label((65, 90), "lake")
    s.pipe((108, 140), (460, 140))
    s.tank((300, 40), width=44, depth=94)
    s.pipe((322, 128), (322, 140), width=40)
    s.machine((420, 140), "T")
    s.line((112, 40), (375, 40), dashed=True)
    s.line((300, 100), (375, 100), dashed=True)
    s.dimension((365, 40), (365, 100), "{z_max}\nat most", "right")
    s.label((322, 22), "D_t = {D_t}", "above")
    s.dimension((112, 166), (322, 166), "L = {L},  D = {D}")


turbine_start = Problem(
    "A turbine starts",
    "A tunnel, {L} long and {D} in diameter, leads from a lake to a turbine. An open surge tank, "
    "{D_t} in diameter, stands just before the turbine. All the water is at rest. Then the turbine "
    "opens suddenly, and from that moment it takes a constant flow. If the tank's level falls by "
    "more than {z_max}, air will enter the tunnel. Neglect friction.",
    L=Pick(900, 3500, 100, "m"),
    D=Pick(2, 3.6, 0.1, "m"),
    D_t=Pick(6, 13, 0.5, "m"),
    z_max=Pick(6, 14, 0.5, "m"),
    require=["1.5 < Q / A < 3", "D_t > 2.5 * D"],
    steps=[
        steps.area.but(what="the tunnel's area"),
        Step("A_t", "the tank's area", "pi * D_t**2 / 4", "m²"),
        Step(
            "omega",
            "the angular frequency of the swing",
            "sqrt(g * A / (L * A_t))",
            "1/s",
            why="A constant outflow does not change the equation of the swing.",
            hint="Write Newton's law for the tunnel, and conserve mass in the tank.",
            slips={
                "You may have used the ratio of the diameters for that of the areas.": (
                    "sqrt(g * D / (L * D_t))"
                ),
                "You may have exchanged the two areas.": "sqrt(g * A_t / (L * A))",
            },
        ),
        Step(
            "t",
            "the time to the lowest level",
            "pi / (2 * omega)",
            "s",
            why="The level starts in the middle of its swing, so this is a quarter of the period.",
            hint="Sketch the level against time. Where in its swing does it start?",
            slips={
                "That is the whole period. The lowest level comes sooner.": "2 * pi / omega",
                "After half a period, the level is back at the lake's.": "pi / omega",
            },
        ),
        Step(
            "Q",
            "the greatest flow",
            "A_t * omega * z_max",
            "m³/s",
            why=(
                "At first the tank supplies the whole flow, so its level falls at $Q/A_t$. "
                "The amplitude is that speed divided by $\\omega$."
            ),
            hint="Where does the turbine's water come from, before the tunnel's has begun to move?",
            slips={
                "You may have let the level fall at its first speed all the way.": (
                    "A_t * z_max / t"
                ),
                "You may have taken the limit for the whole swing, from highest to lowest.": (
                    "A_t * omega * z_max / 2"
                ),
            },
        ),
    ],
    time=Find("t", "s", "After how many seconds is the level first at its lowest?", points=1),
    flow=Find("Q", "m³/s", "Find the greatest flow that the turbine may take, in m³/s.", points=2),
    sketch=_tunnel,
    moral=(
        "A surge tank must be deep enough for a start, as well as tall enough for a stop. "
        "Friction would lower the level a little more, so a real design needs a margin."
    ),
    reread=section(15, "A surge tank"),
)


@sketch("A steel pipe brings fuel down from a tank on a hill, to a valve beside a ship.")
def _jetty(s: Sketch) -> None:
    s.tank((15, -10), width=65, depth=40, fluid="oil")
    s.pipe((78, 18), (105, 18), (195, 90), (415, 90), (415, 118), fluid="oil")
    s.valve((350, 90))
    s.gauge((315, 82), "{p_0}, and at most {p_max}")
    s.arrow((130, 18), (170, 50))
    s.label((155, 30), "Q = ?", "above right")
    s.label((250, 102), "L = {L},  D = {D}\ne = {e}", "below")
    s.shape((365, 118), (470, 118), (452, 150), (380, 150))
    s.label((416, 134), "ship")


ship_loading = Problem(
    "Loading a ship",
    "A ship is loaded from a tank on a hill. The fuel has a density of {rho} and a bulk modulus of "
    "{K}. The steel pipe is {L} long, with an inside diameter of {D}. Its wall is {e} thick, with "
    "an elastic modulus of {E}. In an emergency, a valve at the ship stops the flow in {t_c}. The "
    "gauge pressure just before that valve is {p_0} during loading, and it must never exceed "
    "{p_max}. Neglect friction and the velocity head, and look only at the first surge.",
    fuel=Rows(
        {"rho": "kg/m³", "K": "GPa"}, [(740, 1.0), (780, 1.2), (800, 1.3), (840, 1.5), (870, 1.6)]
    ),
    L=Pick(1500, 3000, 100, "m"),
    D=Pick(250, 500, 50, "mm"),
    e=Pick(5, 9, 0.5, "mm"),
    E=Fixed(207, "GPa"),
    t_c=Pick(1, 2, 0.25, "s"),
    p_0=Pick(1000, 1700, 20, "kPa"),
    p_max=Pick(1900, 3000, 100, "kPa"),
    require=["t_c < 0.7 * t_r", "0.9 < V < 2", "s > 0.2", "p_max < 1.9 * p_0"],
    steps=[
        ch15.softness.but(
            what="the wall's stretching beside the fuel's squeezing",
            hint="Two things make room for the fuel that arrives. How do they compare?",
            slips={
                "You may have left out the stretching of the wall.": "0",
                "You may have used the radius in KD/Ee.": "K * D / (2 * E * e)",
            },
        ),
        ch15.wave_speed.but(
            slips={
                "You may have left 1 + KD/Ee outside the square root.": "sqrt(K / rho) / (1 + s)",
                "You may have used the density of water.": "sqrt(K / 1000 / (1 + s))",
            }
        ),
        ch15.return_time.but(why="The wave must go to the tank and back.", slips={}),
        Step(
            "V",
            "the greatest velocity",
            "(p_max - p_0) / (rho * a)",
            "m/s",
            why="The valve is shut before a reflection returns, so $\\Delta p = \\rho a V$.",
            hint="Is the closure quick or slow? By how much may the pressure rise?",
            slips={
                "You may have forgotten that the surge adds to the steady pressure.": (
                    "p_max / (rho * a)"
                ),
                "You may have used Michaud's formula for a quick closure.": (
                    "(p_max - p_0) * t_c / (2 * rho * L)"
                ),
            },
        ),
        steps.area,
        steps.flow_rate,
    ],
    speed=Find("a", "m/s", points=1),
    flow=Find("Q", "m³/h", "Find the greatest flow rate allowed, in m³/h.", points=2),
    sketch=_jetty,
    moral="To load any faster through this pipe, the valve must take longer than {t_r} to close.",
    reread=ch15.HOW_HIGH,
)


@sketch("A level main leads from a reservoir to a gate valve.")
def _gate(s: Sketch) -> None:
    ch15.draw_valved_main(s, "Q = {Q}", "L = {L},  D = {D}\na = {a}", "H = {H}")
    s.label((420, 100), "gate valve", "above")


gate_closure = Problem(
    "The last part of the travel",
    "A level main, {L} long and {D} in diameter, carries {Q} of water. Its wave speed is {a}. A "
    "gate valve at its end is {H} below the surface of the reservoir. A motor moves the gate at a "
    "steady speed, and shuts it in {t_v}. Assume that the flow does not change until the last "
    "{share} of the gate's travel, and then falls at a steady rate. Neglect friction and the "
    "velocity head.",
    L=Pick(600, 2400, 100, "m"),
    D=Pick(200, 400, 50, "mm"),
    Q=Pick(30, 150, 2, "L/s"),
    a=Pick(1000, 1250, 10, "m/s"),
    H=Pick(110, 170, 5, "m"),
    t_v=Pick(10, 40, 2, "s"),
    share=OneOf([10, 15, 20], "%"),
    H_safe=Derived("H + 2 * ceil(L * 4 * Q / (pi * D**2) / (g * t_v)) + 10", "m"),
    require=["0.7 < V < 1.3", "abs(t_c / t_r - 1) > 0.25", "35 < dH < H", "H_max > H_safe + 15"],
    steps=[
        steps.area,
        steps.mean_velocity,
        Step(
            "t_c",
            "the time in which the flow stops",
            "share * t_v",
            "s",
            why="Only the last part of the travel changes the flow.",
            hint="For how long is the flow really changing?",
            slips={"You may have used the time of the gate's whole travel.": "t_v"},
        ),
        ch15.return_time,
        ch15.rise_at_the_valve,
        Step(
            "H_max",
            "the highest head at the valve",
            "H + dH",
            "m",
            why="The surge adds to the steady head.",
            slips={"That is only the rise. Add it to the steady head.": "dH"},
        ),
        Step(
            "t_min",
            "the shortest safe time for the whole travel",
            "2 * L * V / (g * (H_safe - H) * share)",
            "s",
            why=(
                "The rise must be less than Joukowsky's, so the closure must be slow. Michaud's "
                "formula gives the time for the last part of the travel."
            ),
            hint="What rise is allowed? Which part of the travel must take the time that it needs?",
            slips={
                "That is the time for the last part of the travel only.": (
                    "2 * L * V / (g * (H_safe - H))"
                ),
                "You may have let the rise alone reach the limit.": (
                    "2 * L * V / (g * H_safe * share)"
                ),
                "You may have used the rigid column's LV/gt. Elastic water gives twice that.": (
                    "L * V / (g * (H_safe - H) * share)"
                ),
            },
        ),
    ],
    head=Find("H_max", "m", points=2),
    time=Find(
        "t_min",
        "s",
        "Find the shortest time for the whole travel that keeps that head within {H_safe}, in s.",
        points=1,
    ),
    sketch=_gate,
    moral="The motor runs for {t_v}, but the water is stopped in {t_c}.",
    reread=ch15.CLOSURE,
)


@sketch("A level main leads from a reservoir to a valve. A gauge stands part of the way along it.")
def _gauge_on_a_main(s: Sketch) -> None:
    at = 420 - 310 * s["x"] / s["L"]
    s.tank((20, 30), width=90, depth=85)
    s.pipe((108, 100), (420, 100))
    s.valve((420, 100))
    s.gauge((at, 92), "gauge")
    s.dimension((at, 122), (420, 122), "x = {x}")
    s.dimension((110, 158), (420, 158), "L = {L}")


distant_gauge = Problem(
    "A gauge along the main",
    "Water flows from a reservoir along a level main, {L} long. A gauge stands {x} upstream of the "
    "valve at its end. At time zero, the valve shuts instantly. The gauge's reading does not "
    "change until a time of {t_1}, when it jumps up. Neglect friction, and assume that the water "
    "does not boil.",
    L=Pick(800, 3000, 50, "m"),
    x=Pick(250, 2200, 50, "m"),
    a_true=Pick(950, 1300, 10, "m/s"),
    t_1=Derived("x / a_true", "s"),
    require=["0.28 < x / L < 0.75", "abs(x / L - 0.5) > 0.05"],
    steps=[
        Step(
            "a",
            "the wave speed",
            "x / t_1",
            "m/s",
            why="The first wave runs from the valve to the gauge.",
            hint="How far has the wave come, when the gauge first feels it?",
            slips={"You may have started the wave at the reservoir.": "(L - x) / t_1"},
        ),
        Step(
            "t",
            "the time at which the low head arrives",
            "(2 * L + x) / a",
            "s",
            why=(
                "The reflection from the reservoir only restores the normal head. The low head "
                "begins at the valve, after $2L/a$, and must then run to the gauge."
            ),
            hint="Follow the wave through its stages. In which is the head low, and from where?",
            slips={
                "At that time, the reading only returns to its steady value.": "(2 * L - x) / a",
                "That is when the low head begins at the valve.": "2 * L / a",
                "That is when the low head ends at the gauge.": "(4 * L - x) / a",
            },
        ),
    ],
    time=Find(
        "t", "s", "At what time does the reading first fall below its steady value, in s?", points=2
    ),
    explained=Explain(
        "Why does the head fall below its steady value at all? And how would the record of a "
        "second gauge, very near the reservoir, differ from this one's?",
        "One point for each: the squeezed water flows back into the reservoir; the shut valve "
        "must stop that backward flow, which lowers the head by aV/g; near the reservoir the "
        "jumps are as large, but very brief, because the reflection returns almost at once.",
        points=3,
    ),
    sketch=_gauge_on_a_main,
    moral="This gauge reads high, normal, low and normal. At the valve, it is only high or low.",
    reread=ch15.TO_AND_FRO,
)
