// The instance picture: a row for each agent, a column for each arrival, and what a run gave away.
import { useMemo } from "preact/hooks";
import type { Highlight } from "../state/highlight.js";
import { amount, count } from "../text/format.js";
import type { Picture } from "../worker/picture.js";
import { givenCells, likedCells, outlineOf, rectangle, type Shade } from "./cells.js";
import { ColumnLabels, RowLabels } from "./labels.js";
import { type Layout, layoutOf, totalOf } from "./layout.js";
import "./picture.css";

export interface PictureProps {
  picture: Picture;
  /** The size of the drawing. It takes less height if it has few rows. */
  width: number;
  height: number;
  /** CSS pixels for each unit of that size. */
  zoom?: number;
  /** Shows only what was decided in so many arrivals, and marks the latest. */
  step?: number;
  /** Makes the picture a timeline, which reports the arrival under a click or a drag. */
  onStep?(step: number, ongoing: boolean): void;
  /** The same arrivals under `hindsight`, whose choices are outlined. */
  hindsight?: Picture;
  /** By cell: the earlier decisions that are outlined as the cause of a loss. */
  causes?: Float64Array;
  highlight?: Highlight;
}

const strip = { top: 2, bottom: 12 };
const gauge = { gap: 8, width: 28 };

const total = (values: Iterable<number>) => [...values].reduce((sum, value) => sum + value, 0);

export const lostBy = ({ lost }: Picture) => total(lost);

const shades = (kind: string, paths: Shade[]) => (
  <g class={kind}>
    {paths.map(([path, opacity]) => (
      <path key={opacity} d={path} opacity={opacity} />
    ))}
  </g>
);

/**
 * A bar for each column, as high as the part of its items that was lost. Beside enlarged classes,
 * the others repeat their pattern too densely to be seen, so twelve of their columns share a bar.
 */
function lostBars({ lost, enlarged, columns: { cuts } }: Picture, { xs }: Layout): string {
  const meanSize = cuts[lost.length] / lost.length;
  const isDense = (column: number) => enlarged > 0 && cuts[column + 1] - cuts[column] > meanSize;
  let path = "";
  for (let first = 0, end = 1; first < lost.length; first = end++) {
    // The last few columns join the bar before them.
    while (isDense(first) && isDense(end) && (end - first < 12 || !isDense(end + 6))) end++;
    const [items, amount] = [cuts[end] - cuts[first], total(lost.subarray(first, end))];
    const height = Math.max(1, (amount / items) * (strip.bottom - strip.top));
    const gap = xs[end] - xs[first] >= 7 && items === 1 ? 1 : 0;
    if (amount > 0)
      path += rectangle(xs[first], strip.bottom - height, xs[end] - gap, strip.bottom);
  }
  return path;
}

/** A bar for each row, as long as its agents are full at the end. */
function Gauge({ picture: { filled }, layout }: { picture: Picture; layout: Layout }) {
  const { right, top, bottom, ys } = layout;
  const left = right + gauge.gap;
  const bars = Array.from(filled, (part, row) => {
    const gap = layout.namesAgents ? 1 : 0;
    return rectangle(left, ys[row], left + part * gauge.width, ys[row + 1] - gap);
  });
  return (
    <g>
      <text x={left + gauge.width / 2} y={strip.bottom - 1} text-anchor="middle">
        filled
      </text>
      <path class="track" d={rectangle(left, top, left + gauge.width, bottom)} />
      <path class="given" d={bars.join("")} />
    </g>
  );
}

/** Outlines a part of the instance, and dims the rest. */
function Highlighted({
  picture,
  layout,
  part,
}: {
  picture: Picture;
  layout: Layout;
  part: Highlight;
}) {
  const { x, y, left, top, right, bottom } = layout;
  const [from, to] = part.classes.map((index) => y(total(picture.classSizes.subarray(0, index))));
  // A part without items is drawn as a line, at the place where its items would arrive.
  const box = rectangle(x(part.arrivals[0]), from, x(part.arrivals[1]), to);
  return (
    <g>
      <path class="dimmed" d={rectangle(left, top, right, bottom) + box} />
      <path class="highlight" d={box} />
    </g>
  );
}

