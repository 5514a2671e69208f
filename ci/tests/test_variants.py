"""Variants: which are run, how a failing one is explained, and what a baseline says of them."""
import shlex

from program import HAIRPIN, MIGRATION, Run, edited, pathproof, run, write

SIGNED = "rfc8206/5.4/migrating-outbound"
SHORT = ["--defect", "needs-extended-length"]


def ids(result):
    return [each["id"] for each in result.results]


def failures(result):
    return [each for each in result.results if each["outcome"] == "fail"]


def test_a_file_is_varied_only_when_asked():
    assert ids(run(HAIRPIN)) == ["aspa/leak/hairpin"]
    varied = run(HAIRPIN, "--vary")
    assert varied.status == 0, varied.text
    assert ids(varied) == ["aspa/leak/hairpin", "aspa/leak/hairpin+1", "aspa/leak/hairpin+2"]


def test_the_seed_deals_the_changes():
    def dealt(*words):
        return [each["variant"]["changes"] for each in run(HAIRPIN, "--vary", *words).results[1:]]
    assert dealt("--seed", 7) == dealt("--seed", 7) != dealt("--seed", 8)
    assert not any("ases" in change for each in dealt("--fixed", "numbers") for change in each)


def test_the_change_that_matters_is_named_and_can_be_run_alone():
    result = run(MIGRATION, "--vary", *SHORT)
    [failed] = failures(result)
    assert result.status == 1 and failed["variant"]["cause"] == ["short-length"]
    assert "the change that matters is short-length" in result.text
    assert "failed" not in {each["standing"] for each in result.json["requirements"]}

    for command, name in ((failed["repeat"], failed["id"]),
                          (failed["variant"]["repeat"], SIGNED + "+short-length")):
        again = run(*shlex.split(command)[2:]).only
        assert (again["id"], again["outcome"]) == (name, "fail")


def test_a_failure_with_other_numbers_breaks_the_rule():
    result = run("rfc9234/otc/ingress/from-peer+high-ases+split-writes",
                 "rfc9234/otc/egress+high-ases", "--defect", "otc-loses-top-bit")
    assert {tuple(each["variant"]["cause"]) for each in failures(result)} == {("high-ases",)}
    assert "failed" in {each["standing"] for each in result.json["requirements"]}


def test_failed_runs_the_same_variant_again():
    first = run(edited(MIGRATION, SIGNED, "mine"), "--vary", "--seed", 5, *SHORT, out="first")
    again = run("--failed", "first", *SHORT).only
    assert again["variant"] == failures(first)[0]["variant"]


def test_a_baseline_lists_a_variant_by_its_cause_for_any_seed():
    run(SIGNED, "--vary", *SHORT, "--write-baseline", "known.xml")
    assert f'scenario="{SIGNED}+short-length"' in open("known.xml").read()
    for seed in (2, 3):
        result = run(SIGNED, "--vary", *SHORT, "--baseline", "known.xml", "--strict",
                     "--seed", seed)
        assert result.status == 0, result.text

    run(SIGNED, "--vary", "--write-baseline", "known.xml")
    assert "<known" not in open("known.xml").read()


def test_what_is_known_of_a_scenario_is_known_of_its_variants():
    wrong = edited(MIGRATION, '"64510 64500*0 64499"', '"64510 64499"')
    run(wrong, "--write-baseline", "known.xml")
    result = run(wrong, "--vary", "--baseline", "known.xml", "--strict")
    assert result.status == 0, result.text
    assert [each["variant"]["fails_as_plain"] for each in result.results[1:]] == [True, True]


def test_a_variant_does_not_turn_an_older_baseline_red():
    older = write("older.xml", '<baseline format="1" target="builtin"/>')
    assert run(SIGNED, "--vary", *SHORT, "--baseline", older).status == 0
    assert "newer than the baseline" in failures(Run("out"))[0]["flags"][0]
    assert run(SIGNED, "--vary", *SHORT, "--baseline", older, "--strict").status == 1


def test_a_change_that_is_unknown_or_fixed_is_refused():
    unknown = pathproof("run", f"{HAIRPIN}+high-asses")
    assert unknown.returncode == 2 and "high-ases" in unknown.stderr
    fixed = edited(HAIRPIN, 'format="1"', 'format="1" fixed="numbers"')
    refusal = pathproof("run", f"{fixed}+high-ases")
    assert refusal.returncode == 2 and "has no variant +high-ases" in refusal.stderr


def test_a_manifest_can_fix_a_change_or_lack_its_feature():
    manifest = write("mine.xml", """<target format="1" name="mine" extends="reference">
        <features remove="dials"/> <fixed changes="numbers">Its filters drop them.</fixed>
        </target>""")
    result = run(HAIRPIN, "--vary", "--target", manifest)
    changes = {change for each in result.results[1:] for change in each["variant"]["changes"]}
    assert result.status == 0 and "other-family" in changes
    assert not changes & {"target-dials", "high-ases", "mixed-ases"}
    assert "Its filters drop them." in result.json["settings"].values()
