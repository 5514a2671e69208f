"""The reports, as a browser and a CI system read them."""
import base64
import copy
import json
import os
import pathlib
import re
import shutil
from xml.etree import ElementTree

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

from program import (HAIRPIN, MIGRATION, PROGRAM, SOURCE, TESTS, command, edited, pathproof, run,
                     succeed, write)

SELECTION = ["rfc8206/5.4", "rfc8206/before-during-after", "aspa/leak/hairpin"]
SCREENS = [(1280, 800), (390, 844)]


@pytest.fixture(scope="module")
def browser():
    options = webdriver.ChromeOptions()
    for flag in ("--headless", "--no-sandbox", "--disable-dev-shm-usage", "--window-size=1300,900",
                 "--host-resolver-rules=MAP * ~NOTFOUND"):
        options.add_argument(flag)
    with webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options) as chrome:
        yield chrome


@pytest.fixture(scope="module")
def failing(tmp_path_factory):
    return run(*SELECTION, "--defect", "outbound-pcount-one", out=tmp_path_factory.mktemp("bad"))


@pytest.fixture(scope="module")
def huge(tmp_path_factory, failing):
    """The report of 1,000 results, which break every rule between them."""
    stored = copy.deepcopy(failing.json)
    failure = next(each for each in stored["scenarios"] if "migrating-outbound" in each["id"])
    [broken] = [check for check in failure["checks"] if check["outcome"] == "fail"]
    rules = [rule["id"] for rule in stored["requirements"] if rule["standing"] != "untestable"]
    stored["scenarios"] = [
        {**failure, "id": f"many/{number:04}", "evidence": "none",
         "checks": [{**broken, "rules": {rules[number % len(rules)]: "broken"}}]}
        for number in range(999)] + [failure]
    stored["settings"] = {f"setting {number}": "Without it, the router would not do what the "
                          "scenarios need of it." for number in range(12)}

    folder = tmp_path_factory.mktemp("huge")
    write(folder / "in/results.json", json.dumps(stored))
    shutil.copytree(failing.evidence(failure), folder / "in" / failure["evidence"])
    assert pathproof("report", folder / "in", "--out", folder / "out").returncode == 1
    return folder / "out"


def visit(browser, folder, fragment="", screen=SCREENS[0], scheme="light"):
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
        "width": screen[0], "height": screen[1], "deviceScaleFactor": 1, "mobile": False})
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {
        "features": [{"name": "prefers-color-scheme", "value": scheme}]})
    browser.get("about:blank")
    browser.get((pathlib.Path(folder).resolve() / "index.html").as_uri() + fragment)


def first_screen(browser):
    """The text that can be read without scrolling."""
    return browser.execute_script("""
        const walker = document.createTreeWalker(document.querySelector("main"), 4);
        const range = document.createRange();
        let text = "";
        for (let node; (node = walker.nextNode()); ) {
          range.selectNode(node);
          if (!node.parentNode.checkVisibility()) continue;
          if (range.getBoundingClientRect().top > innerHeight) break;
          if (range.getBoundingClientRect().bottom <= innerHeight) text += node.data;
        }
        return text.replace(/\\s+/g, " ");""")


def overflow(browser):
    return browser.execute_script("const page = document.documentElement;"
                                  "return page.scrollWidth - page.clientWidth")


def texts(parent, selector):
    return [each.get_attribute("textContent")
            for each in parent.find_elements(By.CSS_SELECTOR, selector)]


def shown(browser, selector):
    return [each for each in browser.find_elements(By.CSS_SELECTOR, selector)
            if each.is_displayed()]


