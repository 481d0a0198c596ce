"""Take the README's picture. Run `.venv/bin/python -m docs.screenshot` after `python run.py test`."""

from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.browser.driver import Server, Visitor, launch

STEP = 27


def main() -> None:
    with Server() as server, sync_playwright() as playwright:
        visitor = Visitor(launch(playwright), server.url)
        page = visitor.open(f"solve?step={STEP}")
        visitor.narration.wait_for()
        page.wait_for_timeout(1500)
        page.screenshot(path=Path(__file__).with_suffix(".png"))


if __name__ == "__main__":
    main()
