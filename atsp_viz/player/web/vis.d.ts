// The parts of vis-network 9.1.2 that drawing/canvas.js uses. It is loaded as a classic script.
declare namespace vis {
  type Point = { x: number; y: number };
  type DataSet = { clear(): void; add(items: object[]): void };
  type Edge = {
    options: Record<string, unknown>;
    edgeType: { _getViaCoordinates(): Point };
    draw(context: CanvasRenderingContext2D): void;
    drawArrows(context: CanvasRenderingContext2D): void;
  };
  class Network {
    constructor(container: HTMLElement, data: object, options: object);
    body: {
      data: { nodes: DataSet; edges: DataSet };
      nodes: Record<string, { isBoundingBoxOverlappingWith(): boolean }>;
      edges: Record<string, Edge>;
      nodeIndices: string[];
      edgeIndices: string[];
      emitter: { emit(event: string): void };
    };
    interactionHandler: { options: { dragView: boolean } };
    on(event: "afterDrawing", listener: (context: CanvasRenderingContext2D) => void): void;
    setSize(width: string, height: string): void;
    moveTo(view: { position: Point; scale: number }): void;
    DOMtoCanvas(point: Point): Point;
    canvasToDOM(point: Point): Point;
    getEdgeAt(point: Point): string | undefined;
    destroy(): void;
  }
}
