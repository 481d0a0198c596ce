import re
import shutil
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from atsp_viz import solve
from atsp_viz.formats import link, read
from atsp_viz.graph.generators import generate
from tests.browser.driver import ROOT, Server
from tests.formats.examples import workbook
from tests.support import HOSTILE_NAMES, hostile_graph, named, numbered

PLACES = {"A": (150, 250), "B": (550, 230), "C": (600, 560), "D": (180, 540)}


def result(visitor):
    return visitor.page.get_by_role("status", name="Result")


def test_draw_undo_redo_reload_and_share(visitor, new_visitor):
    page = visitor.open()
    visitor.button("Clear").click()
    expect(result(visitor)).to_contain_text("The graph is empty")
    for place in PLACES.values():
        page.mouse.click(*place)
    for tail, head, weight in ["AB2", "BC3", "CD4", "DA5", "AC1", "CB1", "BD1"]:  # no waiting for Python
        visitor.drag(PLACES[tail], PLACES[head])
        page.keyboard.type(f"{weight}\n")
    expect(result(visitor)).to_contain_text("weight 8: A→C→B→D→A")
    for button, weight in [("Undo", 14), ("Redo", 8)]:
        visitor.button(button).click()
        expect(visitor.summary).to_contain_text(f"optimum {weight}")
    visitor.settle()
    page.reload()
    expect(result(visitor)).to_contain_text("weight 8: A→C→B→D→A")
    other = new_visitor()
    other.page.goto(page.url)
    expect(result(other)).to_contain_text("weight 8: A→C→B→D→A")
    assert other.centre_of("vertex C") == visitor.centre_of("vertex C")


def test_the_keyboard_the_table_and_touch_edit_the_same_graph(new_visitor):
    visitor = new_visitor(has_touch=True)
    page = visitor.open(graph=named("A>B 1, B>A 2"))
    for tail, head in ("BC", "CA"):
        visitor.add_arc(tail, head, "0.5")
    expect(visitor.summary).to_contain_text("optimum 2")
    visitor.button("arc C→A").focus()
    page.keyboard.press("r")
    expect(result(visitor)).to_contain_text("no way out of C")
    page.keyboard.press("Control+z")
    visitor.button("vertex C").focus()
    page.keyboard.type("Town hall\n")
    expect(result(visitor)).to_contain_text("A→B→Town hall→A")
    page.touchscreen.tap(*visitor.centre_of("vertex Town hall"))
    visitor.button("Delete").tap()
    expect(visitor.summary).to_contain_text("optimum 3")
    visitor.drag(visitor.centre_of("vertex A"), (400, 600))
    moved = visitor.button("vertex A").get_attribute("style")
    assert visitor.centre_of("vertex A") == pytest.approx((400, 600), abs=2)
    visitor.button("Tidy").click()
    expect(visitor.button("vertex A")).not_to_have_attribute("style", moved)


def test_a_link_keeps_the_page_algorithm_and_step(visitor):
    page = visitor.open("?sample=rule-e")
    visitor.go_to("Solve")
    visitor.choose("Algorithm", "Held–Karp")
    expect(page.locator("[data-panel=states]")).to_be_visible()
    expect(page).to_have_url(re.compile("algorithm=held-karp"))
    visitor.slider.fill("7")
    visitor.button("Copy link").click()
    copied, said = page.evaluate("navigator.clipboard.readText()"), visitor.narration.inner_text()
    visitor.reset(visitor.url)
    page.goto(copied)
    expect(visitor.narration).to_have_text(said)
    expect(visitor.slider).to_have_value("7")


@pytest.mark.parametrize("installed_elsewhere", [False, True])
def test_a_restart_of_the_server_loses_nothing(new_visitor, tmp_path, installed_elsewhere):
    with Server() as server:
        visitor = new_visitor(server.url)
        visitor.page.clock.install()
        page = visitor.open(graph=named("A>B 1, B>A 2"))
        page.get_by_label("Weight, arc A→B").fill("40")
        page.keyboard.press("Enter")
        expect(visitor.summary).to_contain_text("optimum 42")
        visitor.button("Copy link").click()
        before = page.url
        server.stop()
        page.get_by_label("Weight, arc B→A").fill("3")
        page.keyboard.press("Enter")
        # The page waits out a slow start, or Streamlit would log errors from its own dialog about it.
        page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 1)
        if installed_elsewhere:  # Streamlit then clears the page, and mounts a new editor
            for folder in ("atsp_viz", "sample_graphs", ".streamlit"):
                shutil.copytree(ROOT / folder, tmp_path / folder)
            server.cwd = tmp_path
        server.start()
        page.clock.resume()
        expect(visitor.summary).to_contain_text("optimum 43", timeout=90_000)
        expect(page).not_to_have_url(before)
        assert solve(link.decode(parse_qs(urlsplit(page.url).query)["g"][0])).weight == 43
        visitor.problems[:] = [
            problem
            for problem in visitor.problems
            if not re.search("_stcore|Client Error|disconnected", problem)
        ]
        page.close()


