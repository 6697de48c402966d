"""Pictures for chapter 16's lecture alone."""

from ...explorers.style import GREY, PRESSURE, VELOCITY
from ...homework import Sketch, sketch


def _scheme(s: Sketch) -> None:
    s.tank((8, 135), width=45, depth=22)
    s.pipe((35, 148), (35, 120), (125, 120), (220, 55), (315, 100), (402, 42), width=6)
    s.tank((400, 25), width=65, depth=26)
    s.machine((75, 120))
    s.valve((110, 120))


@sketch("A pump, a main over a ridge, and a tank. Each part is labelled with its requirements.")
def limits(s: Sketch) -> None:
    _scheme(s)
    s.label((432, 56), "flow:\n20 to 24 L/s", "below", VELOCITY)
    s.label((335, 104), "velocity: 0.6 to 2.5 m/s", "below", VELOCITY)
    s.label((60, 152), "pump: near its best flow, little trim, no cavitation", "right")
    s.label((85, 100), "highest pressure:\nwithin the class", "above", PRESSURE)
    s.label((220, 48), "lowest pressure:\nnot below atmospheric", "above", PRESSURE)


@sketch(
    "A bar for the head that each diameter needs. Each has 80 m of lift. The loss is 58 m in "
    "125 mm, 24 m in 150 mm, and 6 m in 200 mm."
)
def three_pipes(s: Sketch) -> None:
    for y, size, loss in (0, 125, 57.9), (42, 150, 23.6), (84, 200, 5.8):
        end = 270 + 2.4 * loss
        s.label((78, y + 15), f"{size} mm", "left")
        s.shape((78, y), (270, y), (270, y + 30), (78, y + 30), fill="water")
        s.shape((270, y), (end, y), (end, y + 30), (270, y + 30), fill="oil")
        s.label((174, y + 15), "80 m")
        s.label((end, y + 15), f"+ {loss:.0f} m", "right", PRESSURE)
    s.label((174, 0), "lift", "above")
    s.label((339, 0), "loss", "above", PRESSURE)


@sketch("Pump C has four stages on one shaft. It must give 20 L/s at a head of 103.6 m.")
def four_stages(s: Sketch) -> None:
    s.pipe((30, 60), (450, 60))
    for stage in range(4):
        s.machine((174 + 44 * stage, 60), str(stage + 1))
    s.arrow((45, 44), (115, 44), "Q = 20 L/s")
    s.dimension((159, 34), (321, 34), "h_p = 103.6 m", "above")
    s.label((390, 50), "Q_b = 29 L/s", "above")


@sketch("The pump stands on the bank, 5 m above the river. Its suction pipe loses 0.32 m.")
def on_the_bank(s: Sketch) -> None:
    s.tank((20, 115), width=170, depth=32)
    s.pipe((165, 135), (165, 40), (370, 40), width=9)
    s.ground((196, 103), (215, 57), (370, 57))
    s.machine((270, 40))
    s.label((270, 23), "requires 3.98 m", "above")
    s.label((158, 48), "loses 0.32 m", "left")
    s.label((85, 100), "(p_0 − p_v)/ρg = 10.11 m", "above", PRESSURE, 13)
    s.line((194, 115), (405, 115), dashed=True)
    s.line((373, 40), (405, 40), dashed=True)
    s.dimension((397, 40), (397, 115), "5 m", "right")


@sketch(
    "The main, with its valve beside the pump. The ridge is 1200 m from the pump, and 12 m below "
    "the tank's surface. The tank is 3000 m from the pump."
)
def stopping(s: Sketch) -> None:
    _scheme(s)
    s.label((75, 102), "99.1 m of\npressure head", "above", PRESSURE)
    s.line((170, 25), (398, 25), colour=GREY, dashed=True)
    s.label((432, 10), "tank, 80 m", "above")
    s.dimension((220, 25), (220, 50), "12 m", "left")
    s.label((222, 68), "ridge,\n68 m", "below")
    s.arrow((340, 98), (380, 71))
    s.label((358, 86), "V = 1.15 m/s", "below right", VELOCITY)
    s.dimension((110, 142), (220, 142), "x = 1200 m")
    s.dimension((220, 142), (400, 142), "L − x = 1800 m")


@sketch(
    "One bar for the first design's lifetime cost, in thousands of euros: 321 for the pipe, 33 "
    "for the pump, pit and flywheel, and 372 for the energy."
)
def first_bill(s: Sketch) -> None:
    _bill(s, 0, "150 mm, class 16, 4 stages", 321, 33, 372)


@sketch(
    "Two bars of lifetime cost. The 200 mm design costs more for its pipe "
    "and less for its energy. Its total is €714 000, against €726 000 for 150 mm."
)
def two_bills(s: Sketch) -> None:
    _bill(s, 0, "150 mm, class 16, 4 stages", 321, 33, 372)
    _bill(s, 70, "200 mm, class 10, 3 stages", 390, 23, 301)


def _bill(s: Sketch, y: float, name: str, pipe: int, pump: int, energy: int) -> None:
    s.label((8, y - 12), name, "right")
    left = 15.0
    parts = (pipe, "solid", "pipe "), (pump, "white", ""), (energy, "oil", "energy ")
    for cost, fill, words in parts:
        right = left + 0.52 * cost
        s.shape((left, y), (right, y), (right, y + 34), (left, y + 34), fill=fill)
        if words:
            s.label(((left + right) / 2, y + 17), f"{words}€{cost} 000")
        left = right
    s.label((left, y + 17), f"€{pipe + pump + energy} 000", "right")
