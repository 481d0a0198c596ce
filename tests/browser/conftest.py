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
    """Every browser test also checks that there was no console error and no request to another host."""
    visitors = []

    def create(url=server.url, **options):
        visitors.append(Visitor(browser, url, **options))
        return visitors[-1]

    yield create
    problems = [problem for visitor in visitors for problem in visitor.problems]
    for visitor in visitors:
        visitor.context.close()
    assert problems == []


@pytest.fixture
def visitor(new_visitor):
    return new_visitor()
