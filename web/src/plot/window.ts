// Chooses the ranges of fairness and welfare that the plot shows.
import { nice } from "d3-array";

export type Range = [lowest: number, highest: number];
export interface Window {
  fairness: Range;
  welfare: Range;
}
export type Zoom = "paper" | "fit" | "results";
export type Place = [fairness: number, welfare: number];

/** The paper's Figure 1, with a little room below one half. */
const paper: Window = { fairness: [0, 1], welfare: [0.48, 0.7] };

/** Round limits, so that the axes stay still while the points move. */
function around(values: number[]): Range {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const room = Math.max((high - low) / 8, 0.004);
  const [from, to] = nice(low - room, high + room, 8);
  return [Math.max(from, -room / 3), Math.min(to, 1 + room / 3)];
}

export function windowFor(zoom: Zoom, places: Place[]): Window {
  const welfares = places.map(([, welfare]) => welfare);
  if (zoom === "paper" || places.length === 0) return paper;
  if (zoom === "results")
    return { fairness: around(places.map(([fairness]) => fairness)), welfare: around(welfares) };
  const [low, high] = [Math.min(0.5, ...welfares), Math.max(0.66, ...welfares)];
  const room = (high - low) / 12;
  return { fairness: paper.fairness, welfare: [low - room, high + room] };
}

/** The paper's window if it holds all the points. A comparison far above the curves leaves them out. */
export function zoomFor(places: Place[], comparing: boolean): Zoom {
  const [low, high] = paper.welfare;
  if (places.every(([, welfare]) => welfare > low && welfare < high)) return "paper";
  return comparing && places.every(([, welfare]) => welfare > high) ? "results" : "fit";
}
