"""More problems for chapter 05, Friction and the Moody chart."""

from ...homework import (
    Choose,
    Derived,
    Design,
    Find,
    Fixed,
    OneOf,
    Pick,
    Problem,
    Rank,
    Rows,
    Sketch,
    Step,
    WrongLine,
    sketch,
)
from .. import section, steps
from ..sketches import level_pipe, moody_chart
from .problems import FACTOR, LOSS, MOODY, WALL


@sketch("A Moody chart, on which the point for this pipe is to be placed.")
def _bare_chart(s: Sketch) -> None:
    graph = moody_chart(s)
    for f in 0.012, 0.025, 0.05:
        s.label(graph.at(1e3, f), f"{f}", "left", size=12)
    for decade in 1e3, 1e4, 1e5, 1e6:
        for k in 2, 5:
            s.label(graph.at(k * decade, 0.008), f"{k}", "below", size=10)
    graph.handles(("reynolds", "factor"), start=(2000, 0.011))


place_the_point = Problem(
    "Place the point",
    "{liquid}, with $\\nu$ = {nu}, moves at {V} in a pipe that is {D} in diameter. "
    "The wall's roughness is {eps}. Find this pipe's point on the Moody chart.",
    fluid=Rows(
        {"liquid": "", "nu": "m²/s"},
        [("Cold water", 1.3e-6), ("Petrol", 6e-7), ("Diesel fuel", 4e-6), ("A light oil", 5e-5)],
    ),
    V=Pick(0.5, 3, 0.25, "m/s"),
    D=OneOf([25, 50, 100, 250], "mm"),
    eps=OneOf([0.025, 0.05, 0.1, 0.25, 0.5], "mm"),
    require=["1200 < Re < 2100 or Re > 8000"],
    steps=[steps.reynolds, steps.relative_roughness, steps.friction_factor],
    reynolds=Find("Re", ask="What is its Reynolds number? Within 15 % will do.", tolerance=0.15),
    factor=Find("f", ask="What is its friction factor? Within 6 % will do.", tolerance=0.06),
    sketch=_bare_chart,
    moral="The point always lies on the laminar line, or on the curve of its own ε/D.",
    skills=[FACTOR],
    reread=MOODY,
)

heated_oil_line = Problem(
    "Oil in summer and in winter",
    "A level {wall} line, {L} long and {D} in diameter, carries {Q} of oil. {season}, the oil has "
    "a density of {rho} and a dynamic viscosity of {mu}.",
    weather=Rows(
        {"season": "", "rho": "kg/m³", "mu": "mPa·s"},
        [("In winter", 890, 140), ("In spring", 880, 65), ("In summer", 865, 14)],
    ),
    wall=Fixed("commercial steel"),
    L=Pick(1.5, 6, 0.5, "km"),
    D=Pick(100, 200, 25, "mm"),
    Q=Pick(30, 160, 10, "m³/h"),
    require=["0.7 < V < 1.8", "Re < 2000 or Re > 6000"],
    steps=[
        steps.area,
        steps.mean_velocity,
        steps.reynolds_dynamic,
        steps.roughness,
        steps.relative_roughness,
        steps.friction_factor,
        steps.darcy_weisbach,
        steps.friction_pressure_drop,
    ],
    regime=Choose(
        "What is the regime?",
        {
            "Laminar.": "Check Re. Is the viscosity in Pa·s, and the flow rate in m³/s?",
            "Turbulent.": "Check Re. An oil may be laminar even in a large pipe.",
        },
        right={"Re < 2300": "a", "else": "b"},
    ),
    pressure_drop=Find("dp", "kPa"),
    sketch=level_pipe(below="ρ = {rho},  μ = {mu}", fluid="oil"),
    moral={
        "Re < 2300": "The roughness played no part. Here the drop is proportional to μ, so it "
        "would be worth heating the oil.",
        "else": (
            "The drop now depends only weakly on μ, so little would be gained by heating the oil."
        ),
    },
    level=2,
    skills=[LOSS, FACTOR],
    reread=MOODY,
)


