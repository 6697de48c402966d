"""A property: whatever harmless mess is added to a right notebook, its mark does not change."""

import ast
import os
import random
import re

NOTEBOOKS = 40 if os.environ.get("PIPEFLOW_TEST_ALL") else 2  # for each set

FAILING = [
    *["print(Re_number)", "unknown_name", "1 / 0", "import no_such_package", "%matplotlib widget"],
    *["from google.colab import files", "open('absent.csv')", "x = = 1", "print('so far'"],
    *["raise SystemExit", "assert False", "input('Go on?')", "%no_such_magic", "Check this later"],
]


class Mess:
    """Each method adds one kind. The notebook is a list of cells, each a list of statements."""

    def __init__(self, master, cells, seed):
        self.random, self.answers = random.Random(seed), list(master.sample.answers)
        self.cells = [
            [ast.get_source_segment(cell, each) for each in ast.parse(cell).body] for cell in cells
        ]
        self.solutions = [cell for cell in self.cells[2:] if "homework.problem" not in cell[0]]
        self.right = {id(cell): list(cell) for cell in self.solutions}
        assigned = re.findall(r"(?m)^([A-Za-z]\w*)(?:, \w+)* = (?!homework)", "\n".join(cells[2:]))
        self.scratch = sorted(set(assigned) - set(self.answers))

    def any_solution(self):
        cell = self.random.choice(self.solutions)
        return cell, next(at for at, each in enumerate(self.cells) if each is cell)

    def failing_line(self):
        cell = self.random.choice(self.cells[1:])
        cell.insert(self.random.randint(0, len(cell)), self.random.choice(FAILING))

    def failing_cell(self):
        self.cells.insert(self.random.randint(2, len(self.cells)), [self.random.choice(FAILING)])

    def draft_above(self):
        cell, at = self.any_solution()
        own = [
            name for name in self.answers if re.search(rf"\b{name}\b", str(self.right[id(cell)]))
        ]
        guess = self.random.choice([*self.scratch, "1.5", "'a'", "..."])
        self.cells.insert(at, [f"{self.random.choice(own)} = {guess}"])

    def abandoned_draft_anywhere(self):
        draft = f"{self.random.choice(self.answers)} = unknown_name / 2"
        self.cells.insert(self.random.randint(2, len(self.cells)), [draft])

    def repeated_cell(self):
        cell, at = self.any_solution()
        self.cells.insert(self.random.choice([at, len(self.cells)]), list(self.right[id(cell)]))

    def repeated_line(self):
        cell, _ = self.any_solution()
        at = self.random.randrange(len(cell))
        cell.insert(at, cell[at])

    def reused_scratch_variable(self):
        _, at = self.any_solution()
        line = f"{self.random.choice(self.scratch)} = {self.random.choice(['7', 'None', '[]'])}"
        self.cells.insert(self.random.choice([at, len(self.cells)]), [line])

    def split_cell(self):
        cell, at = self.any_solution()
        self.cells.insert(at + 1, [])  # an empty cell, as well
        cell.insert(self.random.randint(0, len(cell)), "---")

    def notebook(self):
        kinds = [
            getattr(self, name) for name in vars(Mess) if not name.startswith(("_", "any", "note"))
        ]
        for add in self.random.choices(kinds, k=self.random.randint(4, 12)):
            add()
        return "\n---\n".join("\n".join(cell) for cell in self.cells).split("---")


def test_the_mark_never_changes(course, master, tmp_path):
    ids = [f"{master.name}-{number}" for number in range(NOTEBOOKS)]
    messy = {id: Mess(master, course.cells(id, master.name), seed=id).notebook() for id in ids}
    files = {f"{id}.ipynb": course.notebook(cells) for id, cells in messy.items()}
    course.grade(*course.hand_in(tmp_path, files, ids), name=master.name)
    for id, row in course.grades(tmp_path).items():
        assert row["score"] == course.automatic_points(master), "\n---\n".join(
            [row["look"], *messy[id]]
        )
    assert len(course.table(tmp_path / "out/marks.csv")) == NOTEBOOKS  # each explanation is there
