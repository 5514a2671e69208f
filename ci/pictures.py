"""Remakes the pictures in docs/ from reports of the built program, as Chromium shows them.

usage: /usr/bin/python3 ci/pictures.py
"""
import base64
import pathlib
import shutil
import subprocess
import tempfile

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

SOURCE = pathlib.Path(__file__).resolve().parents[1]
MARGIN = 12
# A picture's name, the arguments of its run, and the first and the last element that it shows.
PICTURES = [
    ("report.png", ["rfc8206/5.4/migrating-outbound", "--defect", "outbound-pcount-one"],
     ".scenario > summary", ".map"),
    ("migration.png", ["rfc8206/before-during-after"], ".migration", ".migration + .key"),
]
AREA = """
    const [first, last] = [...arguments].map((each) => document.querySelector(each));
    for (const check of document.querySelectorAll("details.check")) check.open = false;
    document.querySelector("#scenarios .filter").hidden = true;
    const {x, y, width} = first.getBoundingClientRect();
    return [x, y + scrollY, width, last.getBoundingClientRect().bottom - y];
"""


def main() -> None:
    options = webdriver.ChromeOptions()
    options.arguments.extend(
        ["--headless", "--no-sandbox", "--hide-scrollbars", "--window-size=1280,2400"])
    service = Service(shutil.which("chromedriver") or "chromedriver")

    with webdriver.Chrome(service=service, options=options) as browser:
        for name, arguments, first, last in PICTURES:
            with tempfile.TemporaryDirectory() as out:
                subprocess.run([SOURCE / "build/bin/pathproof", "run", *arguments, "--out", out],
                               stdout=subprocess.DEVNULL)
                browser.get(pathlib.Path(out, "index.html").as_uri())
                x, y, width, height = browser.execute_script(AREA, first, last)

            clip = {"x": x - MARGIN, "y": y - MARGIN / 2, "width": width + 2 * MARGIN,
                    "height": height + MARGIN, "scale": 1.5}
            shot = browser.execute_cdp_cmd("Page.captureScreenshot", {"clip": clip})
            (SOURCE / "docs" / name).write_bytes(base64.b64decode(shot["data"]))
            print(f"docs/{name}")


if __name__ == "__main__":
    main()
