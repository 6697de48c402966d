"""Figures for chapter 15, Unsteady flow."""

from .examples import characteristics as characteristics
from .examples import column as column
from .examples import control_volume as control_volume
from .examples import draining_tank as draining_tank
from .examples import steel_main as steel_main
from .examples import stretched_wall as stretched_wall
from .examples import surge_tank as surge_tank
from .examples import wash_tank as wash_tank
from .slow import draining as draining
from .slow import starting as starting
from .slow import swinging as swinging
from .waves import closing as closing
from .waves import hammer as hammer
from .waves import stages as stages
