// What every mark of the frontier plot is drawn with.
import { type ScaleLinear, scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import type { Measure } from "../../../wasm/src/page.js";
import type { Figures } from "../compute/surveys.js";
import { type Box, Labels, type Point } from "./labels.js";

export type Window = [lowest: number, highest: number];

/** The welfare axis of the paper's Figure 1, with a little room below one half. */
export const paperWindow: Window = [0.48, 0.7];

export function fittedWindow(welfares: number[]): Window {
  const highest = Math.max(0.66, ...welfares);
  return [0.5 - (highest - 0.5) / 12, highest + (highest - 0.5) / 12];
}

export class Canvas {
  readonly box: Box;
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
  readonly labels: Labels;
  readonly compact: boolean;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly window: Window,
    readonly measure: Measure,
  ) {
    this.compact = width < 480 || height < 300;
    this.box = { left: 42, right: width - 16, top: 24, bottom: height - 40 };
    this.x = scaleLinear([0, 1], [this.box.left, this.box.right]);
    this.y = scaleLinear(window, [this.box.bottom, this.box.top]);
    this.labels = new Labels(this.box, this.compact ? 11.5 : 13);
  }

  /** The guarantee that the horizontal axis is to be held against. */
  get promise(): "cef" | "cprop" {
    return this.measure === "cprop" ? "cprop" : "cef";
  }

  at(fairness: number, welfare: number): Point {
    return [this.x(fairness), this.y(welfare)];
  }

  pointOf(figures: Figures): Point {
    return this.at(figures[this.measure], figures.uswRatio);
  }

  /** A point above the window is held at its edge, where `Dot` draws it as an arrow. */
  held([x, y]: Point): { point: Point; outside: boolean } {
    return { point: [x, Math.max(y, this.box.top)], outside: y < this.box.top };
  }

  /** Path data for a curve that labels will keep clear of. */
  curve(points: Point[], faint = false): string {
    this.labels.avoidLine(points, faint);
    return line().digits(1)(points) ?? "";
  }
}