def test_loading_reports_overrides_and_keeps_the_graph_on_an_error(visitor):
    page = visitor.open()
    page.get_by_role("tab", name="Load").click()
    page.get_by_label("Or paste a graph").fill("A -> B: 3\nB -> A: far")
    visitor.button("Load text").click()
    expect(
        page.get_by_role("alert").filter(has_text="Line 2: The weight “far” is not a number")
    ).to_be_visible()
    expect(visitor.summary).to_contain_text("optimum 28")
    book = workbook(Data=[[None, "A", "B", "C"], ["A", 0, 2, 0], ["B", 0, 0, 3], ["C", 4, 0, 0]])
    page.locator("input[type=file]").set_input_files(
        {"name": "m.xlsx", "mimeType": "application/zip", "buffer": book}
    )
    expect(page.get_by_text("0 was taken to mean “no arc”")).to_be_visible()
    expect(visitor.summary).to_contain_text("optimum 9")
    visitor.choose("0 means", "An arc of weight 0")
    expect(visitor.summary).to_contain_text("optimum 0")
    page.get_by_role("tab", name="Save").click()
    assert read(visitor.download("GraphML")).graph.m == 6
    assert "TOUR_SECTION\n1\n3\n2\n" in visitor.download("TSPLIB tour")
    page.get_by_role("tab", name="Generate").click()
    visitor.button("Generate graph").click()
    expect(visitor.summary).to_contain_text("n 12 m 30")


def test_a_large_graph_is_solved_kept_over_a_reload_and_offered_as_a_file(visitor):
    graph = generate("sparse", n=90, d=45, seed=1)
    page = visitor.open()
    page.get_by_role("tab", name="Load").click()
    text = "\n".join(f"{u},{v},{cost * 997 + u * v}" for u, v, cost in graph.arcs)
    page.locator("input[type=file]").set_input_files(
        {"name": "big.csv", "mimeType": "text/csv", "buffer": text.encode()}
    )
    expect(page.get_by_text("Optimal tour, weight")).to_be_visible()
    expect(page).to_have_url(re.compile("kept="))
    page.reload()
    expect(visitor.summary).to_contain_text("m 4,050")
    page.get_by_role("button", name="Share").click()
    expect(page.get_by_text("too large for a link")).to_be_visible()
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Keep each vertex’s 4 lightest arcs").click()
    expect(visitor.summary).to_contain_text("m 360")


def test_a_damaged_link_says_so(visitor):
    page = visitor.open(f"?g={link.encode(named('A>B, B>A'))[:-9]}")
    expect(page.get_by_role("alert").filter(has_text="The link is cut off")).to_be_visible()


def test_half_drawn_graphs_get_a_hint_on_every_page(visitor):
    hints = {
        "The graph is empty": numbered(0, []),
        "at least two vertices": numbered(1, []),
        "2 has no arcs yet": numbered(3, [(0, 1, 1)]),
    }
    for hint, graph in hints.items():
        page = visitor.open("bounds?view=tables&mode=practice", graph)
        for title in ("Bounds", "Graph", "Structure", "Reductions", "Solve", "Learn"):
            visitor.go_to(title)
            expect(page.get_by_text(hint).first).to_be_visible()
            expect(page.get_by_text("Something went wrong")).to_have_count(0)


def test_names_stay_text_on_every_page(visitor):
    page = visitor.open(graph=hostile_graph())
    route = "→".join(HOSTILE_NAMES)
    expect(result(visitor)).to_contain_text(route)
    visitor.go_to("Structure")
    expect(page.get_by_role("cell", name="<b>x</b>-out, </script>-in")).to_be_visible()
    expect(page.get_by_role("cell", name="<b>x</b> has total degree 2")).to_be_visible()
    for title in ("Reductions", "Solve"):
        visitor.go_to(title)
        expect(
            page.locator("[data-panel=target]" if title == "Reductions" else "[data-panel=code]")
        ).to_be_visible()
        visitor.button("Last step").click()
        expect(visitor.narration).to_contain_text(route)
    expect(page.get_by_role("note").filter(has_text=route)).to_be_visible()
