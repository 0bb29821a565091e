export async function stressFigures(..._: [unknown, AbortSignal, (done: number) => void]) {
  return { uswRatio: 0, worstCef: 0, wasted: 0 };
}
