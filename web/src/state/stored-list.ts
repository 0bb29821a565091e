import { type Signal, signal } from "@preact/signals";

/** Pairs of texts in the browser's storage, or in memory alone where that is forbidden or full. */
export class StoredList {
  #pairs?: Signal<[string, string][]>;
  #inMemory = false;

  constructor(
    private readonly where: "sessionStorage" | "localStorage",
    private readonly key: string,
  ) {}

  get value(): [string, string][] {
    this.#pairs ??= signal(this.#read());
    return this.#pairs.value;
  }

  /** Starts from what is stored now, which another tab may have added to. */
  update(change: (old: [string, string][]) => [string, string][]): void {
    this.#pairs ??= signal([]);
    this.#pairs.value = change(this.#inMemory ? this.#pairs.peek() : this.#read());
    try {
      window[this.where].setItem(this.key, JSON.stringify(this.#pairs.peek()));
    } catch {
      this.#inMemory = true;
    }
  }

  #read(): [string, string][] {
    try {
      const stored: unknown[][] = JSON.parse(window[this.where].getItem(this.key) ?? "[]");
      return stored.map(([first, second]) => [String(first), String(second)]);
    } catch {
      return [];
    }
  }
}
