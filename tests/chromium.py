"""Find Chromium for the browser tests. Run as a module, it installs one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

_COMMANDS = ["chromium", "chromium-browser", "google-chrome", "chrome", "msedge"]
_PLACES = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
]
MISSING = "No Chromium found. Run `python run.py test`, or set ATSP_VIZ_CHROMIUM to a Chromium or Chrome."


def find_chromium(playwright):
    candidates = [os.environ.get("ATSP_VIZ_CHROMIUM"), playwright.chromium.executable_path]
    candidates += [*map(shutil.which, _COMMANDS), *_PLACES]
    return next((path for path in candidates if path and Path(path).is_file()), None)


def _installers():
    # In a bare Debian container the package also brings the system libraries that the download lacks.
    if hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get"):
        yield ["sh", "-c", "apt-get update -qq && apt-get install -y -qq chromium >/dev/null"]
    yield [sys.executable, "-m", "playwright", "install", "chromium"]


def main():
    with sync_playwright() as playwright:
        for command in _installers():
            if find_chromium(playwright):
                return
            print("Installing Chromium for the browser tests.", flush=True)
            subprocess.run(command, check=False, env={**os.environ, "DEBIAN_FRONTEND": "noninteractive"})
        if not find_chromium(playwright):
            sys.exit(MISSING)


if __name__ == "__main__":
    main()
