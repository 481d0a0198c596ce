import subprocess
import sys
import sysconfig
import time
import venv
from pathlib import Path

import psutil
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from atsp_viz.graph.generators import generate
from tests.browser.driver import ROOT, Server


def busy_workers(server):
    workers = psutil.Process(server.process.pid).children(recursive=True)
    return [worker for worker in workers if worker.is_running() and worker.cpu_percent(0.3) > 10]


def test_a_long_run_can_be_cancelled_killed_or_left_while_others_go_on(new_visitor, server):
    slow, other = new_visitor(), new_visitor()
    page = slow.open("solve?algorithm=cycle-covers", generate("sparse", n=26, d=7, seed=1))
    progress = page.get_by_text("Solving: ")
    expect(page.get_by_text("best so far")).to_be_visible()
    other.open("solve?sample=rule-c")
    expect(other.summary).to_contain_text("n 6 m 12 d 2 optimum 33")
    slow.narration.wait_for()
    slow.button("Cancel").click()
    expect(page.get_by_text("Solving was cancelled")).to_be_visible()
    slow.button("Try again").click()
    expect(page.get_by_text("best so far")).to_be_visible()
    for worker in busy_workers(server):
        worker.kill()
    expect(
        page.get_by_text("stopped from outside before it finished. Your graph is unchanged")
    ).to_be_visible()
    expect(slow.summary).to_contain_text("n 26")
    slow.button("Try again").click()
    expect(progress).to_be_visible()
    expect(page.get_by_text("best so far")).to_be_visible()
    running = busy_workers(server)
    slow.go_to("Bounds")
    deadline = time.monotonic() + 60
    while all(worker.is_running() for worker in running):  # a worker that merely finishes is kept
        assert time.monotonic() < deadline
        time.sleep(0.1)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_our_markup(new_visitor, theme):
    visitor = new_visitor(color_scheme=theme)
    ours = {"include": [["[data-testid^=stBidiComponent]"], ["[data-testid=stHtml]"], [".atsp-term"]]}
    for path in (
        "",
        "structure",
        "reductions?reduction=covers&step=3",
        "solve?step=30",
        "solve?algorithm=algebraic&step=9",
        "learn",
    ):
        page = visitor.open(path)
        page.locator(".player, .editor").first.wait_for()
        found = Axe().run(page, ours).response["violations"]
        serious = [
            (item["id"], item["nodes"][0]["html"])
            for item in found
            if item["impact"] in ("serious", "critical")
        ]
        assert serious == [], path


def test_steps_tween_unless_motion_is_reduced(new_visitor):
    moves = """e => { e.click(); return Boolean(e.getRootNode().querySelector('[data-moving]')) }"""
    for motion, expected in (("no-preference", True), ("reduce", False)):
        visitor = new_visitor(reduced_motion=motion)
        visitor.open("solve?step=2")
        assert visitor.button("Next step").evaluate(moves) == expected


@pytest.mark.parametrize("width", [390, 820])
def test_no_page_scrolls_sideways_on_a_phone_or_tablet(new_visitor, width):
    visitor = new_visitor(viewport={"width": width, "height": 844}, has_touch=True)
    for path in ("", "structure", "reductions", "solve", "bounds", "learn"):
        page = visitor.open(path)
        page.locator(".player, .editor, .js-plotly-plot").first.wait_for()
        assert page.get_by_test_id("stMain").evaluate("e => e.scrollWidth - e.clientWidth") <= 0, path


def test_streamlit_run_serves_the_same_app(new_visitor):
    command = (
        sys.executable,
        "-m",
        "streamlit",
        "run",
        "app.py",
        "--server.headless",
        "true",
        "--server.port",
    )
    with Server(command=command) as server:
        visitor = new_visitor(server.url)
        page = visitor.open("solve")
        expect(visitor.narration).to_contain_text("Start")
        expect(page.get_by_role("button", name="Deploy")).to_have_count(0)
        page.close()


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
        page = visitor.open("solve?sample=larger-search")
        expect(visitor.narration).to_contain_text("these 20 vertices")
        expect(page.get_by_test_id("stApp")).to_have_css("background-color", "rgb(16, 21, 28)")
        visitor.go_to("Learn")
        expect(page.get_by_text("It weighs 72")).to_be_visible()
        assert {address.laddr.ip for address in psutil.Process(server.process.pid).net_connections()} <= {
            "127.0.0.1",
            "::1",
        }
        page.close()
