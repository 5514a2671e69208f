"""Targets, labs and machines that go wrong."""
import os
import pathlib
import signal
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from program import (HAIRPIN, NO_NAMESPACES, PROGRAM, TESTS, Run, becomes_readable, command,
                     read_within, run, start, succeed, write)


def scenario(name):
    return write(f"{name}.xml", f"""<scenario format="1" id="{name}"><title>T</title>
      <topology>
        <router name="peer" as="64496"/><router name="target" as="64500" under-test="true"/>
        <link between="peer target"/>
      </topology>
      <steps>
        <announce from="peer" prefix="192.0.2.0/24"/>
        <expect-none from="target" to="peer" prefix="192.0.2.0/24"/>
      </steps></scenario>""")


class BadTarget:
    def __init__(self, mode):
        os.mkfifo("alive")
        self.fifo = os.open("alive", os.O_RDONLY | os.O_NONBLOCK)
        words = [sys.executable, "-S", TESTS / "bad_target.py", mode, "{{as}}",
                 pathlib.Path("alive").resolve(),
                 "{{#neighbours}}{{local_address}}:{{local_port}} {{/neighbours}}"]
        self.manifest = write("bad.xml", '<target format="1" name="bad" labs="loopback mininet">'
                              f"<start>{''.join(f'<arg>{word}</arg>' for word in words)}</start>"
                              "</target>")

    def await_start(self):
        assert read_within(self.fifo)

    def await_end(self):
        while read_within(self.fifo):
            pass


@pytest.mark.parametrize("lab", ["loopback", "mininet"])
@pytest.mark.parametrize("mode, finding, words", [
    ("crash", "crash", "signal 6"),
    ("stop-reading", "silence", "did not pass on the marker"),
    ("trickle", "silence", "did not pass on the marker"),
    ("garbage", "rfc4271-4-well-formed", ""),
])
def test_a_bad_target_fails_and_leaves_nothing_behind(lab, mode, finding, words):
    target = BadTarget(mode)
    result = run(scenario("a"), scenario("b"), "--target", target.manifest, "--lab", lab,
                 "--timeout", 3 if finding == "silence" else 30, timeout=60)
    assert result.status == 1, result.text
    assert len(result.results) == 2
    for each in result.results:
        assert (each["outcome"], each["checks"][0]["outcome"]) == ("fail", "fail")
        assert any(found["kind"] == finding and words in found["text"]
                   for found in each["findings"]), result.text
        assert "bad target: " + mode in each["log_tail"]
    target.await_end()

    assert "\x1b" not in result.text
    assert "<script>alert" not in (result.out / "index.html").read_text()
    assert len(ElementTree.parse(result.out / "junit.xml").findall(".//failure")) == 2


@pytest.mark.parametrize("lab", ["loopback", "mininet"])
@pytest.mark.parametrize("mode, words", [
    ("exit", "status 3"),
    ("never-listen", "did not open the session"),
    ("fork", "did not open the session"),
    ("hang", "did not open the session"),
])
def test_a_target_that_does_not_start_is_said_once_and_leaves_nothing_behind(lab, mode, words):
    target = BadTarget(mode)
    result = run(scenario("a"), scenario("b"), "--target", target.manifest, "--lab", lab,
                 "--timeout", 3, timeout=60)
    assert result.status == 2, result.text
    assert set(result.outcomes.values()) == {"error"}
    assert result.text.count(words) == result.text.count("bad target: " + mode) == 1
    assert "\x1b" not in result.text
    target.await_end()


@pytest.mark.parametrize("mode", ["flood", "chatter"])
def test_a_flood_is_cut_off(mode):
    result = run(scenario("a"), "--target", BadTarget(mode).manifest, "--timeout", 100)
    assert result.status == (1 if mode == "flood" else 2)  # The other never speaks BGP.
    assert "flood" in [finding["kind"] for finding in result.only["findings"]]


def descendants(pid):
    tasks = pathlib.Path(f"/proc/{pid}/task").glob("*/children")
    children = [int(child) for task in tasks for child in task.read_text().split()]
    return children + [each for child in children for each in descendants(child)]


