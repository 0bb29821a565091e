// Checks the stories of small witnesses against runs that are made here, one item at a time.
import { inflateSync } from "node:zlib";
import { load } from "classmatch";
import { expect, test } from "vitest";

const cm = await load();
const effort = 0.004;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const free = (item) => item.likers.filter(({ load }) => load === 0);

const rules = {
  "poorest class first": () => (item) => {
    const [first] = free(item).sort((a, b) => a.class.value - b.class.value);
    if (first) item.give(first);
  },
  "an equal part for every liker": () => (item) => {
    for (const agent of item.likers) {
      item.give(agent, Math.min(1 - agent.load, 1 / item.likers.length));
    }
  },
  "never above 0.75": () => (item) => item.pour(item.likers, 0.75),
  eftt: "eftt",
};

const parametersOf = (link) => new URLSearchParams(link.slice(1));
const instanceOf = (link) =>
  JSON.parse(inflateSync(Buffer.from(parametersOf(link).get("data"), "base64url")));

/** The agents that a text names, where "A1 to A4" stands for four of them. */
const agentsIn = (text) =>
  [...text.matchAll(/([A-H])(\d)(?: to \1(\d))?/g)].flatMap(([, name, first, last = first]) =>
    Array.from({ length: last - first + 1 }, (_, n) => `${name}${Number(first) + n}`),
  );

/** The share of each agent, as a sentence about one item states it. */
function sharesIn(fate) {
  if (fate.startsWith("goes to")) return { [agentsIn(fate)]: 1 };
  const stated = [...fate.matchAll(/[:;] ([^:;]+?) gets? (\d(?:\.\d+)?)/g)];
  return Object.fromEntries(
    stated.flatMap(([, names, share]) => agentsIn(names).map((name) => [name, Number(share)])),
  );
}

const cases = Object.keys(rules).flatMap((name) => [
  [name, "uswRatio"],
  [name, "worstCef"],
]);

test.each(cases)("the story of %s for %s tells each item as it went", (name, goal) => {
  const algorithm = rules[name];
  const { link, story, value } = cm.stress({ algorithm, effort, goals: [goal] })[goal].small;
  const instance = instanceOf(link);
  const matcher = cm.matcher(instance.classes, { algorithm });
  const loads = Object.fromEntries(
    instance.classes.flatMap(({ agents }) => agents.map((a) => [a, 0])),
  );
  const arrivals = instance.items.flatMap(({ likedBy, count = 1 }) => Array(count).fill(likedBy));
  const told = story.filter((sentence) => sentence.startsWith("Item "));
  expect(told).toHaveLength(arrivals.length);

  for (const [index, likedBy] of arrivals.entries()) {
    const [, number, likers, fate] = /^Item (\d), which (.+?) likes?, (.*)$/.exec(told[index]);
    expect([Number(number), agentsIn(likers)]).toEqual([index + 1, likedBy]);
    const shares = matcher.arrive(likedBy).filter(({ share }) => share > 1e-6);
    const stated = sharesIn(fate);
    expect(Object.keys(stated).sort()).toEqual(shares.map(({ agent }) => agent).sort());
    for (const { agent, share } of shares) {
      expect(Math.abs(stated[agent] - share)).toBeLessThan(0.0051);
      loads[agent] += share;
    }
    const isLeft = sum(shares.map(({ share }) => share)) < 1 - 1e-6;
    const hasRoom = likedBy.some((agent) => loads[agent] < 1 - 1e-6);
    expect(fate.includes("is wasted")).toBe(isLeft && hasRoom);
    expect(fate.includes("is lost")).toBe(isLeft && !hasRoom);
  }
  const report = cm.run(instance, { algorithm });
  expect(report[goal]).toBe(value);
  expect(story.at(-1)).toContain(`is ${Number((100 * value).toPrecision(3))}%.`);
  if (goal === "worstCef") {
    const { arrival, envious, envied } = report.worstCefAt;
    expect(story.at(-1)).toMatch(new RegExp(`class ${envious} holds .* class ${envied} holds`));
    expect(parametersOf(link).get("step")).toBe(`${arrival}`);
  }
});

test("the story of poorest class first names the bad decision, and its link opens there", () => {
  const { uswRatio } = cm.stress({ algorithm: rules["poorest class first"], effort });
  expect(uswRatio.small.story).toEqual([
    "There is one class, with the agents A1 and A2.",
    "Item 1, which A1 and A2 like, goes to A1.",
    "Item 2, which only A1 likes, is lost because A1 is full.",
    "The decision on item 1 costs the most: before it, 2 items could still be placed in all, and after it only 1.",
    "Hindsight, which knows all the items in advance, gives item 1 to A2 and item 2 to A1.",
    "The algorithm places 1 item where hindsight places 2, so welfare is 50%.",
  ]);
  expect(parametersOf(uswRatio.link).get("step")).toBe("1");
});

test("the account of a large witness adds up to its report", () => {
  const { link, attack, size } = cm.stress({ effort, goals: ["uswRatio"] }).uswRatio;
  const scene = ["v", "family", "algorithm", "gamma", "seed", "panel"];
  const params = [...parametersOf(link)].filter(([name]) => !scene.includes(name));
  const report = cm.run({
    family: "gauntlet",
    params: Object.fromEntries(params.map(([name, value]) => [name, Number(value)])),
  });
  const total = (text, pattern) =>
    sum([...text.matchAll(pattern)].map(([, number]) => Number(number.replaceAll(",", ""))));
  const given = attack.match(/The algorithm gives [^;]+/g).join();
  expect(total(attack, /comes? ([\d,]+) item/g)).toBe(size.items);
  // Amounts above 100 are rounded to whole items.
  expect(Math.abs(total(given, /([\d,.]+) to class/g) - report.usw)).toBeLessThan(1.5);
  expect(Math.abs(total(given, /loses ([\d,.]+)/g) - (size.items - report.usw))).toBeLessThan(1);
});