function describe({ rows, columns, classes, lost }: Picture): string {
  const agents = `${count(totalOf(rows), "agent")} in ${count(classes.length, "class", "classes")}`;
  return `The instance, with ${agents} as rows and ${count(totalOf(columns), "item")} as columns. Of these items, the run loses ${amount(total(lost), 1)}.`;
}

export function InstancePicture(props: PictureProps) {
  const { picture, width, height, zoom = 1, step, onStep, hindsight, causes, highlight } = props;
  const layout = useMemo(() => layoutOf(picture, width, height), [picture, width, height]);
  const { left, right, top, bottom, x } = layout;
  // These are thousands of cells, and a step leaves them as they are.
  const { instance, decisions, labels } = useMemo(
    () => ({
      instance: shades("liked", likedCells(picture, layout)),
      decisions: (
        <g>
          {shades("given", givenCells(picture, layout))}
          <path class="lost" d={lostBars(picture, layout)} />
        </g>
      ),
      labels: (
        <g>
          <RowLabels picture={picture} layout={layout} />
          <ColumnLabels picture={picture} layout={layout} />
        </g>
      ),
    }),
    [layout],
  );
  // An outline that was computed for other cells waits for its successor.
  const outline = (amounts?: Float64Array) =>
    amounts?.length === picture.given.length ? outlineOf(amounts, layout) : undefined;
  const best = useMemo(() => outline(hindsight?.given), [hindsight, layout]);
  const cause = useMemo(() => outline(causes), [causes, layout]);
  const items = totalOf(picture.columns);
  const arrived = Math.min(step ?? items, items);

  const point = (event: PointerEvent, ongoing: boolean) => {
    const svg = event.currentTarget as SVGElement;
    if (event.type === "pointerdown" && event.button === 0) svg.setPointerCapture(event.pointerId);
    if (!svg.hasPointerCapture(event.pointerId)) return;
    onStep?.(layout.arrivalAt((event.clientX - svg.getBoundingClientRect().left) / zoom), ongoing);
  };
  return (
    <svg
      class={onStep ? "instance-picture steppable" : "instance-picture"}
      width={width * zoom}
      height={layout.height * zoom}
      viewBox={`0 0 ${width} ${layout.height}`}
      role="img"
      aria-label={describe(picture)}
      onPointerDown={onStep && ((event) => point(event, true))}
      onPointerMove={onStep && ((event) => point(event, true))}
      onPointerUp={onStep && ((event) => point(event, false))}
      onPointerCancel={onStep && (() => onStep(arrived, false))}
    >
      <text class="side lost-label" x={left - 4} y={(strip.top + strip.bottom) / 2}>
        lost items
      </text>
      <path class="track" d={rectangle(left, strip.top, right, strip.bottom)} />
      {instance}
      {/* An inner svg clips its contents, here to the arrivals so far. */}
      {/* biome-ignore lint/a11y/noSvgWithoutTitle: it is a part of the labelled image */}
      <svg width={x(arrived)} height={bottom}>
        {decisions}
      </svg>
      {labels}
      <path class="frame" d={rectangle(left, top, right, bottom)} />
      {arrived === items && <Gauge picture={picture} layout={layout} />}
      {best && <path class="hindsight" d={best} />}
      {cause && <path class="cause" d={cause} />}
      {highlight && picture.inGivenOrder && (
        <Highlighted picture={picture} layout={layout} part={highlight} />
      )}
      {step !== undefined && (
        <path
          class="latest"
          d={rectangle(x(Math.max(0, arrived - 1)) - 0.5, 1, x(arrived) - 0.5, bottom + 1)}
        />
      )}
    </svg>
  );
}
