// A scene that is small enough to check by hand.
export const small = "#v=1&family=two-phase&k=3&q=3&alpha=0.5";
export const smallFamily = { family: "two-phase", params: { k: 3, q: 3, alpha: 0.5 } };
