/** Where arcs bend and where their weights go. atsp_viz/scenes/figures does the same for print. */

/** @typedef {{x: number, y: number}} Point */
/** @typedef {Point & {halfWidth: number, halfHeight: number}} Box */

const BENDS = [0.14, 0.24, 0.36, 0.5, 0.7];
const PLACES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8];
const CLEARANCE = 9;
const CELL = 6;

/**
 * The control point of an arc. A positive bend curves to the left of the direction of travel.
 * @param {Point} from
 * @param {Point} to
 * @param {number} bend
 */
export function controlPoint(from, to, bend) {
  return { x: (from.x + to.x) / 2 + (to.y - from.y) * bend, y: (from.y + to.y) / 2 - (to.x - from.x) * bend };
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} bend
 * @param {number} t From 0 to 1.
 */
export function pointOn(from, to, bend, t) {
  const [dx, dy, lift] = [to.x - from.x, to.y - from.y, 2 * t * (1 - t) * bend];
  return { x: from.x + dx * t + dy * lift, y: from.y + dy * t - dx * lift };
}

/**
 * The gentlest bend that keeps an arc inside the panel and clear of the vertices it does not touch.
 * @param {Point} from
 * @param {Point} to
 * @param {boolean} paired Whether the opposite arc is drawn too. Both then bend to their own left.
 * @param {Box[]} vertices
 * @param {{width: number, height: number}} panel
 */
export function chooseBend(from, to, paired, vertices, panel) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  if (length < 1) return 0;
  const near = [];
  for (const box of vertices) {
    const t = ((box.x - from.x) * dx + (box.y - from.y) * dy) / length ** 2;
    if (t < 0.03 || t > 0.97) continue;
    const side = ((box.x - from.x) * dy - (box.y - from.y) * dx) / length;
    const reach = box.halfHeight + ((box.halfWidth - box.halfHeight) * Math.abs(dy)) / length;
    near.push({ lift: 2 * t * (1 - t) * length, side, room: reach + Math.min(CLEARANCE, box.halfHeight * 0.7) });
  }
  const apart = Math.min(0.45, 28 / length);
  const bends = paired ? [apart, ...BENDS.map((b) => apart + b)] : [0, ...BENDS.flatMap((b) => [b, -b])];
  let [best, least] = [0, Number.POSITIVE_INFINITY];
  for (const bend of bends) {
    const { x, y } = pointOn(from, to, bend, 0.5);
    let clash = Math.max(0, 8 - x, 8 - y, x + 8 - panel.width, y + 8 - panel.height);
    for (const { lift, side, room } of near) clash += Math.max(0, room - Math.abs(side - lift * bend));
    const penalty = clash + Math.abs(bend) * 12;
    if (penalty < least) [best, least] = [bend, penalty];
    if (clash === 0) break;
  }
  return best;
}

/**
 * How far along each arc its weight goes, to stay off vertices, other weights and other arcs.
 * @param {{from: Point, to: Point, bend: number, halfWidth: number, halfHeight: number}[]} arcs A half
 *   width of 0 means that the arc has no label but is in the way.
 * @param {Box[]} vertices
 */
export function placeLabels(arcs, vertices) {
  if (arcs.every((arc) => !arc.halfWidth)) return arcs.map(() => 0.5);
  const inked = inkedCells(arcs.length > 400 ? [] : arcs);
  // Vertices count as larger than they are, to leave room for the arrowheads.
  const taken = vertices.map((v) => ({ ...v, halfWidth: v.halfWidth + 6, halfHeight: v.halfHeight + 6 }));
  return arcs.map(({ from, to, bend, halfWidth, halfHeight }, index) => {
    if (!halfWidth) return 0.5;
    let [best, least] = [0.5, Number.POSITIVE_INFINITY];
    for (const t of PLACES) {
      const { x, y } = pointOn(from, to, bend, t);
      const box = { x, y, halfWidth, halfHeight };
      let clash = foreignInk(inked, box, index) * 8;
      for (const other of taken) clash += overlap(box, other);
      if (clash < least) [best, least] = [t, clash];
      if (clash === 0) break;
    }
    const { x, y } = pointOn(from, to, bend, best);
    taken.push({ x, y, halfWidth: halfWidth + 2, halfHeight: halfHeight + 1 });
    return best;
  });
}

/**
 * Which arc runs through each cell of a grid, or -1 where several do.
 * @param {{from: Point, to: Point, bend: number}[]} arcs
 */
function inkedCells(arcs) {
  /** @type {Map<number, number>} */
  const cells = new Map();
  arcs.forEach(({ from, to, bend }, index) => {
    const samples = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / CELL);
    for (let i = 1; i < samples; i++) {
      const { x, y } = pointOn(from, to, bend, i / samples);
      const cell = Math.round(x / CELL) * 4096 + Math.round(y / CELL);
      cells.set(cell, (cells.get(cell) ?? index) === index ? index : -1);
    }
  });
  return cells;
}

/**
 * @param {Map<number, number>} cells
 * @param {Box} box
 * @param {number} own
 */
function foreignInk(cells, { x, y, halfWidth, halfHeight }, own) {
  let found = 0;
  for (let i = Math.round((x - halfWidth) / CELL); i <= Math.round((x + halfWidth) / CELL); i++) {
    for (let j = Math.round((y - halfHeight) / CELL); j <= Math.round((y + halfHeight) / CELL); j++) {
      if ((cells.get(i * 4096 + j) ?? own) !== own) found++;
    }
  }
  return found;
}

/**
 * @param {Box} one
 * @param {Box} other
 */
function overlap(one, other) {
  const across = one.halfWidth + other.halfWidth - Math.abs(one.x - other.x);
  if (across <= 0) return 0;
  return across * Math.max(0, one.halfHeight + other.halfHeight - Math.abs(one.y - other.y));
}
