"""Every browser test also checks that there was no console error and no request to another host."""

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driver import Server, Visitor, launch


@pytest.fixture(scope="session")
def server():
    with Server() as running:
        yield running


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        chromium = launch(playwright)
        yield chromium
        chromium.close()


@pytest.fixture
def new_visitor(browser, server):
    visitors = []

    def create(url=server.url, **options):
        visitors.append(Visitor(browser, url, **options))
        return visitors[-1]

    yield create
    problems = [problem for visitor in visitors for problem in visitor.problems]
    for visitor in visitors:
        visitor.context.close()
    assert problems == []


@pytest.fixture(scope="session")
def regular(browser, server):
    return Visitor(browser, server.url, permissions=["clipboard-read", "clipboard-write"])


@pytest.fixture
def visitor(regular, server):
    """One tab serves many tests, because a new profile spends seconds compiling Streamlit's scripts."""
    yield regular
    problems = regular.problems[:]
    regular.reset(server.url)
    assert problems == []
