// The limits that refuse at little cost. read-limits.slow.test.js has those that need large inputs.
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { unpack } from "../../wasm/src/link/data.ts";
import { classmatch, scratch } from "../support.js";
import { linkBomb } from "./oversized.js";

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
