/** Building elements. Strings always become text nodes, so users' names are never read as markup. */

/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

const ICONS = {
  first: "M6 5v14M19 5l-9 7 9 7z",
  previous: "M15 5l-7 7 7 7",
  next: "M9 5l7 7-7 7",
  skip: "M5 5l7 7-7 7M13 5l7 7-7 7",
  last: "M18 5v14M5 5l9 7-9 7z",
  play: "M8 5l11 7-11 7z",
  pause: "M8 5v14M16 5v14",
  screen: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  panels: "M4 5h16v14H4zM14 5v14M4 13h10",
  help: "M9 9a3 3 0 1 1 4.500 2.600c-1 .6-1.500 1.200-1.500 2.400M12 18v.1",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  plus: "M12 6v12M6 12h12",
  minus: "M6 12h12",
  undo: "M9 5l-5 5 5 5M4 10h10a5 5 0 0 1 0 10h-3",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 0 0 0 10h3",
};

/** @param {keyof typeof ICONS} name */
export function icon(name) {
  return svg("svg", { viewBox: "0 0 24 24", class: "icon", "aria-hidden": true }, svg("path", { d: ICONS[name] }));
}

/**
 * @param {string} name The accessible name, and the visible text if there is no icon.
 * @param {() => void} action
 * @param {{icon?: keyof typeof ICONS, key?: string}} options
 */
export function button(name, action, options = {}) {
  const title = options.key ? `${name} (${options.key})` : options.icon && name;
  const label = options.icon && name;
  const element = html("button", { type: "button", "aria-label": label, title });
  element.append(options.icon ? icon(options.icon) : name);
  element.addEventListener("click", action);
  return element;
}

/**
 * Unlike `disabled`, this keeps the focus on a button that has just run out of things to do.
 * @param {Element} element
 * @param {boolean} available
 */
export function setAvailable(element, available) {
  setAttribute(element, "aria-disabled", String(!available));
}

/**
 * Setting an attribute makes the browser work out styles again, even if the value is the same.
 * @param {Element} element
 * @param {string} name
 * @param {string} value
 */
export function setAttribute(element, name, value) {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/**
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Make a group one tab stop, with ↑ and ↓ moving inside it.
 * @param {HTMLElement} group
 * @param {string} selector
 */
export function rove(group, selector) {
  group.addEventListener("keydown", (event) => {
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const items = /** @type {HTMLElement[]} */ ([...group.querySelectorAll(selector)]);
    const at = items.indexOf(/** @type {HTMLElement} */ (event.target));
    if (!direction || at < 0) return;
    event.preventDefault();
    const next = items[(at + direction + items.length) % items.length];
    items[at].tabIndex = -1;
    next.tabIndex = 0;
    next.focus();
  });
}

/**
 * Replace a group's children, leaving the focus and the group's one tab stop with the same `data-id`.
 * @param {Element} group
 * @param {Element[]} children
 */
export function replaceKeepingFocus(group, children) {
  const focused = /** @type {HTMLElement | null} */ (group.querySelector(":focus"))?.dataset.id;
  group.replaceChildren(...children);
  const items = /** @type {HTMLElement[]} */ ([...group.querySelectorAll("[data-id]")]);
  const stop = items.find((item) => item.dataset.id === focused) ?? items[0];
  for (const item of items) item.tabIndex = item === stop ? 0 : -1;
  if (focused !== undefined) stop?.focus({ preventScroll: true });
}

/**
 * The `data-id` of the item that an event happened on.
 * @param {Event} event
 */
export function itemOf(event) {
  return /** @type {Element} */ (event.target).closest("[data-id]")?.getAttribute("data-id") ?? null;
}
