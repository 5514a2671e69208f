"""The commands of the example pipelines, with namespaces refused as in a plain container.

Installing is left out, and so is building the package, which test_install.py does.
"""
import os
import pathlib
import re
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml

from program import NO_NAMESPACES, PROGRAM, SOURCE, Run, command, succeed, write


class Pipeline:
    def __init__(self, service):
        self.text = (SOURCE / f"ci/pipelines/{service}.yml").read_text()
        document = yaml.safe_load(self.text)
        if service == "github":
            self.variables = document["env"]
            self.jobs = {name: [step["run"] for step in job["steps"] if "run" in step]
                         for name, job in document["jobs"].items()}
        else:
            self.variables = document[".pathproof"]["variables"]
            self.jobs = {name.removeprefix("pathproof-"): job.get("script")
                         for name, job in document.items()}

    def run(self, job, **variables):
        """The worst exit status of the job's steps."""
        environment = {**os.environ, **self.variables, "GITHUB_STEP_SUMMARY": "summary",
                       "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}", **variables}
        steps = [re.sub(r"(?m)^ *(apt-get|/usr/share/pathproof/install-targets) .*", ":", step)
                 for step in self.jobs[job]]
        return max(command(*NO_NAMESPACES, "sh", "-ec", step, env=environment).returncode
                   for step in steps)

    def test_and_report(self, scenarios):
        def shard(number):
            return self.run("shard", SCENARIOS=scenarios, SHARD=number, CI_NODE_INDEX=number,
                            CI_NODE_TOTAL="4")
        assert list(ThreadPoolExecutor().map(shard, "1234")) == [0, 0, 0, 0]
        return self.run("report")


@pytest.fixture(params=["github", "gitlab"])
def pipeline(request):
    return Pipeline(request.param)


def test_a_first_run_gives_the_baseline_that_the_next_one_passes_with(pipeline):
    hairpin = (SOURCE / "scenarios/aspa/leak/hairpin.xml").read_text()
    write("own.xml", hairpin.replace(' reject="aspa-invalid"', "").replace("aspa/leak/", "own/"))
    assert pipeline.test_and_report("own.xml aspa/leak/hairpin") == 1
    assert sorted(Run("report").outcomes.values()) == ["fail", "pass"]

    shutil.copy("report/baseline.xml", pipeline.variables["BASELINE"])
    assert pipeline.test_and_report("own.xml aspa/leak/hairpin") == 0


def test_the_package_is_built_from_the_pinned_version(pipeline):
    assert re.fullmatch(r"[0-9a-f]{7,40}|v[\d.]+", pipeline.variables["PATHPROOF_VERSION"])
    assert not re.search(r"--privileged|\b(secrets|vars)\.", pipeline.text)

    git = ["git", "-C", "origin", "-c", "user.name=test", "-c", "user.email=",
           "-c", "commit.gpgsign=false"]
    for version in ("pinned", "later"):
        build = f"#!/bin/sh\nmkdir pathproof/build; : >pathproof/build/{version}.deb"
        write("origin/ci/build", build).chmod(0o755)
        for words in (["init"], ["add", "--all"], ["commit", "--message", version]):
            succeed(*git, *words)
    pin = succeed(*git, "rev-parse", "HEAD~").strip()
    assert pipeline.run("package", PATHPROOF_URL="origin", PATHPROOF_VERSION=pin) == 0
    assert [file.name for file in pathlib.Path("package").iterdir()] == ["pinned.deb"]
