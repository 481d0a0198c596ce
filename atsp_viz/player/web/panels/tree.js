/** The search tree. A click on a node goes to its step. */

import { html, itemOf, replaceKeepingFocus, rove, svg } from "../dom.js";
import { textWidth } from "../drawing/frame.js";
import { TreeLayout } from "./tree-layout.js";

/** @import {Actions, Panel, Size, TreeNode, TreeSpec, View} from "../types.js" */
/** @import {Slot} from "./tree-layout.js" */

const COLUMN_PIXELS = 36;
const LEVEL_PIXELS = 33;
const MEANINGS = { branch: "branching", tour: "tour", dead: "dead end", rejected: "subtours", pruned: "pruned" };

/**
 * @param {TreeSpec} spec
 * @param {Actions} actions
 * @returns {Panel}
 */
export function treePanel(spec, actions) {
  const layout = new TreeLayout(spec.nodes);
  const [lines, buttons] = [svg("svg", { "aria-hidden": true }), html("div")];
  const element = html("div", { class: "tree" }, lines, buttons);
  rove(buttons, "button");
  buttons.addEventListener("click", (event) => {
    const id = itemOf(event);
    if (id === null) return;
    const { settled, entered, born } = spec.nodes[Number(id)];
    actions.go(settled ?? entered ?? born);
  });

  /**
   * @param {View} view
   * @param {Size} size
   */
  function render({ state, step, theme }, { width, height }) {
    const [current, best] = [state.get("current", spec.id, 0), state.get("best", spec.id, -1)];
    const room = Math.max(3, Math.floor(width / (COLUMN_PIXELS * theme.scale)));
    const levels = Math.max(3, Math.floor(height / (LEVEL_PIXELS * theme.scale)));
    const { slots, columns, depth, above } = layout.arrange(step, current, room, levels);
    const [onPath, holdsBest] = [new Set(layout.pathTo(current)), new Set(layout.pathTo(best))];
    const leaves = layout.leavesAt(step);
    const margin = 16 * theme.scale;
    const pitch = Math.min(width / columns, 150 * theme.scale);
    const rise = Math.min((height - 2 * margin) / Math.max(1, depth - 1), 70 * theme.scale);
    const x = (/** @type {Slot} */ slot) => width / 2 + (slot.column - (columns - 1) / 2) * pitch;
    const y = (/** @type {Slot} */ slot) => margin + slot.level * rise;

    const [strokes, labels, nodes] = /** @type {Element[][]} */ ([[], [], []]);
    for (const slot of slots) {
      const [index] = slot.nodes;
      const node = spec.nodes[index];
      const waiting = (node.entered ?? step + 1) > step;
      if (slot.parent) {
        const turn = y(slot.parent) + Math.min(rise * 0.4, margin);
        const d = `M${x(slot.parent)} ${y(slot.parent)}V${turn}H${x(slot)}V${y(slot)}`;
        const stroke = svg("path", { d, class: onPath.has(index) ? "path" : waiting ? "waiting" : "" });
        if (onPath.has(index)) labels.unshift(stroke);
        else strokes.push(stroke);
        const offset =
          Math.max(16, 11 + 5 * (node.text?.length ?? 0) + (node.outcome === "tour" ? 5 : 0)) * theme.scale;
        if (slot.nodes.length === 1 && textWidth(node.via, 12 * theme.scale, theme) + offset + margin < pitch) {
          labels.push(svg("text", { x: x(slot) - offset, y: y(slot) + 4 * theme.scale }, node.via));
        }
      }
      const opened = node.outcome === "branch" && (node.settled ?? 0) <= step;
      const folded = slot.nodes.length > 1 || (opened && !slot.children.length);
      const face = folded ? foldedFace(slot, leaves) : faceOf(node, step, waiting);
      const isBest = slot.nodes.some((member) => holdsBest.has(member)) && (folded || index === best);
      const name = [slot.nodes.length === 1 && (node.via || "root"), face.meaning, isBest && "best so far"];
      const label = name.filter(Boolean).join(", ");
      const attributes = { type: "button", "data-id": index, "aria-label": label, title: label };
      const look = { class: `${face.kind}${isBest ? " best" : ""}`, "aria-current": index === current };
      const style = `left:${x(slot)}px;top:${y(slot)}px`;
      nodes.push(html("button", { ...attributes, ...look, style }, `${isBest ? "★" : ""}${face.text}`));
    }
    if (above) {
      const parent = spec.nodes[slots[0].nodes[0]].parent;
      const text = `↑ ${above} more ${above === 1 ? "level" : "levels"}`;
      nodes.push(html("button", { type: "button", class: "above", "data-id": parent }, text));
    }
    lines.replaceChildren(...strokes, ...labels);
    replaceKeepingFocus(buttons, nodes);
  }
  return { element, render };
}

/**
 * @param {TreeNode} node
 * @param {number} step
 * @param {boolean} waiting
 */
function faceOf({ outcome, settled = 0, text = "" }, step, waiting) {
  if (waiting) return { kind: "waiting", text: "", meaning: "not tried yet" };
  if (!outcome || settled > step) return { kind: "open", text: "", meaning: "in progress" };
  return {
    kind: outcome,
    text: outcome === "dead" || outcome === "rejected" ? "✕" : text,
    meaning: `${MEANINGS[outcome]} ${text}`.trim(),
  };
}

/**
 * @param {Slot} slot
 * @param {number[]} leaves
 */
function foldedFace({ nodes }, leaves) {
  const reached = nodes.reduce((sum, node) => sum + leaves[node], 0);
  if (!reached) return { kind: "waiting bunch", text: `+${nodes.length}`, meaning: `${nodes.length} more to try` };
  return { kind: "folded", text: String(reached), meaning: `folded, ${reached} leaves` };
}
