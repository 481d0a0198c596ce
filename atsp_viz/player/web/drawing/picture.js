/** A graph panel at one step, as shapes in pixels, and the blend of two such pictures. */

import { colorOf, mix, rgb } from "../theme.js";
import { FULL_RADIUS, halfWidth, labelSize, shorten, textWidth } from "./frame.js";
import { chooseBend, placeLabels, pointOn } from "./routes.js";

/** @import {GraphSpec, Look} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Box} from "./routes.js" */
/** @import {Theme} from "../theme.js" */
/**
 * @typedef {{mark: string, rank: number, color: number[], width: number, dash: number[], alpha: number,
 *   glow: boolean, label: string, name: string}} Ink
 * @typedef {Ink & Box & {tag: string, tint: number}} Vertex
 * @typedef {Ink & {from: string, to: string, bend: number, along: number, arrow: number}} Arc
 * @typedef {{vertices: Map<string, Vertex>, arcs: Map<string, Arc>, labelSize: number, weightSize: number,
 *   zoom: number, theme: Theme}} Picture
 * @typedef {{state: import("../timeline.js").State, looks: Record<string, Look>, theme: Theme,
 *   glow: Set<string>}} Scene
 */

// A weight needs about this many square pixels of the panel to itself to stay readable.
const AREA_PER_WEIGHT = 1900;

/**
 * @param {GraphSpec} spec
 * @param {Frame} frame
 * @param {Scene} scene
 * @returns {Picture}
 */
export function compose(spec, frame, scene) {
  const { state, theme } = scene;
  const zoom = Math.max(0.5, frame.radius / FULL_RADIUS);
  const weightSize = Math.max(11, 14 * zoom);
  const vertices = placeVertices(spec, frame, scene, zoom);
  const boxes = [...vertices.values()].filter((vertex) => vertex.alpha);
  const at = (/** @type {string} */ id) => /** @type {Vertex} */ (vertices.get(id));
  const place = (/** @type {string} */ id) => `${at(id).x} ${at(id).y}`;

  /** @type {Map<string, Arc>} */
  const arcs = new Map();
  for (const { id, from, to, arrows, weight, name } of spec.edges) {
    const ink = inkOf(id, spec, scene, zoom, state.get("label", id, weight), name);
    if (place(from) === place(to)) ink.alpha = 0;
    const arrow = state.get("arrow", id, Boolean(arrows)) ? 1 : 0;
    arcs.set(id, Object.assign(ink, { from, to, bend: 0, along: 0.5, arrow }));
  }
  const drawn = [...arcs.values()].filter((arc) => arc.alpha);
  const links = new Set(drawn.map((arc) => `${place(arc.from)} ${place(arc.to)}`));
  const roomy = drawn.length * AREA_PER_WEIGHT * Math.max(1, zoom) < frame.width * frame.height;
  const emphasised = drawn.filter((arc) => arc.rank > 1).length;
  const someRoom = emphasised * AREA_PER_WEIGHT < frame.width * frame.height;
  for (const arc of drawn) {
    const paired = links.has(`${place(arc.to)} ${place(arc.from)}`);
    arc.bend = chooseBend(at(arc.from), at(arc.to), paired, spec.columns ? [] : boxes, frame);
    const shown = arc.glow || (arc.rank > 1 ? someRoom : arc.rank === 1 && roomy && spec.weights);
    if (!shown) arc.label = "";
  }
  const labels = drawn.map(({ from, to, bend, label }) => ({
    from: at(from),
    to: at(to),
    bend,
    halfWidth: label ? textWidth(label, weightSize, theme) / 2 + 3 : 0,
    halfHeight: weightSize * 0.56,
  }));
  placeLabels(labels, boxes).forEach((along, index) => {
    drawn[index].along = along;
  });
  return { vertices, arcs, labelSize: labelSize(frame.radius), weightSize, zoom, theme };
}

/**
 * @param {GraphSpec} spec
 * @param {Frame} frame
 * @param {Scene} scene
 * @param {number} zoom
 */
