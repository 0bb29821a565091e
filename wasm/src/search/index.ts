// What the page uses of this folder.
export type { HuntSettings } from "../model/hunt-defaults.js";
export type { FoundInstance, Goal, SmallWitness, Witness } from "../model/search.js";
export {
  defaultEffort,
  defaultGoals,
  huntPlan,
  instancesOf,
  mostWasteful,
  type SearchStatus,
  searchGoalsPlan,
} from "./plans.js";
export { type GoalStatus, searchSteps } from "./steps.js";
