// Places labels directly on a plot. Each label has a list of possible positions, and takes the first
// that is clear of curves, points and earlier labels. A coarse grid records which areas are taken.

export type Point = [x: number, y: number];
export type Box = Record<"left" | "right" | "top" | "bottom", number>;

interface Position {
  centre: Point;
  /** In radians. */
  angle: number;
}

export interface Label extends Position {
  /** A line break starts another line. */
  text: string;
  /** The class that gives the label its colour. */
  tone: string;
  stale?: boolean;
  /** A line to the point that the label names, if it had to be placed away from it. */
  leader?: [from: Point, to: Point];
}

type Request = () => Label | undefined;

/** In units of the font size. */
export const lineHeight = 1.2;

const levelAt = (centre: Point): Position => ({ centre, angle: 0 });

const cell = 4;
const [faintLine, taken] = [1, 2];
const directions = [
  [1, -1],
  [1, 0],
  [0, -1],
  [-1, -1],
  [-1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
];

export class Labels {
  readonly #grid: Uint8Array;
  readonly #columns: number;
  /** A label may cover cells up to this value. Labels of moving points may cross faint lines. */
  #coverable = 0;
  /** The room that a label keeps above and below itself, in units of the font size. */
  #padding = 0;
  /** Set while the marks of an earlier scene are made, so that their labels fade with them. */
  stale = false;
  readonly #movingPoints: Point[] = [];
  /** They are placed in this order, so that the labels of curves stay put while a point moves. */
  readonly #requests: Record<"fixed" | "moving" | "notes", Request[]> = {
    fixed: [],
    moving: [],
    notes: [],
  };

  /** `size` is the font size in pixels, and all gaps are in proportion to it. */
  constructor(
    private readonly box: Box,
    readonly size: number,
  ) {
    this.#columns = Math.ceil(box.right / cell) + 16;
    this.#grid = new Uint8Array(this.#columns * Math.max(0, Math.ceil(box.bottom / cell) + 2));
  }

  /** Whether the point lies within the axes. */
  holds([x, y]: Point): boolean {
    const { left, right, top, bottom } = this.box;
    return x >= left - 1 && x <= right + 8 && y >= top - 1 && y <= bottom + 1;
  }

  avoidLine(points: Point[], faint = false): void {
    for (let at = 1; at < points.length; at++) {
      const [[x0, y0], [x1, y1]] = [points[at - 1], points[at]];
      if (!this.holds([x0, y0]) && !this.holds([x1, y1])) continue;
      const steps = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / cell) || 1;
      for (let n = 0; n <= steps; n++) {
        const point: Point = [x0 + ((x1 - x0) * n) / steps, y0 + ((y1 - y0) * n) / steps];
        if (!this.holds(point)) continue;
        const index = this.#index(...point);
        this.#grid[index] = Math.max(this.#grid[index], faint ? faintLine : taken);
      }
    }
  }

  /** Keeps the labels of moving points off these points. The labels of curves ignore them. */
  avoidLater(points: Point[]): void {
    this.#movingPoints.push(...points);
  }

  avoidPoint([x, y]: Point, radius = this.size / 2.7): void {
    for (const dy of [-radius, 0, radius]) {
      this.avoidLine([
        [x - radius, y + dy],
        [x + radius, y + dy],
      ]);
    }
  }

  /**
   * Asks for a label that follows a curve, near the fraction `near` of its length. A `side` of -1
   * prefers above. `texts` are ever shorter wordings, and the label is left out if none has room.
   * A `level` text is tried before them, at one of its own centres.
   */
  along(
    texts: string[],
    tone: string,
    whole: Point[],
    near: number,
    side: -1 | 1,
    level?: { texts: string[]; centres: Point[] },
  ): void {
    const curve = whole.filter((point) => this.holds(point));
    if (curve.length < 8) return;
    const gaps = [1.1, 0.85, -0.85].map((gap) => gap * side * this.size);
    const positions = gaps.flatMap((gap) =>
      [0, 0.07, -0.07, 0.14, -0.14, 0.21].map((shift): Position => {
        const at = Math.max(
          3,
          Math.min(curve.length - 4, Math.round((near + shift) * curve.length)),
        );
        const [[x0, y0], [x, y], [x1, y1]] = [curve[at - 3], curve[at], curve[at + 3]];
        const angle = Math.atan2(y1 - y0, x1 - x0);
        return { centre: [x - gap * Math.sin(angle), y + gap * Math.cos(angle)], angle };
      }),
    );
    const first = level && this.#firstFit(level.texts, tone, level.centres.map(levelAt));
    const second = this.#firstFit(texts, tone, positions);
    this.#requests.fixed.push(() => first?.() ?? second());
  }

  /** Asks for a level label at one of these centres. A `note` gives way to all other labels. */
  among(texts: string[], tone: string, centres: Point[], { note = false } = {}): void {
    const positions = centres.map(levelAt);
    this.#requests[note ? "notes" : "fixed"].push(this.#firstFit(texts, tone, positions));
  }

  /** Asks for a label beside a point, with the first of `texts` that has room. */
  beside(
    texts: string | string[],
    tone: string,
    point: Point,
    { moves = true, below = false } = {},
  ): void {
    const { stale, size } = this;
    const gaps = moves ? [1, 1.8, 2.8, 4, 5.4, 7, 8.6, 10.6] : [0.8, 1.2, 2.1, 3.3];
    const sides = below ? directions.toReversed() : directions;
    const offsets = gaps.flatMap((gap) => sides.map(([dx, dy]) => ({ gap, dx, dy })));
    this.#requests[moves ? "moving" : "fixed"].push(() => {
      for (const text of [texts].flat()) {
        const half = this.#width(text) / 2;
        for (const { gap, dx, dy } of offsets) {
          const reach = size * (dx && dy ? gap * 0.7 : gap);
          const edge: Point = [point[0] + dx * reach, point[1] + dy * reach];
          const centre: Point = [edge[0] + dx * half, edge[1] + (dy * size) / 2.5];
          if (!this.#claim(text, { centre, angle: 0 })) continue;
          const label: Label = { centre, angle: 0, text, tone, stale };
          if (gap <= 1.2) return label;
          this.avoidLine([point, edge]);
          return { ...label, leader: [point, edge] };
        }
      }
    });
  }

  /** Places all the labels that were asked for, and returns those that found room. */
  place(): Label[] {
    const { fixed, moving, notes } = this.#requests;
    const first = fixed.map((request) => request());
    this.#coverable = faintLine;
    for (const point of this.#movingPoints) this.avoidPoint(point, this.size / 4);
    const second = moving.map((request) => request());
    // A note that touched another label would be read as a part of it.
    this.#padding = 0.3;
    return [...first, ...second, ...notes.map((request) => request())].filter((label) => !!label);
  }

  #firstFit(texts: string[], tone: string, positions: Position[]): Request {
    return () => {
      for (const text of texts) {
        const position = positions.find((candidate) => this.#claim(text, candidate));
        if (position) return { ...position, text, tone };
      }
    };
  }

  #index(x: number, y: number): number {
    return Math.floor(y / cell) * this.#columns + Math.floor(x / cell);
  }

  /** An estimate, since measuring text would force a layout in every frame of a drag. */
  #width(text: string): number {
    return Math.max(...text.split("\n").map((line) => line.length)) * this.size * 0.47;
  }

  /** Marks the cells under the text as taken, if all of them are free and within the axes. */
  #claim(text: string, { centre: [cx, cy], angle }: Position): boolean {
    const halfWidth = this.#width(text) / 2;
    const halfHeight =
      this.size * (0.45 + this.#padding + ((text.split("\n").length - 1) * lineHeight) / 2);
    const rows = Math.ceil((2 * halfHeight) / cell);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const { left, right, top, bottom } = this.box;
    const cells: number[] = [];
    for (let u = -halfWidth - 1; u <= halfWidth + 3; u += cell - 1) {
      for (let row = 0; row <= rows; row++) {
        const v = halfHeight * ((2 * row) / rows - 1);
        const [x, y] = [cx + u * cos - v * sin, cy + u * sin + v * cos];
        if (x < left + 2 || x > right + 12 || y < top || y > bottom - 3) return false;
        if (this.#grid[this.#index(x, y)] > this.#coverable) return false;
        cells.push(this.#index(x, y));
      }
    }
    for (const index of cells) this.#grid[index] = taken;
    return true;
  }
}
