"""The worked solution and the hints, as Markdown, from a case's own steps."""

import re
from collections.abc import Container, Iterator, Sequence

from .case import Case
from .formulas import Values, calculate
from .notation import in_numbers, in_symbols, symbol
from .steps import Loop, Step
from .working_units import result, written

_MOST_ROWS = 6


def givens_line(case: Case) -> str:
    """Those that the steps use, each converted to the unit in which the problem is worked."""
    chain, amounts = case.chain, []
    used = {name for step in chain.steps.values() if not step.calls for name in step.inputs}
    for name in (
        n for n in (*case.stated, "g") if n in used and not isinstance(chain.values[n], str)
    ):
        working = written(
            chain.values[name] if name != "g" else round(chain.values[name], 3), chain.units[name]
        )
        forms = [written(*case.stated[name])] if name in case.stated else []
        amounts.append(" = ".join([f"${symbol(name)}$", *dict.fromkeys([*forms, working])]))
    return f"**Given.** {'; '.join(amounts)}." if amounts else ""


def paragraphs(case: Case) -> Iterator[str]:
    """A reason is given once, though its step may come again for another pipe."""
    said: set[str] = set()

    def explained(step: Step, values: Values, value: float) -> str:
        why = case.fill(step.why)
        reason = why if why not in said else ""
        said.add(why)
        lead = f"**{step.what[0].upper()}{step.what[1:]}.** {reason}".strip()
        return f"{lead}\n\n{equation(case, step, values, value)}"

    for stage in case.chain.stages:
        if isinstance(stage, Step):
            yield explained(stage, case.values, case.values[stage.name])
            continue
        passes, unknown = case.chain.passes[stage.guess.name], stage.guess
        values = passes[0] | {unknown.name: passes[0]["guess"]}
        first = unknown.but(what=f"a first guess of {unknown.what}")
        yield explained(first, values, values["guess"])
        for step in stage.steps:
            yield explained(step, values, passes[0][step.name])
            values |= {step.name: passes[0][step.name]}
        yield _table(case, stage, passes)


def equation(case: Case, step: Step, values: Values, value: float, formula: str = "") -> str:
    """In pieces, so that a narrow page can break it. A given `formula` shows its numbers only."""
    forms = [] if formula or step.calls else [in_symbols(step.formula, values)]
    forms += [] if step.calls else [in_numbers(formula or step.formula, values)]
    worth_showing = [form for form in dict.fromkeys(forms) if not _says_nothing(form)]
    pieces = [f"$\\displaystyle {form}$" for form in worth_showing]
    last = " ≈ " if step.formula.startswith("rounded(") else " = "
    return (
        " = ".join([f"${symbol(step.name)}$", *pieces])
        + last
        + result(value, case.chain.units[step.name])
    )


def step_hints(case: Case, needed: Container[str]) -> Iterator[str]:
    """Each step's question, and lastly the formulas, but for those that depend on the case."""
    stages = case.chain.stages
    steps = [
        s
        for stage in stages
        for s in ([stage] if isinstance(stage, Step) else [stage.guess, *stage.steps])
    ]
    yield from dict.fromkeys(
        case.fill(step.hint) for step in steps if step.hint and step.name in needed
    )
    formulas = [
        f"${symbol(name)} = {in_symbols(step.formula, case.values)}$"
        for name, step in case.chain.steps.items()
        if name in needed
        and step.inputs
        and not step.calls
        and not re.search(" if |rounded", step.formula)
        if not _says_nothing(in_symbols(step.formula, case.values))
    ]
    if formulas:
        what = "these, in this order" if formulas[1:] else "this"
        yield f"You will need {what}: {'; '.join(formulas)}."


def _table(case: Case, loop: Loop, passes: Sequence[Values]) -> str:
    unknown, last = loop.guess.name, passes[-1]
    close = (
        at
        for at, each in enumerate(passes)
        if abs(each["guess"] - last["guess"]) <= 2e-4 * abs(last["guess"])
    )
    rows = list(enumerate(passes[: next(close) + 1], 1))
    rows = [*rows[: _MOST_ROWS - 1], rows[-1]] if len(rows) > _MOST_ROWS else rows
    varying = [step.name for step in loop.steps if passes[0][step.name] != last[step.name]]
    names = varying if len(varying) <= 5 else _most_telling(case, varying)
    units = case.chain.units
    headings = [f"${symbol(n)}$" + f" ({units[n]})" * bool(units[n]) for n in (unknown, *names)]
    lines = [["pass", f"guess of {headings[0]}", *headings[1:]], ["--:"] * (len(names) + 2)]
    lines += [[str(at), *(result(row[name]) for name in ("guess", *names))] for at, row in rows]
    how = "Start again with the new value, until it stops changing."
    if loop.until:
        second = result(calculate(loop.second, passes[0]), units[unknown])
        how = f"That should be zero. Try {second}, and then interpolate between your trials."
    results = ", ".join(
        f"${symbol(name)}$ = {result(case.values[name], units[name])}"
        for name in dict.fromkeys([unknown, *names])
        if name != loop.until
    )
    table = "\n".join(f"| {' | '.join(line)} |" for line in lines)
    return f"**Repeat.** {how}\n\n{table}\n\nIt settles at {results}."


def _most_telling(case: Case, names: list[str]) -> list[str]:
    """The last, those from which it follows at once, and any friction factors."""
    feeding = case.chain.steps[names[-1]].inputs
    kept = sorted(names[:-1], key=lambda name: (name in feeding, name.split("_")[0] == "f"))[-4:]
    return [*(name for name in names if name in kept), names[-1]]


def _says_nothing(tex: str) -> bool:
    """Whether it is only a number, or only spells out the symbol ε/D."""
    if re.fullmatch(r"\\frac\{\\varepsilon(_\{\w+\})?\}\{D(_\{\w+\})?\}", tex):
        return True
    return (
        not tex.replace(r"\times 10^", "").replace(r"\,", "").strip("0123456789.-{} ")
        and " - " not in tex
    )
