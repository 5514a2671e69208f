"""An installed Pathproof works anywhere, for anyone."""
import os
import pathlib
import re
import shutil
import tempfile

import pytest

from program import BUILD, PROGRAM, SOURCE, succeed


@pytest.fixture
def public_folder():
    with tempfile.TemporaryDirectory() as folder:
        os.chmod(folder, 0o777)
        yield pathlib.Path(folder)


def run_unprivileged(prefix, folder):
    user = {"user": 65534, "group": 65534, "extra_groups": []} if os.getuid() == 0 else {}
    for lab in ("loopback", "mininet"):
        assert "1 passed" in succeed(prefix / "bin/pathproof", "run", "aspa/leak/hairpin",
                                     "--lab", lab, cwd=folder, **user)


def test_an_installed_tree_can_be_moved(public_folder):
    succeed("cmake", "--install", BUILD, "--prefix", "first")
    moved = shutil.move("first", public_folder / "là bas")
    run_unprivileged(moved, public_folder)
    assert "1 passed" in succeed(moved / "bin/pathproof", "run", "aspa/leak/hairpin",
                                 "--target", "reference")


def test_the_debian_package(public_folder):
    succeed("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", ".")
    [package] = pathlib.Path().glob("pathproof_*.deb")
    depends = succeed("dpkg-deb", "--field", package, "Depends")
    assert all(name in depends for name in ("libssl3", "libpugixml", "libzstd", "libfmt"))
    succeed("dpkg-deb", "--extract", package, public_folder / "root")
    run_unprivileged(public_folder / "root/usr", public_folder)

    version = succeed("dpkg-deb", "--field", package, "Version")
    assert succeed(PROGRAM, "--version") == "pathproof " + version
    share = public_folder / "root/usr/share"
    assert "Apache License" in (share / "doc/pathproof/LICENSE").read_text()
    assert (share / "man/man1/pathproof.1").exists()
    assert (share / "bash-completion/completions/pathproof").exists()


def commands():
    return re.findall(r"^  ([a-z]+)  ", succeed(PROGRAM, "--help"), re.MULTILINE)


def test_the_man_page_has_every_command_and_flag():
    page = re.sub(r"\\f.", "", (SOURCE / "docs/pathproof.1").read_text()).replace("\\-", "-")
    assert "run" in commands()
    for name in commands():
        text = succeed(PROGRAM, name, "--help")
        assert "Examples:" in text and re.search(rf"^\.S[Ss] .*\b{name}\b", page, re.MULTILINE)
        assert [flag for flag in re.findall(r"--[a-z-]+", text) if flag not in page] == []


@pytest.mark.parametrize("line, word", [
    ("cov", "coverage"), ("run --write", "--write-baseline"), ("run --target open", "openbgpd"),
    ("run aspa/leak/hair", "aspa/leak/hairpin")])
def test_bash_completion(line, word):
    script = (f'. "$1"; COMP_WORDS=("$2" {line}); COMP_CWORD={len(line.split())}; _pathproof;'
              'echo "${COMPREPLY[@]}"')
    completion = SOURCE / "harness/cli/completion.bash"
    assert word in succeed("bash", "-c", script, "bash", completion, PROGRAM).split()
