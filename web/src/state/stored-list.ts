import { type Signal, signal } from "@preact/signals";

/** A list of pairs of strings in the browser's storage. If that is forbidden or full, it stays in memory. */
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
