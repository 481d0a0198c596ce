/** Pseudocode with the current lines lit. */

import { html, setAttribute } from "../dom.js";

/** @import {CodeSpec, Panel} from "../types.js" */

/**
 * @param {CodeSpec} spec
 * @returns {Panel}
 */
export function codePanel(spec) {
  const lines = spec.lines.map(({ tag, text, indent }) =>
    html(
      "li",
      { class: indent ? undefined : "head", style: `--indent:${indent}` },
      html("b", {}, tag),
      html("span", {}, text),
    ),
  );
  const element = html("ol", { class: "code", tabindex: 0, "aria-label": spec.title }, ...lines);
  return {
    element,
    render({ state }, { height }) {
      const lit = spec.lines.map(({ id }) => state.get("lit", id, false));
      const last = lines[lit.lastIndexOf(true)];
      element.scrollTop = last ? last.offsetTop + last.offsetHeight + 4 - height : 0;
      lines.forEach((line, index) => {
        setAttribute(line, "aria-current", String(lit[index]));
      });
    },
  };
}
