/** The drawing as an immutable value, and every edit of it. An edit that cannot be made throws a Refusal. */

/**
 * @typedef {{id: string, name: string, x: number, y: number}} Vertex
 * @typedef {{id: string, from: string, to: string, weight: string}} Arc Weights stay text, so they stay exact.
 * @typedef {{vertices: Vertex[], arcs: Arc[], layout: object}} Drawing `layout` is new when all places are.
 * @typedef {{vertices: {name: string, x: number, y: number}[], arcs: [string, string, string][]}} Document
 */

export class Refusal extends Error {}

const MOST_VERTICES = 300;
const MOST_ARCS = 1500;
let serial = 0;

/**
 * @param {Document} document
 * @returns {Drawing}
 */
export function fromDocument(document) {
  const vertices = document.vertices.map((vertex) => ({ ...vertex, id: `v${++serial}` }));
  const ids = new Map(vertices.map(({ name, id }) => [name, id]));
  const arcs = document.arcs.map(([tail, head, weight]) => ({
    id: `a${++serial}`,
    from: String(ids.get(tail)),
    to: String(ids.get(head)),
    weight,
  }));
  return { vertices, arcs, layout: {} };
}

/**
 * @param {Drawing} drawing
 * @returns {Document}
 */
export function toDocument(drawing) {
  const names = namesOf(drawing);
  return {
    vertices: drawing.vertices.map(({ name, x, y }) => ({ name, x, y })),
    arcs: drawing.arcs.map(({ from, to, weight }) => [names[from], names[to], weight]),
  };
}

/** @param {Drawing} drawing */
export function namesOf({ vertices }) {
  return Object.fromEntries(vertices.map(({ id, name }) => [id, name]));
}

/**
 * The first unused one of A … Z, A2 … Z2 and so on.
 * @param {Drawing} drawing
 */
function freshName({ vertices }) {
  const taken = new Set(vertices.map(({ name }) => name));
  for (let k = 0; ; k++) {
    const name = String.fromCharCode(65 + (k % 26)) + (k < 26 ? "" : Math.floor(k / 26) + 1);
    if (!taken.has(name)) return name;
  }
}

/**
 * @param {Drawing} drawing
 * @param {{x: number, y: number}} place
 * @param {string} name
 * @returns {Drawing}
 */
export function addVertex(drawing, place, name = freshName(drawing)) {
  if (drawing.vertices.length >= MOST_VERTICES) throw new Refusal(`A drawing holds up to ${MOST_VERTICES} vertices.`);
  const id = `v${++serial}`;
  return rename({ ...drawing, vertices: [...drawing.vertices, { id, name: "", ...place }] }, id, name);
}

/**
 * @param {Drawing} drawing
 * @param {string} id
 * @param {Partial<Vertex>} change
 * @returns {Drawing}
 */
export function changeVertex(drawing, id, change) {
  return {
    ...drawing,
    vertices: drawing.vertices.map((vertex) => (vertex.id === id ? { ...vertex, ...change } : vertex)),
  };
}

/**
 * @param {Drawing} drawing
 * @param {string} id
 * @param {string} text
 */
export function rename(drawing, id, text) {
  const name = text.trim();
  if (!name) throw new Refusal("A vertex needs a name.");
  if (drawing.vertices.some((vertex) => vertex.name === name && vertex.id !== id)) {
    throw new Refusal(`Another vertex is already called ${name}.`);
  }
  return changeVertex(drawing, id, { name });
}

/**
 * @param {Drawing} drawing
 * @param {string} from
 * @param {string} to
 * @param {string} weight
 */
export function addArc(drawing, from, to, weight = "1") {
  if (drawing.arcs.length >= MOST_ARCS) throw new Refusal(`A drawing holds up to ${MOST_ARCS} arcs.`);
  const id = `a${++serial}`;
  return changeArc({ ...drawing, arcs: [...drawing.arcs, { id, from, to, weight }] }, id, {});
}

/**
 * @param {Drawing} drawing
 * @param {string} id
 * @param {Partial<Arc>} change
 * @returns {Drawing}
 */
export function changeArc(drawing, id, change) {
  const arcs = drawing.arcs.map((arc) => {
    if (arc.id !== id) return arc;
    const { from, to, weight } = { ...arc, ...change };
    if (from === to) throw new Refusal("An arc needs two different vertices: no tour uses a loop.");
    if (drawing.arcs.some((other) => other !== arc && other.from === from && other.to === to)) {
      const names = namesOf(drawing);
      throw new Refusal(`There is already an arc ${names[from]}→${names[to]}.`);
    }
    return { id, from, to, weight: readWeight(weight) };
  });
  return { ...drawing, arcs };
}

/** @param {string} text */
function readWeight(text) {
  const typed = text.trim().replace("−", "-");
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(typed)) {
    throw new Refusal(`Is ${typed} ${typed.replace(",", "")} or ${typed.replace(",", ".")}? Type one of those.`);
  }
  const weight = typed.replace(",", ".");
  if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(weight)) throw new Refusal(`“${text}” is not a number. Try 3, -2 or 0.5.`);
  if (Math.abs(Number(weight)) > 1e12) throw new Refusal("Weights go up to 10¹².");
  return weight;
}

/**
 * Turn an arc round. If its opposite exists too, the two trade weights.
 * @param {Drawing} drawing
 * @param {Arc} arc
 * @returns {Drawing}
 */
export function reverse(drawing, arc) {
  const turns = (/** @type {Arc} */ other) => other === arc || (other.from === arc.to && other.to === arc.from);
  return { ...drawing, arcs: drawing.arcs.map((a) => (turns(a) ? { ...a, from: a.to, to: a.from } : a)) };
}

/**
 * Remove an arc, or a vertex with its arcs.
 * @param {Drawing} drawing
 * @param {string} id
 * @returns {Drawing}
 */
export function remove(drawing, id) {
  const vertices = drawing.vertices.filter((vertex) => vertex.id !== id);
  return { ...drawing, vertices, arcs: drawing.arcs.filter((arc) => ![arc.id, arc.from, arc.to].includes(id)) };
}
