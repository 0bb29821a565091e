// What the page uses of this folder.
export { advicePlan } from "./advice-plan.js";
export { all, one, type Plan, type Step, stepsOf, type Work } from "./plan.js";
export { type LoadedRule, loadWithCopy } from "./repeatability.js";
export { reportPlan } from "./report-plans.js";
export { type Measured, reportSteps } from "./report-steps.js";
export { type Executor, runEach, runPlan } from "./run.js";
export { contextOf, createStepRunner, type StepContext, usesRule } from "./steps.js";
export { buffersInResult, buffersInStep } from "./transfer.js";
export { watchForStuckRule } from "./watchdog.js";
