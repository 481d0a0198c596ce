/** What a canvas lacks: a button over each item, for the keyboard, and a description for screen readers. */

import { html, replaceKeepingFocus } from "../dom.js";
import { labelPoint } from "./picture.js";

/** @import {Picture} from "./picture.js" */

const MOST_DESCRIBED = 40;
const MOST_HANDLES = 700;

/**
 * @param {HTMLElement} layer
 * @param {Picture} picture
 * @param {(id: string) => boolean} wanted
 */
export function placeHandles(layer, picture, wanted) {
  const handles = [];
  for (const [id, item] of [...picture.vertices, ...picture.arcs]) {
    if (!item.alpha || !wanted(id) || handles.length === MOST_HANDLES) continue;
    const isVertex = "x" in item;
    const { x, y } = isVertex ? item : labelPoint(picture, item);
    const [width, height] = isVertex ? [2 * item.halfWidth, 2 * item.halfHeight] : [22, 22];
    const style = `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
    const label = `${isVertex ? "vertex" : item.arrow ? "arc" : "edge"} ${item.name}`;
    const mark = { "data-mark": item.mark, "aria-description": item.rank === 1 ? undefined : item.mark };
    handles.push(html("button", { type: "button", "data-id": id, "aria-label": label, style, ...mark }));
  }
  replaceKeepingFocus(layer, handles);
}

/**
 * @param {Picture} picture
 * @param {[mark: string, text: string][]} legend
 */
export function describe(picture, legend) {
  const [vertices, arcs] = [picture.vertices, picture.arcs].map((all) => [...all.values()].filter((i) => i.alpha));
  /** @type {[string, typeof arcs][]} */
  const groups = [["Vertices", vertices]];
  for (const [mark, text] of legend) groups.push([text, arcs.filter((arc) => arc.mark === mark)]);
  groups.push(["Pointed at", [...vertices, ...arcs].filter((item) => item.glow)]);
  const sentences = groups
    .filter(([, items]) => items.length)
    .map(
      ([text, items]) =>
        `${text}: ${items.length > MOST_DESCRIBED ? items.length : items.map((i) => i.name).join(", ")}.`,
    );
  return sentences.join(" ");
}
