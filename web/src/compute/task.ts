// A task recomputes a value whenever its input changes. A new input cancels the work on the old one,
// and only one run is under way at a time. Each value is stored with its input, so that it is never
// mistaken for the value of another input.
import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";

export interface Run<Value> {
  signal: AbortSignal;
  /** Shows a value, final or not. `progress` runs from 0 to 1. */
  publish(value: Value, progress?: number): void;
  /** Shows progress, from 0 to 1, while there is no new value to show. */
  onProgress(progress: number): void;
}

export interface Shown<Input, Value> {
  input: Input;
  value: Value;
  /** The value belongs to an earlier input, and is shown only until the new value arrives. */
  stale: boolean;
}

/** If we gave no reason, every abort would create an error with a stack trace, which is slow. */
const unwanted = { message: "the work is no longer wanted" };

function same<Input extends object>(a?: Input, b?: Input): boolean {
  if (!a || !b) return a === b;
  return (Object.keys({ ...a, ...b }) as (keyof Input)[]).every((key) => Object.is(a[key], b[key]));
}

export class Task<Input extends object, Value> {
  readonly #state = signal<"idle" | "busy" | "stopped">("idle");
  readonly #held = signal<{ input: Input; value: Value } | undefined>(undefined);
  readonly #progress = signal(0);
  readonly #input: ReadonlySignal<Input | undefined>;
  readonly #fresh = computed(
    () => !!this.#held.value && same(this.#held.value.input, this.#input.value),
  );
  readonly #shown = computed(() => {
    const held = this.#held.value;
    const stale = !this.#fresh.value;
    return held && (!stale || this.busy)
      ? { input: held.input, value: held.value, stale }
      : undefined;
  });
  #fail: (error: unknown) => void = () => {};
  #controller = new AbortController();
  #running = Promise.resolve();

  /**
   * `name` says what the task computes, as in "the trail over γ". `input` reads signals, and returns undefined
   * while nothing is wanted; it must hold all that `work` depends on. Nothing runs before `follow`.
   */
  constructor(
    readonly name: string,
    input: () => Input | undefined,
    private readonly work: (input: Input, run: Run<Value>) => Promise<void>,
  ) {
    let last: Input | undefined;
    this.#input = computed(() => {
      const next = input();
      if (!same(next, last)) last = next;
      return last;
    });
  }

  /** The value for the present input, final or not. */
  get current(): Value | undefined {
    return this.#fresh.value ? this.#held.value?.value : undefined;
  }

  /** The current value, or else the previous one while a newer one is being computed. */
  get shown(): Shown<Input, Value> | undefined {
    return this.#shown.value;
  }

  get busy(): boolean {
    return this.#state.value === "busy";
  }

  /** It was stopped or failed, and will do no more for this input unless it is resumed. */
  get stopped(): boolean {
    return this.#state.value === "stopped";
  }

  get progress(): number {
    return this.#progress.value;
  }

  /** Works on every new input, until the function that it returns is called. */
  follow(fail: (error: unknown) => void): () => void {
    this.#fail = fail;
    const dispose = effect(() => {
      const input = this.#input.value;
      untracked(() => this.#start(input));
    });
    return () => {
      dispose();
      this.#start(undefined);
    };
  }

  stop(): void {
    this.#controller.abort(unwanted);
    if (this.busy) this.#state.value = "stopped";
  }

  resume(): void {
    if (this.stopped) this.#start(this.#input.value);
  }

  #start(input: Input | undefined): void {
    this.#controller.abort(unwanted);
    this.#controller = new AbortController();
    this.#state.value = input ? "busy" : "idle";
    this.#progress.value = 0;
    if (!input) return;

    const { signal } = this.#controller;
    // Progress is rounded to whole percent, so that the page is not redrawn for every report of it.
    // It reaches 1 only with the final value.
    const onProgress = (progress: number) => {
      if (!signal.aborted) this.#progress.value = Math.min(99, Math.floor(100 * progress)) / 100;
    };
    // A run for an older input still shows what it finishes, or a steady drag would show nothing.
    const publish = (value: Value, progress = 1) =>
      batch(() => {
        if (!signal.aborted || !this.#fresh.value) this.#held.value = { input, value };
        if (!signal.aborted) this.#progress.value = progress;
      });
    this.#running = this.#running.then(async () => {
      try {
        if (!signal.aborted) await this.work(input, { signal, publish, onProgress });
        if (!signal.aborted) this.#state.value = "idle";
      } catch (error) {
        if (signal.aborted) return;
        batch(() => {
          this.#state.value = "stopped";
          this.#fail(error);
        });
      }
    });
  }
}
