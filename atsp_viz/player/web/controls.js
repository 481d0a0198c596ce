/** The bar of buttons under the narration, and its two menus. */

import { button, html, icon, setAvailable, setText } from "./dom.js";
import { SHORTCUTS } from "./keys.js";

/** @import {Player} from "./player.js" */

const SPEEDS = [0.5, 1, 2, 4, 8, 16];
const NUMBER = new Intl.NumberFormat("en");

export class Controls {
  #slider = html("input", { type: "range", min: 1, step: 1, "aria-label": "Step" });
  #counter = html("span", { class: "counter" });
  #panelList = html("div", { class: "menu", role: "group", "aria-label": "Panels", hidden: "" });
  #help = html(
    "dl",
    { class: "menu", "aria-label": "Keyboard shortcuts", hidden: "" },
    ...SHORTCUTS.flatMap(({ label, does }) => [html("dt", {}, html("kbd", {}, label)), html("dd", {}, does)]),
  );

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.back = [
      button("First step", () => player.go(0), { icon: "first", key: "Home" }),
      button("Previous step", () => player.back(), { icon: "previous", key: "←" }),
    ];
    this.play = button("Play", () => player.togglePlay(), { icon: "play", key: "space" });
    this.play.classList.add("primary");
    this.skip = button("Next branching", () => player.skip(), { icon: "skip" });
    this.forward = [
      button("Next step", () => player.forward(), { icon: "next", key: "→" }),
      this.skip,
      button("Last step", () => player.go(player.last), { icon: "last", key: "End" }),
    ];
    this.#slider.addEventListener("input", () => player.go(this.#slider.valueAsNumber - 1, { tween: false }));
    const speed = html("select", { "aria-label": "Speed", title: "Speed" });
    speed.append(...SPEEDS.map((value) => new Option(`${value}×`, String(value), value === 1, value === 1)));
    speed.addEventListener("change", () => {
      player.speed = Number(speed.value);
    });
    const predict = html("input", { type: "checkbox", role: "switch" });
    predict.addEventListener("change", () => player.setPredicting(predict.checked));
    this.predict = html("label", { title: "Pause before each rule and ask which one fires" }, predict, "Predict");
    this.element = html(
      "div",
      { class: "controls" },
      html("div", { class: "transport" }, ...this.back, this.play, ...this.forward, this.#slider, this.#counter, speed),
      this.predict,
      player.options.onExport ? button("Export", () => player.export(), { icon: "download" }) : "",
      button("Show or hide panels", () => this.#togglePanels(), { icon: "panels" }),
      button("Keyboard shortcuts", () => this.toggleHelp(), { icon: "help", key: "?" }),
      button("Full screen", () => player.toggleFullScreen(), { icon: "screen", key: "F" }),
      this.#panelList,
      this.#help,
    );
  }

  /** Fit the player's new storyboard. */
  load() {
    const { board, last } = this.player;
    this.#slider.max = String(last + 1);
    this.#counter.style.minWidth = `${2 * NUMBER.format(last + 1).length + 7}ch`;
    const skipName = `Next ${board.stopName}`;
    Object.assign(this.skip, { hidden: !board.stopName, ariaLabel: skipName, title: `${skipName} (N)` });
    this.predict.hidden = !board.quiz;
  }

  render() {
    const { step, last, playing } = this.player;
    const position = `step ${NUMBER.format(step + 1)} of ${NUMBER.format(last + 1)}`;
    Object.assign(this.#slider, { value: step + 1, ariaValueText: position });
    setText(this.#counter, position);
    for (const control of this.back) setAvailable(control, step > 0);
    for (const control of this.forward) setAvailable(control, step < last);
    const name = playing ? "Pause" : "Play";
    if (this.play.ariaLabel !== name) {
      Object.assign(this.play, { ariaLabel: name, title: `${name} (space)` });
      this.play.replaceChildren(icon(playing ? "pause" : "play"));
    }
  }

  toggleHelp() {
    this.#panelList.hidden = true;
    this.#help.hidden = !this.#help.hidden;
  }

  closeMenus() {
    this.#panelList.hidden = this.#help.hidden = true;
  }

  #togglePanels() {
    const { stage } = this.player;
    const choices = stage.places.map(({ element, specs }) => {
      const box = html("input", { type: "checkbox" });
      box.checked = !element.hidden;
      box.addEventListener("change", () => {
        element.hidden = !box.checked;
        stage.redraw();
      });
      return html("label", {}, box, specs.map(({ title }) => title).join(" / "));
    });
    this.#panelList.replaceChildren(...choices);
    this.#help.hidden = true;
    this.#panelList.hidden = !this.#panelList.hidden;
  }
}
