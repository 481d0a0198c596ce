"""Starting the app and driving it as a user would."""

import re
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import expect

from atsp_viz.formats import link
from tests.chromium import MISSING, find_chromium

ROOT = Path(__file__).parents[2]
WINDOW = {"width": 1366, "height": 768}
expect.set_options(timeout=30_000)


class Server:
    def __init__(
        self,
        *arguments,
        command=(sys.executable, "-m", "atsp_viz", "--no-browser", "--port"),
        cwd=ROOT,
        path="",
    ):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.url = f"http://localhost:{self.port}{path}"
        self._command, self.cwd = [*command, str(self.port), *arguments], cwd

    def start(self):
        self.process = subprocess.Popen(self._command, cwd=self.cwd, stdin=subprocess.DEVNULL)
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        for _ in range(600):
            if self.process.poll() is not None:
                break
            with suppress(OSError), opener.open(f"{self.url}/_stcore/health", timeout=2):
                return self
            time.sleep(0.1)
        self.process.kill()
        raise RuntimeError("the app did not start")

    def stop(self):
        self.process.terminate()
        try:
            self.process.wait(10)
        except subprocess.TimeoutExpired:
            self.process.kill()

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.stop()


def launch(playwright):
    path = find_chromium(playwright)
    if path is None:
        raise RuntimeError(MISSING)
    return playwright.chromium.launch(executable_path=path, args=["--disable-quic", "--disable-gpu"])


class Visitor:
    """One browser profile with one tab. It notes console errors and requests that leave this machine."""

    def __init__(self, browser, url, **options):
        self.url = url
        options = {"viewport": WINDOW, "reduced_motion": "reduce"} | options
        self.context = browser.new_context(**options)
        self.page = self.context.new_page()
        self.problems = []
        self.page.on("pageerror", lambda error: self.problems.append(f"{error.message} {error.stack}"))
        self.page.on("console", self._on_console)
        self.page.on("request", self._on_request)

    def _on_console(self, message):
        if message.type == "error":
            self.problems.append(f"{message.text} {message.location['url']}")

    def _on_request(self, request):
        address = urlsplit(request.url)
        if address.scheme not in ("data", "blob", "file") and address.hostname != "localhost":
            self.problems.append(f"request to {request.url}")

    def reset(self, url):
        """Leave the app, and forget everything but the cached scripts."""
        self.url = url
        self.page.goto(f"{url}/_stcore/health")
        self.page.evaluate("localStorage.clear(), sessionStorage.clear()")
        self.page.set_viewport_size(WINDOW)
        self.page.emulate_media(color_scheme="light", reduced_motion="reduce")
        self.page.mouse.move(0, 0)
        self.problems.clear()

    def open(self, path="", graph=None):
        query = f"{'&' if '?' in path else '?'}g={link.encode(graph)}" if graph else ""
        self.page.goto(f"{self.url}/{path}{query}")
        self.settle()
        return self.page

    def settle(self):
        """Wait until Python has finished its run."""
        expect(self.page.locator(".atsp-summary")).to_be_visible()
        expect(self.page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")

    def go_to(self, title):
        self.page.get_by_test_id("stHeader").get_by_role("link", name=title).click()
        expect(self.page).to_have_title(f"{title} · atsp-viz")
        self.settle()

    def choose(self, label, option):
        field = self.page.get_by_role("combobox", name=label).first
        field.click()
        field.fill(option)
        self.page.get_by_role("option", name=option).first.click()

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    @property
    def narration(self):
        return self.page.get_by_role("status", name="Narration").first

    @property
    def slider(self):
        return self.page.get_by_role("slider", name="Step", exact=True).first

    @property
    def summary(self):
        return self.page.locator(".atsp-summary")

    def add_arc(self, *cells):
        """Through the editor's table, by keyboard."""
        self.page.get_by_label("From, new arc").focus()
        for cell, key in zip(cells, ["Tab"] * (len(cells) - 1) + ["Enter"], strict=True):
            self.page.keyboard.type(cell)
            self.page.keyboard.press(key)

    def switch(self, option):
        self.page.get_by_role("radio", name=option, exact=True).click()
        self.settle()

    def download(self, label):
        self.settle()  # a rerun replaces the file behind the button
        with self.page.expect_download() as started:
            self.page.get_by_role("button", name=re.compile(f"{label}$")).click()
        return started.value.path().read_text(encoding="utf-8")

    def play_to_the_end(self):
        self.page.get_by_role("combobox", name="Speed").first.select_option("16")
        self.button("Play").first.click()
        expect(self.slider).to_have_value(self.slider.get_attribute("max"))

    def look(self):
        """A digest of everything that the player shows, down to the pixels of its canvases."""
        return self.page.locator(".player").first.evaluate(
            """async e => {
              const pixels = [...e.querySelectorAll('canvas')].filter(canvas => canvas.width).map(
                canvas => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data);
              const parts = [e.querySelector('.stage').innerHTML, e.querySelector('.narration').innerHTML];
              const bytes = await new Blob([...parts, ...pixels]).arrayBuffer();
              return new Uint8Array(await crypto.subtle.digest('SHA-1', bytes)).join();
            }"""
        )

    def centre_of(self, name, panel=None):
        """The middle of "vertex A" or "arc A→B" on a canvas."""
        scope = self.page.locator(f"[data-panel={panel}]") if panel else self.page
        handle = scope.get_by_role("button", name=name, exact=True).first
        handle.wait_for()
        expect(self.page.locator("[data-moving]")).to_have_count(0)
        # A redraw may replace the handle between finding and measuring it.
        while not (box := handle.evaluate("e => e.getBoundingClientRect().toJSON()"))["width"]:
            handle.wait_for()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def click_on(self, name, panel=None):
        self.page.mouse.click(*self.centre_of(name, panel))

    def drag(self, start, end):
        mouse = self.page.mouse
        mouse.move(*start)
        mouse.down()
        mouse.move(*end, steps=3)
        mouse.up()
