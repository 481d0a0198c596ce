import re

from playwright.sync_api import expect

from atsp_viz.algorithms.registry import ALGORITHMS
from atsp_viz.graph.generators import generate
from atsp_viz.scenes.registry import SCENES


def test_the_default_sample_plays_to_its_optimum_within_the_window(visitor):
    page = visitor.open("solve")
    expect(visitor.narration).to_contain_text("Start")
    assert page.locator(".player").first.evaluate("e => e.getBoundingClientRect().bottom") <= 768
    visitor.play_to_the_end()
    expect(visitor.narration).to_contain_text("The optimal tour is A→E→C→G→B→D→F→A, of weight 28")
    expect(page.get_by_text("Optimal tour, weight 28")).to_be_visible()
    expect(page.get_by_text("this graph: d = 2.43")).to_be_visible()


def test_a_step_looks_the_same_forwards_backwards_and_by_a_jump_with_no_rerun(visitor):
    with visitor.page.expect_websocket() as opened:
        page = visitor.open("solve")
    sent = []
    opened.value.on("framesent", lambda frame: sent.append(frame))
    expect(page.get_by_text("this graph: d = 2.43")).to_be_visible()
    visitor.settle()
    sent.clear()

    def walk(key):
        looks = [visitor.look()]
        for _ in range(int(visitor.slider.get_attribute("max")) - 1):
            page.keyboard.press(key)
            looks.append(visitor.look())
        return looks

    forwards = walk("ArrowRight")
    assert len(set(forwards)) == len(forwards)
    assert walk("ArrowLeft")[::-1] == forwards
    for step in (37, 5, 50, 21):
        visitor.slider.fill(str(step))
        assert visitor.look() == forwards[step - 1]
    assert sent == []


def test_keys_the_tree_and_the_presenting_tools(visitor):
    page = visitor.open("solve")
    visitor.narration.wait_for()
    for key, step in [("End", 50), ("PageUp", 49), ("Home", 1), ("PageDown", 2), ("n", 4)]:
        page.keyboard.press(key)
        expect(visitor.slider).to_have_value(str(step))
    page.keyboard.press("End")
    page.get_by_role("button", name="tour 28, best so far").click()
    expect(visitor.narration).to_contain_text("of weight 28")
    page.keyboard.press("?")
    expect(page.get_by_label("Keyboard shortcuts").get_by_text("full screen").first).to_be_visible()
    visitor.button("Show or hide panels").first.click()
    page.get_by_role("checkbox", name="Algorithm 1").uncheck()
    expect(page.locator("[data-panel=code]")).to_be_hidden()
    visitor.button("Full screen").first.click()
    expect(page.locator(".player:fullscreen")).to_have_css("font-size", re.compile(r"^(1[89]|2\d)"))


def test_each_animation_plays_to_its_end(visitor):
    page = visitor.open("solve?sample=forced-matching")
    for name in [name for name in SCENES if name != "branching"]:
        visitor.choose("Algorithm", ALGORITHMS[name].title)
        expect(page).to_have_url(re.compile(f"algorithm={name}"))
        expect(visitor.narration).to_contain_text("Start")
        visitor.play_to_the_end()
        expect(visitor.narration).to_contain_text("A tour exists" if name == "algebraic" else "of weight 15")
        assert page.locator(".player").first.evaluate("e => e.getBoundingClientRect().bottom") <= 768


def test_predict_asks_before_each_rule(visitor):
    page = visitor.open("solve")
    page.get_by_role("switch", name="Predict").check()
    visitor.button("Next step").click()
    visitor.button("(b) empty interface").click()
    expect(visitor.narration).to_contain_text("Rule (b) does not fit")
    visitor.button("(c) single arc").click()
    expect(visitor.narration).to_contain_text("Rule (c): Only one arc")


def test_you_drive_ends_by_comparing_with_the_optimum(visitor):
    page = visitor.open("solve?sample=rule-g&mode=drive")
    visitor.narration.wait_for()
    page.keyboard.press("End")
    expect(visitor.narration).to_contain_text("Click C→A, C→B or C→D")
    visitor.click_on("arc C→A", "contracted")
    expect(visitor.button("Undo a choice")).to_be_enabled()
    expect(visitor.narration).not_to_contain_text("Your turn")
    page.keyboard.press("End")
    expect(visitor.narration).to_contain_text(re.compile("Your tour weighs .* optimum"))


def test_a_hopeless_algorithm_says_so_first_and_a_long_run_is_cut_short(visitor):
    page = visitor.open("solve?algorithm=held-karp", generate("sparse", n=60, d=6, seed=1))
    expect(page.get_by_role("alert").filter(has_text="would run out of memory")).to_be_visible()
    visitor.button("Use branch and bound").click()
    expect(page.get_by_text("Optimal tour, weight")).to_be_visible()
    visitor.open("solve?sample=larger-search&algorithm=meet-in-the-middle")
    expect(page.get_by_text(re.compile(r"Only the first [\d,]+ steps"))).to_be_visible()
    expect(page.get_by_text("Optimal tour, weight 83")).to_be_visible()


def test_compare_and_the_bounds_laboratory(visitor):
    page = visitor.open("solve?mode=compare")
    expect(page.get_by_role("cell", name="optimum 28")).to_have_count(len(ALGORITHMS) - 2)
    visitor.go_to("Bounds")
    expect(page.get_by_role("cell", name="2.746 to 8.627")).to_be_visible()
    page.get_by_text("Hamiltonicity", exact=True).click()
    expect(page.get_by_role("cell", name="above 3.203")).to_be_visible()
    for view, text in [
        ("What a base means", "a year"),
        ("Where α comes from", "α = 0.4409"),
        ("Tables", "only cited"),
    ]:
        visitor.switch(view)
        expect(page.get_by_text(text).first).to_be_visible()
    page.get_by_text("Runs here").click()
    expect(page.get_by_text("only cited")).to_have_count(0)
    visitor.switch("Experiment")
    visitor.choose("Family", "(2,2)-graph")
    visitor.settle()
    visitor.button("Run the experiment").click()
    assert visitor.download("CSV").count("\ntwo-two,") == 9 * 3 * 3
