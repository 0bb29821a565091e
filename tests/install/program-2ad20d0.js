// A program written against the release 2ad20d0, with every name that it added. Do not edit it: it
// must keep compiling, and keep printing tests/cases/program-2ad20d0.json.
import { load } from "classmatch";

/** @import { Agent, Instance, Order, Stress, StressOptions, Witness } from "classmatch" */
/** @import { Rule, RuleAgent, RuleClass, RuleItem, RuleSetting } from "classmatch" */

const cm = await load();
/** @type {Instance<Agent>} */
const rides = {
  classes: [
    { name: "North", agents: [{ name: "ana", capacity: 3 }, "bo"] },
    { name: "South", agents: [{ name: "cy", capacity: 2 }] },
  ],
  items: [{ likedBy: ["ana", "cy"], count: 4 }, { likedBy: ["bo", "cy"] }, { likedBy: ["ana"] }],
};

/** @type {Rule} */
const rule = (/** @type {RuleSetting} */ { gamma, random, agents, classes }) => {
  /** @type {RuleClass} */
  const favoured = classes[Math.floor(random() * classes.length)];
  return (/** @type {RuleItem} */ item) => {
    /** @type {RuleAgent | undefined} */
    const first = item.likers.find((agent) => agent.class === favoured && agent.load < 1);
    if (first) item.give(agents[first.id], Math.min(0.25, 1 - first.load));
    item.split(item.groups, gamma);
    item.pour(item.likers);
    item.say(`${item.left} is left`);
  };
};

/** @type {Order[]} */
const orders = ["given", "shuffled", "iid"];
/** @type {StressOptions} */
const options = { algorithm: "greedy", effort: 0.01, trials: 10 };
/** @type {Stress} */
const stress = cm.stress(options);
/** @type {Witness} */
const witness = stress.uswRatio;
/** @param {object} object @param {string[]} keys */
const typesOf = (object, keys) => keys.map((key) => typeof Object(object)[key]);

console.log(
  JSON.stringify({
    runs: orders.map((order) =>
      cm.compare(rides, { algorithm: rule, order, trials: 50, seed: 3 }).flatMap((report) => {
        const isNew = ["guarded", "forecast", "hindsight"].includes(report.algorithm);
        return isNew ? [] : [[report.algorithm, report.classValues, report.opt, report.wasted]];
      }),
    ),
    live: cm.matcher(rides.classes, { algorithm: "hybrid-ranking" }).arrive(["ana", "cy"]),
    read: cm.read("item,agent\nr1,ana\nr2,ana\n", { capacity: 2, count: 3 }).instance,
    stress: [stress.algorithm, stress.effort, witness.value, stress.worstCef.value, stress.wasted],
    witness: typesOf(witness, ["trials", "link", "attack", "size", "wasted"]),
  }),
);
