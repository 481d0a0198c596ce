/** Shows any storyboard. It knows no algorithm, and stepping needs nothing from the server. */

import { Controls } from "./controls.js";
import { html, setText } from "./dom.js";
import { handleKey } from "./keys.js";
import { legendItems } from "./legend.js";
import { quizButtons } from "./quiz.js";
import { Stage } from "./stage.js";
import { prefersStillness, readTheme } from "./theme.js";
import { Timeline } from "./timeline.js";

/** @import {Storyboard} from "./types.js" */
/**
 * @typedef {{keysAnywhere?: boolean, onStep?: (step: number) => void, onPick?: (id: string) => void,
 *   onExport?: (step: number) => void}} Options
 */

export class Player {
  step = 0;
  speed = 1;
  playing = false;
  #predicting = false;
  #score = { right: 0, asked: 0 };
  #timer = 0;
  /** @type {string | null} The item under the pointer or the keyboard focus. */
  #pointed = null;
  /** @type {string | null} The item last clicked, which stays lit. */
  #pinned = null;
  /** @type {Set<string>} */
  #active = new Set();
  #timeline = new Timeline([]);
  #lead = html("b", { class: "lead" });
  #say = html("span");
  #narration = html("p", { class: "narration", role: "status", "aria-label": "Narration" }, this.#lead, " ", this.#say);
  #legend = html("div", { class: "legend" });
  #notice = html("span", { class: "notice" });
  #question = html("div", { class: "question" });
  #closed = new AbortController();
  #resized = new ResizeObserver(() => this.refresh());

