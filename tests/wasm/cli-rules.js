// Rules that misbehave, for the tests of the command.

/** It keeps a counter between runs. */
export const alternating = `let runs = 0;
export default () => {
  const level = ++runs % 2 ? 1 : 0.5;
  return (item) => item.pour(item.likers, level);
};`;

/** Its counter matters only on instances that are larger than the fixed one on which rules are tested. */
export const alternatingWhenLarge = `let runs = 0;
export default ({ agents }) => {
  const level = agents.length > 14 && ++runs % 3 ? 0.2 : 0.5;
  return (item) => {
    item.split(item.groups, level);
    item.pour(item.likers);
  };
};`;

/** With these flags, no rule runs out of time on a slow machine. */
export const patient = ["--timeout", "1000", "--limit", "1000"];

export const slowOnEveryItem = `export default () => (item) => {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  item.pour(item.likers);
};`;
