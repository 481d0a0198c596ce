/**
 * The editor on a Streamlit page. The browser owns the drawing and sends all of it after each edit, so a
 * message that Python skips loses nothing. Python replaces the drawing only by changing `origin`.
 */

import { fromDocument, toDocument } from "../editor/drawing.js";
import { Editor } from "../editor/editor.js";
import { History } from "../editor/history.js";

/** @import {Host, Mounted} from "./loader.js" */
/** @import {Document, Drawing} from "../editor/drawing.js" */
/**
 * @typedef {{document: Document, origin: string, session: string, revision: number, small?: boolean,
 *   verdict: import("../editor/editor.js").Verdict, looks: Record<string, import("../types.js").Look>}} Data
 */

/**
 * @typedef {object} Desk
 * @property {History<Drawing>} history
 * @property {string} origin
 * @property {string} session
 * @property {number} revision
 * @property {boolean} recovering Whether a restarted server has yet to hear of this drawing.
 * @property {number} closedAt When its editor last left the page.
 */

const RETRY_MS = 3000;
const REMOUNT_MS = 5000;

/** @type {Map<string, Desk>} */
const desks = new Map(); // by editor, so that undo outlives a visit to another page

/**
 * @param {Host} host
 * @returns {Mounted}
 */
export function mount(host) {
  /** @type {Editor | undefined} */
  let editor;
  /** @type {Desk | undefined} */
  let current;
  let retry = 0;

  /**
   * Until it is answered, an edit is sent again: the server may be down, and does not ask when it is back.
   * @param {Desk} desk
   * @param {boolean} tidy
   */
  function send(desk, tidy) {
    host.send({ origin: desk.origin, revision: ++desk.revision, document: toDocument(desk.history.present), tidy });
    clearTimeout(retry);
    retry = setTimeout(() => send(desk, tidy), RETRY_MS + 10 * desk.history.present.arcs.length);
  }

  return {
    /** @param {Data & {desk: string}} data */
    update(data) {
      const { origin, session, revision } = data;
      const drawing = fromDocument(data.document);
      const desk = desks.get(data.desk) ?? {
        history: new History(drawing),
        origin,
        session,
        revision,
        recovering: false,
        closedAt: Number.POSITIVE_INFINITY,
      };
      desks.set(data.desk, desk);
      current = desk;
      const [replaced, mounted] = [origin !== desk.origin, Boolean(editor)];
      // A copy of the app that is installed elsewhere takes over by mounting a new editor.
      const stayedOnPage = mounted || performance.now() - desk.closedAt < REMOUNT_MS;
      desk.recovering ||= stayedOnPage && session !== desk.session;
      Object.assign(desk, { origin, session });
      editor ??= new Editor(host.parent, desk.history, data.looks, (tidy) => send(desk, tidy));
      editor.element.classList.toggle("small", Boolean(data.small));
      if (replaced && !desk.recovering) {
        desk.history.push(drawing);
        desk.revision = revision;
      } else if (desk.revision > revision && (replaced || !mounted)) {
        // The server missed the last edits, because it was down or the page changed.
        send(desk, false);
      }
      if (revision === desk.revision) {
        clearTimeout(retry);
        desk.recovering = false;
        editor.verdict = data.verdict;
      }
      editor.render();
    },
    destroy() {
      clearTimeout(retry);
      if (current) current.closedAt = performance.now();
      editor?.destroy();
    },
  };
}
