// What the public API, the command line and the page's workers share: the core, and the instance
// that it holds from one call to the next.

import type { Catalogue, RunSettings } from "../core/bindings.js";
import type { Core } from "../core/core.js";
import type { Dataset } from "../instance/dataset.js";
import type { Family } from "../model/types.js";
import { RuleHost, type Watcher } from "../rule/host.js";
import { loadCore } from "./load-core.js";
import { LoadedInstance } from "./loaded-instance.js";
import { isAdaptive, recipeKey } from "./recipe.js";

export type Input = Dataset | Family;

export class Engine {
  readonly catalogue: Catalogue;
  #held?: { key: unknown; against: unknown; loaded: LoadedInstance };

  private constructor(
    readonly core: Core,
    private readonly host: RuleHost,
  ) {
    this.catalogue = core.catalogue();
  }

  static async load(): Promise<Engine> {
    const host = new RuleHost();
    return new Engine(await loadCore(host), host);
  }

  set watcher(watcher: Watcher | undefined) {
    this.host.watcher = watcher;
  }

  /** The instance for these settings, valid until the next `open` or `release`. */
  open(input: Input, settings: RunSettings): LoadedInstance {
    const key = "family" in input ? recipeKey(input, settings, this.catalogue) : input;
    // No key tells two rules apart, so an instance that was built against one is kept with it.
    const against = "family" in input && isAdaptive(input, this.catalogue) && settings.algorithm;
    if (this.#held?.key === key && this.#held.against === against) return this.#held.loaded;
    this.release();
    const { core } = this;
    const loaded =
      "family" in input
        ? new LoadedInstance(
            core,
            core.openFamily(input.family, Object.entries(input.params ?? {}), settings),
          )
        : new LoadedInstance(
            core,
            core.openGraph(input.graph, { names: input.names, capacities: input.graph.capacities }),
            input.names,
          );
    this.#held = { key, against, loaded };
    return loaded;
  }

  release(): void {
    this.host.checkIdle();
    this.#held?.loaded.handle.delete();
    this.#held = undefined;
  }
}
