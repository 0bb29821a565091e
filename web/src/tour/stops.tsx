// The stops of the tour. Each has a scene, a few sentences and something to try. Links name a stop
// by its number, so new stops go at the end.
import type { ComponentChildren } from "preact";
import { type Order, openingSource, type Scene } from "../../../wasm/src/page.js";
import { Term } from "../ui/term.js";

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
        Think of drivers in two districts. Each driver is an <Term>agent</Term>, each district a{" "}
        <Term>class</Term>, and each ride an <Term>item</Term>. A driver can take one ride, and{" "}
        <Term>likes</Term> only some of them. Greedy gives each item to the first free agent that
        likes it, so class A takes every item that both classes like.
      </>
    ),
    attempt: "Press Next item, and watch class B wait.",
    scene: { source: twoClasses, algorithm: "greedy", panel: "run", step: 2 },
  },
  {
    title: "Measuring envy",
    text: (
      <>
        A class <Term of="envy">envies</Term> another if it could do better with the other’s items.
        Here B holds nothing, and could use all four of A’s items, so it has 0% of what it could
        use. The lowest such share is the <Term>fairness</Term>. At 100% nobody envies.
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
        items, which only they like, are <Term>lost</Term>. <Term>Welfare</Term> is the number of
        items given out, as a share of what <Term>hindsight</Term> could give out.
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
    title: "One threshold for both",
    text: (
      <>
        <Term>Equal Filling Till Threshold</Term> (EFTT) shares equally only until agents are filled
        to a level γ, and then tops up the emptiest. It comes with a <Term>promise</Term>: on every{" "}
        <Term>instance</Term>, it reaches at least the promised welfare and fairness. On this one
        instance it does better.
      </>
    ),
    attempt: "Drag γ, and watch the dashed line in the tanks. Fairness rises as welfare falls.",
    scene: { source: fourClasses, algorithm: "eftt", panel: "run", step: 11 },
  },
  {
    title: "Whole items need luck",
    text: (
      <>
        So far items were split, but a ride cannot be. <Term>Hybrid Ranking</Term> draws lots
        instead. A random share γ of the agents get priority, and each item goes to a random class
        in which such an agent can take it. This is fair on average over many <Term>trials</Term>.
        On the plot, the large dot is that average and the blue line is the promise. The small dots
        are single trials, which can be far less fair.
      </>
    ),
    attempt: "Raise γ to 1. The average becomes fair. Do the single trials?",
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
        The red line is the <Term>bound</Term>, or price of fairness. Whatever fairness an algorithm
        promises, an instance like this one holds its welfare down to that line, unless it{" "}
        <Term>wastes</Term> items. The dot comes closer to that line as the instance grows. Nobody
        knows whether an algorithm can promise what lies between the blue line and the red one.
      </>
    ),
    attempt:
      "Drag γ, and see the dot follow the red line. Then choose All instances, above the plot, to see what nobody can promise.",
    scene: { source: openingSource, algorithm: "eftt" },
  },
  {
    title: "The adversary picks the order",
    text: (
      <>
        That price is paid when an <Term>adversary</Term> picks the worst <Term>order</Term>: first
        the items that everyone likes, and then those that only a few agents like. Here the very
        same items arrive shuffled. Promises still hold, but the bound no longer applies.
      </>
    ),
    attempt:
      "Choose each order, and compare the welfare. Then drag γ: fairness has a cost in both.",
    orders: ["given", "shuffled"],
    scene: {
      source: { family: "two-phase", params: { k: 8, q: 12, alpha: 0.5 } },
      algorithm: "eftt",
      order: "shuffled",
      trials: 200,
    },
  },
  {
    title: "Good on typical instances",
    text: (
      <>
        Real requests are not chosen by an adversary. Here rides are requested at random around a
        city, and Hybrid Ranking does far better than it promises. Guarded, which is not from the
        paper, does better still. It prefers drivers who have had few chances, and its{" "}
        <Term>guard</Term> overrules that only when a class is falling behind.
      </>
    ),
    attempt: "Choose Guarded, and see both welfare and fairness rise.",
    rival: "guarded",
    scene: { source: { family: "rideshare", params: {} }, algorithm: "hybrid-ranking", gamma: 0.7 },
  },
  {
    title: "Good on all instances",
    text: (
      <>
        Here the guard serves every small class at once. That is fair, but those agents are needed
        later, so welfare is barely above 50%, even at γ = 0.1. Hybrid Ranking is less fair here,
        but at this γ it keeps 56% welfare on every instance. Doing well on typical instances and
        doing well on all of them are different things.
      </>
    ),
    attempt: "Choose Hybrid Ranking, and compare the welfare. Then finish, and try the Exercises.",
    rival: "hybrid-ranking",
    scene: {
      source: { family: "two-phase", params: { k: 20, q: 1, alpha: 1 } },
      algorithm: "guarded",
      gamma: 0.7,
    },
  },
];
