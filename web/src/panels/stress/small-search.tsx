// The search for one metric among instances of a size that the reader chooses.
import type { Goal, HuntSettings } from "../../../../wasm/src/page.js";
import { hunt, startHunt } from "../../state/hunt.js";
import { algorithmInfo, catalogue, change, scene } from "../../state/scene.js";
import { count, percent } from "../../text/format.js";
import { NumberField } from "../../ui/number-field.js";
import { Explained, OpenLink } from "./witness.js";

function Found() {
  const metric = catalogue.metrics.find(({ id }) => id === scene.value.hunt.goal);
  if (!hunt.current || !metric) return null;
  const { best, witness } = hunt.current;
  const promised = metric.guarantee ? best.guarantee[metric.guarantee] : undefined;
  return (
    <p>
      The worst instance found has {metric.name} <b>{percent(witness.value)}</b>
      {witness.interval && `, measured on ${count(witness.trials, "fresh trial")}`}.{" "}
      {promised === undefined
        ? "The algorithm promises nothing about this metric."
        : `The algorithm promises ${percent(promised)}.`}
    </p>
  );
}

export function SmallSearch() {
  const { hunt: settings, algorithm } = scene.value;
  const set = (patch: Partial<HuntSettings>) => change({ hunt: { ...settings, ...patch } });
  const { huntAgents, huntItems } = catalogue.limits;
  const { whole } = algorithmInfo(algorithm);
  // Whether a rule splits items shows only when it runs, so it may try every metric.
  const givesWholeItems = algorithm === "rule" || whole;
  const witness = hunt.current?.witness;
  const size = (name: "classes" | "agents" | "items", min: number, max: number) => (
    <span>
      <NumberField
        name={`hunt-${name}`}
        label={`Number of ${name}`}
        value={settings[name]}
        min={min}
        max={max}
        whole
        onChange={(value) => set({ [name]: value })}
      />{" "}
      {name}
    </span>
  );
  return (
    <section class="stack small-search">
      <h2 class="minor">Choose the metric and the size yourself</h2>
      <p class="hint">
        This search tries instances of one size only. It changes likes at random, and keeps the
        changes that lower the metric.
      </p>
      <div class="actions">
        <label>
          Lower the{" "}
          <select
            value={settings.goal}
            onChange={(event) => set({ goal: event.currentTarget.value as Goal })}
          >
            {catalogue.metrics.map(({ id, name, estimated }) => (
              <option key={id} value={id} disabled={!estimated && !givesWholeItems}>
                {name}
              </option>
            ))}
          </select>
        </label>
        {size("classes", 1, settings.agents)}
        {size("agents", settings.classes, huntAgents)}
        {size("items", 1, huntItems)}
        <button type="button" name="hunt" onClick={hunt.busy ? () => hunt.stop() : startHunt}>
          {hunt.busy ? "Stop" : witness ? "Search again" : "Search this size"}
        </button>
        {hunt.busy && <progress aria-label="Progress of the search" value={hunt.progress} />}
      </div>
      <div role="status">
        <Found />
      </div>
      {witness && (
        <Explained found={witness} title="What happens on it" sentences={witness.small.story}>
          <p class="actions">
            <OpenLink link={witness.link}>Open in Watch it run</OpenLink>
            <OpenLink link={witness.link} panel="adversary">
              Change it yourself
            </OpenLink>
          </p>
        </Explained>
      )}
    </section>
  );
}
