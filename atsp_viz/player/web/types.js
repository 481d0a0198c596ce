/**
 * The storyboard format. atsp_viz/scenes/storyboard.py writes it; docs/architecture.md explains it.
 *
 * @typedef {[property: string, value: unknown, ...ids: string[]]} Change
 *
 * @typedef {object} Step
 * @property {string} lead A word or two in front of the narration.
 * @property {string} say
 * @property {number} [base] The step whose state this one builds on: by default the one before.
 * @property {Change[]} [set] Inherited by the steps built on this one.
 * @property {Change[]} [keep] In force for all later steps, whatever they build on.
 * @property {Change[]} [show] For this step alone.
 * @property {boolean} [stop] Where the skip button halts.
 * @property {string} [ask] The right answer to the quiz, asked before this step.
 *
 * @typedef {object} Look
 * @property {[light: string, dark: string]} colors
 * @property {number} width
 * @property {number[]} dash
 * @property {number} rank Higher ranks are drawn on top. Above 1 is emphasis; below 1 has no weight label.
 *
 * @typedef {{id: string, label: string, x: number, y: number, tag?: string, name?: string}} NodeSpec
 * @typedef {{id: string, from: string, to: string, arrows: string, weight: string, name: string}} EdgeSpec
 *
 * @typedef {{id: string, title: string}} Titled
 * @typedef {Titled & {kind: "graph", nodes: NodeSpec[], edges: EdgeSpec[], restyle: Record<string, string>,
 *   columns: boolean, weights: boolean}} GraphSpec
 * @typedef {Titled & {kind: "code", lines: {id: string, tag: string, text: string, indent: number}[]}} CodeSpec
 * @typedef {{id: string, label: string, kind: "tile" | "bar" | "formula" | "text", hint: string}} Gauge
 * @typedef {Titled & {kind: "meter", gauges: Gauge[]}} MeterSpec
 * @typedef {{id: string, cells: string[], since?: number, until?: number}} Row
 * @typedef {Titled & {kind: "table", headers: string[], rows: Row[], swatches: boolean, compact: boolean,
 *   empty: string}} TableSpec
 *
 * @typedef {object} TreeNode
 * @property {number} parent -1 at the root.
 * @property {string} via The choice that leads here.
 * @property {number} born The step that reveals it.
 * @property {number} [entered] The step at which the search gets to it.
 * @property {number} [settled] The step at which its outcome is known.
 * @property {"branch" | "tour" | "dead" | "rejected" | "pruned"} [outcome]
 * @property {string} [text]
 * @typedef {Titled & {kind: "tree", nodes: TreeNode[]}} TreeSpec
 *
 * @typedef {GraphSpec | CodeSpec | MeterSpec | TableSpec | TreeSpec} PanelSpec
 * @typedef {{share: number, panels: PanelSpec[]}} Cell Several panels in one cell are tabs.
 *
 * @typedef {{question: string, options: [key: string, text: string][],
 *   wrong: Record<string, Record<string, string>>}} Quiz `wrong[right][given]` says what is wrong.
 *
 * @typedef {object} Storyboard
 * @property {string} title
 * @property {{share: number, cells: Cell[]}[]} rows
 * @property {Step[]} steps
 * @property {Record<string, Look>} looks By mark.
 * @property {[mark: string, text: string][]} legend
 * @property {Record<string, {say: string, glow: string[]}>} probes What pointing at an item says and lights.
 * @property {Record<string, number>} jumps The step that a click on an item goes to.
 * @property {string[]} picks Items whose clicks are reported to the page.
 * @property {string} stopName
 * @property {string} notice
 * @property {number} opensAt
 * @property {boolean} autoplay
 * @property {Quiz | null} quiz
 * @property {number} pace Milliseconds a step when playing.
 * @property {number} tween Milliseconds a change.
 * @property {boolean} steady Whether the controls stay even with a single step.
 *
 * @typedef {object} View What a panel needs to draw one step.
 * @property {import("./timeline.js").State} state
 * @property {number} step
 * @property {Storyboard} board
 * @property {import("./theme.js").Theme} theme
 * @property {Set<string>} glow
 * @property {Set<string>} active The items that answer to a pointer.
 * @property {number} duration Milliseconds that the change may take.
 *
 * @typedef {{point: (id: string | null) => void, pick: (id: string) => void, go: (step: number) => void}} Actions
 * @typedef {{width: number, height: number}} Size
 * @typedef {{element: HTMLElement, tools?: HTMLElement, render: (view: View, size: Size) => void,
 *   destroy?: () => void}} Panel Its tools go in the heading, where they cover nothing.
 */

export {};
