import fc from "fast-check";
import { expect, test } from "vitest";
import { Engine } from "../../wasm/src/engine/engine.ts";
import { pack, unpack } from "../../wasm/src/link/data.ts";
import { defaultScene, readLink, writeLink } from "../../wasm/src/link/link.ts";
import { scenes } from "../scenes.js";
import { classmatch, instances, rides } from "../support.js";

const { catalogue } = await Engine.load();

test("every scene survives a trip through its link", () => {
  fc.assert(
    fc.property(scenes(catalogue), (scene) => {
      expect(Object.keys(scene).sort()).toEqual(Object.keys(defaultScene(catalogue)).sort());
      const address = new URL(`https://example.org/${writeLink(scene, catalogue)}`).href;
      expect(readLink(address, catalogue)).toEqual(scene);
    }),
    { numRuns: 500 },
  );
});

test("packed data holds any instance whole, and every cut of it is noticed", () => {
  fc.assert(
    fc.property(
      instances,
      (instance) => void expect(unpack(pack(instance).data)).toEqual(instance),
    ),
  );
  const { data } = pack(rides);
  for (let length = 0; length < data.length; length++) {
    expect(() => unpack(data.slice(0, length))).toThrow("cut short or mistyped");
  }
});

// Links of format 1, as they were made. They must open the same in every release.
test("stored links still open", () => {
  const all =
    "#v=1&family=two-phase&k=30&q=60&alpha=0.25&algorithm=ranking&gamma=0.5&seed=2&trials=9&x=cef&zoom=fit&runs=1&seeds=0&worst=1&pins=eftt:0.5:0.6:0.5:0.9:1&panel=envy&step=7&pair=1:30&hunt=cef:3:9:10&tour=2&embed=1&show=plot,envy";
  expect(readLink(all, catalogue)).toMatchObject({
    source: { family: "two-phase", params: { k: 30, q: 60, alpha: 0.25 } },
    algorithm: "ranking",
    gamma: 0.5,
    seed: 2,
    trials: 9,
    order: "given",
    rule: null,
    view: "auto",
    x: "cef",
    zoom: "fit",
    runs: true,
    seeds: false,
    worst: true,
    pins: [{ algorithm: "eftt", gamma: 0.5, uswRatio: 0.6, worstCef: 0.5, cef: 0.9, cprop: 1 }],
    panel: "envy",
    step: 7,
    pair: { envious: 0, envied: 29 },
    hunt: { goal: "cef", classes: 3, agents: 9, items: 10 },
    tour: 2,
    embed: true,
    show: ["plot", "envy"],
  });
  expect(readLink("#v=1", catalogue).source).toEqual({
    family: "two-phase",
    params: { k: 50, q: 50 },
  });
  const packed =
    "#v=1&algorithm=eftt&gamma=0.5&seed=1&data=eJyrVkrOSSwuTi1WsoquVspLzE1VslLyyy8qyVDSUUpMT80rAckoJeYlAvlJ-UqxtTpwZcH5pWjKkiuBCmJ1lDJLUnNRTCzKTElVMASqzcnMTk1xqkSYCdYCNBNJAmQNUCK_NK9EycqoNrYWADZGNKw";
  expect(JSON.parse(classmatch(["generate", packed]).stdout)).toEqual(rides);
});

test("the newer parameters have their documented names and defaults", () => {
  const read = (fragment) => readLink(`#v=1&${fragment}`, catalogue);
  expect(read("")).toMatchObject({
    trails: [],
    minFairness: 0.9,
    beside: null,
    outline: false,
    exercise: null,
  });
  expect(
    read("trails=eftt,greedy&min-fairness=0.8&beside=ranking&outline=1&exercise=first-1"),
  ).toMatchObject({
    trails: ["eftt", "greedy"],
    minFairness: 0.8,
    beside: "ranking",
    outline: true,
    exercise: "first-1",
  });
  expect(read("file=rides.csv&data=abc").source).toEqual({ data: "abc", file: "rides.csv" });
  expect(() => read("beside=best")).toThrow(/algorithm.*best/);
  expect(() => read("trails=eftt,best")).toThrow(/algorithm.*best/);
  expect(() => read("exercise=<b>")).toThrow("exercise must be");
  expect(() => read("file=rides.csv")).toThrow("no data");
});

test("any file name can be written in a link", () => {
  const source = { data: "abc", file: `\ud83d${"x".repeat(500)}` };
  const link = writeLink({ ...defaultScene(catalogue), source }, catalogue);
  expect(readLink(link, catalogue).source.file).toBe(`\ufffd${"x".repeat(119)}`);
});
