/** The state at a step: a pure function of the step number, costing one path to the root. */

/** @import {Change, Step} from "./types.js" */

export class State {
  /** @type {Map<string, Map<string, unknown>>} */
  #properties = new Map();

  /** @param {Change[]} changes */
  apply(changes = []) {
    for (const change of changes) {
      const values = this.#properties.get(change[0]) ?? new Map();
      this.#properties.set(change[0], values);
      for (let i = 2; i < change.length; i++) values.set(change[i], change[1]);
    }
  }

  /**
   * @template T
   * @param {string} property
   * @param {string} id
   * @param {T} fallback
   * @returns {T}
   */
  get(property, id, fallback) {
    return /** @type {T | undefined} */ (this.#properties.get(property)?.get(id)) ?? fallback;
  }
}

export class Timeline {
  /** @type {Map<string, {step: number, change: Change}[]>} The history of each kept value. */
  #kept = new Map();

  /** @param {Step[]} steps */
  constructor(steps) {
    this.steps = steps;
    steps.forEach(({ keep = [] }, step) => {
      for (const [property, value, ...ids] of keep) {
        for (const id of ids) {
          const history = this.#kept.get(`${property} ${id}`) ?? [];
          this.#kept.set(`${property} ${id}`, history);
          history.push({ step, change: [property, value, id] });
        }
      }
    });
  }

  /** @param {number} step */
  stateAt(step) {
    const path = [];
    for (let at = step; at >= 0; at = this.steps[at].base ?? at - 1) path.push(this.steps[at]);
    const state = new State();
    for (const { set } of path.reverse()) state.apply(set);
    for (const history of this.#kept.values()) {
      const latest = history.findLast((entry) => entry.step <= step);
      if (latest) state.apply([latest.change]);
    }
    state.apply(this.steps[step].show);
    return state;
  }
}
