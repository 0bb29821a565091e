// What the page uses of this folder.
export type { HuntSettings } from "../model/hunt-defaults.js";
export type { Stress, Witness } from "../model/search.js";
export { hunting } from "./hunt.js";
export {
  defaultEffort,
  planStress,
  type StressPlan,
  type StressResult,
  type StressTask,
} from "./stress.js";
