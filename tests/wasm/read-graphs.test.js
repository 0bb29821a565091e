// Graphs that have broken other matching libraries, through the readers and WebAssembly.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { matrixMarket } from "./files.js";

const cm = await load();
const range = (length) => Array.from({ length }, (_, at) => at);

/** Each item is a list of agents, numbered from 0. */
function read(agents, items) {
  const entries = items.flatMap((likers, item) =>
    likers.map((agent) => `${agent + 1} ${item + 1}`),
  );
  const body = `${agents} ${items.length} ${entries.length}\n${entries.join("\n")}`;
  return cm.read(matrixMarket("coordinate pattern general", body)).instance;
}

test.each(["eftt", "hybrid-ranking"])(
  "%s matches no non-edge in two stacked copies of a block",
  (algorithm) => {
    const block = ["1,1,0,0,0,0,0", "0,1,0,0,0,0,0", "0,0,1,1,1,0,0"];
    const rows = [...block, ...block];
    const { instance } = cm.read(rows.join("\n"), { deal: 2 });
    for (const seed of range(20)) {
      const { opt, assignment } = cm.run(instance, { algorithm, seed, trials: 1, details: true });
      expect(opt).toBe(4);
      const cells = assignment.flatMap((shares, item) =>
        shares.map(({ agent }) => rows[agent - 1].split(",")[item]),
      );
      expect(new Set(cells)).toEqual(new Set(["1"]));
    }
  },
);

test("layers joined in full, with a dead end behind the last, are not searched path by path", () => {
  // 2²⁵ alternating paths lead from the extra item to the dead end, whichever end a search starts at.
  const layers = 25;
  const joined = range(2 * layers).map((agent) => {
    const next = Math.min(agent - (agent % 2) + 2, 2 * layers - 2);
    return [agent, next, next + 1];
  });
  for (const items of [
    [...joined, [0, 1]],
    [[0, 1], ...joined],
  ]) {
    expect(cm.run(read(2 * layers, items)).opt).toBe(2 * layers);
  }
});

test("one augmenting path 200,000 long needs no stack", () => {
  const length = 200_000;
  const chain = range(length).map((agent) => [agent, agent + 1]);
  // Whichever neighbour each item takes first, one of these last items must move them all.
  for (const last of [[0], [length], [length - 1, length]]) {
    expect(cm.run(read(length + 1, [...chain, last])).opt).toBe(length + 1);
  }
});

test.each([0.1, 1 / 3, 1e-17])(
  "with shares such as %d, each flow ends and equals its least cut",
  (gamma) => {
    const [few, many] = [range(4), range(10)].map((agents, i) =>
      agents.map((n) => `${"ab"[i]}${n}`),
    );
    const items = range(12).map((n) => ({
      likedBy: [
        ...few.filter((_, a) => ((n + 1) >> a) & 1),
        ...(n % 2 ? many : many.slice(n % 7, (n % 7) + 2)),
      ],
    }));
    const classes = [
      { name: "a", agents: few },
      { name: "b", agents: many },
    ];
    const { optimistic, assignment } = cm.run({ classes, items }, { gamma, details: true });
    for (const [i, j] of [
      [0, 1],
      [1, 0],
    ]) {
      const { agents } = classes[i];
      const supplies = assignment.map((shares) =>
        shares.reduce(
          (sum, { agent, share }) => sum + (agent[0] === classes[j].name ? share : 0),
          0,
        ),
      );
      // A cut is a set of agents, and every item that someone outside it likes.
      const cuts = range(2 ** agents.length).map((set) => {
        const outside = agents.filter((_, a) => !((set >> a) & 1));
        const cut = supplies.filter((_, n) =>
          outside.some((agent) => items[n].likedBy.includes(agent)),
        );
        return cut.reduce((sum, supply) => sum + supply, agents.length - outside.length);
      });
      expect(optimistic[i][j]).toBeCloseTo(Math.min(...cuts), 12);
    }
  },
);
