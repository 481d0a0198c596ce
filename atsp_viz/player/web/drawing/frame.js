/** Fitting a layout into a panel, in pixels, so that text keeps a readable size whatever the layout's units. */

/** @import {NodeSpec} from "../types.js" */
/** @import {Theme} from "../theme.js" */
/**
 * @typedef {object} Frame Layout point (x, y) is drawn at (left + x·scaleX, top + y·scaleY).
 * @property {number} width
 * @property {number} height
 * @property {number} left
 * @property {number} top
 * @property {number} scaleX
 * @property {number} scaleY
 * @property {number} radius Half the height of a vertex.
 */

export const FULL_RADIUS = 17;
const SMALLEST_LABELLED_RADIUS = 6;
const MOST_STRETCH = 1.7;
const LONGEST_LABEL = 20;
export const TAG_SIZE = 0.72;

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
/** @type {Map<string, number>} */
const widths = new Map();

/**
 * @param {string} text
 * @param {number} size
 * @param {Theme} theme
 */
export function textWidth(text, size, theme) {
  let width = widths.get(text);
  if (width === undefined) {
    ruler.font = `600 100px ${theme.font}`;
    width = ruler.measureText(text).width / 100;
    widths.set(text, width);
  }
  return width * size;
}

/** @param {string} label */
export function shorten(label) {
  const letters = [...label];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : label;
}

/**
 * The type size in a vertex, or 0 where vertices are too small to label.
 * @param {number} radius
 */
export function labelSize(radius) {
  return radius < SMALLEST_LABELLED_RADIUS ? 0 : Math.max(Math.min(radius * 1.45, 12), radius * 0.95);
}

/**
 * A vertex is a circle, stretched into a pill when its name needs the room.
 * @param {string} label
 * @param {string} tag
 * @param {number} radius
 * @param {Theme} theme
 */
export function halfWidth(label, tag, radius, theme) {
  const size = labelSize(radius);
  const text = textWidth(shorten(label), size, theme) + textWidth(tag, size * TAG_SIZE, theme);
  return Math.max(radius, text / 2 + radius * 0.4);
}

/**
 * The frame with the largest vertices that do not touch.
 * @param {NodeSpec[]} nodes
 * @param {{width: number, height: number, columns: boolean, theme: Theme, margin?: number}} space
 * @returns {Frame}
 */
export function fitFrame(nodes, { width, height, columns, theme, margin = 8 }) {
  const [lowX, spanX] = extent(nodes.map((node) => node.x));
  const [lowY, spanY] = extent(nodes.map((node) => node.y));
  for (let radius = Math.round(FULL_RADIUS * theme.scale); ; radius--) {
    const halves = nodes.map((node) => halfWidth(node.label, node.tag ?? "", radius, theme));
    const sideways = columns ? width * 0.1 : margin * 2;
    let scaleX = Math.max(1, width - 2 * (Math.max(radius, ...halves) + sideways)) / (spanX || 1e-9);
    let scaleY = Math.max(1, height - 2 * (radius + (columns ? 5 : margin))) / (spanY || 1e-9);
    if (!columns) [scaleX, scaleY] = [Math.min(scaleX, scaleY * MOST_STRETCH), Math.min(scaleY, scaleX * MOST_STRETCH)];
    if (!spanX && !spanY) scaleX = scaleY = 1;
    const left = width / 2 - (lowX + spanX / 2) * scaleX;
    const top = height / 2 - (lowY + spanY / 2) * scaleY;
    const frame = { width, height, left, top, scaleX, scaleY, radius };
    if (radius <= 3 || !crowded(nodes, halves, frame, columns ? 2 : radius * 0.7)) return frame;
  }
}

/** @param {number[]} values */
function extent(values) {
  return values.length ? [Math.min(...values), Math.max(...values) - Math.min(...values)] : [0, 0];
}

/**
 * @param {NodeSpec[]} nodes
 * @param {number[]} halves
 * @param {Frame} frame
 * @param {number} gap
 */
function crowded(nodes, halves, { scaleX, scaleY, radius }, gap) {
  // Once vertices are small, a few close pairs are better than shrinking all the rest for them.
  let allowed = radius < 10 ? nodes.length / 10 : 0;
  for (let i = 0; i < nodes.length; i++) {
    for (let j = 0; j < i; j++) {
      const dx = Math.abs(nodes[i].x - nodes[j].x) * scaleX;
      const dy = Math.abs(nodes[i].y - nodes[j].y) * scaleY;
      const between = Math.max(0, dx - (halves[i] + halves[j] - 2 * radius));
      if (dx + dy > 0 && between * between + dy * dy < (2 * radius + gap) ** 2 && --allowed < 0) return true;
    }
  }
  return false;
}
