/** The player on a Streamlit page. */

import { address } from "../address.js";
import { Player } from "../player.js";

/** @import {Host, Mounted} from "./loader.js" */
/** @typedef {{board: string, digest: string, height: string, main: boolean, clicks: string[], topic: string}} Data */

/** @type {Map<string, number>} Where the user left each storyboard, for when they come back to its page. */
const leftAt = new Map();

/**
 * @param {Host} host
 * @returns {Mounted}
 */
export function mount(host) {
  /** @type {Player | undefined} */
  let player;
  /** @type {Data | undefined} */
  let shown;
  let clicks = /** @type {string[]} */ ([]);

  /** @param {number} step */
  function onStep(step) {
    if (!shown) return;
    leftAt.set(shown.digest, step);
    if (shown.main) address.setStep(step);
  }

  /** @param {string} id */
  function onPick(id) {
    clicks = [...clicks, id];
    host.send({ topic: shown?.topic, clicks });
  }

  /** @param {number} step */
  function onExport(step) {
    host.signal({ step });
  }

  return {
    /** @param {Data} data */
    update(data) {
      const before = shown;
      shown = data;
      if (data.topic !== before?.topic) clicks = data.clicks;
      if (player && data.digest === before?.digest) return player.refresh();
      const board = JSON.parse(data.board);
      const linked = data.main ? address.takeLinkedStep() : undefined;
      const resumed = linked ?? (board.autoplay ? undefined : leftAt.get(data.digest));
      if (resumed !== undefined) Object.assign(board, { opensAt: resumed, autoplay: false });
      /** @type {HTMLElement} */ (host.parent.host).style.setProperty("--player-height", data.height);
      if (player) player.load(board);
      else player = new Player(host.parent, board, { keysAnywhere: data.main, onStep, onPick, onExport });
    },
    destroy() {
      player?.destroy();
    },
  };
}
