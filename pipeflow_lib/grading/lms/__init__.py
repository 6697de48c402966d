"""Canvas, Moodle, Brightspace and Blackboard. Each reads its files' names, and writes an upload.

The guide says what each format was checked against.
"""

from . import blackboard, brightspace, canvas, moodle
from .kinds import Origin


def origin(path: str) -> Origin | None:
    """What a path says, if an LMS made it. It may lie within folders of the instructor's own."""
    parts = path.split("/")
    for reader in moodle, blackboard, brightspace, canvas:
        for first in range(len(parts)):
            if found := reader.origin("/".join(parts[first:])):
                return found
    return None
