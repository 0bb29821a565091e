/** Views of all the core's memory. They empty when it grows, and are then made anew. */
export class Memory {
  readonly #buffer: () => ArrayBuffer;
  #reals = new Float64Array();
  #words = new Uint32Array();

  constructor(buffer: () => ArrayBuffer) {
    this.#buffer = buffer;
  }

  get reals(): Float64Array {
    if (this.#reals.length === 0) this.#reals = new Float64Array(this.#buffer());
    return this.#reals;
  }

  get words(): Uint32Array {
    if (this.#words.length === 0) this.#words = new Uint32Array(this.#buffer());
    return this.#words;
  }

  /** Needs 3 bytes for each of the text's units, and returns how many it used. */
  writeText(address: number, text: string): number {
    return encoder.encodeInto(text, new Uint8Array(this.#buffer(), address)).written;
  }
}

const encoder = new TextEncoder();
