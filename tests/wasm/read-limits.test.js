// That each limit refuses. tests/bench/readers.js measures how fast, and in how much memory.
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "classmatch";
import { expect, test } from "vitest";
import { unpack } from "../../wasm/src/link/data.ts";
import { classmatch, scratch } from "../support.js";
import { lines, linkBomb, oversized } from "./oversized.js";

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

test("a link that unpacks to 2 GB is refused", () => {
  expect(() => unpack(linkBomb())).toThrow("the limit of 20 MB");
});

test("the command refuses a huge file unread, and standard input once it passes the limit", () => {
  const path = join(scratch(), "huge.csv");
  writeFileSync(path, "");
  truncateSync(path, 3e9);
  for (const { status, stderr } of [
    classmatch(["run", path]),
    classmatch(["run", "-"], Buffer.alloc(2e8 + 1)),
  ]) {
    expect(status).toBe(2);
    expect(stderr).toContain("larger than the limit of 200 MB");
  }
});
