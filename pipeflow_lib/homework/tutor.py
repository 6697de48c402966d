"""The reply to a number, be it an answer or a value on the way to one."""

from collections.abc import Mapping
from typing import Any

from ..support.typed import typed_amount
from .case import Case
from .diagnosis import in_words
from .feedback import Feedback, Verdict
from .judging import ROUNDED, as_number
from .slips import CLOSE, NEARLY, agree
from .working_units import factor, written

_WIDE = 0.1  # with a greater tolerance than this, the number is an estimate


def reply(
    case: Case, name: str, unit: str, tolerance: float, number: float, theirs: Mapping[str, float]
) -> Feedback:
    """`theirs` holds the values that the student has found for other steps, in working units."""
    chain = case.chain
    scale, step = factor(chain.units[name], unit), chain.steps[name]
    right = scale * chain.values[name]
    if agree(number, right, tolerance):
        return Feedback(Verdict.CORRECT, "")
    earlier = {n: theirs[n] for n in chain.rests_on(name) if n in theirs}
    wrong = {n: x for n, x in earlier.items() if not agree(x, chain.values[n], chain.tolerance(n))}
    followed = wrong and chain.run(fixed=wrong)
    if followed and agree(number, scale * followed[name], tolerance):
        first = chain.steps[next(iter(wrong))]
        message = (
            f"That follows rightly from your value of {first.what}, which is wrong. "
            "Correct that first."
        )
        return Feedback(Verdict.MISTAKE, message, reread=first.reread)
    guesses = case.diagnosis(name, unit, min(tolerance, _WIDE)).of(number)
    if number == float(f"{right:.2g}"):
        return Feedback(
            Verdict.WRONG, f"{ROUNDED} It may also be a mistake." if guesses else ROUNDED
        )
    # A slip cannot lie in a step whose value the student has shown to be right.
    if guesses := [guess for guess in guesses if guess.step not in earlier.keys() - wrong.keys()]:
        reread = chain.steps[guesses[0].step].reread
        return Feedback(Verdict.MISTAKE, in_words(guesses), reread=reread)
    if tolerance <= _WIDE and agree(number, right, max(NEARLY, 1.5 * tolerance)):
        return Feedback(Verdict.WRONG, CLOSE, reread=step.reread)
    return Feedback(Verdict.WRONG, _where_to_look(case, name, earlier, wrong), reread=step.reread)


def _where_to_look(
    case: Case, name: str, earlier: Mapping[str, float], wrong: Mapping[str, float]
) -> str:
    steps, lead = case.chain.steps, "None of the usual mistakes gives that number."
    if wrong:
        return f"{lead} You went wrong at {steps[next(iter(wrong))].what}, or before it."
    sound = {each for right in earlier for each in (right, *case.chain.rests_on(right))}
    if unchecked := [each for each in case.chain.rests_on(name) if each not in sound]:
        halfway = steps[unchecked[len(unchecked) // 2]]
        return f"{lead} To find where you went wrong, check your value of {halfway.what}."
    if earlier:
        return (
            f"{lead} Your values up to here are right, so the mistake is in finding "
            f"{steps[name].what}."
        )
    return f"{lead} It follows from the givens in one step, so check your formula and your units."


def read(answer: Any, unit: str) -> tuple[float, str]:
    """The number in `unit`, and for typed text, how it was understood."""
    if not isinstance(answer, str):
        return as_number("Your answer", answer, unit), ""
    amount = typed_amount("Your answer", answer, unit)
    number = as_number("Your answer", amount, unit)
    forms = [written(number, unit)]
    if hasattr(amount, "units") and amount.magnitude != number:
        forms.insert(0, written(amount.magnitude, f"{amount.units:~P}"))
    return number, f"Your answer was read as {', or '.join(forms)}."
