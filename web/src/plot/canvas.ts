// The scales, the labels and the points that can be inspected, which all marks of the plot share.

import type { Measure } from "../../../wasm/src/page.js";
import { polyline, type Scale, scale } from "../ui/geometry.js";
import type { Figures } from "../worker/plot-jobs.js";
import { type Box, Labels, type Point } from "./labels.js";
import type { Window } from "./window.js";

/** A point whose figures are shown when the pointer or the keyboard picks it. */
export interface Spot {
  point: Point;
  name: string;
  gamma?: number;
  fairness?: number;
  welfare: number;
}

/** The promise that applies to a measure of fairness. */
export const promiseFor = (measure: Measure) => (measure === "cprop" ? "cprop" : "cef");

export interface Size {
  width: number;
  height: number;
  /** The magnification, by which margins, text and marks are all multiplied. */
  unit: number;
}

export class Canvas {
  readonly unit: number;
  readonly box: Box;
  readonly x: Scale;
  readonly y: Scale;
  readonly labels: Labels;
  /** The plot is small, so it gets smaller text and fewer ticks. */
  readonly compact: boolean;
  /** The curves lie close together, so they get shorter labels. */
  readonly cramped: boolean;
  readonly promise: "cef" | "cprop";
  readonly spots: Spot[] = [];

  constructor(
    { width, height, unit }: Size,
    window: Window,
    readonly measure: Measure,
  ) {
    this.unit = unit;
    this.compact = width < 480 * unit || height < 300 * unit;
    this.box = {
      left: 44 * unit,
      right: width - 16 * unit,
      top: 34 * unit,
      bottom: height - 40 * unit,
    };
    this.x = scale(window.fairness, [this.box.left, this.box.right]);
    this.y = scale(window.welfare, [this.box.bottom, this.box.top]);
    this.labels = new Labels(this.box, (this.compact ? 12 : 13.5) * unit);
    this.cramped = width < 420 * unit || this.y(0.5) - this.y(0.6) < 90 * unit;
    this.promise = promiseFor(measure);
  }

  at(fairness: number, welfare: number): Point {
    return [this.x(fairness), this.y(welfare)];
  }

  pointOf(figures: Figures): Point {
    return this.at(figures[this.measure], figures.uswRatio);
  }

  /** Moves a point above or below the window to its edge, where `dot` draws it as an arrow. */
  clamped([x, y]: Point): { point: Point; outside: number } {
    const edge = Math.min(Math.max(y, this.box.top), this.box.bottom);
    return { point: [x, edge], outside: Math.sign(y - edge) };
  }

  /** Lets a result be inspected, and returns its position. */
  result(name: string, figures: Figures, gamma?: number): Point {
    const point = this.pointOf(figures);
    const [fairness, welfare] = [figures[this.measure], figures.uswRatio];
    this.spots.push({ point: this.clamped(point).point, name, gamma, fairness, welfare });
    return point;
  }

  /** Path data for a curve that labels will keep clear of. */
  curve(points: Point[], faint = false): string {
    this.labels.avoidLine(points, faint);
    return polyline(points);
  }
}