def test_a_failure_can_be_found_and_followed_to_its_message_by_keyboard(browser, failing):
    visit(browser, failing.out)
    assert len(shown(browser, ".scenario")) == len(failing.results)

    browser.find_element(By.ID, "state").send_keys("fail")
    assert len(shown(browser, ".scenario")) == list(failing.outcomes.values()).count("fail") > 1
    browser.find_element(By.ID, "search").send_keys("5.4/migrating-outbound")
    [scenario] = shown(browser, ".scenario")
    if scenario.get_attribute("open") is None:
        scenario.find_element(By.TAG_NAME, "summary").send_keys(Keys.ENTER)
    assert "64510 64500*0 64499" in scenario.text and shown(scenario, "svg")

    shown(scenario, ".failure .to-message")[0].send_keys(Keys.ENTER)
    [message] = shown(scenario, ".sequence details[open]")
    assert "64510 64500 64499" in message.find_element(By.TAG_NAME, "pre").text

    assert browser.execute_script("return performance.getEntriesByType('resource')") == []
    assert [line for line in browser.get_log("browser") if line["level"] == "SEVERE"] == []


def test_text_stays_text(browser):
    text = '<img src=x onerror="document.title=1"> ]]> | [a](b) *c*'
    file = edited(HAIRPIN, "A multihomed", text.replace("<", "&lt;").replace(">", "&gt;"))
    result = run(edited(file, ' reject="aspa-invalid"', ""))
    visit(browser, result.out)
    assert text in browser.find_element(By.CLASS_NAME, "title").text
    assert browser.find_elements(By.TAG_NAME, "img") == []

    ElementTree.parse(result.out / "junit.xml")
    summary = (result.out / "summary.md").read_text()
    assert "aspa/leak/hairpin" in summary.replace("\\", "")
    assert "<img" not in summary.replace("\\<", "") and "[a](b)" not in summary


def test_junit_counts_agree_with_the_results(failing):
    root = ElementTree.parse(failing.out / "junit.xml").getroot()
    failed = list(failing.outcomes.values()).count("fail")
    assert len(root.findall("testsuite/testcase")) == int(root.get("tests")) == len(failing.results)
    assert len(root.findall(".//failure")) == int(root.get("failures")) == failed


def test_unsupported_is_skipped_and_never_passed(browser):
    result = run(HAIRPIN, "rfc8205/4/originate", "--target", "bird2")
    assert sorted(result.outcomes.values()) == ["pass", "unsupported", "unsupported"]
    assert len(ElementTree.parse(result.out / "junit.xml").findall(".//skipped")) == 2
    visit(browser, result.out)
    assert "BGPsec, RFC 8205: not implemented" in first_screen(browser)
    assert "enforce first as on" in first_screen(browser) and "enforce first as on" in result.text
    assert shown(browser, ".conforms") == []

    browser.find_element(By.PARTIAL_LINK_TEXT, "BGPsec, RFC 8205").send_keys(Keys.ENTER)
    assert shown(browser, 'tr[id^="rfc8205"][data-state="pass"]') == []
    assert shown(browser, 'tr[id^="rfc8205"][data-state="unsupported"]')


def test_variants_fold_under_their_scenario_and_only_a_failing_one_is_told_in_full(browser):
    result = run("rfc8206/5.4/migrating-outbound", "--vary", "--defect", "needs-extended-length")
    visit(browser, result.out)
    [scenario] = shown(browser, '.scenario[data-state="fail"]')
    assert len(result.results) == 3 and len(shown(scenario, ".variant")) == 2
    [told] = shown(scenario, ".variant:has(.check)")
    assert "the change that matters is short-length" in told.text
    assert "it fails with short-length" in first_screen(browser)


@pytest.mark.parametrize("screen", SCREENS)
def test_the_first_screen_the_console_and_the_summary_give_the_same_verdict(browser, failing,
                                                                            screen):
    visit(browser, failing.out, screen=screen)
    date = json.loads((failing.out / "run.json").read_text())["date"]
    last_lines = failing.text.rsplit("\n\n", 1)[1]
    for text in (first_screen(browser), last_lines, (failing.out / "summary.md").read_text()):
        for words in ("outbound-pcount-one", date, "not the whole suite",
                      "AS migration, RFC 8206: fails", "BGPsec, RFC 8205: incomplete"):
            assert words in text
        assert "sign from the new AS to the old with pCount 0" in text
    assert "Route reflection" not in first_screen(browser) + last_lines
    assert re.fullmatch(r"\d{4}-\d\d-\d\d \d\d:\d\d UTC", date)
    assert date[:10] not in (failing.out / "results.json").read_text()

    browser.execute_script("document.querySelectorAll('details').forEach((it) => it.open = true)")
    assert overflow(browser) == 0


