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

/** @type {Map<string, {history: History<Drawing>, origin: string, session: string, revision: number}>} */
const desks = new Map(); // by editor, so that undo outlives a visit to another page

/**
 * @param {Host} host
 * @returns {Mounted}
 */
export function mount(host) {
  /** @type {Editor | undefined} */
  let editor;
  return {
    /** @param {Data & {desk: string}} data */
    update(data) {
      const { origin, session } = data;
      const fresh = { history: new History(fromDocument(data.document)), origin, session, revision: data.revision };
      const desk = desks.get(data.desk) ?? fresh;
      desks.set(data.desk, desk);
      const send = (/** @type {boolean} */ tidy) =>
        host.send({ origin: desk.origin, revision: ++desk.revision, document: toDocument(desk.history.present), tidy });
      const [restarted, replaced, mounted] = [session !== desk.session, origin !== desk.origin, Boolean(editor)];
      Object.assign(desk, { origin, session });
      editor ??= new Editor(host.parent, desk.history, data.looks, send);
      editor.element.classList.toggle("small", Boolean(data.small));
      if (replaced && !(restarted && mounted)) {
        desk.history.push(fresh.history.present);
        desk.revision = data.revision;
      } else if (desk.revision > data.revision && (restarted || !mounted)) {
        // The server missed the last edits, because it was down or the page changed.
        send(false);
      }
      if (data.revision === desk.revision) editor.verdict = data.verdict;
      editor.render();
    },
    destroy: () => editor?.destroy(),
  };
}
