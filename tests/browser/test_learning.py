import json

from playwright.sync_api import expect

from atsp_viz import show
from atsp_viz.lessons.exercises import exercise
from tests.support import HOSTILE_NAMES, hostile_graph


def test_a_lesson_is_finished_after_a_wrong_answer_and_stays_finished(visitor):
    page = visitor.open("learn?lesson=branching")
    first, second = (page.locator("[class*=st-key-exercise-]").nth(index) for index in (0, 1))
    first.get_by_text("(c) single arc").click()
    for shown in ("Not yet. Rule (c) does not fit", "Hint: Count the edges", "Here it is worked out"):
        first.get_by_role("button", name="Check").click()
        expect(first.get_by_text(shown)).to_be_visible()
    expect(first.get_by_role("status", name="Narration")).to_contain_text("Rule (e)")
    for box, rule in ((first, "(e) even walk"), (second, "(d) walk back to its start")):
        box.get_by_role("radiogroup").get_by_text(rule).click()
        box.get_by_role("button", name="Check").click()
        expect(box.get_by_text("Right. Rule")).to_be_visible()
    expect(page.get_by_text("Lesson finished")).to_be_visible()
    page.reload()
    expect(page.get_by_text("1 of 8 lessons done")).to_be_visible()
    page.get_by_role("button", name="Next: The measure argument").click()
    expect(page.get_by_role("heading", name="The measure argument and branch+")).to_be_in_viewport()


def test_progress_stored_by_version_1_still_counts(visitor):
    stored = json.dumps(["tour/1", "draw/3", "unknown/0"])
    visitor.page.goto(f"{visitor.url}/_stcore/health")
    visitor.page.evaluate("stored => localStorage.setItem('atsp-viz.progress.1', stored)", stored)
    expect(visitor.open("learn").get_by_text("Lesson finished")).to_be_visible()


def test_exercises_are_answered_by_clicking_typing_and_drawing(visitor):
    page, item = visitor.open("learn?mode=practice&exercise=tour&seed=4"), exercise("tour", 4)
    for arc in sorted(item.model.taken):
        visitor.click_on(f"arc {item.graph.arc_name(*arc)}")
    visitor.button("Check").click()
    expect(page.get_by_text("No tour is lighter")).to_be_visible()

    visitor.open("learn?mode=practice&exercise=bound&seed=1")
    for label, value in zip(("t₁", "S", "bound"), exercise("bound", 1).model.numbers, strict=True):
        page.get_by_role("spinbutton", name=label, exact=True).fill(f"{value:.3g}")
    visitor.button("Check").click()
    expect(page.get_by_text("Right. t₁ =")).to_be_visible()

    visitor.open("learn?mode=practice&exercise=draw&seed=0")
    for tail, head in ("AB", "BA", "CD", "DC", "AC", "CA"):
        visitor.add_arc(tail, head)
    visitor.button("Check").click()
    expect(page.get_by_text("Right. Your graph has a cycle cover but no tour")).to_be_visible()
    assert "Answer key 0" in visitor.download("Answer key")


def test_the_glossary_is_at_hand(visitor):
    page = visitor.open("learn")
    term = page.locator(".atsp-term").first
    term.focus()
    assert "one-way arcs" in term.evaluate("e => getComputedStyle(e, '::after').content")
    visitor.go_to("Solve")
    page.get_by_role("button", name="Glossary").click()
    expect(page.get_by_role("cell", name="switching walk", exact=True)).to_be_visible()


def test_an_export_plays_from_disk_with_no_network_and_names_stay_text(visitor, new_visitor, tmp_path):
    visitor.open("solve?step=2", hostile_graph())
    visitor.button("Export").click()
    (tmp_path / "run.html").write_text(visitor.download("HTML"), encoding="utf-8")
    assert "&lt;/script&gt;" in visitor.download("SVG")
    assert r"a\_1 \& 50\%" in visitor.download("TikZ")
    reader = new_visitor(offline=True)
    reader.page.goto((tmp_path / "run.html").as_uri())
    expect(reader.slider).to_have_value("2")
    reader.play_to_the_end()
    expect(reader.narration).to_contain_text("→".join(HOSTILE_NAMES))


def test_the_notebook_player_runs_in_its_frame(new_visitor, tmp_path):
    (tmp_path / "cell.html").write_text(
        f"<meta charset=utf-8>{show(hostile_graph())._repr_html_()}", encoding="utf-8"
    )
    page = new_visitor(offline=True).page
    page.goto((tmp_path / "cell.html").as_uri())
    frame = page.frame_locator("iframe")
    frame.get_by_role("button", name="Last step").click()
    expect(frame.get_by_role("status", name="Narration")).to_contain_text("→".join(HOSTILE_NAMES))
