/** The "Copy link" button, which also keeps the address current and graphs too large for it in this browser. */

import { address } from "../address.js";
import { button, html } from "../dom.js";
import { readTheme } from "../theme.js";

/** @import {Host, Mounted} from "./loader.js" */
/**
 * @typedef {object} Data
 * @property {Record<string, string> | null} settings Null leaves the address as it is.
 * @property {string} session
 * @property {string} token The graph.
 * @property {string} wanted The fingerprint of a kept graph that the server is waiting for.
 * @property {string} fingerprint
 * @property {boolean} edited Whether the server has heard from the editor, whose copy is the newer.
 */

const STORE = "atsp-viz.kept.1";
const MOST_KEPT = 3;

/** @returns {[fingerprint: string, token: string][]} */
function keptGraphs() {
  try {
    return JSON.parse(localStorage.getItem(STORE) ?? "[]");
  } catch {
    return [];
  }
}

/**
 * @param {string} fingerprint
 * @param {string} token
 */
function keep(fingerprint, token) {
  const graphs = [[fingerprint, token], ...keptGraphs().filter(([other]) => other !== fingerprint)];
  for (let size = MOST_KEPT; size > 0; size--) {
    try {
      return localStorage.setItem(STORE, JSON.stringify(graphs.slice(0, size)));
    } catch {
      // Out of room: try again without the oldest.
    }
  }
}

/** @param {string} text */
async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A class reaching a laptop over plain HTTP has no clipboard interface.
  const field = html("textarea", {}, text);
  document.body.append(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  if (!copied) throw new Error("copying was refused");
}

/**
 * @param {Host} host
 * @returns {Mounted}
 */
export function mount(host) {
  /** @type {Data | undefined} */
  let last;
  const copier = button("Copy link", async () => {
    address.write();
    copier.textContent = await copy(location.href).then(
      () => "Copied",
      () => "Copy the address bar",
    );
    setTimeout(() => copier.replaceChildren("Copy link"), 2000);
  });
  copier.style.minWidth = "6em";
  const element = html("div", { class: "atsp", "aria-live": "polite" }, copier);
  host.parent.append(element);
  return {
    /** @param {Data} data */
    update(data) {
      readTheme(element);
      const restarted = last && last.session !== data.session && last.fingerprint !== data.fingerprint && !data.edited;
      if (restarted || data.wanted) {
        const token = restarted ? last?.token : keptGraphs().find(([key]) => key === data.wanted)?.[1];
        return host.send({ session: data.session, token: token ?? "" });
      }
      last = data;
      copier.hidden = !data.settings || "kept" in data.settings;
      if (data.settings?.kept) keep(data.fingerprint, data.token);
      if (data.settings) address.set(data.settings);
    },
    destroy: () => element.remove(),
  };
}
