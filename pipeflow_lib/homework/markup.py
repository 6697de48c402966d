"""Markdown as HTML. Its mathematics becomes MathML, which a browser sets with no script."""

import re
from functools import cache, lru_cache
from html import escape
from typing import Any

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin


def blocks(markdown: str) -> str:
    return _parser().render(unbroken(markdown))


def inline(markdown: str) -> str:
    return _parser().renderInline(unbroken(markdown))


def unbroken(markdown: str) -> str:
    """No line ends between a number and its unit, and no price begins a formula."""
    price = r"\$(?=\d[^$\\^_=]*(?:[\s(]\$|\$\d|\Z))"
    kept = r"(```.*?```|`[^`\n]+`|\\\$|\$\$.+?\$\$|\$[^$]*\$)"
    gap = r"(?<=[\d⁰¹²³⁴-⁹]) (?=[a-zA-Zµ°%×])|(?<=×) "

    def mended(found: re.Match[str]) -> str:
        return found[1] or (r"\$" if found[0] == "$" else "\u00a0")

    return re.sub(f"{price}|{kept}|{gap}", mended, markdown, flags=re.DOTALL)


@lru_cache(maxsize=4096)
def _mathml(tex: str, apart: bool) -> str:
    try:
        mathml = convert(tex, display="block" if apart else "inline")
    except Exception:  # the converter's errors have no common class
        return f'<code class="not-typeset">{escape(tex)}</code>'
    mathml = mathml.replace("<mo>&#x0002F;</mo>", "<mi>/</mi>")  # with no space round it
    return mathml.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").use(dollarmath_plugin)
    for kind in "math_inline", "math_block":
        parser.add_render_rule(kind, _mathematics)
    # A wide table scrolls, so the keyboard must be able to reach it.
    parser.add_render_rule("table_open", lambda *_: '<table class="pf-table" tabindex="0">\n')
    return parser


def _mathematics(_: object, tokens: Any, at: int, *__: object) -> str:
    return _mathml(tokens[at].content, apart=tokens[at].type == "math_block")
