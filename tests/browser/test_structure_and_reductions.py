import pytest
from playwright.sync_api import expect

from atsp_viz import solve
from atsp_viz.formats import read
from tests.support import named


def picture(visitor, panel):
    return visitor.page.locator(f"[data-panel={panel}]").get_by_role("img").first


def test_pointing_at_either_side_lights_the_other_and_says_why(visitor):
    page = visitor.open("structure")
    page.mouse.move(*visitor.centre_of("vertex E", "graph"))
    expect(visitor.narration).to_contain_text("The vertex E has two interfaces")
    assert picture(visitor, "interfaces").get_attribute("aria-label").endswith("Pointed at: E out, E in.")
    page.mouse.move(*visitor.centre_of("vertex E out", "interfaces"))
    expect(visitor.narration).to_contain_text("holds the arcs that leave E: E→B and E→C")
    assert picture(visitor, "graph").get_attribute("aria-label").endswith("Pointed at: E, E→B, E→C.")
    visitor.click_on("arc A→E", "graph")
    page.mouse.move(5, 5)
    expect(visitor.narration).to_contain_text("is the edge between A-out and E-in")
    page.get_by_role("row", name="2 even").hover()
    expect(visitor.narration).to_contain_text("rule (e)")
    visitor.button("Untangled").click()
    expect(picture(visitor, "untangled")).to_be_visible()


def test_a_click_runs_along_its_walk_until_a_contradiction(visitor):
    page = visitor.open("structure?view=by-hand", named("A>C 1, A>D 2, B>C 3, B>D 4, C>A, D>B"))
    visitor.click_on("arc A→C", "graph")
    expect(visitor.narration).to_contain_text("takes A→C and B→D (weight 5) and refuses")
    expect(page.locator("[data-panel=interfaces] [data-mark=removed]")).to_have_count(2)
    visitor.click_on("edge C-out – A-in", "interfaces")
    expect(visitor.narration).to_contain_text("Contradiction: A→C→A closes too early")
    visitor.button("Start over").click()
    expect(visitor.narration).to_contain_text("Your turn")


@pytest.mark.parametrize(
    ("path", "ending"),
    [
        ("structure?sample=forced-matching&view=split", "switching walks"),
        ("structure?sample=forced-matching&view=trace", "traced exactly once"),
        ("reductions?sample=forced-matching", "of weight 15"),
        ("reductions?sample=forced-matching&reduction=tsp", "of weight 15"),
        ("reductions?sample=two-two&reduction=degree-3", "of weight 39"),
        ("reductions?sample=degree-3&reduction=two-two", "of weight 38"),
        ("reductions?sample=covers-but-no-tour&reduction=covers", "4 perfect matchings"),
        ("reductions?sample=forced-matching&reduction=why-forced", "M must be forced"),
    ],
)
def test_each_timeline_plays_to_its_end(visitor, path, ending):
    visitor.open(path)
    visitor.play_to_the_end()
    expect(visitor.narration).to_contain_text(ending)


def test_a_graph_outside_the_class_is_offered_a_sample(visitor):
    page = visitor.open("reductions?reduction=degree-3")
    expect(page.get_by_text("A has indegree 3")).to_be_visible()
    page.get_by_role("button", name="Open the sample").click()
    expect(visitor.narration).to_contain_text("In a (2,2)-graph")


def test_picking_on_both_sides_and_downloading_for_a_symmetric_solver(visitor):
    page = visitor.open("reductions?reduction=tsp&mode=pick", named("A>B 1, B>C 2, C>A 3, B>A 4"))
    visitor.click_on("arc A→B", "graph")
    visitor.click_on("edge B-out – C-in", "target")
    expect(visitor.narration).to_contain_text("1 more arc")
    expect(page.locator("[data-mark=chosen]")).to_have_count(4)
    visitor.click_on("edge C-out – A-in", "target")
    expect(visitor.narration).to_contain_text("is a tour of weight 6")
    expect(page.get_by_role("cell", name="3n: 9")).to_be_visible()
    file = visitor.download("TSPLIB")
    assert "TYPE: TSP" in file
    assert solve(read(file).graph).weight == 6


def test_the_first_drawing_of_a_morph_looks_like_any_later_one(visitor):
    visitor.open("reductions?sample=one-way-town")
    visitor.slider.fill("12")
    first = visitor.look()
    visitor.slider.fill("13")
    visitor.slider.fill("12")
    assert visitor.look() == first


def test_a_crowded_picture_zooms_from_buttons_that_cover_none_of_it(visitor):
    visitor.open("structure?sample=larger-search")
    zoom_in, drawing = visitor.button("Zoom in").first, picture(visitor, "graph")
    box = zoom_in.bounding_box()
    assert box["y"] + box["height"] <= drawing.bounding_box()["y"] + 0.5
    whole = visitor.look()
    zoom_in.click()
    assert visitor.look() != whole
    visitor.button("Zoom out").first.click()
    assert visitor.look() == whole
