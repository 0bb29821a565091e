// Places labels directly on a plot. Each takes the first of its spots that is clear of curves,
// points and earlier labels, which a coarse grid of the plot keeps track of.

export type Point = [x: number, y: number];
export type Box = Record<"left" | "right" | "top" | "bottom", number>;

interface Spot {
  centre: Point;
  /** In radians. */
  angle: number;
}

export interface Label extends Spot {
  text: string;
  tone: string;
  stale?: boolean;
  /** The point that it names, if it had to be placed away from it. */
  leader?: [from: Point, to: Point];
}

const cell = 4;
const [faintly, taken] = [1, 2];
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
  /** Cells up to this are free. Labels of moving points may cross faint lines. */
  #crossable = 0;
  /** Set while the marks of an earlier scene are made, so that their labels fade with them. */
  stale = false;
  readonly #moving: Point[] = [];
  readonly #wishes: (() => Label | undefined)[][] = [[], []];

  constructor(
    private readonly box: Box,
    readonly size: number,
  ) {
    this.#columns = Math.ceil(box.right / cell) + 16;
    this.#grid = new Uint8Array(this.#columns * Math.max(0, Math.ceil(box.bottom / cell) + 2));
  }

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
        this.#grid[index] = Math.max(this.#grid[index], faint ? faintly : taken);
      }
    }
  }

  /** Keeps later labels off these, without moving the labels of curves. */
  avoidLater(points: Point[]): void {
    this.#moving.push(...points);
  }

  avoidPoint([x, y]: Point, radius = 5): void {
    for (const dy of [-radius, 0, radius]) {
      this.avoidLine([
        [x - radius, y + dy],
        [x + radius, y + dy],
      ]);
    }
  }

  /**
   * A label that follows a curve, near the fraction `near` of its length; `side` is -1 to prefer above.
   * `texts` are ever shorter ways to say it. It is left out if there is no room.
   */
  along(texts: string[], tone: string, whole: Point[], near: number, side: -1 | 1): void {
    const curve = whole.filter((point) => this.holds(point));
    if (curve.length < 8) return;
    const spots = [11 * side, 14 * side, -11 * side].flatMap((gap) =>
      [0, 0.07, -0.07, 0.14, -0.14, 0.21].map((shift): Spot => {
        const at = Math.max(
          3,
          Math.min(curve.length - 4, Math.round((near + shift) * curve.length)),
        );
        const [[x0, y0], [x, y], [x1, y1]] = [curve[at - 3], curve[at], curve[at + 3]];
        const angle = Math.atan2(y1 - y0, x1 - x0);
        return {
          centre: [x - gap * Math.sin(angle), y + gap * Math.cos(angle)],
          angle,
        };
      }),
    );
    this.#wishes[0].push(() => {
      for (const text of texts) {
        const spot = spots.find((candidate) => this.#claim(text, candidate));
        if (spot) return { ...spot, text, tone };
      }
    });
  }

  /** A level label at one of these centres, if one is clear. */
  among(text: string, tone: string, centres: Point[]): void {
    this.#wishes[0].push(() => {
      const centre = centres.find((point) => this.#claim(text, { centre: point, angle: 0 }));
      return centre && { centre, angle: 0, text, tone };
    });
  }

  /**
   * A label beside a point, or the first of several that has room.
   * Those of points that `move` come last, so that the others stay put.
   */
  beside(
    texts: string | string[],
    tone: string,
    point: Point,
    { moves = true, below = false } = {},
  ): void {
    const { stale } = this;
    const sides = below ? directions.toReversed() : directions;
    const gaps = moves ? [13, 24, 38, 54, 72, 92, 116, 144] : [11, 16, 28, 44];
    const offsets = gaps.flatMap((gap) => sides.map(([dx, dy]) => ({ gap, dx, dy })));
    this.#wishes[moves ? 1 : 0].push(() => {
      for (const text of [texts].flat()) {
        const half = this.#width(text) / 2;
        for (const { gap, dx, dy } of offsets) {
          const reach = dx && dy ? gap * 0.7 : gap;
          const edge: Point = [point[0] + dx * reach, point[1] + dy * reach];
          const centre: Point = [edge[0] + dx * half, edge[1] + (dy * this.size) / 2.5];
          if (!this.#claim(text, { centre, angle: 0 })) continue;
          return {
            centre,
            angle: 0,
            text,
            tone,
            stale,
            ...(gap > 16 && { leader: [point, edge] }),
          };
        }
      }
    });
  }

  place(): Label[] {
    const fixed = this.#wishes[0].map((wish) => wish());
    this.#crossable = faintly;
    for (const point of this.#moving) this.avoidPoint(point, 3);
    return [...fixed, ...this.#wishes[1].map((wish) => wish())].filter((label) => !!label);
  }

  #index(x: number, y: number): number {
    return Math.floor(y / cell) * this.#columns + Math.floor(x / cell);
  }

  #width(text: string): number {
    return text.length * this.size * 0.47;
  }

  #claim(text: string, { centre: [cx, cy], angle }: Spot): boolean {
    const half = this.#width(text) / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const { left, right, top, bottom } = this.box;
    const cells: number[] = [];
    for (let u = -half - 1; u <= half + 3; u += cell - 1) {
      for (let v = -this.size * 0.42; v <= this.size * 0.5; v += this.size * 0.28) {
        const [x, y] = [cx + u * cos - v * sin, cy + u * sin + v * cos];
        if (x < left + 2 || x > right + 12 || y < top || y > bottom - 3) return false;
        if (this.#grid[this.#index(x, y)] > this.#crossable) return false;
        cells.push(this.#index(x, y));
      }
    }
    for (const index of cells) this.#grid[index] = taken;
    return true;
  }
}
