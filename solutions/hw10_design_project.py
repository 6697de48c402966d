"""The key to homework 10."""

from pipeflow_lib.chapters.ch16.assessment import Assessment
from pipeflow_lib.chapters.ch16.scheme import Scheme
from pipeflow_lib.chapters.ch16.search import cheapest
from pipeflow_lib.chapters.ch16.sites import site
from pipeflow_lib.homework.key import Givens, Guide, Judged, Rubric


def judge(text: str, g: Givens) -> tuple[float, str]:
    """In twelfths, as the handout's table has them."""
    found = Assessment(site(g.site), Scheme.from_text(text))
    if found.broken:
        faults = (f"{c.name} is {c.found}, and must be {c.limit}" for c in found.broken)
        return (4 / 12 if len(found.broken) == 1 else 0), f"It fails: {'; '.join(faults)}."
    extra = round(100 * float(found.cost / cheapest(found.site).cost - 1), 1)
    lost = round(4 * min(max(extra - 3, 0) / 22, 1), 1)
    return (12 - lost) / 12, f"It passes, and costs {extra:.1f} % more than the cheapest design."


KEY = {
    "brief": Rubric("16_a_design#Your own site", design=Judged(judge)),
    "reasons": Rubric(
        "16_a_design#Step 6: what if we are wrong?",
        report=Guide(
            "Two points for each. (1) The head is the lift plus (fL/D + 10)V²/2g, and the closing "
            "time is 2(L − x)V/g over the ridge's depth below the tank, with this site's numbers. "
            "(2) A real rejected design, with the requirement or the cost that decided. (3) Two "
            "small margins, usually NPSH and the ridge, each with a price. (4) An uncertain input, "
            "with the value at which the choice changes."
        ),
    ),
}
