"""Pictures for chapter 06's lecture alone."""

from ...explorers.style import GREY, PRESSURE, SHEAR, SKY, VELOCITY
from ...homework import Sketch, sketch


def _pipeline(s: Sketch) -> None:
    """Heights are to scale, at 4 to the metre, and the datum is at y = 170."""
    s.ground((135, 181), (255, 46), (378, 165), (466, 165))
    s.tank((14, 138), width=62, depth=42)
    s.tank((400, 114), width=62, depth=49)
    s.pipe((74, 170), (130, 170), (255, 30), (383, 154), (402, 154), width=10)
    s.machine((104, 170))
    s.label((45, 124), "z_1 = 8 m", "above")
    s.label((431, 100), "z_2 = 14 m", "above")


@sketch("A pump is to send water from one reservoir, over a hill, to a higher reservoir.")
def design(s: Sketch) -> None:
    _pipeline(s)
    s.arrow((160, 112), (200, 67))
    s.label((255, 105), "Q = 281 L/s")
    s.label((255, 128), "h_L = 19 m")


@sketch("In the empty pipeline, the water climbs to 33 m and stops. The hill is 35 m high.")
def first_day(s: Sketch) -> None:
    _pipeline(s)
    s.pipe((248, 38), (255, 30), (383, 154), width=10, fluid="white")
    s.line((120, 170), (130, 170), (247, 39), colour=SKY, width=10)
    s.line((45, 38), (238, 38), dashed=True)
    s.line((80, 138), (112, 138), dashed=True)
    s.dimension((104, 38), (104, 138), "h_p = 25 m", "right")
    s.label((104, 37), "33 m", "above")
    s.label((262, 22), "hill, 35 m", "right")
    s.label((330, 88), "air", "right")


@sketch("Fluid enters a pipe at section 1, at a height z, with a speed V, pushed by the pressure.")
def inflow(s: Sketch) -> None:
    s.pipe((110, 60), (370, 60), width=70)
    s.line((220, 15), (220, 105), dashed=True)
    s.label((220, 14), "section 1", "above")
    s.arrow((135, 60), (218, 60), "p_1 A_1", colour=PRESSURE)
    s.arrow((275, 60), (350, 60), "V_1", colour=VELOCITY)
    s.line((110, 165), (370, 165), colour=GREY)
    s.dimension((240, 60), (240, 165), "")
    s.label((240, 132), "z_1", "right")
    s.label((110, 163), "datum", "above right", GREY)


@sketch("Between sections 1 and 2, a pump adds power. A turbine and friction take power away.")
def powers(s: Sketch) -> None:
    s.pipe((20, 80), (460, 80), width=22)
    for x, name in (70, "1"), (410, "2"):
        s.line((x, 58), (x, 102), dashed=True)
        s.label((x, 57), name, "above")
    for x in 24, 418:
        s.arrow((x, 80), (x + 38, 80))
    s.machine((145, 80))
    s.machine((335, 80), "T")
    s.arrow((145, 26), (145, 63), "P_p", "right", PRESSURE)
    s.arrow((240, 65), (240, 26), "P_L", "right", SHEAR)
    s.arrow((335, 63), (335, 26), "P_t", "right", PRESSURE)
    for x, name in (145, "pump"), (240, "friction"), (335, "turbine"):
        s.label((x, 96), name, "below")


@sketch("The atmosphere holds water 10.1 m up a closed tube. Above the water there is only vapour.")
def column(s: Sketch) -> None:
    s.tank((140, 170), width=200, depth=30)
    s.shape((228, 45), (252, 45), (252, 172), (228, 172), fill="water", outline=False)
    s.line((228, 188), (228, 12), (252, 12), (252, 188), colour=GREY, width=2.5)
    s.line((229, 45), (251, 45), colour=VELOCITY)
    s.line((254, 45), (290, 45), dashed=True)
    s.dimension((282, 45), (282, 170), "10.1 m", "right")
    s.label((254, 26), "p_v = 2.3 kPa", "right", PRESSURE)
    s.arrow((172, 125), (172, 168), colour=PRESSURE)
    s.label((168, 122), "p_atm = 101 kPa", "above", PRESSURE)


@sketch("The pipe climbs above its hydraulic line. There, its pressure is below atmospheric.")
def high_point(s: Sketch) -> None:
    s.pipe((20, 165), (110, 165), (270, 25), (400, 165), (460, 165), width=10)
    s.line((20, 55), (460, 110), colour=PRESSURE, width=2, dashed=True)
    s.label((75, 55), "hydraulic line", "above", PRESSURE)
    s.arrow((80, 158), (80, 64), "p/ρg > 0", "right", PRESSURE)
    s.arrow((270, 34), (270, 85), colour=PRESSURE)
    s.label((270, 90), "p/ρg < 0", "below", PRESSURE)
    s.arrow((405, 148), (450, 148))


@sketch("The same pipeline passes over a hill of 20 m, or over a hill of 30 m.")
def two_hills(s: Sketch) -> None:
    s.tank((110, 138), width=44, depth=42)
    s.tank((336, 114), width=44, depth=49)
    s.pipe((152, 170), (195, 170), (260, 90), (322, 154), (338, 154), width=9)
    s.line((195, 162), (260, 50), (322, 146), width=2, dashed=True)
    s.machine((177, 170))
    s.label((260, 48), "30 m", "above")
    s.label((260, 116), "20 m", "below")


@sketch("A siphon rises from a tank to a crest, and ends 3 m below the tank's surface.")
def cold_siphon(s: Sketch) -> None:
    s.tank((120, 120), width=85, depth=45)
    s.pipe((180, 150), (180, 45), (195, 28), (220, 28), (280, 170), (292, 170), width=9)
    for x in 174.5, 185.5:
        s.line((x, 120), (x, 150), colour=GREY, width=2)
    s.jet((292, 170), (322, 170), width=8)
    s.line((126, 28), (186, 28), dashed=True)
    s.dimension((132, 28), (132, 120), "?", "right")
    s.label((207, 21), "crest", "above")
    s.line((209, 120), (334, 120), dashed=True)
    s.dimension((328, 120), (328, 170), "3 m", "left")
