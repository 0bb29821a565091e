// Rules that misbehave, for the tests of the command.

/** It keeps a counter between runs. */
export const alternating = `let runs = 0;
export default () => {
  const level = ++runs % 2 ? 1 : 0.5;
  return (item) => item.pour(item.likers, level);
};`;

export const slowOnEveryItem = `export default () => (item) => {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  item.pour(item.likers);
};`;
