/** Views of the core's memory. A view becomes empty when the memory grows, and is then replaced. */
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

  /** Writes UTF-8, for which `address` needs 3 bytes per code unit. Returns the bytes written. */
  writeText(address: number, text: string): number {
    return encoder.encodeInto(text, new Uint8Array(this.#buffer(), address)).written;
  }
}

const encoder = new TextEncoder();