function placeVertices(spec, frame, scene, zoom) {
  const { state, theme } = scene;
  /** @type {Map<string, Vertex>} */
  const vertices = new Map();
  for (const node of spec.nodes) {
    const [label, tag] = [state.get("label", node.id, node.label), state.get("tag", node.id, node.tag ?? "")];
    const ink = inkOf(node.id, spec, scene, zoom, shorten(label), `${label} ${tag}`.trim());
    const [x, y] = state.get("at", node.id, [node.x, node.y]);
    const half = halfWidth(label, tag, frame.radius, theme);
    vertices.set(node.id, {
      ...ink,
      color: ink.rank === 1 ? mix(theme.ink, theme.paper, 0.25) : ink.color,
      width: Math.min(ink.width, 3 * zoom),
      x: Math.max(half + 2, Math.min(frame.width - half - 2, frame.left + x * frame.scaleX)),
      y: frame.top + y * frame.scaleY,
      halfWidth: half,
      halfHeight: frame.radius,
      tag,
      tint: ink.rank > 1 ? 0.2 : ink.rank === 1 ? 0.05 : 0,
    });
  }
  // A merged vertex lies unseen under its host, so its arcs follow it there.
  for (const [id, vertex] of vertices) {
    let host = id;
    while (state.get("into", host, "")) host = state.get("into", host, "");
    if (host === id) continue;
    const { x, y, halfWidth } = /** @type {Vertex} */ (vertices.get(host));
    Object.assign(vertex, { x, y, halfWidth, alpha: 0 });
  }
  return vertices;
}

/**
 * @param {string} id
 * @param {GraphSpec} spec
 * @param {Scene} scene
 * @param {number} zoom
 * @param {string} label
 * @param {string} name
 * @returns {Ink}
 */
function inkOf(id, spec, { state, looks, theme, glow }, zoom, label, name) {
  const given = state.get("mark", id, "candidate");
  const mark = spec.restyle[given] ?? given;
  const look = looks[mark] ?? looks.candidate;
  return {
    mark,
    rank: look.rank,
    color: rgb(colorOf(look, theme)),
    width: Math.max(1, look.width * zoom),
    dash: look.dash.map((length) => length * zoom),
    alpha: mark === "hidden" ? 0 : 1,
    glow: glow.has(id),
    label,
    name,
  };
}

/**
 * Where an arc's weight is written.
 * @param {Picture} picture
 * @param {Arc} arc
 */
export function labelPoint(picture, arc) {
  const [from, to] = endsOf(picture, arc);
  return pointOn(from, to, arc.bend, arc.along);
}

/**
 * @param {Picture} picture
 * @param {Arc} arc
 */
export function endsOf(picture, arc) {
  return /** @type {Vertex[]} */ ([picture.vertices.get(arc.from), picture.vertices.get(arc.to)]);
}

/**
 * @param {Picture} from
 * @param {Picture} to
 * @param {number} share
 * @returns {Picture}
 */
export function blend(from, to, share) {
  const vertices = blendItems(from.vertices, to.vertices, share, ["x", "y", "halfWidth", "tint", "width"]);
  const arcs = blendItems(from.arcs, to.arcs, share, ["bend", "along", "arrow", "width"]);
  return { ...to, vertices, arcs };
}

/**
 * @template {Vertex | Arc} T
 * @param {Map<string, T>} from
 * @param {Map<string, T>} to
 * @param {number} share
 * @param {(keyof T)[]} numbers
 */
function blendItems(from, to, share, numbers) {
  /** @type {Map<string, T>} */
  const items = new Map();
  for (const [id, end] of to) {
    const start = from.get(id) ?? end;
    // What comes or goes keeps its visible look. A vertex stays solid for most of its slide.
    const item = { ...(end.alpha ? end : start) };
    const fade = "x" in end ? (end.alpha ? 1 - (1 - share) ** 4 : share ** 4) : share;
    item.alpha = start.alpha + (end.alpha - start.alpha) * fade;
    if (start.alpha && end.alpha) item.color = mix(start.color, end.color, share);
    if ("x" in end || (start.alpha && end.alpha)) {
      for (const key of numbers) {
        const [one, other] = [Number(start[key]), Number(end[key])];
        if (one !== other) Object.assign(item, { [key]: one + (other - one) * share });
      }
    }
    items.set(id, item);
  }
  return items;
}
