"""Draw figures for a person to look over: `python tools/contact_sheets.py FOLDER [ch05 …]`.

Each explorer gets one sheet, with every control at both ends. Each chapter's diagrams share one.
"""

import argparse
from collections import defaultdict
from pathlib import Path

from PIL import Image

from pipeflow_lib.catalogue import find
from pipeflow_lib.explorers.diagram import Diagram
from pipeflow_lib.explorers.explorer import Explorer
from pipeflow_lib.explorers.stage import Stage, extremes
from pipeflow_lib.explorers.still import captioned, picture_of


def sheet(pictures: list[Image.Image]) -> Image.Image:
    width, height = (max(sizes) + 12 for sizes in zip(*(p.size for p in pictures), strict=True))
    columns = 5 if width < height else 2 if len(pictures) <= 8 else 3
    page = Image.new("RGB", (columns * width, -(-len(pictures) // columns) * height), "grey")
    for index, picture in enumerate(pictures):
        page.paste(picture, (index % columns * width, index // columns * height))
    return page


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*", help="only the figures whose names start so")
    parser.add_argument("--narrow", action="store_true", help="the explorers, as on a phone")
    options = parser.parse_args()
    wanted = tuple(options.names) or ""
    sheets = defaultdict(list)
    for name, diagram in find(Diagram).items():
        if name.startswith(wanted):
            sheets[name.split(".")[0]].append(picture_of(diagram.figure()))
    for name, explorer in find(Explorer).items():
        if name.startswith(wanted):
            stage = Stage(explorer, options.narrow)
            for values in extremes(explorer):
                frame = stage.frame(values)
                settings = {key: str(value) for key, value in values.items()}
                still = picture_of(stage.figure)
                sheets[name].append(
                    still if options.narrow else captioned(still, settings, frame.readout)
                )
    options.folder.mkdir(parents=True, exist_ok=True)
    for name, pictures in sheets.items():
        sheet(pictures).save(options.folder / f"{name}.png")
        print(options.folder / f"{name}.png")


if __name__ == "__main__":
    main()
