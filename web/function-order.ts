// Gzip finds repeats only within 32 kB, so WebAssembly packs some 7% smaller when similar functions
// stand together. The build stores them in such an order, and the page puts them back.

const headerLength = 8;
const codeSection = 10;

/** The bodies of a module's functions, each with its length in front. They are views into `module`. */
export function functionsOf(module: Uint8Array): Uint8Array[] {
  let at = headerLength;
  /** Reads an unsigned integer in LEB128. */
  const integer = () => {
    let value = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      more = module[at] >= 0x80;
      value |= (module[at++] & 0x7f) << shift;
    }
    return value;
  };
  const skipBlock = () => {
    const length = integer();
    at += length;
  };
  while (module[at++] !== codeSection) {
    if (at > module.length) throw new Error("the WebAssembly has no code section");
    skipBlock();
  }
  integer(); // This is the length of the section, which is not needed.
  return Array.from({ length: integer() }, () => {
    const start = at;
    skipBlock();
    return module.subarray(start, at);
  });
}

/** A copy of the module in which the nth function is the one that was at `order[n]`. */
export function reordered(module: Uint8Array, order: Iterable<number>): Uint8Array<ArrayBuffer> {
  const functions = functionsOf(module);
  const copy = new Uint8Array(module);
  let at = functions[0].byteOffset - module.byteOffset;
  for (const index of order) {
    copy.set(functions[index], at);
    at += functions[index].length;
  }
  return copy;
}

/** The sequences of six bytes that occur in a function. */
function sequencesOf(body: Uint8Array): Set<number> {
  const sequences = new Set<number>();
  for (let at = 0, sequence = 0; at < body.length; at++) {
    sequence = (sequence % 256 ** 5) * 256 + body[at];
    sequences.add(sequence);
  }
  return sequences;
}

/** Always takes next the function that has most in common with those just taken, for its size. */
export function orderBySimilarity(module: Uint8Array): number[] {
  const sequences = functionsOf(module).map(sequencesOf);
  const holders = new Map<number, number[]>();
  for (const [index, own] of sequences.entries()) {
    for (const sequence of own) {
      if (!holders.get(sequence)?.push(index)) holders.set(sequence, [index]);
    }
  }
  // Adding 30 keeps the many tiny functions from always coming first.
  const weights = sequences.map(({ size }) => 1 / (size + 30));
  const similarity = new Float64Array(sequences.length);
  const order: number[] = [];
  for (let next = 0; order.length < sequences.length; ) {
    order.push(next);
    similarity[next] = Number.NEGATIVE_INFINITY;
    for (const sequence of sequences[next]) {
      for (const index of holders.get(sequence) as number[]) similarity[index] += weights[index];
    }
    for (let index = 0; index < similarity.length; index++) {
      // What a function shares with earlier ones counts for less at each step.
      similarity[index] *= 0.8;
      if (similarity[index] > similarity[next]) next = index;
    }
  }
  return order;
}
