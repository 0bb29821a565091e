// Shows a witness: its picture beside hindsight's, and the sentences that explain it.
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type FoundInstance, readLink, type Witness } from "../../../../wasm/src/page.js";
import { Replay } from "../../picture/replay.js";
import { catalogue, jobOf, scene, showInstance } from "../../state/scene.js";
import { count, percent } from "../../text/format.js";
import "./witness.css";

const sizeOf = ({ size }: FoundInstance) =>
  `${count(size.agents, "agent")} and ${count(size.items, "item")}`;

/** A button that makes the instance of a link the scene's own. */
export function OpenLink(props: { link: string; panel?: "run" | "adversary"; children: string }) {
  const { link, panel = "run", children } = props;
  const open = () => {
    const { source, seed, trials, order, step } = readLink(link, catalogue);
    showInstance(source, { seed, trials, order, step, panel, view: "instance" });
  };
  return (
    <button type="button" class="quiet link" onClick={open}>
      {children}
    </button>
  );
}

interface ExplainedProps {
  found: FoundInstance;
  sentences: string[];
  /** The heading of the sentences. */
  title: string;
  children?: ComponentChildren;
}

/** The picture opens at the step in the link, which is the decisive one. */
export function Explained({ found, sentences, title, children }: ExplainedProps) {
  const { link, interval } = found;
  // Only these settings are read from the link. It never becomes an address in the page.
  const { source, seed, order, step } = useMemo(() => readLink(link, catalogue), [link]);
  const job = { ...jobOf(scene.value), source, seed, order };
  return (
    <div class={found.size.items > 8 ? "witness" : "witness few-items"}>
      <div class="stack">
        <Replay job={job} start={typeof step === "number" ? step : undefined} />
        {interval && <p class="hint">The picture shows one trial. The text gives averages.</p>}
      </div>
      <div class="stack">
        <h4>{title}</h4>
        <ol class="story">
          {sentences.map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </ol>
        {children}
      </div>
    </div>
  );
}

/** Why a large instance can be worse than any small one. This is general, and not about one run. */
const whySizeMatters = {
  optimum:
    "The more agents like an item, the harder it is to guess which of them will have no later chance.",
  envy: "With more agents, a rival class can take a larger part of each item, and a small shortfall can be repeated over many items.",
  share:
    "With more agents, other classes can take a larger part of each item, and more items can be lost to wrong guesses.",
};

interface WitnessProps {
  witness: Witness;
  metric: (typeof catalogue.metrics)[number];
}

/** Shows the small witness first, and the large one on request. */
export function WitnessView({ witness, metric }: WitnessProps) {
  const [wantsLarge, setWantsLarge] = useState(false);
  const { small } = witness;
  const hasLarge = witness.link !== small.link;
  const large = wantsLarge && hasLarge;
  const found = large ? witness : small;
  return (
    <Explained
      found={found}
      title={`With ${sizeOf(found)}, it is ${percent(found.value)}`}
      sentences={large ? witness.attack.split(/(?<=\.) /) : small.story}
    >
      {large && (
        <p class="hint">
          Size makes it worse, from {percent(small.value)} to {percent(witness.value)}.{" "}
          {whySizeMatters[metric.denominator]}
        </p>
      )}
      <p class="actions">
        {hasLarge && (
          <button type="button" onClick={() => setWantsLarge(!large)}>
            {large
              ? "Show the small witness"
              : `Show the large witness (${percent(witness.value)})`}
          </button>
        )}
        <OpenLink link={found.link}>Open in Watch it run</OpenLink>
      </p>
    </Explained>
  );
}
