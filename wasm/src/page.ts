// The one door through which the page reaches this package. It is not public, and the bundler
// takes only what is used, so the core and the readers end up in the workers alone.
export { assignmentCsv } from "./assignment.js";
export { markedPair } from "./certificate.js";
export type {
  AlgorithmInfo,
  Catalogue,
  History,
  Limits,
  Moment,
  Outline,
  ParameterInfo,
  Quarry,
  Settings,
} from "./core/bindings.js";
export { Engine, type Input } from "./engine.js";
export { ClassmatchError } from "./error.js";
export { exampleInstances } from "./examples/instances.js";
export { type ExampleId, examples } from "./examples/table.js";
export { figuresCsv } from "./figures.js";
export { hunting } from "./hunt.js";
export { agentName, type Dataset, toInstance } from "./instance/dataset.js";
export { formatInstance, fromInstance } from "./instance/json.js";
export { linkBytesLimit, pack, packRule, ruleBytesLimit, unpack, unpackRule } from "./link/data.js";
export { defaultScene, readLink, safeLinkLength, withoutFragment, writeLink } from "./link/link.js";
export {
  controls,
  type Measure,
  mostPins,
  openingSource,
  type PanelId,
  type Part,
  type Pin,
  panels,
  type Scene,
  type Source,
} from "./link/scene.js";
export { checkFileSize } from "./read/decode.js";
export type { Mapping } from "./read/mapping.js";
export { readFile } from "./read/read.js";
export { Reading, type Survey } from "./read/reading.js";
export { followsGamma, gammaSteps, recipeKey } from "./recipe.js";
export { RuleError } from "./rule/error.js";
export { ruleId } from "./rule/id.js";
export { importRule } from "./rule/import.js";
export { starterSources } from "./rule/starter-sources.js";
export type { Rule } from "./rule/types.js";
export { settingsOf } from "./settings.js";
export { shortfalls } from "./shortfall.js";
export {
  defaultEffort,
  planStress,
  type StressPlan,
  type StressResult,
  type StressTask,
} from "./stress/search.js";
export type { Stress, Witness } from "./stress/types.js";
export { Subject } from "./subject.js";
export type { Agent, Guarantee, Instance, Item, Order, Report } from "./types.js";
