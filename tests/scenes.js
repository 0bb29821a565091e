import fc from "fast-check";
import { pack } from "../wasm/src/link/data.ts";
import { controls, goals, measures, orders, panels, views, zooms } from "../wasm/src/link/scene.ts";
import { instances } from "./support.js";

const record = (shape, options) => fc.record(shape, { noNullPrototype: true, ...options });
const ratio = fc.double({ min: 0, max: 1, noNaN: true }).map(Math.abs);
const small = (min, max = Infinity) => fc.integer({ min, max: Math.min(min + 4, max) });

/** Any scene that is small enough to run quickly. */
export function scenes({ algorithms, families }) {
  const algorithm = fc.constantFrom(...algorithms.map(({ id }) => id));
  const value = ({ id, min, max, whole }) =>
    whole ? small(id === "agents" ? 6 : min, max) : ratio;
  const recipes = families.map(({ id, parameters }) =>
    record({
      family: fc.constant(id),
      params: record(Object.fromEntries(parameters.map((row) => [row.id, value(row)])), {
        requiredKeys: parameters.filter(({ whole }) => whole).map((row) => row.id),
      }),
    }),
  );
  return record({
    source: fc.oneof(
      fc.oneof(...recipes),
      instances.map((instance) => ({ data: pack(instance).data })),
      instances.map((instance) => ({ data: pack(instance).data, file: "Büro & co #2.csv" })),
    ),
    algorithm,
    gamma: ratio,
    seed: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
    trials: fc.integer({ min: 1, max: 60 }),
    order: fc.constantFrom(...orders),
    rule: fc.constant(null),
    x: fc.constantFrom(...measures),
    zoom: fc.constantFrom(...zooms),
    view: fc.constantFrom(...views),
    runs: fc.boolean(),
    seeds: fc.boolean(),
    worst: fc.boolean(),
    pins: fc.array(
      record({
        algorithm,
        gamma: ratio,
        uswRatio: ratio,
        worstCef: ratio,
        cef: ratio,
        cprop: ratio,
      }),
      { maxLength: 3 },
    ),
    trails: fc.array(algorithm, { maxLength: 2 }),
    minFairness: ratio,
    panel: fc.constantFrom(...panels),
    beside: fc.option(algorithm),
    outline: fc.boolean(),
    exercise: fc.constant(null),
    step: fc.option(fc.oneof(fc.nat(12), fc.constant("worst"))),
    pair: fc.option(record({ envious: fc.nat(3), envied: fc.nat(3) })),
    hunt: record({
      goal: fc.constantFrom(...goals),
      classes: small(1),
      agents: small(5),
      items: small(1),
    }),
    tour: fc.nat(7),
    embed: fc.boolean(),
    show: fc.option(fc.subarray([...controls, ...panels.slice(1)])),
  });
}
