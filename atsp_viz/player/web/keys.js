/** The player's keyboard. */

/** @import {Player} from "./player.js" */

/** @type {{keys: string[], label: string, does: string, action: (player: Player) => void}[]} */
export const SHORTCUTS = [
  { keys: ["ArrowRight", "PageDown"], label: "→  Page Down", does: "next step", action: (p) => p.forward() },
  { keys: ["ArrowLeft", "PageUp"], label: "←  Page Up", does: "previous step", action: (p) => p.back() },
  { keys: [" "], label: "Space", does: "play or pause", action: (p) => p.togglePlay() },
  { keys: ["n", "N"], label: "N", does: "skip to the next main event", action: (p) => p.skip() },
  { keys: ["Home"], label: "Home", does: "first step", action: (p) => p.go(0) },
  { keys: ["End"], label: "End", does: "last step", action: (p) => p.go(p.last) },
  { keys: ["f", "F"], label: "F", does: "full screen", action: (p) => p.toggleFullScreen() },
  { keys: ["?"], label: "?", does: "this list", action: (p) => p.controls.toggleHelp() },
  { keys: ["Escape"], label: "Esc", does: "close it", action: (p) => p.controls.closeMenus() },
];

const TYPING = "textarea, select, [contenteditable], input:not([type=range], [type=checkbox])";
const PAGE_WIDGETS = "input, [role=slider], [role=tab], [role=radio], [role=option], [role=menuitem], [role=dialog] *";
const PRESSABLE = "button, a, summary, input[type=checkbox]";

/**
 * @param {KeyboardEvent} event
 * @param {Player} player
 * @param {boolean} anywhere Whether to answer when the focus is elsewhere on the page.
 */
export function handleKey(event, player, anywhere) {
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(event.key));
  if (!shortcut || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const path = event.composedPath();
  const target = /** @type {Element} */ (path[0]);
  const inside = path.includes(player.element);
  if (!inside && (!anywhere || target.matches(PAGE_WIDGETS))) return;
  if (target.matches(TYPING)) return;
  // Space presses a button that the keyboard has reached. A link just clicked does not need it.
  if (event.key === " " && target.matches(PRESSABLE) && !target.matches("a")) return;
  event.preventDefault();
  shortcut.action(player);
}
