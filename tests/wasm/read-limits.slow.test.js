// That each limit refuses. tests/bench/readers.js measures how fast, and in how much memory.
import { load } from "classmatch";
import { expect, test } from "vitest";
import { lines, oversized } from "./oversized.js";

const cm = await load();

test.each(oversized)("%s is refused", (_, message, make) => {
  const refusal = expect.objectContaining({
    name: "ClassmatchError",
    message: expect.stringMatching(message),
  });
  expect(() => cm.read(make())).toThrow(refusal);
});

test("a table with exactly as many agents as allowed is read", () => {
  const csv = `agent,item\n${lines(2e6, (n) => `${n},x\n`)} 0 ,y\n"1",y\n`;
  expect(cm.read(csv).instance.classes[0].agents).toHaveLength(2e6);
});