@sketch("A short sample of hose is tested with water. A longer one of the same kind carries fuel.")
def _sample_and_hose(s: Sketch) -> None:
    s.pipe((20, 60), (210, 60), width=14)
    for x in 45, 185:
        s.gauge((x, 52), "")
    s.arrow((85, 60), (145, 60))
    s.dimension((45, 80), (185, 80), "L_w = {L_w}")
    s.label(
        (235, 55),
        "water\nrun 1:  {Q_1},  {dp_1}\nrun 2:  {Q_2},  {dp_2}\nrun 3:  {Q_3},  {dp_3}",
        "right",
    )
    s.pipe((20, 150), (460, 150), width=14, fluid="oil")
    s.arrow((85, 150), (145, 150))
    s.label((240, 140), "{fuel},  Q = {Q},  Δp = ?", "above")
    s.dimension((20, 170), (460, 170), "L = {L},  D = {D}")


_MEASURED_DROP = (
    "colebrook(4 * {0} / (pi * D * nu_w), k) * 8 * rho_w * L_w * {0}**2 / (pi**2 * D**5)"
)

fuel_hose_tested_with_water = Problem(
    "Tested with water, used for fuel",
    "A level hose, {L} long and {D} in diameter, is to carry {Q} of {fuel}, with $\\rho$ = {rho} "
    "and $\\nu$ = {nu}. Its roughness is not known. The maker has tested {L_w} of the same hose, "
    "also level, with water ($\\rho$ = {rho_w}, $\\nu$ = {nu_w}).\n\n"
    "| Run | Flow rate | Pressure drop |\n|---|--:|--:|\n"
    "| 1 | {Q_1} | {dp_1} |\n| 2 | {Q_2} | {dp_2} |\n| 3 | {Q_3} | {dp_3} |\n\n"
    "Take the flow as developed. One ft³/s is 448.8 gal/min, and one psi is 144 lbf/ft².",
    units="US",
    liquid=Rows(
        {"fuel": "", "rho": "slug/ft³", "nu": "ft²/s", "times": ""},
        [
            ("diesel fuel", 1.64, 4.8e-5, 4),
            ("kerosene", 1.57, 2.4e-5, 4),
            ("petrol", 1.42, 6e-6, 2),
        ],
    ),
    L=Pick(120, 300, 20, "ft"),
    D=OneOf([1.25, 1.5, 2], "in"),
    L_w=OneOf([40, 50, 60], "ft"),
    rho_w=Fixed(1.94, "slug/ft³"),
    nu_w=Fixed(1.2e-5, "ft²/s"),
    k=OneOf([0.0001, 0.0002, 0.0004]),
    Q_1=Pick(6, 20, 1, "gal/min"),
    Q_2=Derived("2 * Q_1", "gal/min"),
    Q_3=Derived("4 * Q_1", "gal/min"),
    Q=Derived("times * Q_1", "gal/min"),
    dp_1=Derived(_MEASURED_DROP.format("Q_1"), "psi"),
    dp_2=Derived(_MEASURED_DROP.format("Q_2"), "psi"),
    dp_3=Derived(_MEASURED_DROP.format("Q_3"), "psi"),
    require=["5 < Q_3 / A < 9"],
    steps=[
        Step(
            "Q_w",
            "the flow of water that has the fuel's Reynolds number",
            "Q * nu_w / nu",
            "m³/s",
            why=r"The hose is the same, so $\varepsilon/D$ is too. Then equal $Re$ means equal "
            r"$f$, and at one diameter $Re$ goes as $Q/\nu$.",
            hint="On which two numbers does $f$ depend? In which run are both the same as for "
            "the fuel?",
            slips={
                "You may have used the run with the same flow rate. Match the Reynolds number.": "Q"
            },
        ),
        Step(
            "dp_w",
            "the pressure drop in that run",
            "dp_1 if Q_w < 1.4 * Q_1 else dp_2 if Q_w < 1.4 * Q_2 else dp_3",
            "Pa",
        ),
        steps.area,
        Step("V_w", "the water's mean velocity in that run", "Q_w / A", "m/s"),
        Step(
            "f",
            "the friction factor",
            "dp_w / ((L_w / D) * (rho_w * V_w**2 / 2))",
            why="Solve the Darcy–Weisbach equation for it, with the numbers of the test.",
            hint="What friction factor does that run show?",
            slips={
                "You may have taken the hose as smooth. The test gives its own f.": (
                    "colebrook(V_w * D / nu_w, 0)"
                ),
                "You may have used the fuel's density for the test, which was made with water.": (
                    "dp_w / ((L_w / D) * (rho * V_w**2 / 2))"
                ),
            },
        ),
        steps.mean_velocity.but(what="the fuel's mean velocity", hint=""),
        Step(
            "dp",
            "the fuel's pressure drop",
            "f * (L / D) * (rho * V**2 / 2)",
            "Pa",
            why="Only $f$ is carried over. The length, density and velocity are the fuel's own.",
            hint="What can you carry over from the test, and what must change?",
            slips={
                "You may have kept the water's density.": "f * (L / D) * rho_w * V**2 / 2",
                "You may have kept the water's velocity.": "f * (L / D) * rho * V_w**2 / 2",
                "You may have kept the length of the test.": "f * (L_w / D) * rho * V**2 / 2",
                "You may have scaled the run's drop by the length alone.": "dp_w * L / L_w",
            },
        ),
    ],
    run=Choose(
        "Which run has the friction factor that the fuel will have?",
        {
            "Run 1.": "Compare that run's Reynolds number with the fuel's.",
            "Run 2.": "Compare that run's Reynolds number with the fuel's.",
            "Run 3.": "Compare that run's Reynolds number with the fuel's.",
        },
        right={"Q_w < 1.4 * Q_1": "a", "Q_w < 1.4 * Q_2": "b", "else": "c"},
    ),
    pressure_drop=Find("dp", "psi", "Find the fuel's pressure drop, in psi."),
    sketch=_sample_and_hose,
    moral="Neither the roughness nor a chart was needed. One curve of f against Re serves for "
    "every Newtonian liquid in this hose.",
    level=2,
    skills=[LOSS],
    reread=section(5, "Five variables become two"),
)


