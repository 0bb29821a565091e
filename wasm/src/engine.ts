// What the public API, the command line and the page's workers share: the core, and the instance
// that it holds from one call to the next.
import type { Bindings, Catalogue, RunSettings } from "./core/bindings.js";
import { loadCore } from "./core/core.js";
import type { Dataset } from "./instance/dataset.js";
import { recipeKey } from "./recipe.js";
import { Subject } from "./subject.js";
import type { Family } from "./types.js";

export type Input = Dataset | Family;

export class Engine {
  readonly catalogue: Catalogue;
  #held?: { key: unknown; subject: Subject };

  private constructor(readonly core: Bindings) {
    this.catalogue = core.catalogue();
  }

  static async load(): Promise<Engine> {
    return new Engine(await loadCore());
  }

  /** The instance for these settings, valid until the next `open` or `release`. */
  open(input: Input, settings: RunSettings): Subject {
    const key = "family" in input ? recipeKey(input, settings, this.catalogue) : input;
    if (this.#held?.key === key) return this.#held.subject;
    this.release();
    const { core } = this;
    const subject =
      "family" in input
        ? new Subject(
            core,
            core.openFamily(input.family, Object.entries(input.params ?? {}), settings),
          )
        : new Subject(core, core.openGraph(input.graph), input.names);
    this.#held = { key, subject };
    return subject;
  }

  release(): void {
    this.#held?.subject.handle.delete();
    this.#held = undefined;
  }
}
