/**
 * Draws pictures with the vis-network that pyvis bundles.
 *
 * Its data sets re-parse every option on each update, which is too slow for tweens, so this module
 * alone writes to the network's `body`. requirements.txt pins pyvis, and with it that version.
 */

import { css, mix } from "../theme.js";
import { TAG_SIZE, textWidth } from "./frame.js";
import { blend, endsOf, labelPoint } from "./picture.js";
import { controlPoint } from "./routes.js";

/** @import {EdgeSpec, NodeSpec} from "../types.js" */
/** @import {Picture, Vertex} from "./picture.js" */

export class Canvas {
  /** @type {Picture | null} What is on screen, which may be part of the way through a tween. */
  #shown = null;
  #tween = 0;
  #network;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    this.#network = new vis.Network(
      element,
      {},
      {
        autoResize: false,
        physics: false,
        layout: { improvedLayout: false },
        interaction: { dragNodes: false, dragView: false, zoomView: false, selectable: false },
        nodes: { shape: "custom", ctxRenderer: this.#renderVertex },
        edges: { smooth: { type: "curvedCW" }, arrowStrikethrough: false, color: { inherit: false } },
      },
    );
    this.#network.on("afterDrawing", this.#drawWeights);
    // vis-network would swallow the wheel and stop the page from scrolling, and add a tab stop.
    element.addEventListener("wheel", (event) => event.stopPropagation(), { capture: true, passive: true });
    element.firstElementChild?.removeAttribute("tabindex");
  }

  /**
   * @param {NodeSpec[]} nodes
   * @param {EdgeSpec[]} edges
   */
  setItems(nodes, edges) {
    cancelAnimationFrame(this.#tween);
    this.#shown = null;
    const { nodes: nodeSet, edges: edgeSet } = this.#network.body.data;
    edgeSet.clear();
    nodeSet.clear();
    nodeSet.add(structuredClone(nodes));
    edgeSet.add(structuredClone(edges));
    for (const node of Object.values(this.#network.body.nodes)) node.isBoundingBoxOverlappingWith = () => true;
    // vis-network ends a line where its arrowhead was in the frame before, unless the head is drawn first.
    for (const edge of Object.values(this.#network.body.edges)) {
      const [line, head] = [edge.draw.bind(edge), edge.drawArrows.bind(edge)];
      edge.drawArrows = () => {};
      edge.draw = (context) => {
        head(context);
        line(context);
      };
    }
  }

  /**
   * Show the middle of a picture that may be larger than the canvas.
   * @param {number} width
   * @param {number} height
   * @param {import("../types.js").Size} picture
   */
  setSize(width, height, picture = { width, height }) {
    this.#network.setSize(`${width}px`, `${height}px`);
    this.#network.moveTo({ position: { x: picture.width / 2, y: picture.height / 2 }, scale: 1 });
    this.#network.interactionHandler.options.dragView = picture.height > height;
  }

  /**
   * @param {Picture} picture
   * @param {number} duration
   */
  show(picture, duration) {
    cancelAnimationFrame(this.#tween);
    const [from, began] = [this.#shown, performance.now()];
    const advance = () => {
      const time = from && duration ? (performance.now() - began) / duration : 1;
      this.#draw(from && time < 1 ? blend(from, picture, time * time * (3 - 2 * time)) : picture);
      this.element.toggleAttribute("data-moving", time < 1);
      if (time < 1) this.#tween = requestAnimationFrame(advance);
    };
    advance();
  }

  /**
   * Where a pointer is, in the picture's pixels.
   * @param {MouseEvent} event
   */
  locate(event) {
    const box = this.element.getBoundingClientRect();
    return this.#network.DOMtoCanvas({ x: event.clientX - box.left, y: event.clientY - box.top });
  }

  /**
   * The vertex, weight or arc under a pointer.
   * @param {MouseEvent} event
   * @returns {string | null}
   */
  itemAt(event) {
    const [picture, point] = [this.#shown, this.locate(event)];
    if (!picture) return null;
    for (const [id, { x, y, halfWidth, halfHeight, alpha }] of picture.vertices) {
      if (alpha && Math.abs(point.x - x) <= halfWidth + 2 && Math.abs(point.y - y) <= halfHeight + 2) return id;
    }
    for (const [id, arc] of picture.arcs) {
      const { x, y } = labelPoint(picture, arc);
      if (arc.alpha && arc.label && Math.hypot(point.x - x, point.y - y) < picture.weightSize * 0.8) return id;
    }
    return this.#network.getEdgeAt(this.#network.canvasToDOM(point)) ?? null;
  }

  destroy() {
    cancelAnimationFrame(this.#tween);
    this.#network.destroy();
  }

  /** @param {Picture} picture */
  #draw(picture) {
    this.#shown = picture;
    const { body } = this.#network;
    for (const [id, vertex] of picture.vertices) {
      /** @type {(context: unknown, angle: number) => number} */
      const distanceToBorder = (_, angle) => rim(vertex, angle);
      Object.assign(body.nodes[id], { x: vertex.x, y: vertex.y, distanceToBorder });
    }
    const arcs = [...picture.arcs].filter(([, arc]) => arc.alpha).sort(([, a], [, b]) => a.rank - b.rank);
    const halo = css(picture.theme.glow, 0.75);
    for (const [id, arc] of arcs) {
      const { options, edgeType } = body.edges[id];
      const [from, to] = endsOf(picture, arc);
      const via = controlPoint(from, to, arc.bend);
      edgeType._getViaCoordinates = () => via;
      options.width = arc.width;
      options.dashes = arc.dash.length ? arc.dash : false;
      options.color = { color: css(arc.color, arc.alpha), inherit: false, opacity: 1 };
      // vis-network adds three times the line's width to the head; most of that is taken off again.
      const head = ((11 * picture.zoom + 1.6 * arc.width) * arc.arrow - 3 * arc.width) / 15;
      const tip = { enabled: arc.arrow > 0.5, scaleFactor: Math.max(0.01, head), type: "arrow" };
      options.arrows = { to: tip, from: {}, middle: {} };
      options.background = { enabled: arc.glow, color: halo, size: arc.width + 9, dashes: false };
    }
    body.edgeIndices = arcs.map(([id]) => id);
    // Fading vertices go underneath, so that one slides behind the other.
    const vertices = [...picture.vertices].filter(([, vertex]) => vertex.alpha);
    body.nodeIndices = vertices.sort(([, a], [, b]) => a.alpha - b.alpha).map(([id]) => id);
    body.emitter.emit("_redraw");
  }

  /** @param {{ctx: CanvasRenderingContext2D, id: string}} node */
  #renderVertex = ({ ctx, id }) => {
    const [picture, vertex] = [this.#shown, this.#shown?.vertices.get(id)];
    return {
      drawNode: () => picture && vertex?.alpha && drawVertex(ctx, vertex, picture),
      nodeDimensions: { width: 2 * (vertex?.halfWidth ?? 1), height: 2 * (vertex?.halfHeight ?? 1) },
    };
  };

  /** @param {CanvasRenderingContext2D} context */
  #drawWeights = (context) => {
    const picture = this.#shown;
    if (!picture) return;
    const { theme, weightSize } = picture;
    context.font = `600 ${weightSize}px ${theme.font}`;
    context.textAlign = "center";
    context.textBaseline = "middle";
    for (const arc of picture.arcs.values()) {
      if (!arc.alpha || !arc.label) continue;
      const { x, y } = labelPoint(picture, arc);
      const half = textWidth(arc.label, weightSize, theme) / 2 + 3;
      context.fillStyle = css(arc.glow ? mix(theme.paper, theme.glow, 0.75) : theme.paper, arc.alpha);
      context.fillRect(x - half, y - weightSize * 0.5, 2 * half, weightSize);
      context.fillStyle = css(mix(arc.color, theme.ink, arc.rank > 1 ? 0.3 : 0.6), arc.alpha);
      context.fillText(arc.label, x, y + 0.5);
    }
  };
}

/**
 * How far a pill's rim is from its centre in a direction.
 * @param {Vertex} vertex
 * @param {number} angle
 */
function rim({ halfWidth, halfHeight, width }, angle) {
  const [straight, radius] = [halfWidth - halfHeight, halfHeight + width / 2];
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  if (radius * cos < straight * sin) return radius / sin;
  return straight * cos + Math.sqrt(Math.max(0, radius ** 2 - (straight * sin) ** 2));
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Vertex} vertex
 * @param {Picture} picture
 */
function drawVertex(context, vertex, { theme, labelSize }) {
  const { x, y, halfWidth, halfHeight, label, tag } = vertex;
  context.globalAlpha = vertex.alpha;
  context.beginPath();
  if (halfWidth === halfHeight) context.arc(x, y, halfWidth, 0, 2 * Math.PI);
  else context.roundRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight, halfHeight);
  if (vertex.glow) {
    context.lineWidth = 12;
    context.strokeStyle = css(theme.glow, 0.75);
    context.stroke();
  }
  context.fillStyle = css(mix(theme.paper, vertex.color, vertex.tint));
  context.fill();
  context.lineWidth = vertex.width;
  context.strokeStyle = css(vertex.color);
  context.setLineDash(vertex.dash.map((length) => length * 0.6));
  context.stroke();
  if (!labelSize) return;
  const nameWidth = textWidth(label, labelSize, theme);
  const left = x - (nameWidth + textWidth(tag, labelSize * TAG_SIZE, theme)) / 2;
  context.fillStyle = css(theme.ink, vertex.rank < 1 ? 0.45 : 1);
  // For each vertex, because vis-network sets its own font whenever it measures one.
  context.font = `600 ${labelSize}px ${theme.font}`;
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillText(label, left, y + labelSize * 0.05);
  if (!tag) return;
  context.font = `${labelSize * TAG_SIZE}px ${theme.font}`;
  context.fillText(tag, left + nameWidth + 0.5, y - labelSize * 0.16);
}
