"""Every kind of check can fail, and a baseline hides only what it lists."""
import pathlib

import pytest

from program import HAIRPIN, MIGRATION, SOURCE, edited, pathproof, run, write

ROUTE = 'from="verifier" to="upstream" prefix="198.51.100.0/24"'
HEARD = 'at="verifier" from="leaker" prefix="203.0.113.0/24"'


def test_a_wrong_pcount_fails_and_explains_itself():
    result = run(edited(MIGRATION, "64500*0", "64500"))
    assert (result.status, result.only["outcome"]) == (1, "fail")
    assert [check["outcome"] for check in result.only["checks"]] == 3 * ["pass"] + ["fail", "pass"]
    for words in ("edited.xml:33", "expected  64510 64500 64499", "observed  64510 64500*0 64499",
                  "wire.pcapng, frame", "pathproof run edited.xml --seed 1"):
        assert words in result.text


@pytest.mark.parametrize("check", [
    f"<expect-none {ROUTE}/>",
    f'<expect-verdict {HEARD} aspa="valid"/>',
    f'<expect-verdict {HEARD} origin="valid"/>',
    f'<expect-verdict {HEARD} bgpsec="not-valid"/>',
    f"<expect-best {HEARD}/>",
    '<expect-verdict at="verifier" from="leaker" prefix="192.0.2.0/24" aspa="invalid"/>',
    '<expect from="verifier" to="upstream" prefix="203.0.113.0/24"/>',
    '<expect-withdrawn from="verifier" to="upstream" prefix="192.0.2.0/24"/>',
    f'<expect {ROUTE} as-path="64501"/>',
    f'<expect {ROUTE} length="3"/>',
    f'<expect {ROUTE} signatures="absent"/>',
    f'<expect {ROUTE} signatures="not-valid"/>',
    f'<expect {ROUTE} algorithms="1 2"/>',
    f'<expect {ROUTE} otc="64501"/>',
    f'<expect {ROUTE} unchanged-from="leaker"/>',
    f'<expect {ROUTE}><signature signer="64501" target="64500"/></expect>',
    f'<expect {ROUTE}><has-attribute type="4"/></expect>',
    f'<expect {ROUTE}><lacks-attribute type="1"/></expect>',
    '<expect-open from="verifier" to="upstream" as="64500"/>',
    '<expect-open from="verifier" to="upstream" lacks="bgpsec-send-ipv4"/>',
    '<expect-open from="verifier" to="upstream" has="role-peer"/>',
    '<expect-rtr at="verifier" version="1"/>',
    '<expect-notification from="verifier" to="upstream"/>',
    '<expect-session at="verifier" with="upstream" state="down"/>',
    '<expect-rtr at="verifier" error="any"/>',
    '<expect-rtr at="verifier" dropped="true"/>',
    f'<either><expect-none {ROUTE}/><expect {ROUTE} length="9"/></either>',
])
def test_a_false_expectation_fails(check):
    result = run(edited(HAIRPIN, "</steps>", check + "</steps>"))
    assert result.status == 1, result.text
    assert [each["outcome"] for each in result.only["checks"]] == 3 * ["pass"] + ["fail"]


def test_an_absence_on_a_dead_session_is_no_pass():
    result = run(edited(HAIRPIN, "</steps>", '<session-down between="verifier upstream"/>'
                        f"<expect-none {ROUTE}/></steps>"))
    assert result.only["checks"][-1]["outcome"] == "fail"


@pytest.mark.parametrize("code, subcode, outcome", [(6, 2, "pass"), (3, 2, "fail"), (6, 1, "fail")])
def test_a_notification_must_have_the_expected_codes(code, subcode, outcome):
    result = run(edited(HAIRPIN, "</steps>", '<session-down between="verifier upstream"/>'
                        f'<expect-notification from="upstream" to="verifier" code="{code}" '
                        f'subcode="{subcode}"/></steps>'))
    assert result.only["checks"][-1]["outcome"] == outcome


def test_a_broken_should_is_a_warning_unless_strict():
    file = edited(HAIRPIN, "</steps>",
                  f'<expect-none {ROUTE} requirement="rfc7705-3.3-loop"/></steps>')
    lenient = run(file)
    assert (lenient.status, lenient.only["checks"][-1]["outcome"]) == (0, "warning")
    assert run(file, "--strict").status == 1


def test_a_failing_case_of_a_sweep_is_a_scenario_of_its_own():
    defect = ["--defect", "up-ramp-one-too-long"]
    sweep = run("aspa/sweep", *defect)
    case = next(check["reproducer"] for each in sweep.results for check in each["checks"]
                if check["reproducer"])
    assert run(write("case.xml", case)).status == 0
    assert run("case.xml", *defect).status == 1


def test_testing_nothing_is_no_success():
    assert pathproof("run", "no/such/scenario").returncode == 2
    assert run("rfc8205/4/originate", "--target", "bird2").status == 2


def test_a_baseline_lists_failures_down_to_the_check():
    edited(MIGRATION, "64500*0", "64500", "s.xml")
    assert run("s.xml", "--write-baseline", "known.xml").status == 1
    edited("known.xml", "not yet explained", "ticket 7", "known.xml")
    known = run("s.xml", "--baseline", "known.xml")
    assert (known.status, known.only["outcome"]) == (0, "fail")
    assert known.only["checks"][3]["known"] == "ticket 7"

    run("s.xml", "--write-baseline", "known.xml")
    assert "ticket 7" in pathlib.Path("known.xml").read_text()

    edited("s.xml", 'bgpsec="valid"', 'bgpsec="not-valid"', "worse.xml")
    assert run("worse.xml", "--baseline", "known.xml").status == 1

    mended = run(MIGRATION, "--baseline", "known.xml")
    assert mended.status == 0 and "now passes" in mended.text
    assert run(MIGRATION, "--baseline", "known.xml", "--strict").status == 1


def test_a_scenario_that_turns_unsupported_is_flagged():
    baseline = write("known.xml", '<baseline format="1" target="bird2"/>')
    result = run(HAIRPIN, MIGRATION, "--target", "bird2", "--baseline", baseline)
    assert result.status == 0 and "has turned unsupported" in result.text


def test_files_of_format_1_still_open():
    stored = SOURCE / "ci/tests/data/format-1"
    assert run(stored / "scenario.xml", "--baseline", stored / "baseline.xml").status == 0
    assert pathproof("report", stored / "run", "--out", "again").returncode == 1
    page = pathlib.Path("again/index.html").read_text()
    assert "64510 64500*0 64499" in page and "message in frame" in page
