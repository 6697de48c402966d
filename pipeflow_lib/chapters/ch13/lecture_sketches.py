"""Pictures for chapter 13's lecture alone."""

from ...explorers.style import GREY, INK, PRESSURE, TURBULENT, VELOCITY
from ...homework import Sketch, sketch
from .practice_sketches import orifice_plate, transducer, venturi, weighing_tank


@sketch("A steel main carries water from a seller to a buyer, through a meter. Is the meter right?")
def disputed_main(s: Sketch) -> None:
    for left, level, name in (15, 35, "seller"), (385, 70, "buyer"):
        s.tank((left, level), width=80, depth=135 - level)
        s.label((left + 40, 100), name)
    s.pipe((93, 112), (387, 112), width=28)
    s.shape((215, 90), (265, 90), (265, 134), (215, 134))
    s.label((240, 112), "meter")
    s.line((240, 90), (240, 66))
    s.shape((180, 32), (300, 32), (300, 66), (180, 66), fill="white")
    s.label((240, 49), "1.00 m³/s", size=20)
    s.arrow((120, 112), (190, 112))
    s.arrow((290, 112), (360, 112))
    s.label((240, 142), "1 % too much is 300 000 tonnes a year", "below", PRESSURE)


@sketch("Water passes a meter, and then falls into a tank on a balance, for a measured time.")
def weighing(s: Sketch) -> None:
    s.pipe((40, 30), (340, 30), (340, 55), width=16)
    s.shape((170, 12), (230, 12), (230, 48), (170, 48))
    s.label((200, 30), "meter")
    s.arrow((60, 30), (130, 30))
    s.label((95, 42), "Q", "below", VELOCITY)
    weighing_tank(s, (340, 55), "")
    s.label((378, 112), "mass, m", "right")
    s.circle((250, 112), 20)
    s.line((250, 97), (250, 112), (260, 119))
    s.line((244, 88), (256, 88), width=4)
    s.label((228, 112), "time, t", "left")


@sketch("A pipe narrows to a throat, where the fluid is faster. A tap reads each pressure.")
def throat(s: Sketch) -> None:
    s.pipe((20, 130), (170, 130), width=110)
    s.taper((170, 130), (260, 130), 110, 55)
    s.pipe((260, 130), (460, 130), width=55)
    for x, wall, name in (120, 74, "p_1"), (340, 101, "p_2"):
        s.line((x, wall), (x, 45), colour=PRESSURE, width=2.5)
        s.label((x, 45), name, "above", PRESSURE, 22)
    for x, length, name in (105, 32, "V_1"), (305, 128, "V_2"):
        s.arrow((x, 142), (x + length, 142))
        s.label((x + length / 2, 120), name, colour=VELOCITY, size=22)
    for x, radius, name in (45, 55, "D"), (270, 27.5, "d"):
        s.dimension((x, 130 - radius), (x, 130 + radius), "")
        s.label((x, 130), name, "right", size=22)
    s.label((360, 168), "throat's area, A_t", "below", size=20)
    s.label((110, 192), "β = d/D", "below", size=22)


@sketch("A stream fills a Venturi's throat. After an orifice, it becomes narrower than the hole.")
def real_jets(s: Sketch) -> None:
    venturi(s, 200, 50, 0.5)
    s.arrow((175, 50), (235, 50))
    s.label((20, 22), "Venturi or nozzle: C_d ≈ 0.98", "above right", size=20)
    s.pipe((20, 160), (460, 160), width=50)
    orifice_plate(s, 185, 160, 0.5)
    edge = [(187, 12.5), (195, 10.5), (215, 9.5), (245, 10.5), (300, 17), (350, 25), (187, 25)]
    for side in 1, -1:
        points = " ".join(f"{x},{160 + side * r}" for x, r in edge)
        s.add("polygon", {"points": points, "fill": TURBULENT, "fill-opacity": 0.35})
    s.arrow((175, 160), (270, 160))
    s.label((20, 128), "Orifice: C_d ≈ 0.61", "above right", size=20)
    s.line((215, 168), (235, 205))
    s.label((235, 203), "vena contracta", "below", size=20)


@sketch("A meter's reading is a parabola against the flow. A fifth of the flow reads only 4 %.")
def night(s: Sketch) -> None:
    s.line((70, 15), (70, 230), (455, 230), colour=GREY)
    s.label((70, 120), "Δp", "left", PRESSURE, 20)
    s.label((455, 226), "Q", "right", VELOCITY, 20)
    s.line(*((70 + 7 * k, 230 - 0.08 * k**2) for k in range(51)), colour=PRESSURE, width=3)
    for x, y, flow in (140, 222, "20 %"), (420, 30, "100 %"):
        s.line((x, y), (x, 230), colour=GREY, dashed=True)
        s.circle((x, y), 5, "dark")
        s.label((x, 232), flow, "below", VELOCITY, 20)
    s.label((408, 30), "day: 100 %", "left", PRESSURE, 20)
    s.label((135, 200), "night: 4 %", "above", PRESSURE, 20)


@sketch("Bars give the typical uncertainties of five methods. Only two are well below 1 %.")
def uncertainties(s: Sketch) -> None:
    methods = [
        ("clamp-on ultrasonic", 1, 3, "1 to 3 %"),
        ("orifice or nozzle", 1, 2, "1 to 2 %"),
        ("Venturi", 1, 1, "about 1 %"),
        ("electromagnetic", 0.2, 0.5, "0.2 to 0.5 %"),
        ("weighing", 0.1, 0.1, "0.1 %"),
    ]
    for row, (name, least, most, text) in enumerate(methods):
        y = 42 + 26 * row
        s.label((140, y), name, "left")
        s.line((140, y), (140 + 85 * most, y), colour="#a9cfe6", width=15)
        s.line((140, y), (140 + 85 * least, y), colour=VELOCITY, width=15)
        s.label((140 + 85 * max(most, 1), y), text, "right", INK)
    s.line((225, 24), (225, 158), colour=PRESSURE, width=2, dashed=True)
    s.label((225, 24), "the dispute: 1 %", "above", PRESSURE)


@sketch("Water passes an old orifice plate, and then falls into a tank on a balance.")
def worn_plate(s: Sketch) -> None:
    s.pipe((20, 80), (340, 80), width=50)
    s.taper((340, 80), (370, 80), 50, 14)
    s.pipe((370, 80), (420, 80), (420, 100), width=14)
    orifice_plate(s, 180, 80, 0.5)
    transducer(s, (150, 54), (210, 54), 30, "")
    s.label((214, 30), "Δp = 16.0 kPa", "right", size=17)
    s.arrow((35, 80), (100, 80))
    s.label((20, 118), "D = 100 mm, d = 50 mm\nρ = 998 kg/m³", "below right", size=17)
    weighing_tank(s, (420, 100), "")
    s.label((376, 160), "440 kg in 60.0 s", "left", size=17)
