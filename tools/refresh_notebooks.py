"""Run notebooks and store their outputs: `python tools/refresh_notebooks.py [NOTEBOOK …]`.

What differs from run to run is left out, so that a notebook changes only when its results do.
A homework master's handout, in exercises/, is written afresh too, and so is a master that
comes from one file of problems.
"""

import argparse
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient

from pipeflow_lib.grading.handout import as_notebook, handout, metadata
from pipeflow_lib.grading.master import Master
from pipeflow_lib.measurements.cache import HOW_TO_FETCH, cached
from pipeflow_lib.measurements.sources import SOURCES

ROOT = Path(__file__).parents[1]
WIDGET = "application/vnd.jupyter.widget-view+json"
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "file_extension": ".py", "pygments_lexer": "ipython3"},
}


def refresh(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    client = NotebookClient(
        notebook, timeout=120, kernel_name="python3", record_timing=False, store_widget_state=False
    )
    client.coalesce_streams = True
    client.execute()
    notebook.metadata = nbformat.from_dict(METADATA)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            prepare_for_readers(cell)
    # The site folds a chapter's imports, and leaves out those of a reference page.
    if tag := {"notebooks": "hide-input", "book": "remove-input"}.get(path.resolve().parent.name):
        imports = next(cell for cell in notebook.cells if cell.cell_type == "code")
        imports.metadata["tags"] = [tag]
    nbformat.write(notebook, path)


def prepare_for_readers(cell: Any) -> None:
    cell.metadata = metadata(cell.source, tuple(cell.metadata.get("tags", ())))
    for output in cell.outputs:
        if "image/png" not in output.get("data", {}):  # with no still, its words stand for it
            output.get("data", {}).pop(WIDGET, None)
        elif WIDGET in output.data:
            output.data[WIDGET]["model_id"] = cell.id  # in place of a random one
        if alt := output.get("metadata", {}).get("image/png", {}).get("alt"):
            cell.metadata["mystnb"] = {"image": {"alt": alt}}
    if cell.source.startswith(("figures.", "tables.", "exercises.")):
        cell.metadata["tags"] = ["remove-input"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebooks", nargs="*", type=Path)
    paths = parser.parse_args().notebooks
    if not all(map(cached, SOURCES)):
        parser.error(f"the stored pictures must show the measurements: run `{HOW_TO_FETCH}`")
    folders = "notebooks", "book", "solutions"
    for path in paths or sorted(path for each in folders for path in ROOT.glob(f"{each}/*.ipynb")):
        master = Master(path) if path.resolve().parent == ROOT / "solutions" else None
        if master and master.one_file:
            master.path.write_bytes(as_notebook([cell for _, cell in master.cells]))
        refresh(master.path if master else path)
        if master:
            (ROOT / "exercises" / master.path.name).write_bytes(handout(master))
        print(path.name)


if __name__ == "__main__":
    main()