a_students_head_loss = Problem(
    "Find the wrong line",
    "Water with $\\nu$ = {nu} flows at {Q} through {L} of pipe. The pipe is {D} in diameter, and "
    "its roughness is {eps}. The head loss is wanted.",
    nu=Fixed(1e-6, "m²/s"),
    Q=Pick(4, 20, 1, "L/s"),
    L=Pick(100, 400, 20, "m"),
    D=OneOf([65, 80, 125, 150], "mm"),
    eps=OneOf([0.045, 0.15, 0.26], "mm"),
    require=["0.8 < V < 2.5", "abs(V - 1) > 0.15"],
    steps=[*steps.FLOW, *steps.FRICTION],
    line=WrongLine(
        {
            "The area of a circle is πD²/4, and this line has πD².": "A = pi * D**2",
            "The length in Re is the diameter, and this line has the radius.": (
                "Re = V * number(D / 2) / nu"
            ),
            "It divides a roughness in metres by a diameter in millimetres.": (
                "eps_D = eps / number(1000 * D)"
            ),
            "The flow is turbulent, and 64/Re holds only in laminar flow.": "f = 64 / Re",
            "The velocity has not been squared.": "h_f = f * (L / D) * (V / (2 * g))",
        }
    ),
    hints=[
        "For each line, write the formula in symbols first. Does the student's line match it?",
        "Look at the unit of each number, and ask whether each formula holds in this regime.",
    ],
    plan="This is how it should go.",
    moral="A wrong line spoils those after it, so check each result for sense as you go.",
    skills=[LOSS],
    reread=section(5, "The usual mistakes"),
)


