"""Files as people save and type them."""
import pathlib
import re

import pytest

from program import HAIRPIN, MIGRATION, PROGRAM, edited, pathproof, run, succeed, write

TITLE = "Café ± crème"
SCENARIO = re.sub("<title>.*</title>", f"<title>{TITLE}</title>", HAIRPIN.read_text())
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="s.xsd"'


def saved(name, text, encoding, declared):
    text = text.replace('encoding="UTF-8"', f'encoding="{declared}"').replace("\n", "\r\n")
    path = write(pathlib.Path("mes scénarios") / name, "")
    path.write_bytes(text.encode(encoding))
    return path


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reference")
    return run(write(folder / "s.xml", SCENARIO), out=folder)


@pytest.mark.parametrize("encoding, declared", [
    ("utf-8-sig", "UTF-8"), ("utf-16", "UTF-16"), ("utf-16-be", "UTF-16"), ("utf-16", "UTF-8"),
    ("latin-1", "ISO-8859-1"), ("cp1252", "windows-1252"), ("cp1252", "UTF-8")])
def test_every_kind_of_file_is_read_in_any_encoding(reference, encoding, declared):
    head = '<?xml version="1.0" encoding="UTF-8"?>\n<!-- é -->\n'
    scenario = saved("s.xml", SCENARIO, encoding, declared)
    assert run(scenario, out="résultats 1").verdicts == reference.verdicts
    assert reference.only["title"] == TITLE

    baseline = saved("b.xml", head + '<baseline format="1" target="builtin">\n<known check="2" '
                     'scenario="aspa/leak/hairpin" under-test="verifier" reason="déjà vu"/>'
                     "</baseline>", encoding, declared)
    known = run(edited(HAIRPIN, ' reject="aspa-invalid"', ""), "--baseline", baseline)
    assert (known.status, known.only["checks"][1]["known"]) == (0, "déjà vu")

    manifest = saved("m.xml", head + '<target format="1" name="m" labs="loopback">\n'
                     '<features>ASPA</features><rtr version="2"/><version is="é1"/>'
                     "<start><arg>false</arg></start></target>", encoding, declared)
    assert run(scenario, "--target", manifest).json["target"]["version"] == "é1"

    rpki = saved("r.json", '{"metadata": {"by": "é"},\n'
                 '"aspas": [{"customer_asid": 1, "providers": [2]}]}', encoding, declared)
    assert succeed(PROGRAM, "aspa", 2, 1, "--from", "customer", "--rpki", rpki).startswith("valid")


@pytest.mark.parametrize("old, new", [
    (r"\b(645\d\d)", r"AS\1"),
    (r"\b(645\d\d)", r"0.\1"),
    ('"64500 64501"', '"64501,64500"'),
    ('"64497 64500 64496"', '"64497, 64500,\n\t64496"'),
    (r'(as|prefix|from|to|name|id|leaks)="([^"]*)"', r'\1=" \2 "'),
    ('"(true|aspa-invalid)"', lambda found: found[0].upper()),
    (TITLE, f"<![CDATA[{TITLE}]]>"),
    ("crème", "<!-- a remark -->cr&#232;me"),
    ("<scenario ", f'<scenario xmlns="urn:example" {XSI} '),
    ('"', "'"),
])
def test_another_spelling_gives_the_same_result(reference, old, new):
    text = re.sub(old, new, SCENARIO)
    assert text != SCENARIO
    assert run(write("s.xml", text)).verdicts == reference.verdicts


def test_addresses_may_be_in_any_letter_case():
    def verdicts(prefix):
        return run(write("s.xml", SCENARIO.replace("203.0.113.0/24", prefix))).verdicts
    assert verdicts("2001:DB8:0:Ab::/64") == verdicts("2001:db8:0:ab::/64")


def test_the_other_kinds_of_file_may_be_spelt_freely_too():
    manifest = write("m.xml", f"""<p:target xmlns:p="urn:example" {XSI} format=" 1 " name=" m "
        labs="LOOPBACK, Mininet"><p:features><![CDATA[Aspa,origin]]> <!-- no roles --></p:features>
      <p:rtr version=" 2"/><p:verdicts effect=" ASPA"/>
      <p:start><p:arg> false </p:arg></p:start></p:target>""")
    assert [each["kind"] for each in run(HAIRPIN, "--target", manifest).only["findings"]] == [
        "crash"]

    baseline = write("b.xml", f"""<baseline xmlns="urn:example" {XSI} format="1" target=" builtin ">
      <known scenario=" aspa/leak/hairpin " under-test="verifier " finding="SESSION" reason="r"/>
      </baseline>""")
    reset = edited(HAIRPIN, "</steps>", f'<send from="leaker" to="verifier">{19 * "00"}</send>'
                   "</steps>")
    result = run(reset, "--baseline", baseline)
    assert [(each["kind"], each["known"]) for each in result.only["findings"]] == [("session", "r")]

    rpki = write("r.json", """{"aspas": [ // a remark
      {"customer_asid": " as1.10 ", "providers": ["AS2"], "afi": "IPv4"}]}""")
    assert succeed(PROGRAM, "aspa", "2,65546", "--from", "Customer",
                   "--rpki", rpki).startswith("valid")


