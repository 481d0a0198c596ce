/** The key to the marks. */

import { html, svg } from "./dom.js";
import { colorOf } from "./theme.js";

/** @import {Look, Storyboard} from "./types.js" */
/** @import {Theme} from "./theme.js" */

const TREE_KEY = { tour: ["", "tour"], dead: ["✕", "dead end"], rejected: ["✕", "subtours"], pruned: ["", "pruned"] };

/**
 * @param {Look} look
 * @param {Theme} theme
 */
export function lineSample(look, theme) {
  const stroke = { stroke: colorOf(look, theme), "stroke-width": look.width, "stroke-dasharray": look.dash.join(" ") };
  return svg(
    "svg",
    { class: "sample", viewBox: "0 0 30 10", "aria-hidden": true },
    svg("path", { d: "M0 5H30", ...stroke }),
  );
}

/**
 * @param {Storyboard} board
 * @param {Theme} theme
 */
export function legendItems(board, theme) {
  return board.legend.map(([mark, text]) => html("span", {}, lineSample(board.looks[mark], theme), text));
}

/** @param {import("./types.js").TreeSpec} tree */
export function treeKey(tree) {
  const present = Object.entries(TREE_KEY).filter(([kind]) => tree.nodes.some(({ outcome }) => outcome === kind));
  const items = present.map(([kind, [face, text]]) => html("span", {}, html("i", { class: kind }, face), text));
  if (present.some(([kind]) => kind === "tour"))
    items.push(html("span", {}, html("i", { class: "best" }, "★"), "best"));
  return html("span", { class: "tree-key", "aria-hidden": true }, ...items);
}