three_remedies = Problem(
    "Three ways to lose less",
    "A main, {L} long and {D} in diameter, carries {Q} of water with $\\nu$ = {nu}. Its wall has a "
    "roughness of {eps}. Three ways to reduce its head loss are proposed.",
    L=Fixed(1000, "m"),
    D=Pick(150, 300, 50, "mm"),
    Q=Pick(25, 120, 5, "L/s"),
    nu=Fixed(1e-6, "m²/s"),
    eps=OneOf([0.05, 0.25, 1, 2], "mm"),
    k_D=Pick(1.04, 1.16, 0.02),
    k_Q=Pick(0.7, 0.9, 0.05),
    require=[
        "1 < V < 2.5",
        "min(abs(ln(r_a / r_b)), abs(ln(r_b / r_c)), abs(ln(r_a / r_c))) > 0.08",
    ],
    steps=[
        *steps.FLOW,
        steps.relative_roughness,
        steps.friction_factor,
        Step(
            "r_a",
            "the share of the loss that the lining leaves",
            "colebrook(Re, 0) / f",
            why="Only $f$ changes. It falls to the smooth curve.",
        ),
        Step(
            "r_b",
            "the share that the wider pipe leaves",
            "colebrook(Re / k_D, eps_D / k_D) / (f * k_D**5)",
            why="At a fixed flow rate, the loss is proportional to $f/D^5$.",
        ),
        Step(
            "r_c",
            "the share that the lower flow leaves",
            "k_Q**2 * colebrook(k_Q * Re, eps_D) / f",
            why="In the same pipe, the loss is proportional to $fQ^2$.",
        ),
    ],
    order=Rank(
        "Rank the head losses that would remain.",
        {
            "Line the pipe, so that it is smooth. Its diameter stays the same.": "r_a",
            "Lay a pipe with {k_D} times the diameter, and the same roughness.": "r_b",
            "Reduce the flow rate to {k_Q} of its present value.": "r_c",
        },
    ),
    hints=[
        (
            "At a fixed $f$, how does the loss depend on $Q$? "
            "How does it depend on $D$, at a fixed $Q$?"
        ),
        "The lining changes only $f$. How far above the smooth curve is this pipe now?",
    ],
    moral="The loss goes nearly as Q²/D⁵. A lining helps much only if the wall was very rough.",
    level=3,
    skills=[WALL, LOSS],
    reread=MOODY,
)

hose_to_the_field = Problem(
    "How long may the hose be?",
    "A smooth, level hose, {D} in diameter, must carry {Q} of water at {T} to a field. The pump "
    "allows {h_max} of head for its friction. The field is {L_min} away, and the farmer would "
    "like some length to spare.",
    D=OneOf([32, 40, 50, 63], "mm"),
    Q=Pick(60, 300, 10, "L/min"),
    T=OneOf([10, 20, 30], "°C"),
    h_max=Pick(8, 20, 1, "m"),
    L_min=Pick(80, 300, 10, "m"),
    require=["0.8 < V < 2.5", "1.25 * L_min < L_max < 1.8 * L_min"],
    steps=[
        steps.water_viscosity,
        *steps.FLOW,
        steps.smooth_friction_factor,
        Step(
            "L_max",
            "the greatest length",
            "2 * g * h_max * D / (f * V**2)",
            "m",
            why="Solve the Darcy–Weisbach equation for the length that uses all the head.",
            hint="At what length would the loss just equal what the pump allows?",
        ),
        Step(
            "L",
            "a length between the two limits",
            "rounded((L_min + L_max) / 2, 2)",
            "m",
            why="Choose a round number that leaves a margin on each side.",
        ),
        steps.darcy_weisbach.but(why="Check the choice.", hint=""),
    ],
    length=Design(
        "L",
        "m",
        "Choose a length of hose, in m, that is at least 10 % longer than the distance. The "
        "pump must still be able to drive the flow through it.",
        needs={
            "L >= 1.099 * L_min": "That leaves less than 10 % to spare.",
            "h_f <= 1.02 * h_max": "That hose would lose {h_f}, and the pump allows only {h_max}.",
        },
    ),
    sketch=level_pipe(below="h_f at most {h_max}", length="at least 10 % longer than {L_min}"),
    moral="Friction factors are uncertain, so a design should not stand at either limit.",
    level=2,
    skills=[LOSS],
    reread=section(5, "Head loss in a water main"),
)