@pytest.mark.parametrize("name, text, cause", [
    ("m.xml", '<target format="1" name="m"><start><arg>x</arg></start>\n<file name="a">1</file>'
     '<file name="a">2</file></target>', "another file has this name"),
    ("m.xml", '<target format="1" name="m"><start><arg>x</arg></start>\n<features>RTR</features>'
     "</target>", "cannot be claimed"),
    ("m.xml", '<target format="1" name="m"><start><arg>x</arg></start>\n<version is="1">'
     "<arg>x</arg></version></target>", "<version> has 'is', or"),
    ("m.xml", '<target format="1" name="m"\nlabs="mininet"><external cache="127.0.0.1"/></target>',
     "external lab"),
    ("b.xml", '<baseline format="1" target="m"><unsupported scenario="s" under-test="t"/>\n'
     '<unsupported scenario="s" under-test="t"/></baseline>', "listed twice"),
    ("b.xml", '<baseline format="1" target="m">\n<knwon/></baseline>', "did you mean 'known'"),
    ("f.xml", '<fragment format="1">\n<anounce/></fragment>', "did you mean 'announce'"),
])
def test_lint_reads_every_kind_of_file_in_a_folder(name, text, cause):
    write("folder/s.xml", SCENARIO)
    write(f"folder/{name}", text)
    refusal = pathproof("lint", "folder")
    assert refusal.returncode == 2
    assert re.match(rf"folder/{name}:2:\d+: error: .*{cause}.*\n.*\n +\^", refusal.stderr)


def test_a_baseline_entry_for_no_scenario_gets_a_warning():
    baseline = write("b.xml", """<baseline format="1" target="builtin">
      <unsupported scenario="aspa/leak/hairpn" under-test="verifier"/>
      <unsupported scenario="aspa/leak/hairpin" under-test="verifier"/></baseline>""")
    [warning] = pathproof("run", MIGRATION, "--baseline", baseline).stderr.splitlines()
    assert re.match(r"b.xml:2: warning: .* did you mean 'aspa/leak/hairpin \(verifier\)'", warning)


def test_a_folder_with_no_scenario_is_not_passed_over():
    refusal = pathproof("run", HAIRPIN, write("folder/s.xml.txt", SCENARIO).parent)
    assert refusal.returncode == 2 and "no scenario in this folder" in refusal.stderr


def test_bad_input_stops_the_run_before_it_starts():
    refusal = pathproof("run", MIGRATION, edited(HAIRPIN, "203.0.113.0/24", "203.0.113.1/24"))
    assert refusal.returncode == 2
    assert re.match(r"edited.xml:25:37: error: .*\n.*\n +\^", refusal.stderr)
    assert not pathlib.Path("pathproof-out").exists()


def test_two_scenarios_cannot_share_an_id():
    refusal = pathproof("lint", write("a.xml", SCENARIO), write("b.xml", SCENARIO))
    assert refusal.returncode == 2 and "a.xml" in refusal.stderr and "b.xml" in refusal.stderr


def test_a_template_with_a_misspelt_name_is_refused():
    write("t.mustache", "\n{{#neighbors}}{{/neighbors}}")
    refusal = pathproof("lint", write("m.xml", '<target format="1" name="m"><file name="c" '
                        'template="t.mustache"/><start><arg>x</arg></start></target>'))
    assert "t.mustache:2:1" in refusal.stderr and "did you mean 'neighbours'" in refusal.stderr


def test_the_errors_of_a_template_are_capped_as_those_of_any_file():
    write("t.mustache", 300 * "{{wrong}}\n")
    refusal = pathproof("lint", write("m.xml", '<target format="1" name="m"><file name="c" '
                        'template="t.mustache"/><start><arg>x</arg></start></target>'))
    assert refusal.stderr.count("error: templates have no") == 200
    assert "too many errors" in refusal.stderr


def test_the_cause_of_a_wrong_version_is_not_cut_off():
    cause = "error while loading shared libraries: libyang.so.3"
    program = write("bird", f"#!/bin/sh\necho a warning\necho {40 * '/long/path'}: {cause}")
    program.chmod(0o755)
    assert cause in pathproof("run", "--target", "bird2", "--target-path", program).stderr


def test_a_misspelt_defect_gets_the_nearest_name():
    refusal = pathproof("run", HAIRPIN, "--defect", "key-by-sky-alone")
    assert refusal.returncode == 2 and "did you mean 'key-by-ski-alone'" in refusal.stderr


def test_the_starter_passes_and_overwrites_nothing():
    succeed(PROGRAM, "new", "first.xml")
    assert run("first.xml").status == 0
    assert pathproof("new", "first.xml").returncode == 2
