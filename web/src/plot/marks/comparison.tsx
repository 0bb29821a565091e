// The other algorithms' results on this instance, and their trails over γ.
import type { AlgorithmInfo, Catalogue, Report } from "../../../../wasm/src/page.js";
import { percent } from "../../text/format.js";
import type { Canvas } from "../canvas.js";
import type { Point } from "../labels.js";
import { whiskers } from "./achieved.js";
import { dot } from "./dot.js";
import { shortName } from "./guarantees.js";

type Lookup = (id: string) => AlgorithmInfo;

const colours = 6;

/** The class that colours an algorithm's trail. The scene's own algorithm is orange, as its dot is. */
export function trailTone(id: string, own: string, { algorithms }: Catalogue): string {
  const place = algorithms.filter(({ usesGamma }) => usesGamma).findIndex((info) => info.id === id);
  return id === own ? "series-own" : `series-${(place + 1) % colours}`;
}

/** Algorithms that land close together share a label, and can still be inspected one by one. */
export function rivals(canvas: Canvas, reports: Report[], algorithmInfo: Lookup) {
  const clusters: { point: Point; names: string[] }[] = [];
  const dots = reports.map((report) => {
    const info = algorithmInfo(report.algorithm);
    const at = canvas.result(shortName(info), report, info.usesGamma ? report.gamma : undefined);
    const [x, y] = canvas.clamped(at).point;
    const near = clusters.find(
      ({ point }) => Math.hypot(point[0] - x, point[1] - y) < 10 * canvas.unit,
    );
    if (near) near.names.push(shortName(info));
    else clusters.push({ point: [x, y], names: [shortName(info)] });
    // With so many points, some would otherwise end up under the labels of the curves.
    canvas.labels.avoidPoint([x, y]);
    return dot(canvas, at, "rival", 4);
  });
  for (const { point, names } of clusters) {
    const brief = names.length > 1 ? [`${names[0]} and ${names.length - 1} more`] : [];
    canvas.labels.beside(names.length > 2 ? brief : [names.join(", "), ...brief], "ink", point);
  }
  return (
    <g>
      <g class="faded">{reports.map((report) => whiskers(canvas, report))}</g>
      {dots}
    </g>
  );
}

/** An algorithm that is not online gets a diamond, since it does not compete with the others. */
export function offline(canvas: Canvas, report: Report, info: AlgorithmInfo) {
  const name = `${info.name}, not online`;
  const at = canvas.result(name, report);
  const { point, outside } = canvas.clamped(at);
  canvas.labels.avoidPoint(point);
  const texts = outside ? [`${name}: ${percent(report.uswRatio, 0)}`, name] : [name, info.name];
  canvas.labels.beside(texts, "offline", point);
  if (outside) return dot(canvas, at, "offline-mark", 6);
  const r = 7 * canvas.unit;
  const outline = `M${point[0]} ${point[1] - r}l${r} ${r}l${-r} ${r}l${-r} ${-r}Z`;
  return <path class="offline-mark" d={outline} />;
}

/**
 * Draws a line through one algorithm's results over γ. Its result at the scene's γ, `current`, carries
 * the label. The scene's own algorithm has none here, since its large dot is drawn separately.
 */
export function comparedTrail(
  canvas: Canvas,
  reports: Report[],
  info: AlgorithmInfo,
  tone: string,
  current?: Report,
) {
  const name = shortName(info);
  const points = reports.map((report) => canvas.result(name, report, report.gamma));
  const marked = current && canvas.result(name, current, current.gamma);
  if (marked) canvas.labels.beside(name, tone, canvas.clamped(marked).point);
  return (
    <g key={info.id} class={`compared-trail ${tone}`}>
      <path class="joined" clip-path="url(#window)" d={canvas.curve(points)} />
      {points.map((point) => dot(canvas, point, "step", 2.2))}
      {marked && dot(canvas, marked, "current", 4.5)}
    </g>
  );
}
