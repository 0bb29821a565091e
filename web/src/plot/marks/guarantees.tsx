// What algorithms do promise: a curve for each with a dial, and a landmark for each without.
import type { Catalogue, Guarantee, Report } from "../../../../wasm/src/page.js";
import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";

export const shortName = ({ id, name }: { id: string; name: string }) =>
  id === "eftt" ? "EFTT" : name;

export function guarantees(
  canvas: Canvas,
  { algorithms }: Catalogue,
  report: Report | undefined,
  withLandmarks: boolean,
) {
  const { labels, promise } = canvas;
  const pointOf = (guarantee: Guarantee) => canvas.at(guarantee[promise] ?? 0, guarantee.usw ?? 0);
  const proved = algorithms.filter((info) => info.guarantees[0][promise] !== undefined);

  const curves = proved
    .filter((info) => info.usesGamma)
    .map((info, order) => {
      const points = info.guarantees.map(pointOf);
      const name = shortName(info);
      labels.along(
        [`${name} promises`, name],
        `tone-${order}`,
        points,
        0.68,
        order === 0 && promise === "cef" ? -1 : 1,
      );
      const own = info.id === report?.algorithm;
      const [cx, cy] = own
        ? pointOf(report.guarantee)
        : points[Math.round(100 * (report?.gamma ?? 0))];
      return (
        <g key={info.id} class={`guarantee tone-${order} ${own ? "own" : ""}`}>
          <path d={canvas.curve(points)} />
          {report && <circle cx={cx} cy={cy} r={own ? 4.5 : 3} />}
        </g>
      );
    });

  const landmarks = new Map<string, { point: Point; names: string[] }>();
  for (const info of proved.filter(({ usesGamma }) => withLandmarks && !usesGamma)) {
    const point = pointOf(info.guarantees[0]);
    const names = landmarks.get(`${point}`)?.names ?? [];
    landmarks.set(`${point}`, { point, names: [...names, info.name] });
  }
  return (
    <g>
      {[...landmarks].map(([key, { point, names }]) => {
        labels.avoidPoint(point, 3);
        labels.beside(names.join(", "), "faint", point, { moves: false });
        return (
          <rect key={key} class="landmark" x={point[0] - 3} y={point[1] - 3} width={6} height={6} />
        );
      })}
      {curves}
    </g>
  );
}

/** Dotted lines from the promise: no instance can put the point left of or below them. */
export function promisedCorner(canvas: Canvas, { guarantee }: Report) {
  const [x, y] = canvas.at(guarantee[canvas.promise] ?? 0, guarantee.usw ?? 0);
  return <path class="corner" d={`M${x} ${canvas.box.top}V${y}H${canvas.box.right}`} />;
}
