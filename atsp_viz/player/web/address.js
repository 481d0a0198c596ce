/**
 * Keeps the address bar in step with the page. Streamlit's own query parameters would add a history entry
 * for every edit, and would need a rerun for every step.
 */

const WRITE_DELAY_MS = 150; // browsers limit how often the address may change

class Address {
  /** @type {Record<string, string> | undefined} */
  #settings;
  #opened = location.pathname;
  #linkedStep = Number.parseInt(new URLSearchParams(location.search).get("step") ?? "", 10) - 1;
  #step = { page: location.pathname, number: this.#linkedStep || 0 };
  #timer = 0;

  /** The step that the opened link names, once. */
  takeLinkedStep() {
    const step = this.#linkedStep;
    this.#linkedStep = Number.NaN;
    return step >= 0 && this.#opened === location.pathname ? step : undefined;
  }

  /** @param {Record<string, string>} settings */
  set(settings) {
    this.#settings = settings;
    this.write();
  }

  /** @param {number} number */
  setStep(number) {
    this.#step = { page: location.pathname, number };
    this.#timer ||= setTimeout(() => this.write(), WRITE_DELAY_MS);
  }

  write() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    if (!this.#settings) return;
    const query = new URLSearchParams(this.#settings);
    const { page, number } = this.#step;
    if (page === location.pathname && number > 0) query.set("step", String(number + 1));
    if (location.search !== `?${query}`) history.replaceState(history.state, "", `?${query}`);
  }
}

export const address = new Address();
