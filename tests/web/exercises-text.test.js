// The figures and the names of controls that docs/exercises.md states are those of the product.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { Engine, readLink } from "../../wasm/src/page.ts";
import { readExercises } from "../../web/manual.ts";
import { root } from "../support.js";

const cm = await load();
const { catalogue } = await Engine.load();
const read = (...path) => readFileSync(join(root, ...path), "utf8");
const exercises = readExercises(read("docs/exercises.md"));
const textOf = ({ task, hint, solution }) => [...task, ...hint, ...solution].join(" ");
const percent = (ratio, digits = 0) => `${(100 * ratio).toFixed(digits)}%`;

/** For each exercise, the phrases that it must contain, made from runs of its own scene. */
const phrases = {
  "first-matching": (run) => [
    `gave out ${run().usw} items where ${run().opt} were possible`,
    `is ${percent(run().uswRatio)}`,
  ],
  "first-envy": (run) => [
    `could use ${run().optimistic[1][0]} items and holds ${run().classValues[1]}`,
    `at the end is ${percent(run().cef)}`,
    `is ${percent(run().worstCef)}.`,
  ],
  "lost-items": (run) => [
    `gives out ${run().opt} items where EFTT gives out ${run().usw.toFixed(0)}`,
  ],
  order: (run) =>
    ["shuffled", "given"].map((order) => {
      const [efficient, fair] = [0, 1].map((gamma) => run({ order, gamma }).uswRatio);
      const points = Math.round(200 * (efficient - fair)) / 2;
      return `from ${percent(efficient)} to ${percent(fair)}, by about ${points} points`;
    }),
  tight: (run) => [
    `A ends with ${run().classValues[0].toFixed(2)} items`,
    `it is about ${cm.run({ family: "envy-trap", params: { q: 200 } }).classValues[0].toFixed(0)}.`,
  ],
  "write-a-rule": (run) => {
    const enough = Array.from({ length: 101 }, (_, n) => n / 100).filter((gamma) => {
      const { usw, cef } = run({ gamma }).guarantee;
      return usw >= 0.57 && cef >= 0.45;
    });
    return [`from γ = ${enough[0]} upwards`, `up to γ = ${enough.at(-1)}.`];
  },
  settled: (run) => [`and gets ${percent(run().uswRatio, 1)} [welfare]`],
};

test.each(Object.keys(phrases))("%s states the figures that a run gives", (id) => {
  const exercise = exercises.find((one) => one.id === id);
  const { source, algorithm, gamma, order, trials } = readLink(`#${exercise.scene}`, catalogue);
  const run = (changes) => cm.run(source, { algorithm, gamma, order, trials, ...changes });
  for (const phrase of phrases[id](run)) expect(textOf(exercise)).toContain(phrase);
});

test("every control that an exercise names in bold is in the page", () => {
  const labels = readdirSync(join(root, "web/src"), { recursive: true })
    .filter((name) => name.endsWith(".tsx"))
    .map((name) => read("web/src", name))
    .concat(JSON.stringify(catalogue.families))
    .join();
  const named = [
    ...exercises
      .map(textOf)
      .join()
      .matchAll(/\*\*(.+?)\*\*/g),
  ].map(([, name]) => name);
  expect(named.length).toBeGreaterThan(5);
  expect(named.filter((name) => !labels.includes(name))).toEqual([]);
});
