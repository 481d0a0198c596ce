/** Mouse, touch and keyboard on the editor's canvas. */

import { itemOf } from "../dom.js";
import { changeVertex } from "./drawing.js";

/** @import {Editor} from "./editor.js" */

const DRAG_PIXELS = 6;
const NUDGE_PIXELS = 16;
/** @type {Record<string, [number, number]>} */
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * A click on nothing adds a vertex. A vertex dropped on another makes an arc, and dropped elsewhere it moves.
 * @param {Editor} editor
 */
export function listenToPointer(editor) {
  const { board } = editor;
  /** @type {{id: string | null, x: number, y: number, moved: boolean} | null} */
  let press = null;

  /** @param {PointerEvent} event */
  function dragAt(event) {
    const from = press?.id;
    if (!press?.moved || !from || !editor.vertex(from)) return null;
    const under = board.itemAt(event);
    const onto = under !== from && editor.vertex(under) ? under : null;
    return { from, at: board.placeAt(board.canvas.locate(event)), onto };
  }

  board.surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    board.element.focus({ preventScroll: true });
    board.surface.setPointerCapture(event.pointerId);
    press = { id: board.itemAt(event), x: event.clientX, y: event.clientY, moved: false };
  });
  board.surface.addEventListener("pointermove", (event) => {
    if (!press) {
      board.surface.style.cursor = board.itemAt(event) ? "pointer" : "copy";
      return;
    }
    press.moved ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > DRAG_PIXELS;
    editor.showDrag(dragAt(event));
  });
  board.surface.addEventListener("pointerup", (event) => {
    if (!press) return;
    const [drag, { id, moved }] = [dragAt(event), press];
    press = null;
    editor.showDrag(null);
    if (drag?.onto) editor.connect(drag.from, drag.onto);
    else if (drag) editor.edit((drawing) => changeVertex(drawing, drag.from, drag.at), drag.from);
    else if (id) editor.choose(id);
    else if (!moved) editor.addVertex(board.placeAt(board.canvas.locate(event)));
  });
  board.surface.addEventListener("pointercancel", () => {
    press = null;
    editor.showDrag(null);
  });
  board.surface.addEventListener("dblclick", () => editor.startTyping());
}

/** @param {Editor} editor */
export function listenToKeys(editor) {
  const { board } = editor;
  board.handles.addEventListener("focusin", (event) => editor.select(itemOf(event)));
  board.handles.addEventListener("click", (event) => editor.choose(itemOf(event) ?? ""));
  editor.element.addEventListener("keydown", (event) => {
    const typing = /** @type {Element} */ (event.target).matches("input");
    if (typing || !(event.ctrlKey || event.metaKey) || !/^[zy]$/i.test(event.key)) return;
    event.preventDefault();
    if (event.key.toLowerCase() === "y" || event.shiftKey) editor.redo();
    else editor.undo();
  });
  board.element.addEventListener(
    "keydown",
    (event) => {
      if (/** @type {Element} */ (event.target).matches("input") || event.ctrlKey || event.metaKey) return;
      if (!actOnKey(editor, event)) return;
      event.preventDefault();
      // Streamlit has shortcuts of its own on single letters.
      event.stopPropagation();
    },
    { capture: true },
  );
}

/**
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the key meant something.
 */
function actOnKey(editor, { key, shiftKey }) {
  const { board, selected } = editor;
  const vertex = editor.vertex(selected);
  if (key === "Insert") editor.addVertex();
  else if (key === "Escape") editor.cancel();
  else if (!selected) return false;
  else if (key === "Delete" || key === "Backspace") editor.removeSelected();
  else if (vertex && shiftKey && key in DIRECTIONS) {
    const [{ x, y }, [across, down]] = [board.pixelOf(selected), DIRECTIONS[key]];
    const place = board.placeAt({ x: x + across * NUDGE_PIXELS, y: y + down * NUDGE_PIXELS });
    editor.edit((drawing) => changeVertex(drawing, selected, place), selected);
  } else if (vertex && (key === " " || (key === "Enter" && editor.source))) {
    if (editor.source) editor.choose(selected);
    else editor.startArc();
  } else if (key === "Enter" || key === "F2") editor.startTyping();
  else if (!vertex && key.toLowerCase() === "r") editor.reverseSelected();
  else if (vertex ? [...key].length === 1 : /^[-\d.,+]$/.test(key)) editor.startTyping(key);
  else return false;
  return true;
}
