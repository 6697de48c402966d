"""Displayed equations that the book can typeset."""

import json
import re


def test_no_numbered_equation_breaks_its_lines_with_two_backslashes(root):
    r"""Sphinx would put it in `split`, where MathJax refuses a \tag. Write \cr instead."""
    numbered = [
        (path.name, equation)
        for path in root.glob("notebooks/*.ipynb")
        for cell in json.loads(path.read_text("utf-8"))["cells"]
        for equation in re.findall(r"\$\$(.*?)\$\$", "".join(cell["source"]), re.DOTALL)
        if r"\tag" in equation
    ]
    assert numbered and [each for each in numbered if "\\\\" in each[1]] == []
