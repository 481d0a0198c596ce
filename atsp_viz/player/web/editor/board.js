/** The editor's canvas: it draws a drawing, and converts between its places and pixels. */

import { html, rove } from "../dom.js";
import { Canvas } from "../drawing/canvas.js";
import { fitFrame } from "../drawing/frame.js";
import { describe, placeHandles } from "../drawing/handles.js";
import { compose, labelPoint } from "../drawing/picture.js";
import { State } from "../timeline.js";
import { namesOf } from "./drawing.js";

/** @import {Drawing} from "./drawing.js" */
/** @import {Point} from "../drawing/routes.js" */
/** @import {Change, GraphSpec, Look} from "../types.js" */
/** @typedef {{from: string, at: Point, onto: string | null}} Drag */

const [GHOST, BAND, ANCHOR] = ["ghost", "band", "anchor"];

export class Board {
  surface = html("div", { class: "surface", role: "img" });
  handles = html("div", { class: "handles" });
  element = html("div", { class: "graph", tabindex: -1 }, this.surface, this.handles);
  canvas = new Canvas(this.surface);
  #frame = { width: 0, height: 0, left: 0, top: 0, scaleX: 1, scaleY: 1, radius: 17 };
  /** @type {object | null} */
  #fitted = null;
  #structure = "";
  /** @type {import("../drawing/picture.js").Picture | null} */
  #picture = null;

  constructor() {
    rove(this.handles, "button");
  }

  /**
   * @param {Drawing} drawing
   * @param {{marks: Change[], selected: string | null, drag: Drag | null, looks: Record<string, Look>,
   *   theme: import("../theme.js").Theme}} view
   */
  draw(drawing, { marks, selected, drag, looks, theme }) {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height) return;
    const spec = specOf(drawing);
    // The frame stays put during edits, so that nothing shifts under the pointer.
    if (this.#fitted !== drawing.layout || width !== this.#frame.width || height !== this.#frame.height) {
      this.#fitted = drawing.layout;
      this.#frame = fitFrame(spec.nodes, { width, height, columns: false, theme, margin: Math.min(34, width / 24) });
      this.canvas.setSize(width, height);
    }
    spec.nodes.push(...[GHOST, ANCHOR].map((id) => ({ id, label: " ", x: 0, y: 0 })));
    spec.edges.push({ id: BAND, from: ANCHOR, to: GHOST, arrows: "to", weight: "", name: "" });
    const structure = JSON.stringify([spec.nodes.map(({ id }) => id), spec.edges.map((e) => [e.id, e.from, e.to])]);
    if (structure !== this.#structure) this.canvas.setItems(spec.nodes, spec.edges);
    this.#structure = structure;

    const state = new State();
    state.apply([...marks, ["mark", "hidden", GHOST, ANCHOR, BAND]]);
    if (drag) {
      state.apply([
        ["into", drag.from, ANCHOR],
        ["mark", "found", BAND],
        ["mark", "faded", GHOST],
      ]);
      state.apply([drag.onto ? ["into", drag.onto, GHOST] : ["at", [drag.at.x, drag.at.y], GHOST]]);
    }
    const glow = new Set([selected ?? "", drag?.onto ?? ""]);
    this.#picture = compose(spec, this.#frame, { state, looks, theme, glow });
    this.canvas.show(this.#picture, 0);
    if (drag) return;
    this.surface.ariaLabel = `The drawing. ${describe(this.#picture, [
      ["tour", "Optimal tour"],
      ["candidate", "Other arcs"],
    ])}`;
    placeHandles(this.handles, this.#picture, () => true);
  }

  /**
   * The vertex or arc under a pointer, leaving out the drag's own shapes.
   * @param {MouseEvent} event
   */
  itemAt(event) {
    const id = this.canvas.itemAt(event);
    return id === GHOST || id === BAND ? null : id;
  }

  /**
   * The place in the drawing for a pixel, kept inside the canvas.
   * @param {Point} pixel
   */
  placeAt({ x, y }) {
    const { width, height, left, top, scaleX, scaleY, radius } = this.#frame;
    const inside = (/** @type {number} */ value, /** @type {number} */ size) =>
      Math.max(radius + 2, Math.min(size - radius - 2, value));
    // Enough digits for a pixel's precision and no more, which keeps links short.
    const digits = Math.max(0, Math.min(12, Math.ceil(Math.log10(Math.max(scaleX, scaleY) / 2))));
    return {
      x: Number(((inside(x, width) - left) / scaleX).toFixed(digits)),
      y: Number(((inside(y, height) - top) / scaleY).toFixed(digits)),
    };
  }

  /**
   * The pixel at which an item's name or weight is written.
   * @param {string} id
   * @returns {Point}
   */
  pixelOf(id) {
    const arc = this.#picture?.arcs.get(id);
    if (this.#picture && arc) return labelPoint(this.#picture, arc);
    return this.#picture?.vertices.get(id) ?? { x: 0, y: 0 };
  }

  /**
   * The place furthest from every vertex, for one added without a pointer.
   * @param {Drawing} drawing
   */
  freePlace({ vertices }) {
    const { width, height, scaleX, scaleY } = this.#frame;
    let [best, most] = [{ x: 0, y: 0 }, -1];
    for (let k = 0; k < 99; k++) {
      const [across, down] = [(Math.floor(k / 9) + 1) / 12, ((k % 9) + 1) / 10];
      const place = this.placeAt({ x: across * width, y: down * height });
      const gaps = vertices.map(({ x, y }) => Math.hypot((x - place.x) * scaleX, (y - place.y) * scaleY));
      const room = Math.min(...gaps, 3 * Math.min(across, 1 - across) * width, 3 * Math.min(down, 1 - down) * height);
      if (room > most) [best, most] = [place, room];
    }
    return best;
  }
}

/**
 * @param {Drawing} drawing
 * @returns {GraphSpec}
 */
function specOf(drawing) {
  const names = namesOf(drawing);
  const nodes = drawing.vertices.map(({ id, name, x, y }) => ({ id, label: name, x, y }));
  const edges = drawing.arcs.map((arc) => ({ ...arc, arrows: "to", name: `${names[arc.from]}→${names[arc.to]}` }));
  return { kind: "graph", id: "", title: "", nodes, edges, restyle: {}, columns: false, weights: true };
}
