// A run that used Math.random could not be repeated, so it is disabled while a rule runs.
import { Refusal } from "./error.js";

function refuse(): never {
  throw new Refusal(
    "Math.random gives runs that cannot be repeated; use the random() that the rule is given",
  );
}

/** Returns a function that enables it again. */
export function forbidMathRandom(): () => void {
  const { random } = Math;
  // Some hosts freeze Math. Reflect.set then does nothing, where an assignment would throw.
  Reflect.set(Math, "random", refuse);
  return () => void Reflect.set(Math, "random", random);
}
