// Fairness and welfare after each arrival, drawn under the picture's columns.
import { useMemo } from "preact/hooks";
import type { History } from "../../../../wasm/src/page.js";
import type { Measured } from "../../compute/measure.js";
import { Task } from "../../compute/task.js";
import { type Layout, layoutOf } from "../../picture/layout.js";
import { scenePicture } from "../../picture/overview.js";
import { openJob, result } from "../../state/results.js";
import { oneJob } from "../../state/work.js";
import { percent, shorten } from "../../text/format.js";
import { polyline, scale } from "../../ui/geometry.js";
import { Outcome } from "../../ui/outcome.js";
import { useSize } from "../../ui/use-size.js";
import type { Job } from "../../worker/job.js";

const height = 84;
/** Where the interval of fairness is wider than this, its line is drawn faintly. */
const noisy = 0.05;
const y = scale([0, 1], [height - 6, 19]);

/** The average width of a letter in a label. */
const letter = 5.8;

/** Follows the scene's instance under `algorithm`, which by default is the scene's own. */
export const historyTask = (algorithm = () => openJob()?.algorithm) =>
  new Task(
    "the timeline",
    () => {
      const [job, shown] = [openJob(), algorithm()];
      return job && shown ? { ...job, shown } : undefined;
    },
    oneJob((worker, { shown, ...job }: Job & { shown: string }) => worker.history(job, shown)),
  );

interface Props {
  past: History;
  measured: Measured;
  layout: Layout;
  /** Marks the worst moment of the scene's result, which belongs only on that result's timeline. */
  marksWorst?: boolean;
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
              {shorten(`${n + 1}. ${name}`, Math.max(2, Math.floor((x(end) - from) / letter)))}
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

/** Its label goes under both lines, or above the point where there is no room under them. */
function WorstMoment({ past, measured, layout: { x, left, right } }: Props) {
  const { worstCef, worstCefAt, intervals } = measured.report;
  if (!worstCefAt) return null;
  const [low, high] = intervals?.worstCef ?? [worstCef, worstCef];
  const noise = high - low > noisy ? `, or as low as ${percent(low, 0)} within the noise` : "";
  const text = `worst moment, ${percent(worstCef, 0)}${noise}`;
  const [at, width] = [x(worstCefAt.arrival), letter * text.length];
  const from = at > (left + right) / 2 ? Math.max(0, at - 6 - width) : at + 6;
  const isAboveLabel = (_: number, n: number) =>
    x(past.arrivals[n]) >= from && x(past.arrivals[n]) <= from + width;
  const lowest = Math.min(worstCef, ...past.uswRatio.filter(isAboveLabel));
  const baseline = lowest < 0.25 ? y(worstCef) - 6 : y(lowest) + 14;
  return (
    <g class="worst-moment">
      {baseline > y(worstCef) + 20 && <path d={`M${at} ${y(worstCef)}V${baseline}`} />}
      <circle cx={at} cy={y(worstCef)} r={3.5} />
      <text
        x={from > at ? from : from + width}
        y={baseline}
        text-anchor={from > at ? "start" : "end"}
      >
        {text}
      </text>
    </g>
  );
}

function Lines({ past, measured, layout }: Props) {
  const { x, left, right } = layout;
  const points = (values: Float64Array): [number, number][] => [
    [x(0), y(1)],
    ...Array.from(past.arrivals, (arrival, n): [number, number] => [x(arrival), y(values[n])]),
  ];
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
      {props.marksWorst && <WorstMoment {...props} />}
    </svg>
  );
}

interface TimelineProps extends Pick<Props, "marksWorst"> {
  history: ReturnType<typeof historyTask>;
  step: number;
  /** This decides the picture's margins, which the timeline shares. */
  pictureHeight: number;
}

export function Timeline({ history, step, pictureHeight, marksWorst }: TimelineProps) {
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
              marksWorst={marksWorst}
              width={width}
            />
          )
        }
      </Outcome>
    </div>
  );
}
