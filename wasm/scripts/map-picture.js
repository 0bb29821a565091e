// Draws docs/worst-cases.svg: the same algorithms on a typical instance, and on the worst ones found.

/** @typedef {import("../src/index.js").Report} Report */
/**
 * One algorithm, with its γ if it uses one.
 * @typedef {object} Entry
 * @property {string} name
 * @property {number} [gamma]
 * @property {import("../src/index.js").Stress} worst
 * @property {Report} rides
 * @property {Report} flights
 */
/** @typedef {(fairness: number, welfare: number) => number[]} Position */

/** @type {Record<string, string>} */
const colours = {
  eftt: "#1f5fae",
  "hybrid-ranking": "#2b7a4b",
  "eftt-ocs": "#7b4ba0",
  guarded: "#d1356f",
  coin: "#b86e00",
};
const [grey, red] = ["#666", "#b5352b"];
const [top, bottom, panelWidth] = [70, 420, 390];

/** @type {(points: number[][], look: string) => string} */
const line = (points, look) => `<polyline points="${points.join(" ")}" fill="none" ${look}/>`;
/** @type {(position: number[], words: string, look?: string) => string} */
const text = ([x, y], words, look = "") => `<text x="${x}" y="${y}" ${look}>${words}</text>`;

/**
 * Draws one panel, whose welfare axis has four steps between the given percentages.
 * @type {(left: number, title: string, welfares: number[], marks: (at: Position) => string[]) => string[]}
 */
function panel(left, title, [low, high], marks) {
  /** @type {Position} */
  const at = (fairness, welfare) =>
    [
      left + panelWidth * fairness,
      bottom - ((bottom - top) * (100 * welfare - low)) / (high - low),
    ].map(Math.round);
  const welfares = [0, 1, 2, 3, 4].map((step) => low + (step * (high - low)) / 4);
  return [
    text([left - 42, 24], title, 'font-size="16" font-weight="bold"'),
    text([left - 42, top - 16], "↑ welfare"),
    ...welfares.flatMap((welfare) => {
      const [, y] = at(0, welfare / 100);
      return [
        line([at(0, welfare / 100), at(1, welfare / 100)], 'stroke="#e4e1da"'),
        text([left - 10, y + 4], `${welfare}%`, 'text-anchor="end"'),
      ];
    }),
    ...[0, 25, 50, 75, 100].map((x) =>
      text([at(x / 100, 0)[0], bottom + 22], `${x}%`, 'text-anchor="middle"'),
    ),
    text(
      [left + panelWidth + 16, bottom + 42],
      "fairness at the worst moment →",
      'text-anchor="end"',
    ),
    ...marks(at),
  ];
}

/**
 * A dot for each entry, and a line through the dots of each algorithm in the order of γ.
 * @type {(entries: Entry[], positionOf: (entry: Entry) => number[]) => string[]}
 */
function dots(entries, positionOf) {
  const lines = Object.entries(colours).map(([name, colour]) => {
    const own = entries.filter((entry) => entry.name === name);
    own.sort((a, b) => Number(a.gamma) - Number(b.gamma));
    return line(own.map(positionOf), `stroke="${colour}" stroke-opacity="0.4"`);
  });
  const circles = entries.map((entry) => {
    const [x, y] = positionOf(entry);
    const title = entry.name + (entry.gamma ? `, γ = ${entry.gamma}` : "");
    return `<circle cx="${x}" cy="${y}" r="4" fill="${colours[entry.name] ?? grey}"><title>${title}</title></circle>`;
  });
  return [...lines, ...circles];
}

/**
 * `sweep` holds EFTT's reports over γ. The bound at fairness α is its promise of welfare at γ = α.
 * @type {(entries: Entry[], sweep: Report[]) => string}
 */
export function picture(entries, sweep) {
  const lowest = Math.min(...entries.map(({ rides }) => rides.uswRatio));
  const typical = panel(
    60,
    "On a typical instance: Rides in a city",
    [4 * Math.floor(25 * lowest), 100],
    (at) => dots(entries, ({ rides }) => at(rides.worstCef, rides.uswRatio)),
  );
  const worst = panel(545, "On the worst instances found", [49, 65], (at) => [
    line(
      sweep.map(({ gamma, guarantee }) => at(gamma, Number(guarantee.usw))),
      `stroke="${red}" stroke-width="2"`,
    ),
    text(at(0.62, 0.586), "bound on any promise", `fill="${red}"`),
    ...dots(entries, ({ worst }) => at(worst.worstCef.value, worst.uswRatio.value)),
  ]);
  const key = [...Object.entries(colours), ["the algorithms that ignore γ", grey]]
    .map(([name, colour]) => `<tspan dx="22" fill="${colour}">● ${name}</tspan>`)
    .join("");
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 965 510" font-family="sans-serif" font-size="13" fill="#444">',
    "<title>Welfare and fairness on a typical instance, and on the worst instances found</title>",
    '<rect width="965" height="510" fill="#fff"/>',
    ...typical,
    ...worst,
    text([120, 496], key),
    "</svg>\n",
  ].join("\n");
}
