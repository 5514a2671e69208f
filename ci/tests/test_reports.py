"""The reports, as a browser and a CI system read them."""
import shutil
from xml.etree import ElementTree

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

from program import HAIRPIN, PROGRAM, edited, pathproof, run, succeed

SELECTION = ["rfc8206/5.4", "aspa/leak"]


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


def shown(browser, selector):
    return [each for each in browser.find_elements(By.CSS_SELECTOR, selector)
            if each.is_displayed()]


def test_a_failure_can_be_found_and_followed_to_its_message_by_keyboard(browser, failing):
    browser.get((failing.out / "index.html").as_uri())
    assert len(shown(browser, ".scenario")) == len(failing.results)

    browser.find_element(By.ID, "state").send_keys("fail")
    assert len(shown(browser, ".scenario")) == list(failing.outcomes.values()).count("fail") > 1
    browser.find_element(By.ID, "search").send_keys("5.4/migrating-outbound")
    [scenario] = shown(browser, ".scenario")
    if scenario.get_attribute("open") is None:
        scenario.find_element(By.TAG_NAME, "summary").send_keys(Keys.ENTER)
    assert "64510 64500*0 64499" in scenario.text and shown(scenario, "svg")

    shown(scenario, ".check[open] .to-message")[0].send_keys(Keys.ENTER)
    [message] = shown(scenario, ".sequence details[open]")
    assert "64510 64500 64499" in message.find_element(By.TAG_NAME, "pre").text

    assert browser.execute_script("return performance.getEntriesByType('resource')") == []
    assert [line for line in browser.get_log("browser") if line["level"] == "SEVERE"] == []


def test_text_stays_text(browser):
    text = '<img src=x onerror="document.title=1"> ]]> | [a](b) *c*'
    file = edited(HAIRPIN, "A multihomed", text.replace("<", "&lt;").replace(">", "&gt;"))
    result = run(edited(file, ' reject="aspa-invalid"', ""))
    browser.get((result.out / "index.html").resolve().as_uri())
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
    browser.get((result.out / "index.html").resolve().as_uri())
    assert shown(browser, 'tr[id^="rfc8205"][data-state="pass"]') == []
    assert shown(browser, 'tr[id^="rfc8205"][data-state="unsupported"]')


def test_only_a_variant_with_a_failure_of_its_own_is_shown_in_full(browser):
    result = run("rfc8206/5.4/migrating-outbound", "--vary", "--defect", "needs-extended-length")
    browser.get((result.out / "index.html").resolve().as_uri())
    states = [each.get_attribute("data-state")
              for each in browser.find_elements(By.CSS_SELECTOR, ".scenario:has(.check)")]
    assert len(result.results) == 3 and sorted(states) == ["fail", "pass"]
    assert "the change that matters is short-length" in browser.page_source


def test_two_runs_are_set_side_by_side(browser, failing):
    good = run(*SELECTION)
    changes = pathproof("report", good.out, failing.out, "--out", "both").stdout
    assert "changed: rfc8206/5.4/migrating-outbound" in changes
    assert "changed: aspa" not in changes
    browser.get((good.out.resolve().parent / "both/index.html").as_uri())
    assert "outbound-pcount-one" in browser.find_element(By.TAG_NAME, "body").text


def test_colour_is_for_terminals_that_want_it():
    def on_terminal(setting):
        return succeed("script", "-qec", f"env {setting} TERM=xterm {PROGRAM} run {HAIRPIN}",
                       "/dev/null", input="")
    assert "\x1b[32m" in on_terminal("-u NO_COLOR")
    assert "\x1b[32m" not in on_terminal("NO_COLOR=1")
