from pathlib import Path

import nbformat
import pytest

CHAPTERS = sorted((Path(__file__).parents[2] / "notebooks").glob("*.ipynb"))


@pytest.fixture(params=CHAPTERS, ids=lambda path: path.stem[:2])
def chapter(request):
    notebook = nbformat.read(request.param, as_version=4)
    notebook.metadata["number"] = request.param.stem[:2]
    return notebook
