// What algorithms do promise: a curve for each with a dial, and a landmark for each without.

import type { AlgorithmInfo, Catalogue, Guarantee, Report } from "../../../../wasm/src/page.js";
import { polyline } from "../../ui/geometry.js";
import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";
import { ceilingPoints } from "./bounds.js";

export const shortName = ({ id, name }: { id: string; name: string }) =>
  id === "eftt" ? "EFTT" : name;

const pointOf = (canvas: Canvas, guarantee: Guarantee) =>
  canvas.at(guarantee[canvas.promise] ?? 0, guarantee.usw ?? 0);

const promisesFairness = ({ promise }: Canvas, { guarantees }: AlgorithmInfo) =>
  guarantees[0]?.[promise] !== undefined;

export const hasCurve = (canvas: Canvas, info: AlgorithmInfo) =>
  info.usesGamma && promisesFairness(canvas, info);

function inspectable(canvas: Canvas, name: string, guarantee: Guarantee, gamma?: number): Point {
  const point = pointOf(canvas, guarantee);
  const [fairness, welfare] = [guarantee[canvas.promise], guarantee.usw ?? 0];
  if (canvas.labels.holds(point))
    canvas.spots.push({ point, name: `Promise of ${name}`, gamma, fairness, welfare });
  return point;
}

/** The promise at every γ. That of the scene's algorithm is blue, and any other grey. */
export function promiseCurve(canvas: Canvas, info: AlgorithmInfo, own: boolean) {
  const points = info.guarantees.map((guarantee) => pointOf(canvas, guarantee));
  const name = shortName(info);
  canvas.labels.along([`${name}’s promise`, name], own ? "promise" : "faint", points, 0.78, 1);
  return <path class={own ? "guarantee own" : "guarantee"} d={canvas.curve(points)} />;
}

/** Between a promise and the bound, where nobody knows what can be promised. */
export function openGap(canvas: Canvas, catalogue: Catalogue, info: AlgorithmInfo) {
  const below = info.guarantees.map((guarantee) => pointOf(canvas, guarantee));
  const above = ceilingPoints(canvas, catalogue);
  const [x, y] = below[canvas.cramped ? 92 : 84];
  const edge = above.find(([, height]) => height >= y) ?? above[100];
  const centres = [0.42, 0.5, 0.34, 0.58].flatMap((part) =>
    [0, 5, -5, 10, -10, 20].map((dy): Point => [x + part * (edge[0] - x), y + dy]),
  );
  canvas.labels.among("open problem", "gap-name", centres);
  // It fades where other results, which are not drawn, limit fairness alone.
  return (
    <g>
      <linearGradient
        id="gap"
        gradientUnits="userSpaceOnUse"
        x1={canvas.x(0.62)}
        x2={canvas.x(0.85)}
      >
        <stop class="gap" offset={0} stop-opacity={0.11} />
        <stop class="gap" offset={1} stop-opacity={0} />
      </linearGradient>
      <path fill="url(#gap)" d={`${polyline([...below, ...above.toReversed()])}Z`} />
    </g>
  );
}

/** The promises of the other algorithms without a dial. Those that coincide share a label. */
export function landmarks(canvas: Canvas, { algorithms }: Catalogue, own: AlgorithmInfo) {
  const fixed = algorithms.filter(
    (info) => info !== own && !info.usesGamma && promisesFairness(canvas, info),
  );
  const placeOf = (info: AlgorithmInfo) => `${pointOf(canvas, info.guarantees[0])}`;
  return [...new Set(fixed.map(placeOf))].map((place) => {
    const here = fixed.filter((info) => placeOf(info) === place);
    const names = here.map(shortName).join(", ");
    const point = inspectable(canvas, names, here[0].guarantees[0]);
    canvas.labels.avoidPoint(point, 3);
    canvas.labels.beside(names, "faint", point, { moves: false });
    return (
      <rect key={place} class="landmark" x={point[0] - 3} y={point[1] - 3} width={6} height={6} />
    );
  });
}

/** The promise at this γ. Every result lies above and to the right of its dotted lines. */
export function promised(canvas: Canvas, { guarantee, gamma }: Report, info: AlgorithmInfo) {
  if (guarantee.usw === undefined) return null;
  const name = shortName(info);
  const [x, y] = inspectable(canvas, name, guarantee, info.usesGamma ? gamma : undefined);
  if (!canvas.labels.holds([x, y])) return null;
  const { top, right } = canvas.box;
  if (!hasCurve(canvas, info)) {
    canvas.labels.avoidLine(
      [
        [x, y],
        [right, y],
      ],
      true,
    );
    canvas.labels.avoidPoint([x, y]);
    canvas.labels.beside([`${name}’s promise`, "promise"], "promise", [x, y], { moves: false });
  }
  return (
    <g>
      <path class="corner" d={`M${x} ${top}V${y}H${right}`} />
      <circle class="promised" cx={x} cy={y} r={4.5} />
    </g>
  );
}
