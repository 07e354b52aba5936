import gc
import os
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from crosswalk.convert.fields.templates import Templates

Templates.audit_every_use = True
gc.set_threshold(100_000)  # as the command does


def pytest_addoption(parser):
    parser.addoption(
        "--real",
        action="store_true",
        help="add the long runs over real files, and try more examples of each property",
    )


def pytest_configure(config):
    config.addinivalue_line("markers", "real: a long run over real files, which needs --real")
    settings.register_profile(
        "seeded",
        derandomize=True,
        database=None,
        deadline=None,
        max_examples=int(os.environ.get("EXAMPLES", 200 if config.getoption("real") else 30)),
        suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
    )
    settings.load_profile("seeded")


def pytest_collection_modifyitems(config, items):
    for item in items:
        if item.get_closest_marker("real") and not config.getoption("real"):
            item.add_marker(pytest.mark.skip(reason="a long run over real files: give --real"))
    gc.freeze()  # what is loaded by now stays, so no search for cycles need look at it


@pytest.fixture(autouse=True)
def tmp_path(tmp_path_factory, monkeypatch):
    """Each test runs in a folder of its own. pytest's own lists all the others to number it."""
    folder = Path(tempfile.mkdtemp(dir=tmp_path_factory.getbasetemp()))
    monkeypatch.chdir(folder)
    return folder
