/** A table whose rows come, go and light up. Cell c of row r has the id `r.c`. */

import { html, itemOf, replaceKeepingFocus, rove } from "../dom.js";
import { lineSample } from "../legend.js";
import { colorOf } from "../theme.js";

/** @import {Actions, Panel, Row, TableSpec, View} from "../types.js" */

const MOST_ROWS = 120;

/**
 * @param {TableSpec} spec
 * @param {Actions} actions
 * @returns {Panel}
 */
export function tablePanel(spec, actions) {
  const body = html("tbody");
  const headers = spec.headers.map((text) => (text ? html("th", { scope: "col" }, text) : html("td")));
  const note = html("p", { class: "note" });
  const table = html(
    "table",
    { class: spec.compact ? "compact" : undefined },
    html("thead", {}, html("tr", {}, ...headers)),
    body,
  );
  const element = html("div", { class: "table", tabindex: 0, role: "group", "aria-label": spec.title }, table, note);
  let [pointing, drawn] = [false, ""];
  rove(body, "tr[data-id]");
  body.addEventListener("pointermove", (event) => {
    pointing = true;
    actions.point(itemOf(event));
  });
  body.addEventListener("pointerleave", () => {
    pointing = false;
    actions.point(null);
  });
  body.addEventListener("focusin", (event) => actions.point(itemOf(event)));
  body.addEventListener("click", (event) => actions.pick(itemOf(event) ?? ""));
  body.addEventListener("keydown", (event) => event.key === "Enter" && actions.pick(itemOf(event) ?? ""));

  /** @param {View} view */
  function render(view) {
    const { state, step, glow } = view;
    const rows = spec.rows.filter(({ since = 0, until = step + 1 }) => since <= step && step < until);
    const current = state.get("current", spec.id, "");
    const lit = pointing ? -1 : rows.findIndex(({ id }) => glow.has(id));
    const cursor = lit < 0 ? rows.findIndex(({ id }) => id === current) : lit;
    const first = Math.max(0, Math.min(cursor - MOST_ROWS / 2, rows.length - MOST_ROWS));
    const lines = rows.slice(first, first + MOST_ROWS).map((row) => line(row, row.id === current, spec, view));
    // Rebuilding rows under a pressed pointer would lose the click, so unchanged ones stay.
    const markup = lines.map((row) => row.outerHTML).join("");
    if (markup !== drawn) replaceKeepingFocus(body, lines);
    drawn = markup;
    [...body.children].forEach((row, index) => {
      row.classList.toggle("glow", glow.has(rows[first + index].id));
    });
    const cut = rows.length > MOST_ROWS ? `Rows ${first + 1} to ${first + MOST_ROWS} of ${rows.length}.` : "";
    note.textContent = rows.length ? cut : spec.empty;
    const shown = /** @type {HTMLElement | undefined} */ (body.children[cursor - first]);
    if (!pointing) element.scrollTop = shown ? shown.offsetTop - element.clientHeight / 2 : 0;
  }
  return { element, render };
}

/**
 * @param {Row} row
 * @param {boolean} isCurrent
 * @param {TableSpec} spec
 * @param {View} view
 */
function line({ id, cells }, isCurrent, spec, { state, board, theme, active }) {
  const lookOf = (/** @type {string} */ item) => board.looks[state.get("mark", item, "")];
  const paint = (/** @type {string} */ item) => {
    const look = lookOf(item);
    if (!look || look.rank === 1) return {};
    return look.rank > 1 ? { class: "marked", style: `--mark:${colorOf(look, theme)}` } : { class: "faded" };
  };
  const parts = cells.map((text, column) =>
    html("td", paint(`${id}.${column}`), state.get("label", `${id}.${column}`, text)),
  );
  if (spec.swatches) parts[0].prepend(lineSample(lookOf(id) ?? board.looks.candidate, theme));
  const attributes = { "data-id": active.has(id) ? id : undefined, "aria-current": isCurrent };
  return html("tr", { ...attributes, ...(spec.swatches ? {} : paint(id)) }, ...parts);
}
