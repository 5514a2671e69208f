"""A verdict says what the wire showed: who is blamed, for what, and after how long a watch."""
import json

import pytest

from program import HAIRPIN, SOURCE, TESTS, Run, edited, pathproof, run, write

CASES = TESTS / "data/cases"


def standings(result):
    return {each["id"]: each["standing"] for each in result.json["requirements"]}


def verdicts(result):
    return {each["name"]: each["verdict"] for each in result.json["specifications"]}


def test_a_check_is_as_grave_as_its_strictest_rule():
    result = run(CASES / "should-before-must.xml")
    assert (result.status, result.only["outcome"]) == (1, "fail")
    assert standings(result)["rfc7705-3.3-global-to-others"] == "failed"
    assert verdicts(result)["RFC 7705"] == "fails"


def test_a_check_that_cannot_fail_is_a_warning():
    file = CASES / "mistyped-prefix.xml"
    lint = pathproof("lint", file)
    assert lint.returncode == 0
    assert "mistyped-prefix.xml:12: warning" in lint.stderr and "203.0.131.0/24" in lint.stderr
    assert pathproof("lint", "--strict", file).returncode == 1

    result = run(file)
    assert (result.status, result.only["checks"][0]["outcome"]) == (0, "warning")
    assert "has offered 203.0.131.0/24" in result.text
    assert run(file, "--strict").status == 1


def test_the_suite_has_no_such_check():
    assert pathproof("lint", "--strict", SOURCE / "scenarios").returncode == 0


def test_markers_grow_in_step_with_the_neighbours():
    def capture_size(file):
        result = run(file)
        assert result.status == 0, result.text
        return (result.evidence() / "wire.pcapng").stat().st_size

    lines = (CASES / "many-customers.txt").read_text().splitlines(keepends=True)
    write("many-customers.txt", "".join(lines[:len(lines) // 10]))
    tenth = write("tenth.xml", (CASES / "many-customers.xml").read_text())
    assert capture_size(CASES / "many-customers.xml") < 20 * capture_size(tenth)


@pytest.mark.waits
def test_a_router_may_hold_a_flapping_session_idle():
    result = run(CASES / "repeated-flaps.xml", "--target", "openbgpd")
    assert (result.status, result.only["outcome"]) == (0, "pass"), result.text


def test_the_whole_suite_gives_each_specification_a_verdict(whole_suite):
    assert set(verdicts(whole_suite).values()) == {"conforms"}
    assert set(standings(whole_suite).values()) == {"passed", "untestable"}


def test_a_part_of_the_suite_shows_no_conformance():
    result = run("rfc6811/as-set")
    assert set(verdicts(result).values()) == {"incomplete", "not-run"}


def test_a_reset_is_blamed_on_the_rule_against_it_and_on_no_other():
    result = run("rfc8205/5/malformed/loop", "--defect", "error-resets-session")
    assert result.status == 1
    seen = standings(result)
    assert [rule for rule in seen if seen[rule] == "failed"] == ["rfc8205-5.2-treat-as-withdraw"]
    assert seen["rfc8205-5.2-check-8"] == "not-observed"


def bird_with(in_template="", in_manifest=""):
    manifests = SOURCE / "harness/targets/manifests"
    write("bird.mustache", (manifests / "bird.mustache").read_text() + in_template)
    return edited(manifests / "bird2.xml", "</target>", in_manifest + "</target>").resolve()


def broken_bird(condition):
    """BIRD, with a configuration that it refuses wherever the template's condition holds."""
    return bird_with("{{#%s}}nonsense;{{/%s}}" % (condition, condition))


@pytest.mark.parametrize("flags", [[], ["--strict"]])
def test_a_target_that_never_starts_ends_the_run_whatever_the_baseline_says(flags):
    baseline = write("known.xml", """<baseline format="1" target="bird2">
      <known scenario="rfc6811/as-set" under-test="target" finding="crash" reason="r"/>
      </baseline>""")
    result = run("--target", broken_bird("neighbours"), "--baseline", baseline, *flags,
                 "--write-baseline", "new.xml")
    assert result.status == 2
    assert result.text.count("did not start") == 1 and "router.conf:" in result.text
    assert "FAIL" not in result.text and not (result.out.parent / "new.xml").exists()
    assert 0 < list(result.outcomes.values()).count("error") < 20
    assert not {"passed", "failed"} & set(standings(result).values())
    assert pathproof("report", result.out, "--out", "again").returncode == 2


def test_a_refused_configuration_fails_its_scenario_and_breaks_no_rule():
    result = run("aspa/leak", "rfc6811/as-set", "--target", broken_bird("reject_aspa"), "-j1")
    assert result.status == 1
    assert result.outcomes["aspa/leak/hairpin", "verifier"] == "fail"
    assert result.outcomes["rfc6811/as-set", "target"] == "pass"
    assert "failed" not in standings(result).values()


def test_reports_show_what_the_template_changes_and_keeps():
    target = bird_with(in_manifest="""<setting name="some knob on">It is off by default.</setting>
      <template-keeps requirement="rfc6811-2-origin-as">A filter does it.</template-keeps>""")
    result = run("rfc6811/as-set", "--target", target)
    assert (result.status, standings(result)["rfc6811-2-origin-as"]) == (0, "not-observed")
    for page in ("index.html", "summary.md"):
        text = (result.out / page).read_text()
        assert "some knob on" in text and "A filter does it." in text


def test_results_of_the_first_release_get_standings():
    stored = json.loads((TESTS / "data/format-1/run/results.json").read_text())
    checks = stored["scenarios"][0]["checks"]
    rules = ["rfc8205-4.2-segment-as", "rfc8205-4.1-one-prefix", "rfc8205-4.1-mp-reach"]
    checks[:] = [dict(checks[0], on_target=True, requirements=[rule], outcome=outcome,
                      observed=observed)
                 for rule, outcome, observed in zip(rules, ["pass", "fail", "fail"],
                                                    ["so", "otherwise", "not observed: a crash"])]
    write("old/results.json", json.dumps(stored))
    assert pathproof("report", "old", "--out", "again").returncode == 1
    seen = standings(Run("again"))
    assert [seen[rule] for rule in rules] == ["passed", "failed", "not-observed"]


def test_the_lag_can_be_set_and_a_silence_names_it():
    file = edited(HAIRPIN, "</steps>",
                  '<expect from="verifier" to="upstream" prefix="203.0.113.0/24"/></steps>')
    result = run(file, "--lag-ms", 123)
    assert result.json["lag_ms"] == 123
    assert "123 ms" in result.text and "--lag-ms 123" in result.only["repeat"]
