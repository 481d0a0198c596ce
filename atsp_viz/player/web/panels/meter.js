/** Numbers, bars and formulas that follow the run. */

import { html, setText } from "../dom.js";

/** @import {MeterSpec, Panel} from "../types.js" */

/**
 * Raise each `^{…}`. Only formulas pass through here, never users' names.
 * @param {string} text
 */
function formula(text) {
  return text.split(/\^\{(.*?)\}/).map((part, index) => (index % 2 ? html("sup", {}, part) : part));
}

/**
 * @param {MeterSpec} spec
 * @returns {Panel}
 */
export function meterPanel(spec) {
  const gauges = spec.gauges.map((gauge) => {
    const [value, bar] = [html("span", { class: "value" }), html("span", { class: "track" })];
    const name = html("span", { class: "name" }, ...formula(gauge.label));
    const attributes = { class: `gauge ${gauge.kind}`, title: gauge.hint || undefined, "data-gauge": gauge.id };
    return { gauge, value, bar, element: html("div", attributes, name, value, bar) };
  });
  /** @type {Map<string, string>} */
  const shown = new Map();
  const attributes = { class: "meter", tabindex: 0, role: "group", "aria-label": spec.title };
  return {
    element: html("div", attributes, ...gauges.map(({ element }) => element)),
    render({ state }) {
      for (const { gauge, value, bar } of gauges) {
        const text = state.get("label", gauge.id, "–");
        const shares = state.get("shares", gauge.id, /** @type {number[]} */ ([]));
        if (shown.get(gauge.id) === `${text} ${shares}`) continue;
        shown.set(gauge.id, `${text} ${shares}`);
        if (gauge.kind === "formula") value.replaceChildren(...formula(text));
        else setText(value, text);
        bar.hidden = gauge.kind !== "bar" && !shares.length;
        bar.replaceChildren(...shares.filter(Boolean).map((share) => html("i", { style: `width:${share * 100}%` })));
      }
    },
  };
}
