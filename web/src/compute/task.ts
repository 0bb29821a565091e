// Work that follows its inputs. The newest input wins, and never more than one run is under way.
import { batch, effect, signal } from "@preact/signals";

export interface Run<Value> {
  signal: AbortSignal;
  /** Shows a value, final or not. `progress` runs from 0 to 1. */
  publish(value: Value, progress?: number): void;
}

function same(a: object | undefined, b: object | undefined): boolean {
  if (!a || !b) return a === b;
  return Object.entries(a).every(([key, value]) => Object.is(value, b[key as keyof typeof b]));
}

export class Task<Input extends object, Value> {
  /** The latest value. It stays on show while a newer one is computed. */
  readonly latest = signal<Value | undefined>(undefined);
  /** True if `latest` is for the present input. */
  readonly fresh = signal(false);
  readonly busy = signal(false);
  readonly progress = signal(0);
  readonly #wanted = signal(false);
  #input?: Input;
  #controller = new AbortController();
  #running = Promise.resolve();

  /** `input` reads signals, and returns undefined while nothing is wanted. */
  constructor(
    private readonly input: () => Input | undefined,
    private readonly work: (input: Input, run: Run<Value>) => Promise<void>,
  ) {}

  /** The latest value, unless it is for an earlier input. */
  get current(): Value | undefined {
    return this.fresh.value ? this.latest.value : undefined;
  }

  /** The latest value, for as long as one is wanted at all. */
  get shown(): Value | undefined {
    return this.#wanted.value ? this.latest.value : undefined;
  }

  follow(fail: (error: unknown) => void): void {
    effect(() => {
      const input = this.input();
      if (!same(input, this.#input)) this.#start(input, fail);
    });
  }

  stop(): void {
    this.#controller.abort();
    this.busy.value = false;
  }

  #start(input: Input | undefined, fail: (error: unknown) => void): void {
    this.stop();
    this.#input = input;
    this.#controller = new AbortController();
    this.fresh.value = false;
    this.progress.value = 0;
    this.busy.value = input !== undefined;
    this.#wanted.value = input !== undefined;
    if (!input) return;

    const { signal } = this.#controller;
    // A run that was overtaken still shows what it finishes, or a steady drag would show nothing.
    const publish = (value: Value, progress = 1) =>
      batch(() => {
        this.latest.value = value;
        if (this.#input !== input) return;
        this.fresh.value = true;
        this.progress.value = progress;
      });
    this.#running = this.#running.then(async () => {
      try {
        if (!signal.aborted) await this.work(input, { signal, publish });
      } catch (error) {
        if (!signal.aborted) fail(error);
      }
      if (!signal.aborted) this.busy.value = false;
    });
  }
}
