// A program written against the release 0ef08f3, with every name that it exported. Do not edit it:
// it must keep compiling, and keep printing tests/cases/program-0ef08f3.json.
import { ClassmatchError, load } from "classmatch";

/** @import { AgentClass, Catch, Certificate, Classmatch, Envy, Extras, Family } from "classmatch" */
/** @import { Guarantee, HuntOptions, Instance, Interval, Item, Mapping } from "classmatch" */
/** @import { Matcher, Options, Phase, Report, Share } from "classmatch" */

/** @type {Classmatch} */
const cm = await load();
/** @type {AgentClass[]} */
const classes = [
  { name: "North", agents: ["ana", "bo"] },
  { name: "South", agents: ["cy", "di"] },
];
/** @type {Item[]} */
const items = [
  { name: "ride 1", likedBy: ["ana", "cy", "di"], count: 2 },
  { likedBy: ["ana", "bo", "di"] },
  { likedBy: ["ana"] },
];
/** @type {Phase[]} */
const phases = [{ name: "early", end: 2 }];
/** @type {Instance} */
const rides = { classes, items, phases };
/** @type {Family} */
const family = { family: "two-phase", params: { k: 3, q: 4 } };
/** @type {Required<Extras>} */
const extras = { details: true, certificate: true };
/** @type {Options} */
const options = { algorithm: "hybrid-ranking", gamma: 0.3, seed: 7, trials: 4000 };
/** @type {HuntOptions} */
const quarry = { goal: "cef", classes: 2, agents: 4, items: 4, steps: 300, algorithm: "greedy" };

/** @type {Report} */
const exact = cm.run(rides, { gamma: 0.8, ...extras });
const estimated = cm.run(rides, { ...options, ...extras });
/** @type {[Guarantee, Envy | null, Interval | undefined, Certificate | undefined]} */
const parts = [exact.guarantee, exact.worstCefAt, estimated.intervals?.uswRatio, exact.certificate];
/** @type {Catch} */
const caught = cm.hunt(quarry);
const generated = cm.generate("adaptive", { k: 2, q: 2, seed: 2, gamma: 1, algorithm: "greedy" });
/** @type {Matcher} */
const matcher = cm.matcher(generated.classes, options);
/** @type {Share[][]} */
const live = generated.classes.map(({ agents }) => matcher.arrive(agents));

/** @type {[string | Uint8Array, Mapping][]} */
const files = [
  [
    "who,what,side,when,bid\nana,r2,N,2,yes\ncy,r1,S,1,yes\ncy,r2,S,2,no\n",
    {
      agentColumn: "who",
      itemColumn: "what",
      classColumn: "side",
      timeColumn: "when",
      where: ["bid=yes"],
    },
  ],
  [
    new TextEncoder().encode("ana,r1\nbo,r2\n"),
    { header: false, layout: "edges", agentColumn: "1", itemColumn: "2", deal: 2 },
  ],
  ["item,agent\nana,r1\n", { swap: true, classes: "agent,class\nana,N\n" }],
];

/** @param {() => unknown} call */
function refusalOf(call) {
  try {
    call();
  } catch (error) {
    return error instanceof ClassmatchError && error.name;
  }
}

console.log(
  JSON.stringify({
    exact,
    estimated,
    parts,
    generated,
    live,
    caught,
    sweep: cm.sweep(family, { steps: 3, details: true }),
    compare: cm.compare(rides, { trials: 4000 }).map((of) => [of.algorithm, of.classValues]),
    read: files.map(([content, mapping]) => {
      const { instance, notes } = cm.read(content, mapping);
      return [instance, instance.classes[0].agents[0].toUpperCase(), Array.isArray(notes)];
    }),
    refusals: [() => cm.run(rides, { gamma: 2 }), () => cm.read("a,b", { sheet: "1" })].map(
      refusalOf,
    ),
  }),
);
