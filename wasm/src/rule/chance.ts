// A run that used Math.random could not be repeated, so a rule finds it switched off.
import { Refusal } from "./error.js";

function refuse(): never {
  throw new Refusal(
    "Math.random gives runs that cannot be repeated; use the random() that the rule is given",
  );
}

/** Returns what switches it on again. */
export function forbidMathRandom(): () => void {
  const { random } = Math;
  // It may be frozen, as in a hardened realm, and is then left alone.
  Reflect.set(Math, "random", refuse);
  return () => void Reflect.set(Math, "random", random);
}
