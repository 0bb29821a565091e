import { type Classmatch, createApi } from "./api.js";
import { Engine } from "./engine.js";

export type { Classmatch } from "./api.js";
export { ClassmatchError } from "./error.js";
export type { Mapping } from "./read/mapping.js";
export type * from "./rule/types.js";
export type * from "./stress/types.js";
export type * from "./types.js";

/** Starts the WebAssembly core. Nothing is fetched, and nothing needs to be freed. */
export async function load(): Promise<Classmatch> {
  return createApi(await Engine.load());
}
