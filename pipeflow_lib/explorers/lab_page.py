"""A student's own sheet, reduced in their own browser. publishing/web/readings-page.js asks."""

import base64
import re
import tempfile
import warnings
from html import escape
from pathlib import Path
from typing import Any

import openpyxl  # noqa: F401  (so that the page fetches it before a workbook needs it)

from ..measurements.lab.typed_options import reduce_file
from ..support.errors import InputError, RangeWarning
from .lab_chart import lab_chart


def answer(request: dict[str, Any]) -> dict[str, Any]:
    options = {
        name: text for name, text in request["options"].items() if text and str(text).strip()
    }
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RangeWarning)
        (path := Path(folder, "sheet")).write_bytes(base64.b64decode(request["content"]))
        try:
            if options.get("table", "").isdecimal():
                options["table"] = int(options["table"])
            reduction = reduce_file(path, options)
        except InputError as reason:
            text = str(reason).replace(str(path), request["file"])
            text = re.sub(r"(?:, or )?\b[a-z_]+=\d?(?=\.)", "", text).replace("--", "the option ")
            return {"problem": re.sub("^sheet(?=:)", lambda _: request["file"], text)}
        (chart := lab_chart(reduction)).save(picture := Path(folder, "chart.png"))
        said = (f"<p>{escape(str(w.message))}</p>" for w in caught if w.category is RangeWarning)
        return {
            "html": "".join(said) + reduction._repr_html_(),
            "chart": base64.b64encode(picture.read_bytes()).decode(),
            "alt": chart.alt,
            "csv": reduction.csv(),
        }
