// What every mark of the frontier plot is drawn with.

import type { Measure } from "../../../wasm/src/page.js";
import { polyline, type Scale, scale } from "../ui/geometry.js";
import type { Figures } from "../worker/plot-jobs.js";
import { type Box, Labels, type Point } from "./labels.js";
import type { Window } from "./window.js";

/** A point that answers to the pointer and the keyboard. */
export interface Spot {
  point: Point;
  name: string;
  gamma?: number;
  fairness?: number;
  welfare: number;
}

/** The guarantee that a measure of fairness is to be held against. */
export const promiseFor = (measure: Measure) => (measure === "cprop" ? "cprop" : "cef");

export class Canvas {
  readonly box: Box;
  readonly x: Scale;
  readonly y: Scale;
  readonly labels: Labels;
  readonly compact: boolean;
  /** The curves are squeezed into little room. */
  readonly cramped: boolean;
  readonly promise: "cef" | "cprop";
  readonly spots: Spot[] = [];

  constructor(
    width: number,
    height: number,
    window: Window,
    readonly measure: Measure,
  ) {
    this.compact = width < 480 || height < 300;
    this.box = { left: 44, right: width - 16, top: 34, bottom: height - 40 };
    this.x = scale(window.fairness, [this.box.left, this.box.right]);
    this.y = scale(window.welfare, [this.box.bottom, this.box.top]);
    this.labels = new Labels(this.box, this.compact ? 12 : 13.5);
    this.cramped = width < 420 || this.y(0.5) - this.y(0.6) < 75;
    this.promise = promiseFor(measure);
  }

  at(fairness: number, welfare: number): Point {
    return [this.x(fairness), this.y(welfare)];
  }

  pointOf(figures: Figures): Point {
    return this.at(figures[this.measure], figures.uswRatio);
  }

  /** A point above or below the window is held at its edge, where `dot` draws it as an arrow. */
  held([x, y]: Point): { point: Point; outside: number } {
    const edge = Math.min(Math.max(y, this.box.top), this.box.bottom);
    return { point: [x, edge], outside: Math.sign(y - edge) };
  }

  /** Lets a result be inspected, and returns its place. */
  result(name: string, figures: Figures, gamma?: number): Point {
    const point = this.pointOf(figures);
    const [fairness, welfare] = [figures[this.measure], figures.uswRatio];
    this.spots.push({ point: this.held(point).point, name, gamma, fairness, welfare });
    return point;
  }

  /** Path data for a curve that labels will keep clear of. */
  curve(points: Point[], faint = false): string {
    this.labels.avoidLine(points, faint);
    return polyline(points);
  }
}
