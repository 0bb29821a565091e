// Times pieces of work in turn, and prints the results as Markdown tables.
export const round = (value) =>
  value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2);
export const times = (ratio) => `${round(ratio)}×`;
export const duration = (ms) => (ms < 1000 ? `${round(ms)} ms` : `${round(ms / 1000)} s`);

export function table(head, rows) {
  const lines = [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`\n${lines.join("\n")}`);
}

/** The least figure of each piece of work. They take turns, so all meet the same disturbances. */
export async function bestOf(rounds, works) {
  const best = works.map(() => Infinity);
  for (let turn = 0; turn < rounds; turn++) {
    for (const [n, work] of works.entries()) best[n] = Math.min(best[n], await work());
  }
  return best;
}

export const timed = (work) => () => {
  const start = performance.now();
  work();
  return performance.now() - start;
};

/** Rows of a name and a time for each tree, with the speed-up if there are two. */
export function timeTable(title, rows) {
  const compared = rows[0][1].length > 1;
  table(
    [title, "Time", ...(compared ? ["The other commit", "Times faster"] : [])],
    rows.map(([name, [own, other]]) => [
      name,
      duration(own),
      ...(compared ? [duration(other), times(other / own)] : []),
    ]),
  );
}
