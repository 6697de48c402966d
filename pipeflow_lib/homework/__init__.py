"""The machinery of problems: their declaration, the tutor's replies, and graded sets."""

from .answers import Amount, Formula, Letter, Line, Words
from .givens import Derived, Fixed, OneOf, Pick, Rows
from .graphs import Axis, Graph
from .lettered import Choose, Rank, WrongLine
from .packed import Draws
from .parts import Design, Explain, Find, Write
from .problem import Problem
from .sheet import Homework
from .sketching import Sketch, sketch
from .steps import Loop, Step, numbered

__all__ = [
    "Amount",
    "Axis",
    "Choose",
    "Derived",
    "Design",
    "Draws",
    "Explain",
    "Find",
    "Fixed",
    "Formula",
    "Graph",
    "Homework",
    "Letter",
    "Line",
    "Loop",
    "OneOf",
    "Pick",
    "Problem",
    "Rank",
    "Rows",
    "Sketch",
    "Step",
    "Words",
    "Write",
    "WrongLine",
    "numbered",
    "sketch",
]
