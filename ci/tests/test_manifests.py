"""Manifests that extend others, that the wire belies, and daemons with no privilege."""
import os
import pathlib
import subprocess

import pytest

from program import (HAIRPIN, PROGRAM, SOURCE, Run, becomes_readable, command, edited, pathproof,
                     run, write)

# A user with no capabilities, to whom every further namespace is refused.
ORDINARY_USER = ["unshare", "-Ur", "sh", "-c", """cd /proc/sys/user &&
    echo 1 >max_user_namespaces && echo 0 >max_net_namespaces && echo 0 >max_mnt_namespaces &&
    cd "$OLDPWD" && exec unshare --map-user=1000 --map-group=1000 "$@" """, "sh", PROGRAM]
SOME = ["rfc6811/reject", "rfc6811/as-set", "rfc9234/valley-free", "rfc5065/plain",
        "rfc7705/modes/no-prepend-replace-as", "rfc7607/as-path"]


def extending(parts: str, parent: str = "bird2") -> pathlib.Path:
    return write("mine.xml", f'<target format="1" name="mine" extends="{parent}">{parts}</target>')


def run_on_loopback(manifest: pathlib.Path, *words: object) -> Run:
    result: Run = run(*words, "--target", manifest, "--lab", "loopback")
    return result


def failed_rules(result: Run) -> list[str]:
    return [rule["id"] for rule in result.json["requirements"] if rule["standing"] == "failed"]


@pytest.mark.parametrize("target", ["bird2", "bird3", "frr", "gobgp"])
def test_an_ordinary_user_without_namespaces_gets_mininets_outcomes(target: str) -> None:
    out = pathlib.Path("a folder whose name is too long for a socket" + 80 * ".")
    done = command(*ORDINARY_USER, "run", *SOME, "--target", target, "--lab", "loopback",
                   "--jobs", len(SOME), "--out", out)
    result = Run(out, done.returncode, done.stdout + done.stderr)
    assert result.outcomes == run(*SOME, "--target", target, "--lab", "mininet").outcomes
    assert list(result.outcomes.values()).count("pass") >= 4, result.text


def test_a_daemons_folder_goes_with_its_lab() -> None:
    done = command(*ORDINARY_USER, "run", HAIRPIN, "--target",
                   extending('<file name="where">{{dir}}</file>'), "--lab", "loopback")
    assert done.returncode == 0, done.stdout + done.stderr
    where = next(pathlib.Path("pathproof-out").rglob("where")).read_text().strip()
    assert os.path.isabs(where) and not os.path.exists(os.path.dirname(where))


def test_it_goes_even_when_the_run_is_killed() -> None:
    script = 'echo "$1 $PPID" >"$2"; exec sleep 100'
    os.mkfifo("started")
    manifest = extending(f"""<start><arg>sh</arg><arg>-c</arg><arg>{script}</arg><arg>sh</arg>
        <arg>{{{{dir}}}}</arg><arg>{os.path.abspath("started")}</arg></start>""")
    words = [*ORDINARY_USER, "run", HAIRPIN, "--target", manifest, "--lab", "loopback"]
    with subprocess.Popen([str(word) for word in words]) as process:
        where, worker = pathlib.Path("started").read_text().split()
        worker_ended = os.pidfd_open(int(worker))
        assert os.path.isdir(where)
        process.kill()
    assert becomes_readable(worker_ended) and not os.path.exists(os.path.dirname(where))


def test_one_more_line_for_each_neighbour() -> None:
    manifest = extending('<insert at="neighbour">enforce first as off;</insert>')
    assert run_on_loopback(manifest, "aspa/first-as/customer").status != 2
    configuration = next(pathlib.Path("out").rglob("router.conf")).read_text()
    assert configuration.count("enforce first as off;") == configuration.count("protocol bgp") > 1


def test_reports_give_no_credit_for_what_the_template_does() -> None:
    result = run_on_loopback(extending(""), "rfc9234/valley-free")
    assert result.only["outcome"] == "pass"
    standings = {rule["id"]: rule["standing"] for rule in result.json["requirements"]}
    assert standings["rfc9234-3.1-valley-free"] == "not-observed"
    assert "enforce first as on" in (result.out / "index.html").read_text()


def test_markers_can_be_chosen_to_pass_a_filter() -> None:
    strict = '<insert at="import">if net.len > 24 then reject;</insert>'
    lost = run_on_loopback(extending(strict), HAIRPIN, "--timeout", 1)
    assert lost.status == 1 and "<markers>" in lost.text and failed_rules(lost) == []

    chosen = extending(strict + '<markers ipv4="100.128.0.0/16" ipv4-length="24"/>')
    assert run_on_loopback(chosen, HAIRPIN).only["outcome"] == "pass"
    wrong = edited(HAIRPIN, 'as-path="64501 64497"', 'as-path="64501 64499"')
    assert run_on_loopback(chosen, wrong).only["outcome"] == "fail"


def test_a_mismatch_is_said_once() -> None:
    modest = extending("""<features remove="extended-messages"/>
                          <insert at="neighbour">enable extended messages;</insert>""")
    result = run_on_loopback(modest, HAIRPIN, "--repeat", 3)
    assert result.status == 0 and result.text.count("the manifest does not claim it") == 1
    assert all(each["findings"] for each in result.results)

    result = run_on_loopback(extending('<features add="bgpsec"/>'), "rfc8205/4/transit")
    assert set(result.outcomes.values()) == {"fail"} and failed_rules(result) == []
    assert result.text.count("the target does not offer it") == 1


def test_no_rule_is_blamed_for_a_family_that_the_target_does_not_offer() -> None:
    edited(SOURCE / "harness/targets/manifests/reference.mustache",
           "{{#bgpsec_receive_ipv6}} receive-ipv6{{/bgpsec_receive_ipv6}}", "", "half.mustache")
    half = '<file name="speaker.conf" template="half.mustache"/>'

    belied = run_on_loopback(extending(half, "reference"), "rfc8205/4/transit")
    assert list(belied.outcomes.values()) == ["pass", "fail"] and failed_rules(belied) == []
    assert [each["subject"] for each in belied.results[1]["findings"]] == [
        "mine: bgpsec-receive-ipv6"]

    honest = run_on_loopback(extending(half + '<bgpsec receive="ipv4"/>', "reference"),
                             "rfc8205/4/transit")
    assert list(honest.outcomes.values()) == ["pass", "unsupported"]
    assert "needs bgpsec-receive-ipv6" in honest.text and "manifest" not in honest.text


def test_a_target_with_one_switch_for_bgpsec_is_not_asked_for_one_direction() -> None:
    result = run_on_loopback(extending('<bgpsec one-way="false"/>', "reference"),
                             "rfc8205/2/own-direction", "rfc8205/4/transit/ipv4")
    assert list(result.outcomes.values()) == ["unsupported", "pass"]


def test_aspa_over_an_old_rtr_version_is_unsupported() -> None:
    manifest = extending('<rtr version="0"/>')
    linted = pathproof("lint", manifest)
    assert linted.returncode == 0 and "mine.xml:1: warning: RTR version 0" in linted.stderr
    result = run_on_loopback(manifest, HAIRPIN)
    assert result.only["outcome"] == "unsupported" and "RTR version 0 has no ASPAs" in result.text


def test_an_unknown_rule_is_refused_with_its_line() -> None:
    manifest = extending('\n<template-keeps requirement="no-such-rule">So</template-keeps>')
    for done in pathproof("lint", manifest), pathproof("run", HAIRPIN, "--target", manifest):
        assert done.returncode == 2 and "mine.xml:2:" in done.stderr
