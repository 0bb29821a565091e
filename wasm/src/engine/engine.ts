// What the public API, the command line and the page's workers share: the core, and the instance
// that it holds from one call to the next.

import type { Catalogue, RunSettings } from "../core/bindings.js";
import type { Core } from "../core/core.js";
import type { Dataset } from "../instance/dataset.js";
import { forecastOn } from "../instance/forecast.js";
import type { Family } from "../model/types.js";
import { RuleHost, type Watcher } from "../rule/host.js";
import { loadCore } from "./load-core.js";
import { LoadedInstance } from "./loaded-instance.js";
import { isAdaptive, recipeKey } from "./recipe.js";

export type Input = (Dataset | Family) & { forecast?: Dataset };

export class Engine {
  readonly catalogue: Catalogue;
  /** Is told which part of a long call into the core is done. It must not throw or call the core. */
  onProgress?: (done: number) => void;
  #held?: { keys: unknown[]; loaded: LoadedInstance };

  private constructor(
    readonly core: Core,
    private readonly host: RuleHost,
  ) {
    this.catalogue = core.catalogue(false);
  }

  static async load(): Promise<Engine> {
    const host = new RuleHost();
    const engine: Engine = new Engine(
      await loadCore(host, (done) => engine.onProgress?.(done)),
      host,
    );
    return engine;
  }

  set watcher(watcher: Watcher | undefined) {
    this.host.watcher = watcher;
  }

  /** The instance for these settings, valid until the next `open` or `release`. */
  open(input: Input, settings: RunSettings): LoadedInstance {
    const key = "family" in input ? recipeKey(input, settings, this.catalogue) : input;
    // An adaptive instance depends on the algorithm, and the key cannot tell two rules apart.
    const against = "family" in input && isAdaptive(input, this.catalogue) && settings.algorithm;
    const keys = [key, against, input.forecast];
    if (this.#held?.keys.every((held, at) => held === keys[at])) return this.#held.loaded;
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
    // Should the forecast be refused, the instance is still freed by the next call.
    this.#held = { keys: [undefined], loaded };
    if (input.forecast) {
      core.setForecast(
        loaded.handle,
        forecastOn(loaded.outline, loaded.names.agents, input.forecast),
      );
    }
    this.#held.keys = keys;
    return loaded;
  }

  release(): void {
    this.host.checkIdle();
    this.#held?.loaded.handle.delete();
    this.#held = undefined;
  }
}
