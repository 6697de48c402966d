import os
from pathlib import Path

import pytest
from hypothesis import settings

from pipeflow_lib.measurements import cache
from pipeflow_lib.measurements.sources import SOURCES

settings.register_profile(
    "seeded", derandomize=True, max_examples=150, deadline=None, database=None
)
settings.load_profile("seeded")

ROOT = Path(__file__).parents[1]
_COPIES = [os.environ.get("PIPEFLOW_TEST_DATA"), ROOT.parent / "shared/data/published"]
PUBLISHED = next(  # the first folder that has them all; the last is where fetch-data puts them
    (
        Path(folder)
        for folder in filter(None, [*_COPIES, cache.folder()])
        if all(Path(folder, name).is_file() for name in SOURCES)
    ),
    None,
)
# One process builds the site while another has long work. The quick files come last, to share out.
FIRST = "browser/test_book", "chapters/", "grading/", "browser/", "publishing/", "practice/"


def pytest_collection_modifyitems(config, items):
    def wanted(item):
        sample = item.get_closest_marker("sample")
        return not sample or item.callspec.id.startswith(sample.args)

    def place(item):
        name = item.nodeid.removeprefix("tests/")
        return [*map(name.startswith, FIRST), True].index(True)

    items.sort(key=place)
    if not os.environ.get("PIPEFLOW_TEST_ALL"):
        config.hook.pytest_deselected(items=[item for item in items if not wanted(item)])
        items[:] = filter(wanted, items)


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def published():
    """A folder with copies of the files that `pipeflow fetch-data` downloads."""
    if not PUBLISHED:
        pytest.skip("no copy of the published data: run `python run.py fetch-data` first")
    return PUBLISHED


@pytest.fixture(scope="session")
def samples(published):
    """The path of another's network or laboratory file. Nothing fetches these."""

    def sample(name):
        if not (path := published.parent / name).is_file():
            pytest.skip(f"no copy of {name} beside the folder of published data")
        return path

    return sample


@pytest.fixture(scope="session")
def data_folder(tmp_path_factory):
    """Those copies if there are any, and otherwise nothing."""
    return PUBLISHED or tmp_path_factory.mktemp("no-data")


@pytest.fixture(autouse=True)
def empty_cache(tmp_path_factory, monkeypatch):
    """Each test starts with no measurements, and fetches none into the user's own cache."""
    folder = tmp_path_factory.mktemp("cache")
    monkeypatch.setenv("PIPEFLOW_DATA", str(folder))
    return folder


@pytest.fixture
def fetched(published, empty_cache, monkeypatch):
    """As after `pipeflow fetch-data`."""
    monkeypatch.setenv("PIPEFLOW_DATA", str(published))
