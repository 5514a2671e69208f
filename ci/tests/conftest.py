import os
import pathlib

import pytest

from program import run


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """What shares a costly fixture runs in one process, and so does what must take turns."""
    for item in items:
        if "whole_suite" in item.fixturenames:
            item.add_marker("heavy")
        if item.get_closest_marker("waits"):
            item.add_marker("thorough")
        elif item.get_closest_marker("thorough"):
            item.add_marker(pytest.mark.xdist_group("in-turn"))
        if "browser" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("browser"))


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def vectors():
    if "PATHPROOF_VECTORS" not in os.environ:
        pytest.skip("PATHPROOF_VECTORS does not name the folder of outside vectors")
    return pathlib.Path(os.environ["PATHPROOF_VECTORS"])


@pytest.fixture(scope="session")
def whole_suite(tmp_path_factory):
    return run("--no-vary", out=tmp_path_factory.mktemp("suite"))
