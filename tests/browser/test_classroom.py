import re
import subprocess
import sys
import sysconfig
import time
import venv
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from atsp_viz.graph.generators import generate
from atsp_viz.samples import samples
from tests.browser.driver import ROOT, WINDOW, Server


def workers(server):
    return psutil.Process(server.process.pid).children(recursive=True)


def test_a_long_run_can_be_cancelled_killed_or_left_while_others_go_on(visitor, new_visitor, server):
    other = new_visitor()
    other.open("?sample=rule-a")
    page = visitor.open("solve?algorithm=cycle-covers", generate("sparse", n=26, d=7, seed=1))
    progress = page.get_by_text(re.compile("Solving: .*best so far"))
    visitor.choose("Time limit", "time limit 300 s")
    expect(progress).to_be_visible()
    other.choose("Graph", samples()["larger-search"].title)
    expect(other.summary).to_contain_text("optimum 83")
    visitor.narration.wait_for()
    visitor.button("Cancel").click()
    expect(page.get_by_text("Solving was cancelled")).to_be_visible()
    visitor.button("Try again").click()
    expect(progress).to_be_visible()
    for worker in workers(server):
        with suppress(psutil.NoSuchProcess):
            worker.kill()
    expect(
        page.get_by_text("stopped from outside before it finished. Your graph is unchanged")
    ).to_be_visible()
    expect(visitor.summary).to_contain_text("n 26")
    visitor.button("Try again").click()
    expect(progress).to_be_visible()
    running = [worker for worker in workers(server) if worker.status() != psutil.STATUS_ZOMBIE]
    visitor.go_to("Graph")
    deadline = time.monotonic() + 60
    while all(worker.is_running() for worker in running):
        assert time.monotonic() < deadline
        time.sleep(0.1)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_our_markup(visitor, theme):
    visitor.page.emulate_media(color_scheme=theme)
    page = visitor.open("reductions?sample=rule-g&reduction=covers&step=3")
    page.evaluate(Axe().axe_script)
    ours = [["[data-testid^=stBidiComponent]"], ["[data-testid=stHtml]"], [".atsp-term"]]
    for title in ("Reductions", "Graph", "Structure", "Solve", "Learn"):
        visitor.go_to(title)
        page.locator(".player, .editor").first.wait_for()
        if title == "Solve":
            visitor.slider.fill("12")
        found = page.evaluate(
            "include => axe.run({include}, {resultTypes: ['violations']}).then(all => all.violations)", ours
        )
        serious = [
            (item["id"], item["nodes"][0]["html"])
            for item in found
            if item["impact"] in ("serious", "critical")
        ]
        assert serious == [], title


def test_steps_tween_unless_motion_is_reduced(visitor):
    moves = """e => { e.click(); return Boolean(e.getRootNode().querySelector('[data-moving]')) }"""
    page = visitor.open("solve?step=2")
    assert not visitor.button("Next step").evaluate(moves)
    page.emulate_media(reduced_motion="no-preference")
    assert visitor.button("Previous step").evaluate(moves)


def test_no_page_scrolls_sideways_on_a_phone_or_tablet(visitor):
    page = visitor.open()
    for title in ("Graph", "Structure", "Reductions", "Solve", "Bounds", "Learn"):
        page.set_viewport_size(WINDOW)  # where the menu is in sight
        visitor.go_to(title)
        page.locator(".player, .editor, .js-plotly-plot").first.wait_for()
        for width in (820, 390):
            page.set_viewport_size({"width": width, "height": 844})
            page.wait_for_function(
                "e => e.scrollWidth <= e.clientWidth", arg=page.get_by_test_id("stMain").element_handle()
            )


def test_on_a_tablet_the_page_tools_and_the_player_are_wholly_in_sight(visitor):
    visitor.page.set_viewport_size({"width": 820, "height": 1180})
    page = visitor.open("solve")
    expect(visitor.button("Next step")).to_be_in_viewport(ratio=1)
    visitor.go_to("Structure")
    expect(page.get_by_role("radio", name="Lemma 3.1 by hand")).to_be_in_viewport(ratio=0.99)


def test_streamlit_run_serves_the_same_app(visitor):
    command = (sys.executable, "-m", "streamlit", "run", "app.py", "--server.headless=true", "--server.port")
    with Server(command=command) as server:
        visitor.url = server.url
        page = visitor.open()
        expect(visitor.button("vertex A")).to_be_visible()
        expect(page.get_by_role("button", name="Deploy")).to_have_count(0)
        page.goto("about:blank")


def test_the_wheel_runs_the_whole_app_outside_the_checkout_under_a_base_path(new_visitor, tmp_path):
    pip = [sys.executable, "-m", "pip", "--quiet"]
    subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT], check=True)
    venv.create(home := tmp_path / "environment")
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    python = Path(paths["scripts"]) / Path(sys.executable).name
    subprocess.run([*pip, "--python", python, "install", "--no-deps", *tmp_path.glob("*.whl")], check=True)
    # Borrow the libraries, but not the checkout: .pth files inside a borrowed folder are not read.
    (Path(paths["purelib"]) / "libraries.pth").write_text(sysconfig.get_path("purelib"))
    command = (python.with_name("atsp-viz"), "--no-browser", "--base-path", "course/tsp", "--port")
    with Server(command=command, cwd=tmp_path, path="/course/tsp") as server:
        visitor = new_visitor(server.url, color_scheme="dark")
        page = visitor.open("structure?sample=larger-search")
        expect(visitor.narration).to_contain_text("switching walks")
        expect(page.get_by_test_id("stApp")).to_have_css("background-color", "rgb(16, 21, 28)")
        visitor.go_to("Learn")
        expect(page.get_by_text("It weighs 72")).to_be_visible()
        assert {address.laddr.ip for address in psutil.Process(server.process.pid).net_connections()} <= {
            "127.0.0.1",
            "::1",
        }
        page.close()
