"""Running the built program, and reading what it wrote."""
import json
import os
import pathlib
import re
import select
import subprocess

import pytest

SOURCE = pathlib.Path(__file__).resolve().parents[2]
TESTS = SOURCE / "ci/tests"
BUILD = pathlib.Path(os.environ.get("PATHPROOF_BUILD", SOURCE / "build"))
PROGRAM = BUILD / "bin/pathproof"
HAIRPIN = SOURCE / "scenarios/aspa/leak/hairpin.xml"
MIGRATION = SOURCE / "scenarios/rfc8206/5.4/migrating-outbound.xml"
EXAMPLES = ["aspa/leak/hairpin", "aspa/verdicts/by-direction", "rfc8206/5.4/migrating-outbound"]
# As in a plain container. The limit is that of the new user namespace, and not the machine's.
NO_NAMESPACES = ["unshare", "-Ur", "sh", "-ec", """
    for kind in net mnt pid user; do echo 0 >/proc/sys/user/max_${kind}_namespaces; done
    exec "$@" """, "sh"]


def command(*words, **options):
    return subprocess.run([str(word) for word in words], capture_output=True, text=True,
                          errors="replace", **options)


def succeed(*words, **options):
    done = command(*words, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pathproof(*words, **options):
    return command(PROGRAM, *words, **options)


def start(*words, **options):
    return subprocess.Popen([str(word) for word in (PROGRAM, *words)], text=True,
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options)


class Run:
    def __init__(self, out, status=None, text=""):
        self.out, self.status, self.text = pathlib.Path(out), status, text
        assert (self.out / "results.json").exists(), text
        self.json = json.loads((self.out / "results.json").read_text())
        self.results = self.json["scenarios"]

    @property
    def only(self):
        assert len(self.results) == 1, self.text
        return self.results[0]

    @property
    def outcomes(self):
        return {(each["id"], each["under_test"]): each["outcome"] for each in self.results}

    @property
    def verdicts(self):
        """All that was judged, without where it was written."""
        return [(each["id"], each["title"], each["outcome"],
                 [(check["outcome"], check["expected"], check["observed"])
                  for check in each["checks"]]) for each in self.results]

    @property
    def news(self):
        """The console's text without what passed, is unsupported, warns or is known."""
        blocks = re.split(r"(?m)^(?=\S)", self.text)
        return "".join(block for block in blocks
                       if not block.startswith(("PASS", "UNSUPPORTED", "WARN", "KNOWN")))

    def evidence(self, result=None):
        return self.out / (result or self.only)["evidence"]


def run(*words, out="out", **options):
    done = pathproof("run", *words, "--out", out, **options)
    return Run(out, done.returncode, done.stdout + done.stderr)


def write(name, text):
    path = pathlib.Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def edited(path, old, new, name="edited.xml"):
    text = pathlib.Path(path).read_text()
    assert old in text
    return write(name, text.replace(old, new, 1))


def becomes_readable(descriptor):
    return bool(select.select([descriptor], [], [], 30)[0])


def read_within(descriptor):
    assert becomes_readable(descriptor), "nothing came"
    return os.read(descriptor, 4096)


def needs_program(target):
    """For a target that ci/install-targets cannot provide."""
    variable = "PATHPROOF_TARGET_" + target.upper().replace("-", "_")
    return pytest.mark.skipif(variable not in os.environ,
                              reason=f"{variable} does not name an installed {target}")