def test_only_the_whole_suite_is_green(browser):
    part = run("rfc1997")
    assert {"name": "RFC 1997", "verdict": "conforms"} in part.json["specifications"]
    assert "Communities, RFC 1997: no fault so far" in part.text
    visit(browser, part.out)
    assert "no fault so far" in first_screen(browser) and texts(browser, ".conforms") == []

    write("whole/results.json", json.dumps({**part.json, "whole_suite": True}))
    assert "Communities, RFC 1997: conforms" in pathproof("report", "whole", "--out", "w").stdout


def test_a_cause_leads_to_a_failure_that_starts_with_its_rule_and_picture(browser, failing):
    visit(browser, failing.out)
    shown(browser, ".causes a")[0].send_keys(Keys.ENTER)
    [scenario] = shown(browser, ".scenario[open]")
    assert browser.switch_to.active_element.text.split()[1] == "rfc8206/5.4/migrating-outbound"
    assert scenario.find_element(By.CLASS_NAME, "body").text.startswith("RFC 8206 §5.1 (MUST)")

    expected, observed = shown(scenario, ".failure .chain svg")
    assert expected.rect["y"] < observed.rect["y"]
    assert texts(expected, ".pcount-zero text") == ["64500", "pCount 0"]
    assert texts(observed, ".wrong text") == ["64500", "pCount 1"]
    assert "by PE-1" in texts(observed, "text")

    steps = shown(scenario, ".steps > li")
    assert steps[0].text == "announce 203.0.113.0/24, CE-2 → PE-2"
    assert texts(scenario, ".way-text") == ["CE-2 → PE-2 → PE-1 → CE-1"]
    assert len(texts(scenario, ".link.way")) == 3 and len(texts(scenario, ".link.blamed")) == 1
    steps[2].find_element(By.TAG_NAME, "summary").send_keys(Keys.ENTER)
    assert texts(scenario, ".way-text") == ["CE-2 → PE-2 → ISP"]
    assert len(texts(scenario, ".link.way")) == 2 and texts(scenario, ".link.blamed") == []


def test_a_migration_is_shown_before_during_and_after(browser, failing):
    visit(browser, failing.out)
    stages = shown(browser, "#migration .migration > section")
    assert [texts(stage, "h3") for stage in stages] == [["Before"], ["During"], ["After"]]
    assert len({stage.rect["y"] for stage in stages}) == 1
    assert [texts(stage, ".badge") for stage in stages] == [
        ["pass", "pass"], ["pass", "fail"], ["pass", "pass"]]
    assert [texts(stage, ".target .small") for stage in stages] == [
        ["AS 64510"], ["AS 64500"], ["AS 64500"]]
    assert [texts(stage, ".pcount-zero text:not(.small)") for stage in stages] == [
        [], ["64510", "64500"], []]


def test_a_leak_that_is_stopped_shows_the_one_hop_that_decides(browser, failing):
    visit(browser, failing.out)
    browser.find_element(By.ID, "search").send_keys("leak/hairpin")
    shown(browser, ".scenario > summary")[0].send_keys(Keys.ENTER)
    leak, sound = shown(browser, ".ramps")
    assert texts(leak, ".box") == ["64496", "64500", "64497", "64501"]
    assert texts(leak, ".arrow") == ["✓", "✗", ""] and texts(leak, ".decides") == ["✗"]
    assert texts(sound, ".decides") == []


def test_the_dark_page_is_light_on_dark(browser, failing):
    def brightness(selector, name):
        colour = browser.find_element(By.CSS_SELECTOR, selector).value_of_css_property(name)
        return sum(map(int, re.findall(r"\d+", colour)[:3])) / 3

    visit(browser, failing.out, scheme="dark")
    assert brightness("body", "background-color") < 50 and brightness(".box rect", "fill") < 70
    assert brightness("h1", "color") > 200 and brightness(".box text", "fill") > 200


