// The page imports this package only through this file. It is not public, and the bundler
// takes only what is used, so the core and the readers end up in the workers alone.

export * from "./assign/index.js";
export { ClassmatchError } from "./common/error.js";
export * from "./common/format.js";
export type * from "./core/bindings.js";
export { markedPair } from "./engine/certificate.js";
export { Engine, type Input } from "./engine/engine.js";
export { LoadedInstance } from "./engine/loaded-instance.js";
export { followsGamma, gammaSteps, recipeKey, rivalsOf } from "./engine/recipe.js";
export { settingsOf } from "./engine/settings.js";
export { exampleInstances } from "./examples/instances.js";
export { type ExampleId, examples } from "./examples/table.js";
export { agentName, type Dataset, toInstance } from "./instance/dataset.js";
export { formatInstance, fromInstance } from "./instance/json.js";
export { linkBytesLimit, pack, packRule, ruleBytesLimit, unpack, unpackRule } from "./link/data.js";
export { defaultScene, readLink, safeLinkLength, withoutFragment, writeLink } from "./link/link.js";
export * from "./link/scene.js";
export type { Rule } from "./model/rule.js";
export { ruleId } from "./model/rule-id.js";
export type * from "./model/types.js";
export * from "./read/index.js";
export * from "./report/index.js";
export { RuleError } from "./rule/error.js";
export { consoleMethods } from "./rule/host.js";
export { importRule } from "./rule/import.js";
export { starterSources } from "./rule/starter-sources.js";
export * from "./search/index.js";
export * from "./work/index.js";
