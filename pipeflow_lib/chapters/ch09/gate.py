"""A gate valve over its whole travel: the table as far as it goes, and then a model."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ... import physics
from ...systems.grade_lines import GradeLines

TABLE_ENDS = 0.75  # the fraction that is closed, in the table's last row


def open_area(closed: ArrayLike) -> np.ndarray:
    """The fraction of a pipe's area that a round gate of the same diameter leaves open."""
    lift = 1 - np.asarray(closed)
    return 2 / np.pi * (np.arcsin(lift) + lift * np.sqrt(1 - lift**2))


def loss_coefficient(closed: ArrayLike) -> np.ndarray:
    """K of a valve that is not quite shut.

    Beyond the table, the opening is taken as an orifice. Its jet contracts to $C_c$ times the
    open area $a$, and then expands suddenly to fill the pipe, so $K = (A/C_c a - 1)^2$.
    $C_c$ is chosen to give the table's last K. It comes to 0.62, as for a sharp orifice.
    """
    last = physics.gate_valve(TABLE_ENDS)
    contraction = 1 / (open_area(TABLE_ENDS) * (1 + np.sqrt(last)))
    model = (1 / (contraction * open_area(closed)) - 1) ** 2
    table = physics.gate_valve(np.minimum(closed, TABLE_ENDS))
    return np.where(np.asarray(closed) <= TABLE_ENDS, table, model)


def shut(still: GradeLines, head: float) -> GradeLines:
    """A line with no flow, in which the valve holds back this head, in m."""
    steps = (step._replace(loss=head) if "valve" in step.name else step for step in still.steps)
    return replace(still, steps=tuple(steps))
