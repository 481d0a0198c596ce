/** Which nodes of a search tree are drawn at a step, and in which column and level. */

/** @import {TreeNode} from "../types.js" */
/**
 * @typedef {object} Slot
 * @property {number[]} nodes One node, or several siblings drawn as one.
 * @property {Slot | null} parent
 * @property {Slot[]} children
 * @property {number} level
 * @property {number} column
 */

export class TreeLayout {
  /** @param {TreeNode[]} nodes Parents come before their children. */
  constructor(nodes) {
    this.nodes = nodes;
    /** @type {number[][]} */
    this.children = nodes.map(() => []);
    /** @type {number[]} */
    this.depths = [];
    nodes.forEach(({ parent }, node) => {
      this.depths.push(parent < 0 ? 0 : this.depths[parent] + 1);
      if (parent >= 0) this.children[parent].push(node);
    });
    this.height = Math.max(...this.depths) + 1;
    this.width = this.children.filter((list) => !list.length).length;
  }

  /** @param {number} node */
  pathTo(node) {
    const path = [];
    for (let at = node; at >= 0; at = this.nodes[at].parent) path.unshift(at);
    return path;
  }

  /**
   * How many leaves the search has reached at or under each node.
   * @param {number} step
   */
  leavesAt(step) {
    const leaves = this.nodes.map(({ outcome, settled }) =>
      settled !== undefined && settled <= step && outcome !== "branch" ? 1 : 0,
    );
    for (let node = this.nodes.length - 1; node > 0; node--) leaves[this.nodes[node].parent] += leaves[node];
    return /** @type {number[]} */ (leaves);
  }

  /**
   * A tree that fits keeps one layout from start to end. A larger one shows the levels around the current
   * node, and unfolds other subtrees, nearest the top first, while there is room.
   * @param {number} step
   * @param {number} current
   * @param {number} columns
   * @param {number} levels
   */
  arrange(step, current, columns, levels) {
    const fits = this.width <= columns && this.height <= levels;
    const known = (/** @type {number} */ node) => this.children[node].filter((c) => fits || this.nodes[c].born <= step);
    const path = this.pathTo(current);
    const above = fits ? 0 : Math.max(0, path.length + (known(current).length ? 1 : 0) - levels);
    const share = fits ? columns : Math.max(3, Math.floor(columns / Math.min(levels - 1, path.length - above)));
    /** @type {Slot[]} */
    const slots = [{ nodes: [path[above]], parent: null, children: [], level: 0, column: 0 }];
    let used = 1;
    const unfold = (/** @type {Slot} */ slot, /** @type {number[][]} */ groups) => {
      slot.children = groups.map((nodes) => ({ nodes, parent: slot, children: [], level: slot.level + 1, column: 0 }));
      slots.push(...slot.children);
      used += Math.max(0, groups.length - 1);
    };
    for (let slot = /** @type {Slot | undefined} */ (slots[0]); slot; ) {
      const next = path[above + slot.level + 1];
      unfold(slot, bunch(known(slot.nodes[0]), next, share));
      slot = slot.children.find(({ nodes }) => nodes[0] === next);
    }
    for (const slot of slots) {
      const children = slot.nodes.length === 1 && !slot.children.length ? known(slot.nodes[0]) : [];
      if (children.length && slot.level + 1 < levels && used + children.length - 1 <= columns) {
        unfold(
          slot,
          children.map((child) => [child]),
        );
      }
    }
    assignColumns(slots[0], 0);
    const depth = fits ? this.height : levels;
    return { slots: slots.filter(({ nodes }) => this.nodes[nodes[0]].born <= step), columns: used, depth, above };
  }
}

/**
 * At most `most` groups of siblings, with those far from `centre` bunched at either end.
 * @param {number[]} siblings
 * @param {number | undefined} centre
 * @param {number} most
 */
function bunch(siblings, centre, most) {
  if (siblings.length <= most) return siblings.map((node) => [node]);
  const first = Math.max(0, siblings.indexOf(centre ?? -1) - Math.floor((most - 3) / 2));
  const singles = siblings.slice(first, first + most - 2).map((node) => [node]);
  return [siblings.slice(0, first), ...singles, siblings.slice(first + most - 2)].filter((group) => group.length);
}

/**
 * @param {Slot} slot
 * @param {number} first
 * @returns {number} The next free column.
 */
function assignColumns(slot, first) {
  const { children } = slot;
  const next = children.reduce((column, child) => assignColumns(child, column), first);
  slot.column = children.length ? (children[0].column + children[children.length - 1].column) / 2 : first;
  return children.length ? next : first + 1;
}
