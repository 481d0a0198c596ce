/** Undo and redo. */

const DEPTH = 200;

/** @template T */
export class History {
  /** @type {T[]} */
  past = [];
  /** @type {T[]} */
  future = [];

  /** @param {T} present */
  constructor(present) {
    this.present = present;
  }

  /** @param {T} next */
  push(next) {
    this.past = [...this.past.slice(-DEPTH), this.present];
    this.present = next;
    this.future = [];
  }

  undo() {
    return this.#move(this.past, this.future);
  }

  redo() {
    return this.#move(this.future, this.past);
  }

  /**
   * @param {T[]} from
   * @param {T[]} to
   */
  #move(from, to) {
    const next = from.pop();
    if (next === undefined) return false;
    to.push(this.present);
    this.present = next;
    return true;
  }
}