  /**
   * @param {HTMLElement | ShadowRoot} parent
   * @param {Storyboard} board
   * @param {Options} options
   */
  constructor(parent, board, options = {}) {
    this.board = board;
    this.options = options;
    const actions = { point: this.#point, pick: this.#pick, go: (/** @type {number} */ step) => this.go(step) };
    this.stage = new Stage(actions, () => this.#render(0));
    this.controls = new Controls(this);
    const key = html("div", { class: "key" }, this.#legend, this.#notice, this.#question);
    const parts = [this.stage.element, key, this.#narration, this.controls.element];
    this.element = html("div", { class: "atsp player", tabindex: -1, role: "group" }, ...parts);
    parent.append(this.element);
    this.theme = readTheme(this.element);
    // After a mouse click, space should mean play, not the same button again.
    this.element.addEventListener("click", (event) => {
      const pressed = /** @type {Element} */ (event.composedPath()[0]).closest("select, input[type=range]");
      if (event.detail && !pressed) this.element.focus({ preventScroll: true });
    });
    const onKey = (/** @type {KeyboardEvent} */ event) =>
      !this.controls.element.hidden && handleKey(event, this, !!options.keysAnywhere);
    document.addEventListener("keydown", onKey, { signal: this.#closed.signal });
    this.load(board);
    this.#resized.observe(this.stage.element);
  }

  get last() {
    return this.board.steps.length - 1;
  }

  /** @param {Storyboard} board */
  load(board) {
    this.board = board;
    this.#timeline = new Timeline(board.steps);
    this.#active = new Set([...board.picks, ...Object.keys(board.probes), ...Object.keys(board.jumps)]);
    this.#pinned = null;
    this.element.ariaLabel = board.title;
    this.element.classList.toggle("still", this.last === 0 && !board.steady);
    if (board.steps[0].say) this.controls.element.before(this.#narration);
    else this.#narration.remove();
    this.controls.element.hidden = !board.steps[0].say;
    setText(this.#notice, board.notice);
    this.#legend.replaceChildren(...legendItems(board, this.theme));
    this.controls.load();
    this.stage.load(board);
    this.go(board.opensAt, { playing: board.autoplay });
  }

  /** Draw again after a change of size or theme. */
  refresh() {
    this.theme = readTheme(this.element);
    this.#legend.replaceChildren(...legendItems(this.board, this.theme));
    this.#draw(0);
  }

  /**
   * @param {number} step
   * @param {{tween?: boolean, playing?: boolean}} how
   */
  go(step, { tween = true, playing = false } = {}) {
    clearTimeout(this.#timer);
    this.step = Math.max(0, Math.min(this.last, Math.trunc(step) || 0));
    this.playing = playing && this.step < this.last;
    this.#pointed = this.#pinned = null;
    this.#closeQuestion();
    this.#render(tween && !prefersStillness() ? this.board.tween / Math.max(1, playing ? this.speed : 1) : 0);
    if (this.playing) this.#timer = setTimeout(() => this.forward(true), this.board.pace / this.speed);
    this.options.onStep?.(this.step);
  }

  /** @param {boolean} playing */
  forward(playing = false) {
    const { quiz, steps } = this.board;
    const right = steps[this.step + 1]?.ask;
    // A second press while the question is open passes on it.
    if (!this.#predicting || !quiz || !right || this.#question.firstChild) return this.go(this.step + 1, { playing });
    this.go(this.step);
    const done = (/** @type {boolean} */ firstTry) => {
      this.#score = { right: this.#score.right + Number(firstTry), asked: this.#score.asked + 1 };
      this.go(this.step + 1, { playing });
      setText(this.#notice, `Right. First try: ${this.#score.right} of ${this.#score.asked}.`);
    };
    this.#question.append(quizButtons(quiz, right, { say: (lead, text) => this.#narrate(lead, text), done }));
  }

  back() {
    this.go(this.step - 1);
  }

  skip() {
    const next = this.board.steps.findIndex(({ stop }, step) => stop && step > this.step);
    this.go(next < 0 ? this.last : next);
  }

  togglePlay() {
    if (this.playing) this.go(this.step);
    else if (this.step === this.last) this.go(0, { playing: true });
    else this.forward(true);
  }

  /** @param {boolean} predicting */
  setPredicting(predicting) {
    this.#predicting = predicting;
    setText(this.#notice, this.board.notice);
    this.go(this.step);
  }

  toggleFullScreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else
      this.element.requestFullscreen?.().then(
        () => this.element.focus(),
        () => {},
      );
  }

  export() {
    if (document.fullscreenElement) document.exitFullscreen();
    this.go(this.step);
    this.options.onExport?.(this.step);
  }

  destroy() {
    clearTimeout(this.#timer);
    this.#closed.abort();
    this.#resized.disconnect();
    this.stage.destroy();
    this.element.remove();
  }

  /** @param {string | null} id */
  #point = (id) => {
    const pointed = id !== null && this.#active.has(id) ? id : null;
    if (pointed === this.#pointed) return;
    this.#pointed = pointed;
    if (!this.playing) this.#render(0);
  };

  /** @param {string} id */
  #pick = (id) => {
    const { picks, jumps, probes } = this.board;
    if (picks.includes(id)) this.options.onPick?.(id);
    else if (id in jumps) this.go(jumps[id]);
    else if (id in probes || this.#pinned) {
      this.#pinned = id in probes && id !== this.#pinned ? id : null;
      this.#render(0);
    }
  };

  #closeQuestion() {
    if (this.#question.matches(":focus-within")) this.element.focus({ preventScroll: true });
    this.#question.replaceChildren();
  }

  /**
   * @param {string} lead
   * @param {string} text
   */
  #narrate(lead, text) {
    setText(this.#lead, lead && `${lead}:`);
    setText(this.#say, text);
  }

  /** @param {number} duration */
  #render(duration) {
    this.#draw(duration);
    const { lead, say } = this.board.steps[this.step];
    const told = this.board.probes[this.#pointed ?? this.#pinned ?? ""]?.say;
    if (!this.#question.firstChild) this.#narrate(told ? "" : lead, told || say);
    this.controls.render();
  }

  /** @param {number} duration */
  #draw(duration) {
    const { board, step, theme } = this;
    const id = this.#pointed ?? this.#pinned;
    const glow = new Set(id === null ? [] : [id, ...(board.probes[id]?.glow ?? [])]);
    const state = this.#timeline.stateAt(step);
    this.stage.render({ state, step, board, theme, glow, active: this.#active, duration });
  }
}
