/** The graph editor. Edits apply at once in the browser; the page hears of each and answers with a verdict. */

import { button, html, setAvailable, setText } from "../dom.js";
import { readTheme } from "../theme.js";
import { ArcTable } from "./arc-table.js";
import { Board } from "./board.js";
import { addArc, addVertex, changeArc, namesOf, Refusal, remove, rename, reverse } from "./drawing.js";
import { listenToKeys, listenToPointer } from "./gestures.js";

/** @import {Drawing} from "./drawing.js" */
/** @import {Change, Look} from "../types.js" */
/** @typedef {{text: string, tone: string, tour: string[], culprits: string[]}} Verdict Vertices go by name. */

export class Editor {
  board = new Board();
  /** @type {string | null} */
  selected = null;
  /** @type {string | null} The vertex that an arc is being started from, without a drag. */
  source = null;
  /** @type {Verdict} */
  verdict = { text: "", tone: "", tour: [], culprits: [] };
  /** @type {import("./board.js").Drag | null} */
  #drag = null;
  #refusal = "";
  #hint = html("p", { class: "hint", "aria-live": "polite" });
  #verdict = html("p", { class: "verdict", role: "status", "aria-label": "Result" });
  #table = new ArcTable(this);
  #resized = new ResizeObserver(() => this.render());
  #tidier = button("Tidy", () => this.drawing.vertices.length && this.onChange(true));
  /** @type {[HTMLElement, () => unknown][]} Each button, and when it can be used. */
  #tools = [
    [button("Add vertex", () => this.addVertex()), () => true],
    [button("Arc from here", () => this.startArc()), () => this.vertex(this.selected)],
    [button("Edit", () => this.startTyping()), () => this.selected],
    [button("Reverse", () => this.reverseSelected()), () => this.#arc(this.selected)],
    [button("Delete", () => this.removeSelected()), () => this.selected],
    [button("Undo", () => this.undo(), { icon: "undo", key: "Ctrl+Z" }), () => this.history.past.length],
    [button("Redo", () => this.redo(), { icon: "redo", key: "Ctrl+Y" }), () => this.history.future.length],
    [this.#tidier, () => this.drawing.vertices.length],
    [button("Clear", () => this.#clear()), () => this.drawing.vertices.length],
  ];

  /**
   * @param {ShadowRoot} parent
   * @param {import("./history.js").History<Drawing>} history
   * @param {Record<string, Look>} looks
   * @param {(tidy: boolean) => void} onChange
   */
  constructor(parent, history, looks, onChange) {
    this.history = history;
    this.looks = looks;
    this.onChange = onChange;
    this.#tidier.className = "tidier";
    const tools = html("div", { class: "tools" }, ...this.#tools.map(([tool]) => tool));
    const sheet = html("div", { class: "sheet" }, this.board.element, this.#hint);
    const middle = html("div", { class: "middle" }, sheet, this.#table.element);
    this.element = html(
      "div",
      { class: "atsp editor", role: "group", "aria-label": "Graph editor" },
      tools,
      middle,
      this.#verdict,
    );
    parent.append(this.element);
    listenToPointer(this);
    listenToKeys(this);
    this.#resized.observe(this.board.element);
  }

  get drawing() {
    return this.history.present;
  }

  /** @param {string | null} id */
  vertex(id) {
    return this.drawing.vertices.find((vertex) => vertex.id === id);
  }

  /** @param {string | null} id */
  #arc(id) {
    return this.drawing.arcs.find((arc) => arc.id === id);
  }

  /**
   * Make an edit, or say why it cannot be made.
   * @param {(drawing: Drawing) => Drawing} change
   * @param {string | null} [select] By default, whatever the edit adds.
   */
  edit(change, select) {
    const before = this.drawing;
    try {
      this.history.push(change(before));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#refusal = error.message;
      this.render();
      return false;
    }
    const { arcs, vertices } = this.drawing;
    this.selected =
      select !== undefined ? select : ((arcs.length > before.arcs.length ? arcs : vertices).at(-1)?.id ?? null);
    this.#changed();
    return true;
  }

  /** @param {string | null} id */
  select(id) {
    if (id === this.selected) return;
    this.selected = id;
    this.#refusal = "";
    this.render();
  }

  /**
   * A click: it ends the arc being started, or selects.
   * @param {string} id
   */
  choose(id) {
    const { source } = this;
    this.source = null;
    if (source && source !== id && this.vertex(id)) this.connect(source, id);
    else this.select(id);
    this.render();
  }

  cancel() {
    if (!this.source) this.selected = null;
    this.source = null;
    this.#refusal = "";
    this.render();
  }

  /** @param {import("./board.js").Drag | null} drag */
  showDrag(drag) {
    if (!drag && !this.#drag) return;
    this.#drag = drag;
    this.render();
  }

  addVertex(place = this.board.freePlace(this.drawing)) {
    this.edit((drawing) => addVertex(drawing, place));
  }

  startArc() {
    if (!this.vertex(this.selected)) return;
    this.source = this.selected;
    this.render();
    this.#focusSelected();
  }

  /**
   * @param {string} from
   * @param {string} to
   */
  connect(from, to) {
    this.edit((drawing) => addArc(drawing, from, to));
  }

  reverseSelected() {
    const arc = this.#arc(this.selected);
    if (arc) this.edit((drawing) => reverse(drawing, arc), arc.id);
  }

  removeSelected() {
    const { selected } = this;
    if (selected) this.edit((drawing) => remove(drawing, selected), null);
  }

  undo() {
    if (this.history.undo()) this.#changed();
  }

  redo() {
    if (this.history.redo()) this.#changed();
  }

  /**
   * Open a field over the selected item's name or weight.
   * @param {string} [typed] The key that was pressed, which replaces the old text.
   */
  startTyping(typed) {
    const [vertex, arc, id] = [this.vertex(this.selected), this.#arc(this.selected), this.selected];
    if (!id || this.board.element.querySelector("input")) return;
    const old = vertex?.name ?? arc?.weight ?? "";
    const { x, y } = this.board.pixelOf(id);
    const style = `left:clamp(3em,${x}px,100% - 3em);top:${y}px`;
    const field = html("input", {
      class: "inline",
      "aria-label": vertex ? "Name" : "Weight",
      style,
      value: typed ?? old,
    });
    field.addEventListener("keydown", (event) => {
      if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
      event.preventDefault();
      if (event.key === "Escape") field.value = old;
      field.blur();
      this.#focusSelected();
    });
    field.addEventListener(
      "blur",
      () => {
        const text = field.value;
        queueMicrotask(() => field.remove());
        if (text !== old) this.edit((d) => (vertex ? rename(d, id, text) : changeArc(d, id, { weight: text })), id);
      },
      { once: true },
    );
    this.board.element.append(field);
    field.focus({ preventScroll: true });
    field.setSelectionRange(typed ? field.value.length : 0, field.value.length);
  }

  render() {
    const { drawing, verdict, looks } = this;
    if (!this.vertex(this.selected) && !this.#arc(this.selected)) this.selected = null;
    const names = namesOf(drawing);
    const next = new Map(verdict.tour.map((name, index) => [name, verdict.tour[(index + 1) % verdict.tour.length]]));
    const onTour = new Set(
      drawing.arcs.filter(({ from, to }) => next.get(names[from]) === names[to]).map(({ id }) => id),
    );
    const culprits = drawing.vertices.filter(({ name }) => verdict.culprits.includes(name)).map(({ id }) => id);
    /** @type {Change[]} */
    const marks = [
      ["mark", "tour", ...onTour],
      ["mark", "removed", ...culprits],
      ["mark", "found", this.source ?? ""],
    ];
    const { selected } = this;
    this.board.draw(drawing, { marks, selected, drag: this.#drag, looks, theme: readTheme(this.element) });
    this.#table.render(drawing, selected, onTour);
    for (const [tool, usable] of this.#tools) setAvailable(tool, Boolean(usable()));
    setText(this.#hint, this.#refusal || this.#hintText(names));
    this.#hint.classList.toggle("refused", Boolean(this.#refusal));
    setText(this.#verdict, verdict.text);
    this.#verdict.dataset.tone = verdict.tone;
  }

  destroy() {
    this.#resized.disconnect();
    this.board.canvas.destroy();
    this.element.remove();
  }

  #clear() {
    if (this.drawing.vertices.length) this.edit(() => ({ vertices: [], arcs: [], layout: {} }), null);
  }

  #changed() {
    const hadFocus = this.board.handles.matches(":focus-within");
    const { selected } = this;
    this.#refusal = "";
    this.source = null;
    this.render();
    this.selected = this.vertex(selected) || this.#arc(selected) ? selected : null;
    if (hadFocus) this.#focusSelected();
    this.onChange(false);
  }

  #focusSelected() {
    const handle = this.board.handles.querySelector(`[data-id="${this.selected}"]`);
    /** @type {HTMLElement} */ (handle ?? this.board.element).focus({ preventScroll: true });
  }

  /** @param {Record<string, string>} names */
  #hintText(names) {
    const [vertex, arc] = [this.vertex(this.selected), this.#arc(this.selected)];
    if (this.#drag)
      return this.#drag.onto ? "Let go to draw the arc." : "Drop it on a vertex for an arc, or here to move it.";
    if (this.source)
      return `Click the vertex that the arc from ${names[this.source]} goes to, or reach it with ↑ ↓ and press space.`;
    if (vertex)
      return `${vertex.name}: drag it onto a vertex for an arc (or press space). Type to rename. Shift+arrows move it.`;
    if (arc) return `${names[arc.from]}→${names[arc.to]}: type its weight. R reverses it, and Delete removes it.`;
    return "Click to add a vertex. Drag a vertex onto another for an arc, or to a free spot to move it.";
  }
}
