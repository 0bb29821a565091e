// What the public API, the command line and the page's workers share: the core, and the instance
// that it holds from one call to the next.
import type { Bindings, Catalogue, RunSettings } from "./core/bindings.js";
import { loadCore } from "./core/core.js";
import type { Dataset } from "./instance/dataset.js";
import { isAdaptive, recipeKey } from "./recipe.js";
import { RuleHost, type Watcher } from "./rule/host.js";
import { Subject } from "./subject.js";
import type { Family } from "./types.js";

export type Input = Dataset | Family;

export class Engine {
  readonly catalogue: Catalogue;
  #held?: { key: unknown; against: unknown; subject: Subject };

  private constructor(
    readonly core: Bindings,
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
  open(input: Input, settings: RunSettings): Subject {
    const key = "family" in input ? recipeKey(input, settings, this.catalogue) : input;
    // No key tells two rules apart, so an instance that was built against one is kept with it.
    const against = "family" in input && isAdaptive(input, this.catalogue) && settings.algorithm;
    if (this.#held?.key === key && this.#held.against === against) return this.#held.subject;
    this.release();
    const { core } = this;
    const subject =
      "family" in input
        ? new Subject(
            core,
            core.openFamily(input.family, Object.entries(input.params ?? {}), settings),
          )
        : new Subject(
            core,
            core.openGraph(input.graph, { names: input.names, capacities: input.graph.capacities }),
            input.names,
          );
    this.#held = { key, against, subject };
    return subject;
  }

  release(): void {
    this.host.checkIdle();
    this.#held?.subject.handle.delete();
    this.#held = undefined;
  }
}
