/** Keeps the solved exercises in this browser. The set only grows, so tabs and sessions can be merged. */

/** @import {Host, Mounted} from "./loader.js" */

const STORE = "atsp-viz.progress.1";

/** @returns {string[]} */
function stored() {
  try {
    const solved = JSON.parse(localStorage.getItem(STORE) ?? "[]");
    return Array.isArray(solved) ? solved.filter((key) => typeof key === "string") : [];
  } catch {
    return [];
  }
}

/**
 * @param {Host} host
 * @returns {Mounted}
 */
export function mount(host) {
  let shown = "";
  return {
    /** @param {{solved: string[], session: string, place: string}} data */
    update({ solved, session, place }) {
      // The next lesson should be read from its start.
      if (shown && place !== shown) host.parent.host.closest("[data-testid=stMain]")?.scrollTo(0, 0);
      shown = place;
      const all = [...new Set([...stored(), ...solved])];
      try {
        localStorage.setItem(STORE, JSON.stringify(all));
      } catch {
        // Storage is off or full: progress then lasts as long as the page.
      }
      if (all.length > solved.length) host.send({ solved: all, session });
    },
    destroy() {},
  };
}
