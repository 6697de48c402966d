"""Numbers and tables as the course prints them."""

import math
import re
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from html import escape

RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN = {"−": "-", "–": "-", "—": "-", "×": "x", "·": ".", "≈": "~", "≤": "<=", "≥": ">="}
_PLAIN |= {"√": "sqrt", "°": "deg ", "Σ": "sum ", "▸": ">", "’": "'", "′": "'", "∞": "inf"}
_PLAIN |= {"±": "+/-", "µ": "u", "½": "1/2", "…": "..."}


def printable(text: str, encoding: str | None = None) -> str:
    """Text, with whatever the console cannot show spelled out. Windows's often has no Greek.

    >>> printable("ε/D = −2 × 10⁻⁶, Δp in m²", "cp1252")
    'epsilon/D = -2 × 10^-6, Delta p in m²'
    """
    encoding = encoding or getattr(sys.stdout, "encoding", None) or "utf-8"

    def shows(part: str) -> bool:
        return part.encode(encoding, "ignore").decode(encoding) == part

    def spelled(found: re.Match[str]) -> str:
        part = found[0]
        return part if shows(part) else _spelled(part, text[found.end() : found.end() + 1])

    return text if shows(text) else re.sub(r"[⁺⁻⁰¹²³⁴-⁹]+|[^\0-\x7f]", spelled, text)


def _spelled(part: str, following: str) -> str:
    if unicodedata.decomposition(part[0]).startswith("<super>"):
        return "^" + unicodedata.normalize("NFKC", part).replace("−", "-")
    if (name := unicodedata.name(part, "")).startswith("GREEK") and part not in _PLAIN:
        word = name.split()[-1].capitalize() if "CAPITAL" in name else name.split()[-1].lower()
        return word + " " * following.isalnum()
    bare = unicodedata.normalize("NFKD", part).encode("ascii", "ignore").decode()
    return _PLAIN.get(part) or bare or part.encode("ascii", "backslashreplace").decode()


def significant(value: float, unit: str = "", figures: int = 3) -> str:
    """A number to so many significant figures, with its unit.

    >>> significant(0.020839, figures=4), significant(-2.5e-6, "m²/s"), significant(999.7, "Pa")
    ('0.02084', '−2.50 × 10⁻⁶ m²/s', '1000 Pa')
    """
    if value == 0 or not math.isfinite(value):
        sign = "−" if value < 0 else ""
        return f"{sign}{abs(value):g} {unit}".strip()
    mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
    power, rounded = int(exponent), float(f"{mantissa}e{exponent}")
    if -4 <= power < 6:
        grouping = "," if power >= 4 else ""
        text = f"{rounded:{grouping}.{max(figures - 1 - power, 0)}f}".replace(",", "\u202f")
    else:
        text = f"{mantissa} × 10{str(power).translate(RAISED)}"
    return f"{text.replace('-', '−')} {unit}".strip()


def signed_percent(percent: float, decimals: int = 0) -> str:
    """A percentage with its sign, for an error.

    >>> signed_percent(-12.34), signed_percent(-0.01, decimals=1)
    ('−12 %', '+0.0 %')
    """
    return f"{percent:+z.{decimals}f} %".replace("-", "−")


def some_of(names: Sequence[str]) -> str:
    """A few names, and a count of the rest.

    >>> some_of("ABCDEFG")
    "'A', 'B', 'C', 'D', 'E' and 2 more"
    """
    rest = f" and {len(names) - 5} more" if len(names) > 5 else ""
    return ", ".join(map(repr, names[:5])) + rest


class Table:
    """Rows under headings. It prints as text, and shows as a table in a notebook.

    >>> Table(["wall", "ε (mm)"], [["glass", 0], ["cast iron", 0.26]])
    wall       ε (mm)
    glass           0
    cast iron  0.2600
    """

    def __init__(self, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        self.headings = list(headings)
        self.rows = [list(row) for row in rows]

    def __repr__(self) -> str:
        lines = [[*map(printable, line)] for line in (self.headings, *self._texts())]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        return "\n".join(
            "  ".join([name.ljust(widths[0]), *map(str.rjust, rest, widths[1:])]).rstrip()
            for name, *rest in lines
        )

    def _repr_html_(self) -> str:
        def row(tag: str, texts: Sequence[str]) -> str:
            sides = ["left"] + ["right"] * len(texts)
            cells = (
                f'<{tag} style="text-align:{side}">{escape(text)}</{tag}>'
                for side, text in zip(sides, texts, strict=False)
            )
            return f"<tr>{''.join(cells)}</tr>"

        body = "".join(row("td", texts) for texts in self._texts())
        return (  # the classes keep MathJax away from a dollar sign in a name
            '<table class="dataframe tex2jax_ignore mathjax_ignore">'
            f"<thead>{row('th', self.headings)}</thead><tbody>{body}</tbody></table>"
        )

    def _texts(self) -> list[list[str]]:
        return [
            [significant(cell, figures=4) if isinstance(cell, float) else str(cell) for cell in row]
            for row in self.rows
        ]
