"""The equivalent sand roughness of pipe walls.

The table is from the course's five sets of teaching notes
(Ting, Eldho, Hasan, Sana and TU Wien). The book lists them under "Data and credits".
"""

from typing import NamedTuple

from ..support.inputs import look_up


class Wall(NamedTuple):
    millimetres: float
    elsewhere: str = ""  # what other tables print, in mm


WALLS = {
    "glass": Wall(0.0),
    "drawn plastic": Wall(0.0015, "0"),
    "copper tube": Wall(0.0015),
    "brass tube": Wall(0.0015, "0.002"),
    "stainless steel": Wall(0.002),
    "smoothed rubber": Wall(0.01),
    "commercial steel": Wall(0.045, "0.046"),
    "wrought iron": Wall(0.046),
    "sheet steel": Wall(0.05),
    "asphalted cast iron": Wall(0.12),
    "galvanised iron": Wall(0.15),
    "cast iron": Wall(0.26),
    "wood stave": Wall(0.5),
    "rusted steel": Wall(2.0),
    "riveted steel": Wall(3.0),
    "concrete, smoothed": Wall(0.04),
    "concrete, steel forms": Wall(0.18),
    "concrete, good joints": Wall(0.36),
    "concrete, form marks": Wall(0.60),
    "concrete, rough": Wall(2.0, "0.9 to 9"),
}


def wall_roughness(material: str) -> float:
    r"""The typical roughness $\varepsilon$ of a material, in m.

    Args:
        material: A name from the table, such as "cast iron".

    Range:
        A real pipe may differ by half or more.

    Source:
        The tables of the course's five sets of teaching notes (Ting, Eldho, Hasan, Sana and TU
        Wien).

    >>> print(f"{wall_roughness('cast iron'):.2e}")
    2.60e-04
    """
    return look_up("material", material, WALLS).millimetres / 1000
