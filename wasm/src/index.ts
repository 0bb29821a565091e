import { type Classmatch, createApi } from "./api/api.js";
import { Engine } from "./engine/engine.js";

export type { Classmatch } from "./api/api.js";
export { ClassmatchError } from "./common/error.js";
export type * from "./model/assign.js";
export type * from "./model/rule.js";
export type * from "./model/search.js";
export type * from "./model/types.js";
export type { Mapping } from "./read/mapping.js";

/** Starts the WebAssembly core. Nothing is fetched, and nothing needs to be freed. */
export async function load(): Promise<Classmatch> {
  return createApi(await Engine.load());
}
