import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { Engine } from "../../wasm/src/page.ts";
import { readExercises, readGlossary } from "../../web/manual.ts";
import { findTerm, glossary } from "../../web/src/text/glossary.ts";
import { root } from "../support.js";
import { button, open, text } from "./browser.js";

vi.mock("../../docs/glossary.md", async () => {
  const { readFileSync } = await import("node:fs");
  const { readGlossary } = await import("../../web/manual.ts");
  const file = new URL("../../docs/glossary.md", import.meta.url);
  return { default: readGlossary(readFileSync(file, "utf8")) };
});

const entries = glossary.flatMap((section) => section.entries);
const read = (...path) => readFileSync(join(root, ...path), "utf8");

test("every word that the page or an exercise marks as a term is in the glossary", () => {
  const sources = readdirSync(join(root, "web/src"), { recursive: true })
    .filter((name) => name.endsWith(".tsx"))
    .map((name) => read("web/src", name));
  const marked = [
    ...sources.join().matchAll(/<Term(?: of="([^"]+)"|>([^<{]+)<)/g),
    ...read("docs/exercises.md").matchAll(/\[([^\]]+)\]\(glossary\.md\)/g),
  ].map(([, name, word]) => (name ?? word).trim().replace(/\s+/g, " "));
  expect(marked.length).toBeGreaterThan(50);
  expect(marked.filter((word) => !findTerm(word))).toEqual([]);
});

test("no name has two definitions, and each definition is one sentence", () => {
  const names = entries.flatMap(({ name, aliases }) => [name, ...aliases]);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  for (const { definition } of entries) expect(definition).toMatch(/^[A-Z](?!.*\. ).*\.$/);
});

test("the glossary defines every metric in the core's own words", async () => {
  const { metrics } = (await Engine.load()).catalogue;
  const definitions = entries.map(({ definition }) => definition.replaceAll("’", "'"));
  expect(metrics.length).toBeGreaterThan(4);
  for (const { definition } of metrics) expect(definitions).toContain(definition);
});

test("a fault in the manual stops the build, and names the place", () => {
  expect(() => readGlossary("## Words\n\n| Term | Meaning |\n| - | - |\n| lost |")).toThrow(
    "| lost |",
  );
  const withoutHint = read("docs/exercises.md").replace("<summary>Hint", "<summary>Help");
  expect(() => readExercises(withoutHint)).toThrow("“1. Match four agents by hand” has no Hint");
});

test("a term shows its definition on hover, focus and touch, inside the window", async () => {
  const page = await open("", { viewport: { width: 360, height: 740 }, hasTouch: true });
  const term = page.locator(".masthead .term").nth(1);
  const tooltip = page.getByRole("tooltip");
  for (const act of ["hover", "focus", "tap"]) {
    await term[act]();
    await text(page, ".term-tooltip").toContain(findTerm("agent").definition);
    const { x, width } = await tooltip.boundingBox();
    expect([x >= 0, x + width <= 360]).toEqual([true, true]);
    await page.keyboard.press("Escape");
    expect(await tooltip.count()).toBe(0);
  }
  await button(page, "Glossary").click();
  await expect.poll(() => page.locator("dialog dt").count()).toBe(entries.length);
});
