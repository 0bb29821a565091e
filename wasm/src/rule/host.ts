// Runs JavaScript rules for the core. wasm/bindings/rule.cpp is the other end.
import { ClassmatchError } from "../common/error.js";
import { type Names, plainNames } from "../instance/dataset.js";
import type { Rule } from "../model/rule.js";
import { forbidMathRandom } from "./chance.js";
import { blame, type RuleError } from "./error.js";
import { Memory } from "./memory.js";
import { type Calls, Run } from "./run.js";

/** The ways in which a rule can print. */
export const consoleMethods = ["log", "info", "warn", "error", "debug", "dir", "table"] as const;

/** Tells a watchdog when a rule's code is running. Runs can overlap, as an adaptive adversary's do. */
export interface Watcher {
  enter(): void;
  /** This is called before each arrival of a run. */
  onArrival?(arrival: number): void;
  leave(): void;
}

/** The names that a rule sees. An agent with capacity c appears c times under the same name. */
interface InstanceNames {
  names: Pick<Names, "classes" | "agents">;
  capacities?: Uint32Array;
}

function seatNames({ names, capacities }: InstanceNames): InstanceNames["names"] {
  if (!capacities) return names;
  const agents = names.agents.flatMap((name, at) => Array<string>(capacities[at]).fill(name));
  return { classes: names.classes, agents };
}

export class RuleHost {
  watcher?: Watcher;
  calls!: Calls;
  #memory?: Memory;
  #running = false;
  #failure?: RuleError;
  #allowMathRandom?: () => void;

  /** A rule runs inside a call of the core, and the core cannot be called again from there. */
  checkIdle(): void {
    if (this.#running) throw new ClassmatchError("a rule cannot call classmatch while it runs");
  }

  /** Ends a call of the core, and throws what a rule threw in it. */
  settle(): void {
    this.#allowMathRandom?.();
    const failure = this.#failure;
    this.#allowMathRandom = this.#failure = undefined;
    if (failure) throw failure;
  }

  /** The core calls this once for a rule and an instance, and calls the result to start each run. */
  readonly drive = (rule: Rule, given?: InstanceNames) => {
    let known: { key: string; names: InstanceNames["names"] } | undefined;
    return (buffer: () => ArrayBuffer, gamma: number, count: number, ...addresses: number[]) => {
      const { calls, watcher } = this;
      const [sizes, address, loads, values] = addresses;
      this.#memory ??= new Memory(buffer);
      const memory = this.#memory;
      const classSizes = memory.words.slice(sizes >>> 2, (sizes >>> 2) + count);
      const key = given ? "" : classSizes.join();
      if (known?.key !== key)
        known = { key, names: given ? seatNames(given) : plainNames(classSizes) };
      const { names } = known;
      const run = new Run({ calls, memory, classSizes, names, gamma, run: address, loads, values });
      const end = () => {
        run.end();
        watcher?.leave();
      };
      const place = (likers: number, size: number, isRepeat: number) => {
        watcher?.onArrival?.(run.arrivals + 1);
        return this.#attempt(run, () => run.place(likers, size, isRepeat));
      };
      watcher?.enter();
      return this.#attempt(run, () => run.start(rule)) ? { place, end } : end();
    };
  };

  #attempt(run: Run, work: () => void): boolean {
    this.#allowMathRandom ??= forbidMathRandom();
    this.#running = true;
    try {
      work();
      return true;
    } catch (thrown) {
      this.#failure = blame(thrown, run.arrivals ? `at arrival ${run.arrivals}` : "at its start");
      return false;
    } finally {
      this.#running = false;
    }
  }
}
