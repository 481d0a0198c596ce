"""The player and the editor in Chromium, at 1366×768."""

from itertools import count, pairwise
from statistics import median

from playwright.sync_api import sync_playwright

from atsp_viz.graph import Digraph
from atsp_viz.scenes.registry import animate
from benchmarks.instances import sparse_instance
from benchmarks.measuring import Row, percentile
from tests.browser.driver import Server, Visitor, launch

# Reading a pixel and a size back makes the browser finish the drawing and layout that it would put off.
_STEPS = """async (slider, targets) => {
  const root = slider.getRootNode(), times = [];
  for (const target of targets) {
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const started = performance.now();
    slider.value = target;
    slider.dispatchEvent(new Event("input"));
    for (const canvas of root.querySelectorAll(".graph:not([hidden]) canvas")) {
      canvas.getContext("2d").getImageData(0, 0, 1, 1);
    }
    root.querySelector(".player").getBoundingClientRect();
    times.push(performance.now() - started);
  }
  return times;
}"""
_FRAMES = """async (next) => {
  const tweens = [];
  for (let step = 0; step < 20; step++) {
    const frames = [];
    next.click();
    while (next.getRootNode().querySelector("[data-moving]")) {
      frames.push(await new Promise(requestAnimationFrame));
    }
    tweens.push(frames);
  }
  return tweens;
}"""
_EDIT = """async (field, weight) => {
  const verdict = field.getRootNode().querySelector(".verdict"), before = verdict.textContent;
  const started = performance.now();
  field.value = weight;
  field.dispatchEvent(new Event("change", { bubbles: true }));
  while (verdict.textContent === before && performance.now() - started < 5000) {
    await new Promise(requestAnimationFrame);
  }
  return performance.now() - started;
}"""


def in_chromium() -> list[Row]:
    with Server() as server, sync_playwright() as playwright:
        browser = launch(playwright)
        rows = _playing(Visitor(browser, server.url, reduced_motion="no-preference"))
        rows.append(_editing(Visitor(browser, server.url)))
        browser.close()
    return rows


def _long_run() -> tuple[Digraph, int]:
    """The first instance whose run fills the recording, and the bytes of its storyboard."""
    boards = (
        (graph, animate(graph, "branching")) for seed in count() if (graph := sparse_instance(30, 3, seed))
    )
    graph, board = next(pair for pair in boards if pair[1].notice)
    return graph, len(board.to_json().encode())


def _playing(visitor: Visitor) -> list[Row]:
    graph, size = _long_run()
    visitor.open("solve", graph)
    visitor.page.get_by_text("Optimal tour, weight").wait_for()
    visitor.page.wait_for_timeout(2000)
    last = int(visitor.slider.get_attribute("max"))
    tweens = visitor.button("Next step").evaluate(_FRAMES)
    gaps = [later - earlier for frames in tweens for earlier, later in pairwise(frames)]
    rate = 1000 * len(gaps) / sum(gaps)
    steps = visitor.slider.evaluate(_STEPS, list(range(1, 301)))
    targets = [step * 7919 % last + 1 for step in range(200)]
    jumps = list(map(median, zip(*(visitor.slider.evaluate(_STEPS, targets) for _ in range(3)), strict=True)))
    usual, slow = median(steps), percentile(steps, 0.95)
    visitor.context.close()
    return [
        (
            "a step, all panels, n = 30",
            "median ≤ 16 ms, 95% ≤ 33 ms",
            f"{usual:.1f} ms, {slow:.1f} ms",
            usual <= 16 and slow <= 33,
        ),
        ("tweens, n = 30", "60 frames a second", f"{rate:.1f}", rate >= 59),
        (
            f"a jump in a run of {last:,} steps, slowest of 200 targets",
            "≤ 50 ms",
            f"{max(jumps):.0f} ms",
            max(jumps) <= 50,
        ),
        ("the storyboard of that run", "≤ 3 MB", f"{size / 1e6:.2f} MB", size <= 3e6),
    ]


def _editing(visitor: Visitor) -> Row:
    page = visitor.open(graph=sparse_instance(12, 3, 0))
    field = page.locator("tr.on-tour input").nth(2)
    field.wait_for()
    times = []
    for weight in range(-1, -21, -1):  # each changes the optimum
        page.wait_for_timeout(400)
        times.append(field.evaluate(_EDIT, weight))
    measured = f"median {median(times):.0f} ms, slowest {max(times):.0f} ms"
    return "an edit until the optimum is updated, n = 12", "≤ 300 ms", measured, median(times) <= 300
