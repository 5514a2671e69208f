"""`pathproof explore`: what it finds, what it leaves alone, and what it writes."""
import signal
import xml.etree.ElementTree as ElementTree

import pytest

from program import PROGRAM, Run, pathproof, start, succeed, write

# The defects that are planted here act at once, so nothing needs the speaker's whole lag.
QUICK = ("--lag-ms", "60")


def explore(out, *words):
    done = pathproof("explore", "--out", out, *words)
    return Run(out, done.returncode, done.stdout + done.stderr)


def found(run):
    return sorted((run.out / "found").glob("*.xml"))


def actions_in(file):
    steps = ElementTree.parse(file).getroot().find("steps")
    return [step.tag for step in steps if not step.tag.startswith(("expect", "either"))]


def test_the_correct_speaker_gives_no_find_and_shards_add_up(tmp_path):
    shards = [explore(tmp_path / str(n), "--events", 600, "--shard", f"{n}/2", *QUICK)
              for n in (1, 2)]
    for run in shards:
        assert (run.status, found(run), run.json["events"]) == (0, [], 600), run.text
        assert "mismatches" not in run.text
        assert sum(run.json["covered"]["events"].values()) == 600
        assert run.json["covered"]["verdict changes"]
    assert shards[0].json["covered"] != shards[1].json["covered"]

    again = explore(tmp_path / "again", "--events", 600, "--shard", "1/2", "--jobs", 2, *QUICK)
    assert again.json["covered"] == shards[0].json["covered"]

    succeed(PROGRAM, "report", *(run.out for run in shards), "--out", tmp_path / "whole")
    assert Run(tmp_path / "whole").json["events"] == 1200


def quirk_groups():
    """All quirks in a few routers. Those that set the same step of a router cannot be together."""
    listed = succeed(PROGRAM, "selftest", "--list").splitlines()
    quirks = [line.split()[0] for line in listed if " quirk: " in line]
    return [",".join(quirks[n::4]) for n in range(4)]


@pytest.mark.parametrize("group", range(4))
def test_no_quirk_is_blamed(tmp_path, group):
    run = explore(tmp_path, "--events", 400, "--seed", group, "--quirk", quirk_groups()[group])
    assert (run.status, found(run), run.json["events"]) == (0, [], 400), run.text
    assert not (tmp_path / "warnings").exists()


@pytest.mark.parametrize("defect, rule, actions", [
    ("no-revalidation-for-roas", "rfc6811-4-revalidate", 2),
    ("withdrawn-key-cannot-return", "rfc8205-5-revalidate", 3),
    ("error-keeps-old-route", "rfc4271-9-replace", 2),
])
def test_a_defect_of_state_becomes_one_short_scenario(tmp_path, defect, rule, actions):
    run = explore(tmp_path / "out", "--events", 700, "--defect", defect, *QUICK)
    assert (run.status, len(found(run)), run.json["events"]) == (1, 1, 700), run.text
    file = found(run)[0]
    assert ElementTree.parse(file).find("steps")[-1].get("requirement").split()[0] == rule
    assert len(actions_in(file)) == actions, file.read_text()

    rerun = ("run", file, "--out", tmp_path / "rerun", *QUICK)
    assert pathproof(*rerun, "--defect", defect).returncode == 1
    assert pathproof(*rerun, "--strict").returncode == 0
    succeed(PROGRAM, "lint", "--strict", file)


@pytest.mark.thorough
def test_a_known_fault_hides_no_other(tmp_path):
    baseline = tmp_path / "known.xml"
    pathproof("run", "rfc6811/changes", "--defect", "no-revalidation-for-roas", "--out",
              tmp_path / "suite", "--write-baseline", baseline, *QUICK)
    both = ("--defect", "no-revalidation-for-roas,no-revalidation-for-aspas", "--events", 400,
            "--baseline", baseline, *QUICK)

    first = explore(tmp_path / "first", *both, "--write-baseline", baseline)
    assert [file.name for file in found(first)] == ["aspa-5.2-authorized.xml"], first.text
    second = explore(tmp_path / "second", *both, "--seed", 2)
    assert (second.status, found(second)) == (0, []), second.text
    assert "mismatches of faults that were known" in second.text


@pytest.mark.thorough
def test_a_fresh_copy_shows_what_the_model_allows(tmp_path):
    """About one seed in eight finds this so soon. If the drawing changes, look for another."""
    defect = ("--defect", "med-change-not-readvertised")
    run = explore(tmp_path / "out", "--events", 3000, "--seed", 12, *defect, *QUICK)
    assert (run.status, len(found(run))) == (1, 1), run.text
    file = found(run)[0]
    assert "fresh copy" in file.read_text()
    assert actions_in(file) == ["announce", "announce"]
    assert pathproof("run", file, "--out", tmp_path / "rerun", *QUICK).returncode == 0


def refusing_a_second_start(marker):
    """As a daemon does that finds the socket of an earlier one."""
    return write("once.xml", f"""<target format="1" name="once" extends="reference"><start>
        <arg>/bin/sh</arg> <arg>-ec</arg> <arg>mkdir {marker}; exec "$@"</arg> <arg>sh</arg>
        <arg>{{{{program}}}}</arg> <arg>{{{{dir}}}}/speaker.conf</arg>
        </start></target>""")


@pytest.mark.parametrize("lab", ["loopback", "mininet"])
def test_a_fresh_copy_finds_no_file_of_the_first(tmp_path, lab):
    target = refusing_a_second_start("{{dir}}/taken")
    run = explore(tmp_path / "out", "--events", 40, "--target", target, "--lab", lab, *QUICK)
    assert run.status == 0 and "failed, and were not compared" not in run.text, run.text
    assert run.json["covered"]["compared with a fresh copy"]["prefixes"] > 0


def test_a_fresh_copy_that_fails_is_counted(tmp_path):
    target = refusing_a_second_start("{{dir}}/../../taken")
    run = explore(tmp_path / "out", "--events", 40, "--target", target, "--lab", "mininet", *QUICK)
    assert "fresh copies that failed, and were not compared: 1\n" in run.text


def test_an_interrupt_keeps_what_was_found(tmp_path):
    with start("explore", "--events", 2400, "--defect", "no-revalidation-for-roas", "--jobs", 3,
               "--out", tmp_path, *QUICK) as process:
        assert any(line.startswith("FAIL found/") for line in process.stdout)
        process.send_signal(signal.SIGINT)
        run = Run(tmp_path, text=process.communicate()[0])

    assert (process.returncode, run.json["partial"], len(found(run))) == (2, True, 1), run.text
    assert 0 < run.json["events"] < 2400


@pytest.mark.parametrize("words", [("--events", "0"), ("--events", "-1"), ("--minutes", "soon"),
                                   ("--shard", "3/2"), ("--baseline", "missing.xml")])
def test_bad_flags_are_refused(tmp_path, words):
    done = pathproof("explore", "--out", tmp_path / "out", *words)
    assert done.returncode == 2 and words[1] in done.stderr
    assert not (tmp_path / "out").exists()
