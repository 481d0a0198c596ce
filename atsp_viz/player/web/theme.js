/** The colours and type size that the style sheet has chosen, for drawing on a canvas. */

/** @import {Look} from "./types.js" */
/** @typedef {number[]} Rgb */
/** @typedef {{dark: boolean, ink: Rgb, paper: Rgb, glow: Rgb, font: string, scale: number}} Theme */

const BASE_FONT_PIXELS = 15;

/**
 * @param {string} color As `#rrggbb`.
 * @returns {Rgb}
 */
export function rgb(color) {
  return [1, 3, 5].map((at) => Number.parseInt(color.trim().slice(at, at + 2), 16));
}

/**
 * @param {Rgb} color
 * @param {number} alpha
 */
export function css([red, green, blue], alpha = 1) {
  return `rgba(${Math.round(red)},${Math.round(green)},${Math.round(blue)},${alpha})`;
}

/**
 * @param {number[]} from
 * @param {number[]} to
 * @param {number} share
 */
export function mix(from, to, share) {
  return from.map((value, index) => value + (to[index] - value) * share);
}

/**
 * @param {Look} look
 * @param {Theme} theme
 */
export function colorOf(look, theme) {
  return look.colors[theme.dark ? 1 : 0];
}

/**
 * Follow the page around `root`: light text means a dark page.
 * @param {HTMLElement} root
 * @returns {Theme}
 */
export function readTheme(root) {
  const around = root.parentElement ?? /** @type {ShadowRoot} */ (root.getRootNode()).host;
  const [red, green, blue] = (getComputedStyle(around).color.match(/[\d.]+/g) ?? []).map(Number);
  const dark = red + green + blue > 384;
  root.classList.toggle("dark", dark);
  const style = getComputedStyle(root);
  const [ink, paper, glow] = ["--ink", "--paper", "--glow"].map((name) => rgb(style.getPropertyValue(name)));
  const scale = Number.parseFloat(style.fontSize) / BASE_FONT_PIXELS;
  return { dark, ink, paper, glow, font: style.fontFamily, scale };
}

export function prefersStillness() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
