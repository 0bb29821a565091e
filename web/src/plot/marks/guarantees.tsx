// What algorithms promise: a curve for each that uses γ, and a square for each that does not.

import type { AlgorithmInfo, Catalogue, Guarantee, Report } from "../../../../wasm/src/page.js";
import { polyline } from "../../ui/geometry.js";
import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";
import { ceilingPoints } from "./bounds.js";

export const shortName = ({ id, name }: { id: string; name: string }) =>
  id === "eftt" ? "EFTT" : name;

/** Whether the usual promise fails to cover this instance, as happens with distinct copies. */
export function promiseIsWeaker({ guarantee, gamma }: Report, { guarantees }: AlgorithmInfo) {
  if (guarantees.length === 0) return false;
  // The curve is known at whole percents of γ only, so the lower of two neighbours is used.
  const [below, above] = [Math.floor, Math.ceil].map((round) => guarantees[round(100 * gamma)]);
  return (Object.keys(below) as (keyof Guarantee)[]).some(
    (name) => (guarantee[name] ?? -1) < Math.min(below[name] ?? 0, above[name] ?? 0) - 1e-3,
  );
}

const pointOf = (canvas: Canvas, guarantee: Guarantee) =>
  canvas.at(guarantee[canvas.promise] ?? 0, guarantee.usw ?? 0);

const promisesFairness = ({ promise }: Canvas, { guarantees, online }: AlgorithmInfo) =>
  online && guarantees[0]?.[promise] !== undefined;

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
export function promiseCurve(canvas: Canvas, info: AlgorithmInfo, own: boolean, explained = false) {
  const points = info.guarantees.map((guarantee) => pointOf(canvas, guarantee));
  const name = shortName(info);
  const label = `${name}’s promise`;
  // No result lies below a promise, so a longer label has room there.
  const [x, y] = points[50];
  const level = {
    texts: [
      `${label}:\n${info.randomized ? "its average is never lower" : "it never does worse"}`,
      label,
    ],
    centres: [24, 40, 56].flatMap((dy) =>
      [70, 90, 50, 30].map((dx): Point => [x - dx * canvas.unit, y + dy * canvas.unit]),
    ),
  };
  const tone = own ? "promise" : "faint";
  // A level promise lies on the floor of the plot, whose right part is taken by other labels.
  const near = points[0][1] === y ? 0.25 : 0.78;
  canvas.labels.along([label, name], tone, points, near, 1, explained ? level : undefined);
  return <path class={own ? "guarantee own" : "guarantee"} d={canvas.curve(points)} />;
}

/** Shades the area between a promise and the bound, where nobody knows what can be promised. */
export function openGap(canvas: Canvas, catalogue: Catalogue, info: AlgorithmInfo, named: boolean) {
  const below = info.guarantees.map((guarantee) => pointOf(canvas, guarantee));
  const above = ceilingPoints(canvas, catalogue);
  const [x, y] = below[93];
  const edge = above.find(([, height]) => height >= y) ?? above[100];
  const centres = [0.36, 0.42, 0.3, 0.5].flatMap((part) =>
    [0, 5, -5, 10, -10, 20].map((dy): Point => [x + part * (edge[0] - x), y + dy]),
  );
  if (named) canvas.labels.among(["open problem"], "gap-name", centres);
  // The shading fades to the right, where other theorems limit the fairness that can be promised.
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

/** The promises of the other algorithms that ignore γ. Those that coincide share a label. */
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
    const side = 6 * canvas.unit;
    const [x, y] = point.map((at) => at - side / 2);
    return <rect key={place} class="landmark" x={x} y={y} width={side} height={side} />;
  });
}

/** The promise at this γ. Every result lies above and to the right of its dotted lines. */
export function promised(canvas: Canvas, report: Report, info: AlgorithmInfo, onCurve: boolean) {
  const { guarantee, gamma } = report;
  if (guarantee.usw === undefined || !info.online) return null;
  const name = shortName(info);
  const [x, y] = inspectable(canvas, name, guarantee, info.usesGamma ? gamma : undefined);
  if (!canvas.labels.holds([x, y])) return null;
  const { top, right } = canvas.box;
  if (!onCurve) {
    canvas.labels.avoidLine(
      [
        [x, y],
        [right, y],
      ],
      true,
    );
    canvas.labels.avoidPoint([x, y]);
    const subject = guarantee[canvas.promise] === undefined ? "promise of welfare" : "promise";
    canvas.labels.beside([`${name}’s ${subject}`, subject], "promise", [x, y], { moves: false });
  }
  return (
    <g>
      <path class="corner" d={`M${x} ${top}V${y}H${right}`} />
      <circle class="promised" cx={x} cy={y} r={4.5 * canvas.unit} />
    </g>
  );
}
