"""The machinery of problems: the kinds of exercise, their replies, and graded sets."""

from .answers import Amount, Formula, Letter, Words
from .sheet import Homework, Pick

__all__ = ["Amount", "Formula", "Homework", "Letter", "Pick", "Words"]