def test_a_long_report_parses_a_scenario_only_when_it_is_wanted(browser, huge):
    visit(browser, huge, screen=SCREENS[1])
    count = "return document.querySelectorAll(arguments[0]).length"
    assert browser.execute_script(count, ".scenario") == 1000
    assert browser.execute_script(count, ".failure") <= 20
    assert "What is broken" in first_screen(browser) and overflow(browser) == 0

    browser.find_element(By.ID, "search").send_keys("wire.pcapng")
    [last] = browser.find_elements(By.CSS_SELECTOR, ".scenario:not([hidden])")
    assert texts(last, ".failure") == []

    visit(browser, huge, "#s999-c3")
    assert "64510 64500*0 64499" in shown(browser, "#s999 .failure")[0].text


def test_the_conclusions_print_on_two_pages(browser, huge):
    visit(browser, huge)
    letter = base64.b64decode(browser.execute_cdp_cmd("Page.printToPDF", {})["data"])
    assert len(re.findall(rb"/Type /Page\b", letter)) == 2


def test_a_folder_of_the_first_release_gets_the_same_first_screen(browser):
    assert pathproof("report", TESTS / "data/format-1/run", "--out", "old").returncode == 1
    visit(browser, "old")
    for words in ("date not recorded", "It fails 1 scenario.", "a check failed in: A migrated PE"):
        assert words in first_screen(browser)
    assert len(shown(browser, ".network .box")) == 5 and shown(browser, ".failure .hops")


def test_a_story_that_does_not_hold_together_is_refused(failing):
    shutil.copytree(failing.out, "edited")
    file = pathlib.Path("edited", failing.results[0]["evidence"], "story.json")
    story = json.loads(file.read_text())
    story["stages"][0]["links"][0]["upper"] = 99
    file.write_text(json.dumps(story))
    refusal = pathproof("report", "edited", "--out", "again")
    assert refusal.returncode == 2 and "story.json" in refusal.stderr
    assert "a link has no router" in refusal.stderr


def test_two_runs_are_set_side_by_side(browser, failing):
    good = run(*SELECTION)
    changes = pathproof("report", good.out, failing.out, "--out", "both").stdout
    assert "changed: rfc8206/5.4/migrating-outbound" in changes
    assert "changed: aspa" not in changes
    visit(browser, "both")
    assert "outbound-pcount-one" in browser.find_element(By.CLASS_NAME, "matrix").text

    [cell] = shown(browser, ".headline .cell.fails")
    cell.send_keys(Keys.ENTER)
    assert "rfc8206-5.1-sign-twice" in shown(browser, '.rules tr[data-state="fail"]')[0].text


def test_the_script_makes_a_matrix_whatever_the_targets_lack(browser):
    def matrix(targets):
        return command(SOURCE / "ci/matrix", "matrix", MIGRATION,
                       env={**os.environ, "PATHPROOF": str(PROGRAM), "TARGETS": targets})

    assert matrix("builtin nonesuch").returncode == 2 and not pathlib.Path("matrix").exists()
    assert matrix("builtin bird2 frr").returncode == 0
    visit(browser, "matrix", screen=SCREENS[1])
    assert texts(browser, ".matrix thead a") == ["builtin", "bird2", "frr"]
    assert texts(browser, ".headline:first-child .word") == [
        "incomplete", "not implemented", "not implemented"]
    assert overflow(browser) == 0


def test_colour_is_for_terminals_that_want_it():
    def on_terminal(setting):
        return succeed("script", "-qec", f"env {setting} TERM=xterm {PROGRAM} run {HAIRPIN}",
                       "/dev/null", input="")
    assert "\x1b[32m" in on_terminal("-u NO_COLOR")
    assert "\x1b[32m" not in on_terminal("NO_COLOR=1")
