// The names along the edges of the instance picture.
import { amount, shorten } from "../text/format.js";
import type { Picture } from "../worker/picture.js";
import { isBinned, type Layout, lineHeight, totalOf } from "./layout.js";

interface Props {
  picture: Picture;
  layout: Layout;
}

/** The width of an average letter. */
const letter = 5.8;

/** Names such as "Reviewer 12" differ at the end, so that end is kept if it tells more apart. */
export function shortenAll(names: readonly string[], length: number): string[] {
  const starts = names.map((name) => shorten(name, length));
  const ends = names.map((name) =>
    name.length > length ? `…${[...name].slice(1 - length).join("")}` : name,
  );
  return new Set(ends).size > new Set(starts).size ? ends : starts;
}

/** A band for each class. Neighbours that are too thin to be named share one. */
function classBands({ picture: { classSizes }, layout: { y } }: Props) {
  const bands: { first: number; last: number; top: number; bottom: number; thin: boolean }[] = [];
  let agents = 0;
  for (const [index, size] of classSizes.entries()) {
    const [top, bottom] = [y(agents), y(agents + size)];
    const thin = bottom - top < lineHeight;
    const previous = bands.at(-1);
    if (thin && previous?.thin) Object.assign(previous, { last: index, bottom });
    else bands.push({ first: index, last: index, top, bottom, thin });
    agents += size;
  }
  return bands;
}

/** A name such as "A" or "12" needs the word "class" before it, and "Seniors" does not. */
export const needsNoun = (classes: readonly string[]) => classes.every(({ length }) => length <= 3);

export function RowLabels({ picture, layout }: Props) {
  const { classes, agents = [] } = picture;
  const { left, right, ys, namesAgents } = layout;
  const room = namesAgents ? 8 : 11;
  const names = shortenAll(classes, room);
  const bands = classBands({ picture, layout });
  const label = (first: number, last: number) => {
    if (first < last) return `${last - first + 1} ${first > 0 ? "others" : "classes"}`;
    return needsNoun(classes) ? `class ${names[first]}` : names[first];
  };
  const bracket = namesAgents ? 52 : left - 4;
  return (
    <g>
      <path class="divider" d={bands.map(({ top }) => `M${left} ${top}H${right}`).join("")} />
      <path
        class="bracket"
        d={bands.map(({ top, bottom }) => `M${bracket} ${top + 1}V${bottom - 1}`).join("")}
      />
      {bands.map(
        ({ first, last, top, bottom }) =>
          bottom - top >= lineHeight && (
            <text key={first} class="class-label" x={bracket - 4} y={(top + bottom) / 2}>
              {label(first, last)}
            </text>
          ),
      )}
      {namesAgents &&
        shortenAll(agents, 8).map((name, row) => (
          <text key={row} class="side" x={left - 4} y={(ys[row] + ys[row + 1]) / 2}>
            {name}
          </text>
        ))}
    </g>
  );
}

export function ColumnLabels({ picture: { columns, inGivenOrder }, layout }: Props) {
  const { left, right, bottom, xs } = layout;
  const items = totalOf(columns);
  const y = bottom + 13;
  if (!isBinned(columns) && xs[1] - xs[0] >= 14) {
    return (
      <g>
        <text x={left - 4} y={y} text-anchor="end">
          {inGivenOrder ? "item" : "arrival"}
        </text>
        {xs.slice(1).map((x, column) => (
          <text key={column} x={(xs[column] + x) / 2} y={y} text-anchor="middle">
            {column + 1}
          </text>
        ))}
      </g>
    );
  }
  const order = inGivenOrder ? "in order of arrival" : "in one random order";
  const long = `${amount(items)} items, ${order} →`;
  return (
    <text x={left} y={y}>
      {letter * long.length < right - left + 30 ? long : `${amount(items)} items →`}
    </text>
  );
}
