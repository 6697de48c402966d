"""Cells and Markdown as plain HTML, for print and slides. The book uses Sphinx instead."""

import re
from functools import cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from ..homework import markup


def markdown(text: str) -> str:
    """Mathematics is left for MathJax, in elements of the class "math"."""
    return _parser().render(text)


def plain_markdown(text: str, inline: bool = False) -> str:
    """A lecturer's own, in which HTML stays text."""
    parser = _parser(html=False)
    html = (parser.renderInline if inline else parser.render)(markup.unbroken(text))
    html = re.sub(r"(?<=\d) (?=\d{3}\b)", "\u00a0", html)  # no line ends inside 100 000, or L = 5 m
    given = r'<span class="math inline">[^<=]{,20}</span> = [^ <\n]+'
    return re.sub(given, r'<span style="white-space: nowrap">\g<0></span>', html)


def code(source: str) -> str:
    style = HtmlFormatter(nowrap=True, noclasses=True, style="xcode")
    return _listing("code", highlight(source, PythonLexer(), style))


def outputs(cell: Any) -> list[str]:
    return [_output(output) for output in cell.outputs]


def shows_its_code(cell: Any) -> bool:
    return "remove-input" not in cell.metadata.get("tags", ())


def _output(output: Any) -> str:
    data = output.get("data", {})
    if "image/png" in data:
        alt = escape(output.metadata.get("image/png", {}).get("alt", ""))
        return f'<img src="data:image/png;base64,{data["image/png"].strip()}" alt="{alt}">'
    if "text/markdown" in data:
        return markdown(data["text/markdown"])
    if "text/latex" in data:
        return f'<div class="math block">\\[{escape(data["text/latex"].strip("$"))}\\]</div>'
    text = output.get("text", data.get("text/plain"))
    html = re.sub(r"<a [^>]*>(.*?)</a>", r"\1", data.get("text/html", ""))  # links to notebooks
    return html or _listing("output", escape(text))


def _listing(kind: str, html: str) -> str:
    return f'<div class="listing {kind}">{html.rstrip()}</div>'


@cache
def _parser(html: bool = True) -> MarkdownIt:
    def tex(content: str, options: dict[str, Any]) -> str:
        return escape(f"\\[{content}\\]" if options["display_mode"] else f"\\({content}\\)")

    options = {"typographer": True, "html": html}
    parser = MarkdownIt("commonmark", options).enable(["table", "smartquotes"])
    parser.add_render_rule("fence", lambda _, tokens, at, *__: code(tokens[at].content))
    return parser.use(dollarmath_plugin, renderer=tex, allow_labels=False, double_inline=not html)
