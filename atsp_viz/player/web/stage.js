/** The rows of panels, with their tabs. It keeps any panel that a new storyboard leaves unchanged. */

import { button, html, setAttribute } from "./dom.js";
import { treeKey } from "./legend.js";
import { codePanel } from "./panels/code.js";
import { GraphPanel } from "./panels/graph.js";
import { meterPanel } from "./panels/meter.js";
import { tablePanel } from "./panels/table.js";
import { treePanel } from "./panels/tree.js";

/** @import {Actions, Cell, Panel, PanelSpec, Storyboard, View} from "./types.js" */
/** @typedef {{element: HTMLElement, specs: PanelSpec[], panels: Panel[], tabs: HTMLElement[]}} Place */

/**
 * @param {PanelSpec} spec
 * @param {Actions} actions
 * @returns {Panel}
 */
function createPanel(spec, actions) {
  switch (spec.kind) {
    case "graph":
      return new GraphPanel(spec, actions);
    case "code":
      return codePanel(spec);
    case "meter":
      return meterPanel(spec);
    case "table":
      return tablePanel(spec, actions);
    case "tree":
      return treePanel(spec, actions);
  }
}

export class Stage {
  element = html("div", { class: "stage" });
  /** @type {Place[]} */
  places = [];
  /** @type {Map<string, Panel>} By the JSON of their specs. */
  #panels = new Map();
  /** @type {Set<string>} The ids of the tabs that the user has chosen. */
  #chosen = new Set();
  #layout = "";

  /**
   * @param {Actions} actions
   * @param {() => void} redraw
   */
  constructor(actions, redraw) {
    this.actions = actions;
    this.redraw = redraw;
  }

  /** @param {Storyboard} board */
  load(board) {
    const layout = JSON.stringify(board.rows);
    if (layout === this.#layout) return;
    this.#layout = layout;
    const old = this.#panels;
    this.#panels = new Map();
    this.places = [];
    const rows = board.rows.map(({ share, cells }) =>
      html("div", { class: "row", style: `flex-grow:${share}` }, ...cells.map((cell) => this.#place(cell, old))),
    );
    for (const [key, panel] of old) if (!this.#panels.has(key)) panel.destroy?.();
    this.element.replaceChildren(...rows);
  }

  /** @param {View} view */
  render(view) {
    const fronts = this.places.map(({ specs, panels, tabs }) => {
      const chosen = specs.findIndex(({ id }) => this.#chosen.has(id));
      const suggested = specs.findIndex(({ id }) => view.state.get("front", id, false));
      const front = chosen < 0 ? Math.max(0, suggested) : chosen;
      panels.forEach((panel, index) => {
        panel.element.toggleAttribute("hidden", index !== front);
        panel.tools?.toggleAttribute("hidden", index !== front);
        if (tabs.length > 1) setAttribute(tabs[index], "aria-pressed", String(index === front));
      });
      return panels[front];
    });
    // Measuring all before any of them draws spares the browser a layout for each.
    const sizes = fronts.map(({ element }) => ({ width: element.clientWidth, height: element.clientHeight }));
    fronts.forEach((panel, index) => {
      if (sizes[index].width && sizes[index].height) panel.render(view, sizes[index]);
    });
  }

  destroy() {
    for (const panel of this.#panels.values()) panel.destroy?.();
  }

  /**
   * @param {Cell} cell
   * @param {Map<string, Panel>} old
   */
  #place({ share, panels: specs }, old) {
    const panels = specs.map((spec) => {
      const key = JSON.stringify(spec);
      const panel = old.get(key) ?? createPanel(spec, this.actions);
      this.#panels.set(key, panel);
      panel.element.dataset.panel = spec.id;
      return panel;
    });
    const choose = (/** @type {string} */ id) => {
      for (const spec of specs) this.#chosen.delete(spec.id);
      this.#chosen.add(id);
      this.redraw();
    };
    const tabs = specs.map(({ id, title }) =>
      specs.length > 1 ? button(title, () => choose(id)) : html("span", {}, title),
    );
    const header = html("div", { class: "heading" }, ...tabs, specs[0].kind === "tree" ? treeKey(specs[0]) : "");
    header.append(...panels.flatMap((panel) => panel.tools ?? []));
    const attributes = { class: `place holds-${specs[0].kind}`, style: `flex-grow:${share}` };
    const element = html("div", attributes, header, ...panels.map((panel) => panel.element));
    this.places.push({ element, specs, panels, tabs });
    return element;
  }
}
