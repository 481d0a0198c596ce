/** A panel that draws a graph. */

import { button, html, itemOf, rove } from "../dom.js";
import { Canvas } from "../drawing/canvas.js";
import { fitFrame } from "../drawing/frame.js";
import { describe, placeHandles } from "../drawing/handles.js";
import { compose } from "../drawing/picture.js";

/** @import {Actions, GraphSpec, Size, View} from "../types.js" */

const ZOOMS = [1, 1.6, 2.5, 4, 7];
const CROWDED_RADIUS = 11;
const CROWDED_ARCS = 60;

export class GraphPanel {
  #surface = html("div", { class: "surface", role: "img" });
  #handles = html("div", { class: "handles" });
  #zoomer = html(
    "div",
    { class: "zoomer" },
    button("Zoom in", () => this.#zoomBy(1), { icon: "plus" }),
    button("Zoom out", () => this.#zoomBy(-1), { icon: "minus" }),
  );
  element = html("div", { class: "graph" }, this.#surface, this.#handles);
  tools = html("div", { class: "panel-tools" }, this.#zoomer);
  #canvas = new Canvas(this.#surface);
  #zoom = 0;
  #fitted = "";
  /** @type {import("../drawing/frame.js").Frame | null} */
  #frame = null;
  /** @type {View | null} */
  #view = null;

  /**
   * @param {GraphSpec} spec
   * @param {Actions} actions
   */
  constructor(spec, actions) {
    this.spec = spec;
    this.#canvas.setItems(spec.nodes, spec.edges);
    rove(this.#handles, "button");
    this.#surface.addEventListener("pointermove", (event) => {
      const id = this.#canvas.itemAt(event);
      const edge = spec.edges.find((item) => item.id === id);
      const node = spec.nodes.find((item) => item.id === id);
      this.#surface.title = edge ? [edge.name, edge.weight].filter(Boolean).join(": ") : (node?.label ?? "");
      this.#surface.style.cursor = id && this.#view?.active.has(id) ? "pointer" : this.#zoom ? "grab" : "";
      actions.point(id);
    });
    this.#surface.addEventListener("pointerleave", () => actions.point(null));
    this.#surface.addEventListener("click", (event) => actions.pick(this.#canvas.itemAt(event) ?? ""));
    this.#handles.addEventListener("focusin", (event) => actions.point(itemOf(event)));
    this.#handles.addEventListener("click", (event) => actions.pick(itemOf(event) ?? ""));
  }

  /**
   * @param {View} view
   * @param {Size} size
   */
  render(view, { width, height }) {
    this.#view = view;
    const { state, theme, glow, board } = view;
    const zoom = ZOOMS[this.#zoom];
    const fitted = `${width} ${height} ${zoom} ${theme.scale}`;
    const refit = fitted !== this.#fitted;
    if (refit || !this.#frame) {
      this.#fitted = fitted;
      const { nodes, edges, columns } = this.spec;
      // Two columns grow only in height, so that both ends of an edge stay in view.
      const zoomed = { width: columns ? width : width * zoom, height: height * zoom };
      this.#frame = fitFrame(nodes, { ...zoomed, columns, theme });
      this.#canvas.setSize(width, height, zoomed);
      this.#zoomer.hidden = zoom === 1 && this.#frame.radius >= CROWDED_RADIUS && edges.length < CROWDED_ARCS;
      this.#handles.hidden = zoom > 1;
    }
    const picture = compose(this.spec, this.#frame, { state, theme, glow, looks: board.looks });
    this.#canvas.show(picture, refit ? 0 : view.duration);
    this.#surface.setAttribute("aria-label", `${this.spec.title}. ${describe(picture, board.legend)}`);
    placeHandles(this.#handles, picture, (id) => view.active.has(id));
  }

  destroy() {
    this.#canvas.destroy();
  }

  /** @param {number} levels */
  #zoomBy(levels) {
    this.#zoom = Math.max(0, Math.min(ZOOMS.length - 1, this.#zoom + levels));
    if (this.#view) this.render(this.#view, { width: this.element.clientWidth, height: this.element.clientHeight });
  }
}
