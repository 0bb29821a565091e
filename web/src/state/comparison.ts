// What the Compare panel computes: every algorithm's result, trails over γ, and the advice.
import { computed } from "@preact/signals";
import {
  type Advice,
  advicePlan,
  gammaSteps,
  type Question,
  type Report,
  rivalsOf,
  ruleId,
  settingsOf,
} from "../../../wasm/src/page.js";
import type { Compute } from "../compute/pool.js";
import { Task } from "../compute/task.js";
import type { Job } from "../worker/job.js";
import { openPanel } from "./parts.js";
import { openJob, result } from "./results.js";
import { readyRule } from "./rule.js";
import { algorithmInfo, alphaFollows, catalogue, family, sceneField } from "./scene.js";
import { inSeries, showPlan } from "./work.js";
import { noteSeen } from "./worst-seen.js";

/** The algorithms to compare. The user's rule comes last, once it has been run. */
export const rivals = computed(() => {
  const settings = { ...catalogue.defaults, order: sceneField("order") };
  const ids = rivalsOf(settings, catalogue).map(({ algorithm }) => algorithm);
  return (readyRule.value ? [...ids, ruleId] : ids).map(algorithmInfo);
});

/** `algorithm` is the one that the instance is built against, and `rule` is there for the rule's row. */
function comparedJob(): Job | undefined {
  const job = openPanel.value === "compare" ? openJob() : undefined;
  if (!job) return undefined;
  // Most instances do not depend on the algorithm, so choosing another one starts no new work.
  const adaptive = family.value?.nature === "adaptive";
  const algorithm = adaptive ? job.algorithm : catalogue.defaults.algorithm;
  return { ...job, algorithm, rule: readyRule.value };
}

/** The same for work that goes over all γ, which a drag must not restart unless the instance changes. */
function jobOverGamma(): Job | undefined {
  const job = comparedJob();
  const rebuilt = alphaFollows.value || family.value?.nature === "adaptive";
  return job && (rebuilt ? job : { ...job, gamma: catalogue.defaults.gamma });
}

/** A job that has a rule goes to the rule's isolated worker, so only those that need it keep it. */
function reportOf(worker: Compute, job: Job, algorithm: string, gamma = job.gamma) {
  const rule = algorithm === ruleId || job.algorithm === ruleId ? job.rule : undefined;
  return worker.quickReport({ ...job, rule }, { algorithm, gamma });
}

export const comparison = new Task<Job, Report[]>("the other algorithms", comparedJob, (job, run) =>
  inSeries(rivals.peek(), run, async (worker, { id }) => {
    const report = await reportOf(worker, job, id);
    noteSeen(job, report);
    return report;
  }),
);

/** The algorithms whose trails can be drawn. */
export const withTrails = () => rivals.value.filter(({ usesGamma }) => usesGamma);

const chosenTrails = () =>
  withTrails().flatMap(({ id }) => (sceneField("trails").includes(id) ? id : []));

/** The reports of all the chosen algorithms, one algorithm after another. */
export const trails = new Task<Job & { ids: string }, Report[]>(
  "the trails over γ",
  () => {
    const [job, ids] = [jobOverGamma(), chosenTrails().join()];
    return job && ids ? { ...job, ids } : undefined;
  },
  ({ ids, ...job }, run) => {
    const points = ids.split(",").flatMap((id) => gammaSteps(11).map((gamma) => ({ id, gamma })));
    return inSeries(points, run, (worker, { id, gamma }) => reportOf(worker, job, id, gamma));
  },
);

type AdviceInput = Job & Pick<Question, "measure" | "minFairness">;

export const questionOf = ({ measure, minFairness, trials, rule }: AdviceInput): Question => ({
  algorithms: rivals.peek(),
  hasRule: rule !== undefined,
  measure,
  minFairness,
  trials,
});

let kept: { source: Job["source"]; key: string; made: Map<string, Report> } | undefined;

/** Keeps the advice's reports while only the question changes, so that its slider answers at once. */
function madeFor(job: Job): Map<string, Report> {
  const key = JSON.stringify([settingsOf(job), job.rule]);
  if (kept?.source !== job.source || kept.key !== key) {
    kept = { source: job.source, key, made: new Map() };
  }
  return kept.made;
}

export const advice = new Task<AdviceInput, Advice>(
  "the advice",
  () => {
    const job = jobOverGamma();
    return job && { ...job, measure: sceneField("x"), minFairness: sceneField("minFairness") };
  },
  async (input, run) => {
    const size = result.shown?.value.report.size;
    if (!size) return;
    const plan = advicePlan(questionOf(input), settingsOf(input), size, { made: madeFor(input) });
    await showPlan(plan, input, run);
  },
);
