/**
 * The only code that Streamlit is handed. It imports a module from this folder, and keeps that module's
 * view alive from one rerun to the next.
 */

/**
 * @typedef {{update: (data: any) => void, destroy: () => void}} Mounted
 * @typedef {object} Host
 * @property {(message: unknown) => void} send State: Python may be given it again, as after a reconnection.
 * @property {(value: unknown) => void} signal An event: Python is given it once.
 * @property {ShadowRoot} parent
 */
/**
 * @typedef {{host: Host, view: Promise<Mounted>}} Entry
 */

const page = /** @type {{atspVizScript?: Promise<unknown>}} */ (globalThis);

/** @param {string} root */
function loadVis(root) {
  page.atspVizScript ??= new Promise((onload, onerror) => {
    const src = `${root}/vis/vis-network.min.js`;
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
  return page.atspVizScript;
}

/**
 * @param {{data: {root: string, module: string}, parentElement: ShadowRoot & {atspViz?: Entry},
 *   setStateValue: (name: string, value: unknown) => void,
 *   setTriggerValue: (name: string, value: unknown) => void}} component
 */
export default function render({ data, parentElement, setStateValue, setTriggerValue }) {
  const send = (/** @type {unknown} */ message) => setStateValue("message", message);
  const signal = (/** @type {unknown} */ value) => setTriggerValue("signal", value);
  if (!parentElement.atspViz) {
    const host = { send, signal, parent: parentElement };
    const loading = [import(`${location.origin}${data.root}/mounts/${data.module}.js`), loadVis(data.root)];
    parentElement.atspViz = { host, view: Promise.all(loading).then(([module]) => module.mount(host)) };
  }
  const { host, view } = parentElement.atspViz;
  Object.assign(host, { send, signal });
  view.then((mounted) => mounted.update(data));
  return () => {
    parentElement.atspViz = undefined;
    view.then((mounted) => mounted.destroy());
  };
}
