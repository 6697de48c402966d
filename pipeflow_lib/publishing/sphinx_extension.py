"""What Sphinx does for us: live panels on the chapters' pages, and mathematics in docstrings."""

import re
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

import nbformat
from docutils import nodes

from ..homework.feedback import section_address
from . import lite, panels, predictions

_FILES = {  # by page, or by folder
    "notebooks": ["live.css", "problem.css", "predict.css", "live.js", "predict.js"],
    "exercises": ["live.css"],
    "book/index": ["live.css", "problem.css", "live.js"],
    "book/practice": ["live.css", "problem.css", "practice-page.js"],
    "book/readings": ["live.css", "problem.css", "readings-page.js"],
}


def setup(app: Any) -> dict[str, bool]:
    app.connect("doctree-resolved", _enliven)
    app.connect("doctree-resolved", _front_page)
    app.connect("doctree-resolved", _keep_punctuation_with_formulas)
    app.connect("html-page-context", _link_scripts)
    app.connect("autodoc-process-docstring", _dollars_to_roles)
    return {"parallel_read_safe": True}


def _enliven(app: Any, page: nodes.document, name: str) -> None:
    folder, _, stem = name.partition("/")
    if folder not in ("notebooks", "exercises"):
        return
    links = {}
    if lite.is_installed():
        links["Open as a notebook"] = f"../lite/lab/index.html?path={quote(name)}.ipynb"
    if folder == "notebooks":
        links["Slides"] = f"../slides/{stem[:2]}.html"
        cells = nbformat.read(Path(app.srcdir, f"{name}.ipynb"), as_version=4).cells
        predictions.mark(page, cells)
        for node in list(page.findall(nodes.container)):
            if node.get("nb_element") == "cell_code":
                cell = cells[node["cell_index"]]
                panel = panels.explorer(stem[:2], cell) or panels.exercise(stem[:2], cell)
                if panel is not None:
                    node.parent.replace(node, nodes.raw("", panel, format="html"))
        for raw in list(page.findall(nodes.raw)):  # a stored reply links to a notebook
            html = re.sub(
                r'(?<=href="\.\./notebooks/)(\w+)\.ipynb#([^"]*)', _in_the_book, raw.astext()
            )
            if html != raw.astext():
                raw.parent.replace(raw, nodes.raw("", html, format="html"))
    buttons = "".join(f'<a href="{address}">{words}</a>' for words, address in links.items())
    title = next(page.findall(nodes.title))
    title.parent.insert(1, nodes.raw("", f'<p class="pf-launch">{buttons}</p>', format="html"))


def _front_page(app: Any, page: nodes.document, name: str) -> None:
    """On the website, its picture gives way to an explorer."""
    if name == "book/index":
        (chapter,) = Path(app.srcdir).glob("notebooks/01_*.ipynb")
        cells = nbformat.read(chapter, as_version=4).cells
        panel = panels.explorer("01", next(cell for cell in cells if cell.source == "figures.dye"))
        next(page.findall(nodes.image)).parent.replace_self(nodes.raw("", panel, format="html"))


def _keep_punctuation_with_formulas(app: Any, page: nodes.document, name: str) -> None:
    """A browser may otherwise begin a line with the full stop that follows a formula."""
    for formula in list(page.findall(nodes.math)):
        parent = formula.parent
        at = parent.index(formula)
        after = parent[at + 1] if at + 1 < len(parent) else None
        text = after.astext() if isinstance(after, nodes.Text) else ""  # with no escaped space
        if marks := re.match(r"[.,;:?)]+", text):
            joined = nodes.inline("", "", formula, nodes.Text(marks[0]), classes=["pf-unbroken"])
            parent[at : at + 2] = [joined, nodes.Text(text[marks.end() :])]


def _in_the_book(link: re.Match[str]) -> str:
    return section_address(f"{link[1]}#{unquote(link[2])}", "html")


def _link_scripts(app: Any, name: str, _: str, context: dict[str, Any], page: Any) -> None:
    # These live outside _static, since Jupyter Book loads each script in there on every page.
    for file in _FILES.get(name, []) + _FILES.get(name.partition("/")[0], []):
        style = f'<link rel="stylesheet" href="../live/{file}">'
        script = f'<script type="module" src="../live/{file}"></script>'
        context["metatags"] += script if file.endswith(".js") else style


def _dollars_to_roles(*arguments: Any) -> None:
    lines = arguments[-1]
    lines[:] = re.sub(r"\$([^$]+)\$", r":math:`\1`\\ ", "\n".join(lines)).split("\n")