@pytest.mark.parametrize("victim", [b"pathproof-speaker", b"mininet_lab.py"])
def test_our_own_death_is_an_error_and_not_the_targets_failure(victim):
    target = BadTarget("hang")
    with start("run", scenario("a"), "--target", target.manifest, "--lab", "mininet",
               "--timeout", 100, "--out", "out") as process:
        target.await_start()
        os.kill(next(pid for pid in descendants(process.pid)
                     if victim in pathlib.Path(f"/proc/{pid}/cmdline").read_bytes()),
                signal.SIGKILL)
        assert process.wait(30) == 2
    assert Run("out").only["outcome"] == "error"
    target.await_end()


@pytest.mark.parametrize("lab", ["loopback", "mininet"])
def test_kill_9_leaves_nothing(lab):
    target = BadTarget("fork")
    interfaces = succeed("ip", "-o", "link")
    with start("run", scenario("a"), "--target", target.manifest, "--lab", lab,
               "--timeout", 100) as process:
        target.await_start()
        exits = [os.pidfd_open(pid) for pid in descendants(process.pid)
                 if os.path.exists(f"/proc/{pid}")]
        process.kill()
    target.await_end()
    assert len(exits) >= 4 and all(becomes_readable(each) for each in exits)
    assert succeed("ip", "-o", "link") == interfaces


@pytest.mark.parametrize("which", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_a_partial_report(which):
    with start("run", "rfc8205", "--repeat", 20, "--out", "out") as process:
        assert process.stdout.readline().startswith("PASS")
        process.send_signal(which)
        process.communicate(timeout=60)
    result = Run("out")
    assert process.returncode == 2 and result.json["partial"]
    assert set(result.outcomes.values()) == {"pass"}
    assert "partial" in (result.out / "index.html").read_text().lower()
    assert ElementTree.parse(result.out / "junit.xml").find(".//testcase") is not None


def test_a_full_disk_is_an_error():
    os.mkdir("small")
    done = command("unshare", "-Urm", "sh", "-c",
                   'mount -t tmpfs -o size=200k none small && exec "$0" run aspa/leak --out small',
                   PROGRAM)
    assert done.returncode == 2
    assert "No space left on device" in done.stdout + done.stderr
    assert "FAIL" not in done.stdout


def test_without_namespaces_only_the_mininet_lab_is_refused():
    assert "1 passed" in succeed(*NO_NAMESPACES, PROGRAM, "run", HAIRPIN)
    refusal = command(*NO_NAMESPACES, PROGRAM, "run", HAIRPIN, "--lab", "mininet")
    assert refusal.returncode == 2 and "needs namespaces" in refusal.stdout
    assert Run("pathproof-out").only["outcome"] == "error"


def test_without_namespaces_kill_9_still_ends_the_target():
    target = BadTarget("hang")
    with subprocess.Popen([*NO_NAMESPACES, PROGRAM, "run", scenario("a"),
                           "--target", target.manifest, "--timeout", "100"]) as process:
        target.await_start()
        process.kill()
    target.await_end()


def test_two_runs_at_once_do_not_disturb_each_other():
    runs = [start("run", HAIRPIN, "--repeat", 4, "--target", "bird2", "--out", out)
            for out in "ab"]
    for process in runs:
        text = process.communicate()[0]
        assert process.returncode == 0, text


def test_a_second_run_into_one_folder_waits_for_the_first():
    target = BadTarget("hang")
    with start("run", scenario("a"), "--target", target.manifest, "--timeout", 100) as first:
        target.await_start()
        with start("run", HAIRPIN) as second:
            assert second.stdout.readline().startswith("waiting for another run")
            first.terminate()
            assert second.wait(60) == 0
    assert Run("pathproof-out").only["outcome"] == "pass"


def test_the_lab_cannot_be_reached_from_outside():
    target = BadTarget("hang")
    with start("run", scenario("a"), "--target", target.manifest, "--timeout", 100) as process:
        target.await_start()
        outside = os.readlink("/proc/self/ns/net")
        inside = {os.readlink(f"/proc/{pid}/ns/net") for pid in descendants(process.pid)}
        process.terminate()
    assert inside and outside not in inside
