import json

import nbformat

from pipeflow_lib.publishing import frames, wheels


def test_only_frames_that_may_have_changed_are_drawn_again(root, tmp_path, monkeypatch):
    notebook, sites = tmp_path / "02_laminar.ipynb", (tmp_path / str(n) for n in range(9))
    library = wheels.library_files()
    cells = nbformat.read(root / "notebooks/02_laminar_flow.ipynb", as_version=4).cells
    place = [cell.source for cell in cells].index("figures.derivation")

    def write(cases, changed=None):
        cells[place - 1].metadata["pipeflow"] = {"cases": cases}
        nbformat.write(nbformat.v4.new_notebook(cells=cells[place - 1 : place + 2]), notebook)
        edited = {f"pipeflow_lib/{changed}": notebook} if changed else {}
        monkeypatch.setattr(wheels, "library_files", lambda: library | edited)
        return frames.write([notebook], next(sites), tmp_path / "kept")

    case = {"step": 6, "body": "ring"}
    assert write([case]) == ["ch02.derivation"]
    assert write([case], "chapters/ch05/figures.py") == []
    assert write([case], "physics/laminar.py") == ["ch02.derivation"]
    assert len(list((tmp_path / "kept").iterdir())) == 1
    stored = json.loads((tmp_path / "1/live/frames/ch02.derivation/narrow-.json").read_text())
    assert [frame["readout"] for frame in stored["frames"]] == [
        [["step", "3 of 6"]],
        [["step", "6 of 6"]],
    ]
