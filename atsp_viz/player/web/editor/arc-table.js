/** The drawing as an editable table of arcs. A name that is new makes a new vertex. */

import { button, html } from "../dom.js";
import { addArc, addVertex, changeArc, namesOf, remove } from "./drawing.js";

/** @import {Drawing} from "./drawing.js" */
/** @import {Editor} from "./editor.js" */

const COLUMNS = ["From", "To", "Weight"];

export class ArcTable {
  #body = html("tbody");
  /** @type {Map<string, {row: HTMLElement, fields: HTMLInputElement[], remover: HTMLElement, values: string[]}>} */
  #rows = new Map();
  #selected = "";

  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    const fields = COLUMNS.map((column) =>
      html("input", { "aria-label": `${column}, new arc`, placeholder: column.toLowerCase() }),
    );
    const add = () => {
      const [tail, head, weight] = fields.map((field) => field.value);
      const added = editor.edit((drawing) => {
        const [grown, from, to] = this.#withEnds(drawing, tail, head);
        return addArc(grown, from, to, weight || "1");
      });
      if (!added) return;
      for (const field of fields) field.value = "";
      fields[0].focus();
    };
    const adder = html(
      "tr",
      {},
      ...[...fields, button("Add arc", add, { icon: "plus" })].map((part) => html("td", {}, part)),
    );
    for (const field of fields) field.addEventListener("keydown", (event) => event.key === "Enter" && add());
    const headers = html("tr", {}, ...COLUMNS.map((column) => html("th", { scope: "col" }, column)), html("td"));
    const table = html(
      "table",
      { "aria-label": "Arcs" },
      html("thead", {}, headers),
      this.#body,
      html("tfoot", {}, adder),
    );
    this.element = html("div", { class: "arcs" }, table);
  }

  /**
   * Rows are updated in place, so the cell being typed in keeps its text and focus.
   * @param {Drawing} drawing
   * @param {string | null} selected
   * @param {Set<string>} onTour
   */
  render(drawing, selected, onTour) {
    const [names, present] = [namesOf(drawing), new Set(drawing.arcs.map(({ id }) => id))];
    for (const [id, { row }] of this.#rows) {
      if (present.has(id)) continue;
      this.#rows.delete(id);
      row.remove();
    }
    let next = this.#body.firstChild;
    for (const { id, from, to, weight } of drawing.arcs) {
      const entry = this.#rows.get(id) ?? this.#addRow(id);
      if (entry.row === next) next = next.nextSibling;
      else this.#body.insertBefore(entry.row, next);
      const values = [names[from], names[to], weight];
      if (values.some((value, column) => value !== entry.values[column])) {
        entry.values = values;
        entry.fields.forEach((field, column) => {
          Object.assign(field, {
            value: values[column],
            ariaLabel: `${COLUMNS[column]}, arc ${values[0]}→${values[1]}`,
          });
        });
        entry.remover.ariaLabel = `Remove ${values[0]}→${values[1]}`;
      }
      entry.row.className = `${id === selected ? "selected" : ""} ${onTour.has(id) ? "on-tour" : ""}`;
    }
    const row = selected === this.#selected ? undefined : this.#rows.get(selected ?? "")?.row;
    if (row && !row.matches(":focus-within")) this.element.scrollTop = row.offsetTop - this.element.clientHeight / 2;
    this.#selected = selected ?? "";
  }

  /** @param {string} id */
  #addRow(id) {
    const { editor } = this;
    const fields = COLUMNS.map(() => html("input"));
    const remover = button(
      "Remove",
      () => {
        const neighbour = row.nextElementSibling ?? row.previousElementSibling ?? this.element.querySelector("tfoot");
        editor.edit((drawing) => remove(drawing, id), null);
        neighbour?.querySelector("button")?.focus();
      },
      { icon: "minus" },
    );
    const row = html("tr", {}, ...[...fields, remover].map((part) => html("td", {}, part)));
    const entry = { row, fields, remover, values: ["", "", ""] };
    row.addEventListener("focusin", () => editor.selected !== id && editor.select(id));
    row.addEventListener("change", () => {
      const [tail, head, weight] = fields.map((field) => field.value);
      editor.edit((drawing) => {
        const [grown, from, to] = this.#withEnds(drawing, tail, head);
        return changeArc(grown, id, { from, to, weight });
      }, id);
      fields.forEach((field, column) => {
        field.value = entry.values[column];
      });
    });
    this.#rows.set(id, entry);
    return entry;
  }

  /**
   * @param {Drawing} drawing
   * @param {string[]} names
   * @returns {[Drawing, ...string[]]} The drawing with those vertices in it, and their ids.
   */
  #withEnds(drawing, ...names) {
    let grown = drawing;
    const ids = names.map((name) => {
      const known = grown.vertices.find((vertex) => vertex.name === name || vertex.name === name.trim());
      if (!known) grown = addVertex(grown, this.editor.board.freePlace(grown), name);
      return (known ?? grown.vertices[grown.vertices.length - 1]).id;
    });
    return [grown, ...ids];
  }
}
