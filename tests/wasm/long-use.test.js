import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { createApi } from "../../wasm/src/api/api.ts";
import { Engine } from "../../wasm/src/engine/engine.ts";
import { rides } from "../support.js";

const engine = await Engine.load();
const cm = createApi(engine);

/** The bytes allocated in WebAssembly, once abandoned matchers have been collected. */
async function bytesInUse() {
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await setImmediate();
  }
  return engine.core.memory().used;
}

test("10,000 calls, failing ones among them, leave WebAssembly memory as it was", async () => {
  const calls = [
    () => cm.run(rides, { details: true, certificate: true }),
    () => cm.run(rides, { algorithm: "eftt-ocs", trials: 5 }),
    () => cm.sweep({ family: "two-phase", params: { k: 3, q: 3 } }, { steps: 2 }),
    () => cm.generate("rideshare"),
    () => cm.matcher(rides.classes).arrive(["ana"]),
    () => cm.hunt({ steps: 3 }),
    () => expect(() => cm.run(rides, { gamma: 2 })).toThrow(),
    () => expect(() => cm.generate("triangular", { q: 9000 })).toThrow(),
    () => expect(() => cm.run(rides, { algorithm: "greedy", certificate: true })).toThrow(),
    () => expect(() => cm.hunt({ classes: 20 })).toThrow(),
  ];
  for (const call of calls) call();
  const before = [await bytesInUse(), engine.core.memory().size];
  for (let n = 0; n < 10_000; n++) calls[n % calls.length]();
  expect([await bytesInUse(), engine.core.memory().size]).toEqual(before);
});

test("an instance that γ does not change is built once for a whole sweep", () => {
  const open = (input, gamma) => engine.open(input, { ...engine.catalogue.defaults, gamma });
  const fixed = { family: "two-phase", params: { alpha: 0.5 } };
  expect(open(fixed, 0) === open(fixed, 1)).toBe(true);
  expect(open({ family: "two-phase" }, 0) === open({ family: "two-phase" }, 1)).toBe(false);
  engine.release();
});
