import os
import pathlib

import pytest

from program import run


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
    return run(out=tmp_path_factory.mktemp("suite"))
