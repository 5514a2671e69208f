"""pathproof-speaker by itself, and as the target `reference`."""
import re
import shutil
import signal
import socket
import subprocess

import pytest

from program import (BUILD, EXAMPLES, MIGRATION, SOURCE, command, edited, read_within, run, succeed,
                     write)

SPEAKER = BUILD / "bin/pathproof-speaker"
MANIFESTS = SOURCE / "harness/targets/manifests"
MANUAL = (SOURCE / "docs/speaker.md").read_text()
ROUTE = "from PE: 203.0.113.0/24 "


def blocks(kind):
    return re.findall(rf"```{kind}\n(.*?)```", MANUAL, re.DOTALL)


class Speaker:
    def __init__(self, file):
        self.process = subprocess.Popen([SPEAKER, file], stderr=subprocess.PIPE)
        self.unread = ""

    def logs(self, text):
        """Waits for the text, and passes over all that came before it."""
        while text not in self.unread:
            more = read_within(self.process.stderr.fileno())
            assert more, self.unread
            self.unread += more.decode()
        self.unread = self.unread.split(text, 1)[1]


@pytest.fixture
def speaker():
    """Writes the manual's keys and files, with a free port. Gives a way to start a speaker."""
    succeed("sh", "-e", "-c", blocks("sh")[0])
    started = []

    def start(file):
        started.append(Speaker(file))
        return started[-1]

    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        for text in blocks("conf"):
            write(text.split()[1], text.replace("port 1790", f"port {held.getsockname()[1]}"))
        yield start
    for each in started:
        each.process.kill()
        each.process.communicate()


def test_the_migration_in_the_manual_logs_what_the_manual_shows(speaker):
    customer, _, _ = [speaker(name) for name in ("ce-1.conf", "pe.conf", "ce-2.conf")]
    for line in blocks("log")[0].splitlines():
        customer.logs(line)


def test_sigterm_ends_the_sessions_with_a_cease_and_the_neighbours_reconnect(speaker):
    customer, provider, _ = [speaker(name) for name in ("ce-1.conf", "pe.conf", "ce-2.conf")]
    customer.logs(ROUTE)
    provider.process.send_signal(signal.SIGTERM)
    assert provider.process.wait(30) == 0
    customer.logs("session with PE: down: NOTIFICATION 6/2")

    speaker(edited("pe.conf", "as 64500\n", "as 64500\ndefect outbound-pcount-one\n", "bad.conf"))
    customer.logs(ROUTE + "secure-path 64510 64500 64499")


def test_a_route_signed_with_another_key_is_rejected(speaker):
    customer = speaker(edited("ce-1.conf", "64510 64510.pub", "64510 64500.pub", "wrong.conf"))
    speaker("pe.conf")
    speaker("ce-2.conf")
    customer.logs("bgpsec not-valid, origin valid, aspa valid; rejected")


@pytest.mark.parametrize("make, cause", [
    ("openssl pkcs8 -topk8 -nocrypt -in 64499.pem -out other", None),
    ("openssl pkcs8 -topk8 -passout pass:word -in 64499.pem -out other", "no unencrypted private"),
    ("openssl ecparam -name secp384r1 -genkey -out other", "not on the curve P-256"),
    ("cp 64499.pub other", "no unencrypted private"),
    ("mkdir other", "Is a directory"),
    ("true", "No such file")])
def test_a_key_file_is_read_or_refused_with_its_cause(speaker, make, cause):
    succeed("sh", "-c", make)
    done = command(SPEAKER, "--check", edited("ce-2.conf", "64499.pem", "other", "my.conf"))
    assert done.returncode == (2 if cause else 0)
    assert re.fullmatch(f"my.conf:5: error: other: .*{cause}.*\n" if cause else "", done.stderr)


def test_a_port_that_is_taken_is_an_error(speaker):
    speaker("ce-1.conf").logs("waiting on")
    done = command(SPEAKER, "ce-1.conf", timeout=30)
    assert done.returncode == 2 and "127.82.6.1" in done.stderr and "in use" in done.stderr


def test_help_names_the_settings_of_the_template():
    described = {line.split()[0] for line in succeed(SPEAKER, "--help").splitlines() if line}
    template = (MANIFESTS / "reference.mustache").read_text()
    used = set(re.findall(r"^ *([a-z-]+)", template, re.MULTILINE))
    assert len(used) > 25 and used <= described
    assert command(SPEAKER, "--frobnicate").returncode == 2


@pytest.mark.thorough
def test_the_reference_target_passes_all_that_a_manifest_can_express():
    """On a third of the suite; the built-in target, which is the same speaker, runs it all."""
    result = run("--target", "reference", "--strict", "--no-vary", "--shard", "1/3")
    assert result.status == 0, result.news
    others = [each for each in result.results if each["outcome"] != "pass"]
    assert len(others) < len(result.results) / 10
    assert [each["id"] for each in others if each["missing"] != ["scripted"]] == []


def test_the_reference_target_runs_in_mininet():
    result = run(*EXAMPLES, "--target", "reference", "--lab", "mininet", "--strict")
    assert set(result.outcomes.values()) == {"pass"}, result.text


def test_a_defect_is_caught_through_the_manifest():
    edited(MANIFESTS / "reference.mustache", "log sessions", "defect outbound-pcount-one",
           "reference.mustache")
    result = run(MIGRATION, "--target", shutil.copy(MANIFESTS / "reference.xml", "."))
    assert result.status == 1
    assert {router: outcome for (_, router), outcome in result.outcomes.items()} == {
        "CE-1": "pass", "PE-1": "fail", "PE-2": "pass"}
