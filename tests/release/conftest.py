"""Each folder here is the record of one release. Add a folder for a new one, and change none."""

import json
from pathlib import Path

import pytest

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/names.json"))


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def recorded(request):
    return lambda name: json.loads((request.param / f"{name}.json").read_bytes())
