// Fairness and welfare after each arrival, drawn under the picture's columns.
import { useMemo } from "preact/hooks";
import type { History } from "../../../../wasm/src/page.js";
import type { Measured } from "../../compute/measure.js";
import { Task } from "../../compute/task.js";
import { type Layout, layoutOf } from "../../picture/layout.js";
import { scenePicture } from "../../picture/overview.js";
import { openJob, result } from "../../state/results.js";
import { oneJob, useWork } from "../../state/work.js";
import { percent, shorten } from "../../text/format.js";
import { polyline, scale } from "../../ui/geometry.js";
import { Outcome } from "../../ui/outcome.js";
import { useSize } from "../../ui/use-size.js";
import type { Job } from "../../worker/job.js";

const height = 84;
/** Where the interval of fairness is wider than this, its line is drawn faintly. */
const noisy = 0.05;
const y = scale([0, 1], [height - 6, 19]);

const history = new Task(
  "the timeline",
  openJob,
  oneJob((worker, job: Job) => worker.history(job)),
);

interface Props {
  past: History;
  measured: Measured;
  layout: Layout;
}

function Phases({ measured: { report, outline }, layout: { x } }: Omit<Props, "past">) {
  // Phases are stretches of the given order, and mean nothing in another.
  const phases = report.order === "given" ? outline.phases : [];
  return (
    <>
      {phases.map(({ name, end }, n) => {
        const from = x(phases[n - 1]?.end ?? 0);
        return (
          <g key={end} class={n % 2 ? "phase" : "phase shaded"}>
            <rect x={from} width={x(end) - from} height={y(0)} />
            <text x={from + 4} y={12}>
              {shorten(`${n + 1}. ${name}`, Math.max(2, Math.floor((x(end) - from) / 5.6)))}
            </text>
          </g>
        );
      })}
    </>
  );
}

/** The segments of the line that have a narrow interval at both ends. `points` starts at 0 items. */
function certainPart(points: [number, number][], { cefLow, cefHigh }: History): string {
  const isNoisy = (n: number) => cefHigh[n - 1] - cefLow[n - 1] > noisy;
  const isDrawn = (n: number) => n > 0 && !isNoisy(n) && !isNoisy(n - 1);
  return points
    .map(([x, y], n) => `${isDrawn(n) ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`)
    .join("");
}

function Lines({ past, measured, layout }: Props) {
  const { x, left, right } = layout;
  const { worstCef, worstCefAt, intervals } = measured.report;
  const [low, high] = intervals?.worstCef ?? [worstCef, worstCef];
  const worstAt = worstCefAt?.arrival;
  const points = (values: Float64Array): [number, number][] => [
    [x(0), y(1)],
    ...Array.from(past.arrivals, (arrival, n): [number, number] => [x(arrival), y(values[n])]),
  ];
  const toTheLeft = worstAt !== undefined && x(worstAt) > (left + right) / 2;
  return (
    <>
      <Phases measured={measured} layout={layout} />
      {[0, 0.5, 1].map((level) => (
        <g key={level}>
          <path class="grid" d={`M${left} ${y(level)}H${right}`} />
          <text class="tick" x={left - 4} y={y(level)} dy="0.3em" text-anchor="end">
            {percent(level, 0)}
          </text>
        </g>
      ))}
      {past.cefLow.length > 0 && (
        <path
          class="noise"
          d={polyline([...points(past.cefHigh), ...points(past.cefLow).reverse()])}
        />
      )}
      <path class="welfare" d={polyline(points(past.uswRatio))} />
      <path class="fairness uncertain" d={polyline(points(past.cef))} />
      <path class="fairness" d={certainPart(points(past.cef), past)} />
      {worstAt !== undefined && (
        <g class="worst-moment" transform={`translate(${x(worstAt)} ${y(worstCef)})`}>
          <circle r={3.5} />
          <text
            x={toTheLeft ? -7 : 7}
            y={worstCef < 0.3 ? -6 : 14}
            text-anchor={toTheLeft ? "end" : "start"}
          >
            worst moment, {percent(worstCef, 0)}
            {high - low > noisy && `, or as low as ${percent(low, 0)} within the noise`}
          </text>
        </g>
      )}
    </>
  );
}

function Chart({ step, width, ...props }: Props & { step: number; width: number }) {
  const lines = useMemo(() => <Lines {...props} />, [props.past, props.measured, props.layout]);
  return (
    <svg
      class="timeline"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label="Fairness and welfare after each arrival"
    >
      {lines}
      <path class="cursor" d={`M${props.layout.x(step)} 16V${y(0)}`} />
    </svg>
  );
}

/** `pictureHeight` decides the picture's margins, which the timeline shares. */
export function Timeline({ step, pictureHeight }: { step: number; pictureHeight: number }) {
  useWork(history);
  const { ref, width: pixels, zoom } = useSize();
  const width = pixels / zoom;
  const measured = result.shown;
  const picture = scenePicture.shown?.value;
  const layout = useMemo(
    () => picture && layoutOf(picture, width, pictureHeight),
    [picture, width, pictureHeight],
  );
  return (
    <div
      class="timeline-room"
      ref={ref}
      data-stale={measured?.stale || scenePicture.shown?.stale ? "" : undefined}
    >
      <Outcome of={history} waiting={null}>
        {(past) =>
          measured &&
          layout &&
          width > 0 && (
            <Chart
              past={past}
              measured={measured.value}
              layout={layout}
              step={step}
              width={width}
            />
          )
        }
      </Outcome>
    </div>
  );
}
