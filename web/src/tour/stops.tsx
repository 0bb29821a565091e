// The tour: each stop is a scene, a few sentences and something to try.
import type { ComponentChildren } from "preact";
import { type Order, openingSource, type Scene } from "../../../wasm/src/page.js";

interface Stop {
  title: string;
  text: ComponentChildren;
  attempt: string;
  /** An algorithm that the card offers in place of the scene's own. */
  rival?: string;
  /** Orders of arrival that the card offers. */
  orders?: Order[];
  scene: Partial<Scene>;
}

const twoClasses = { family: "two-phase", params: { k: 2, q: 4, alpha: 0 } };
const fourClasses = { family: "two-phase", params: { k: 4, q: 4, alpha: 0.5 } };

export const stops: Stop[] = [
  {
    title: "Greedy is unfair",
    text: (
      <>
        Think of drivers in two districts. Each driver, an <dfn>agent</dfn>, can take one ride, an{" "}
        <dfn>item</dfn>, and <dfn>likes</dfn> only some. A district is a <dfn>class</dfn>. Greedy
        gives each item to the first free agent that likes it, so class A takes all that both
        classes like.
      </>
    ),
    attempt: "Press Next item, and watch class B wait.",
    scene: { source: twoClasses, algorithm: "greedy", panel: "run", step: 2 },
  },
  {
    title: "Measuring envy",
    text: (
      <>
        A class <dfn>envies</dfn> another if it could do better with the other’s items. Here B has
        nothing, and could use all four of A’s items: it has 0% of what it envies. The lowest such
        share is the <dfn>fairness</dfn>, or class envy-freeness (CEF). At 100% nobody envies.
      </>
    ),
    attempt: "Choose Equal Filling, which splits every item between the classes.",
    rival: "equal-filling",
    scene: { source: twoClasses, algorithm: "greedy", panel: "envy" },
  },
  {
    title: "Fairness has a price",
    text: (
      <>
        Splitting equally is perfectly fair here. But it fills up the small classes, and the later
        items, which only they like, are lost. <dfn>Welfare</dfn> (USW) is all that is handed out,
        as a share of the best possible with hindsight.
      </>
    ),
    attempt: "Play to the end. Then choose Water-filling, which ignores classes.",
    rival: "water-filling",
    scene: {
      source: { ...fourClasses, params: { ...fourClasses.params, alpha: 1 } },
      algorithm: "equal-filling",
      panel: "run",
      step: 10,
    },
  },
  {
    title: "One dial for both",
    text: (
      <>
        <dfn>Equal Filling Till Threshold</dfn> (EFTT) shares equally only until agents are filled
        to a level γ, and then tops up the emptiest. The blue curve is its <dfn>promise</dfn>: on
        every instance, at least that much fairness and that much welfare. The point is only this
        one instance, where it does better.
      </>
    ),
    attempt: "Drag γ, and watch the dashed line in the tanks and the point on the plot.",
    scene: { source: fourClasses, algorithm: "eftt", panel: "run", step: 11 },
  },
  {
    title: "Whole items need luck",
    text: (
      <>
        So far items were split, but a ride cannot be. <dfn>Hybrid Ranking</dfn> tosses coins
        instead: a share γ of the agents get priority, and among them a class is drawn for each
        item. It is fair <dfn>in expectation</dfn>, on average over its coins. The small dots are
        single runs, and can be far less fair.
      </>
    ),
    attempt: "Raise γ to 1. The average becomes fair; do the single runs?",
    scene: {
      source: { family: "two-phase", params: { k: 8, q: 16 } },
      algorithm: "hybrid-ranking",
      runs: true,
    },
  },
  {
    title: "No algorithm can promise more",
    text: (
      <>
        The red curve is the <dfn>price of fairness</dfn>. For any fairness α that an algorithm
        promises, there is an instance like this one that holds its welfare down to the curve,
        unless it wastes items. The point lies a hair above only because the instance is finite.
        Between the blue promise and the red bound lies an <dfn>open problem</dfn>.
      </>
    ),
    attempt:
      "Drag γ; the point follows the curve. Then choose All instances, above the plot, to see what nobody can promise.",
    scene: { source: openingSource, algorithm: "eftt" },
  },
  {
    title: "The adversary picks the order",
    text: (
      <>
        That price is paid in the worst <dfn>order</dfn>: first the items that everyone likes, then
        those that only a few do. Here the very same items arrive shuffled. Promises still hold, but
        the bound no longer applies.
      </>
    ),
    attempt:
      "Switch between the orders, and drag γ. How much of the price of fairness was the adversary’s doing?",
    orders: ["given", "shuffled"],
    scene: {
      source: { family: "two-phase", params: { k: 8, q: 12, alpha: 0.5 } },
      algorithm: "eftt",
      order: "shuffled",
      trials: 200,
    },
  },
];
