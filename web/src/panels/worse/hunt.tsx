import type { HuntSettings } from "../../../../wasm/src/page.js";
import { hunt, startHunt } from "../../state/hunt.js";
import { algorithmInfo, catalogue, change, scene, showInstance } from "../../state/scene.js";
import { count, percent } from "../../text/format.js";
import { NumberField } from "../../ui/number-field.js";

const goals = {
  uswRatio: { text: "welfare", promise: "usw" },
  worstCef: { text: "fairness at its worst moment", promise: "cef" },
  cef: { text: "fairness at the end", promise: "cef" },
  cef1: { text: "fairness up to one item", promise: "cef1" },
  cprop: { text: "fair share", promise: "cprop" },
} as const;

function Found() {
  const found = hunt.current?.found;
  if (!found) return null;
  const { report, job } = found;
  const settings = { seed: job.seed, order: job.order };
  const { goal } = scene.value.hunt;
  const promised = report.guarantee[goals[goal].promise];
  return (
    <>
      <p>
        The worst it found has {goals[goal].text} <b>{percent(report[goal] ?? 1)}</b>
        {report.intervals && `, measured again on ${count(report.trials, "fresh trial")}`}.{" "}
        {promised === undefined
          ? "Nothing is promised of that."
          : `The promise is ${percent(promised)}.`}
      </p>
      <p class="actions">
        <button
          type="button"
          onClick={() => showInstance(job.source, { ...settings, panel: "adversary" })}
        >
          Open it
        </button>
        <button
          type="button"
          onClick={() => showInstance(job.source, { ...settings, panel: "run", step: 1 })}
        >
          Step through it
        </button>
      </p>
    </>
  );
}

export function Hunt() {
  const { hunt: huntSettings, algorithm } = scene.value;
  const set = (patch: Partial<HuntSettings>) => change({ hunt: { ...huntSettings, ...patch } });
  const { huntAgents, huntItems } = catalogue.limits;
  const size = (name: "classes" | "agents" | "items", min: number, max: number) => (
    <span>
      <NumberField
        name={`hunt-${name}`}
        label={`${name} in the hunt`}
        value={huntSettings[name]}
        min={min}
        max={max}
        whole
        onChange={(value) => set({ [name]: value })}
      />{" "}
      {name}
    </span>
  );
  return (
    <div class="stack">
      <h2 class="minor">Or hunt for one small enough to read</h2>
      <p class="hint">
        The hunt changes likes at random and keeps what hurts. What it finds joins the same corner.
      </p>
      <label class="actions">
        Lower the
        <select
          value={huntSettings.goal}
          onChange={(event) => set({ goal: event.currentTarget.value as HuntSettings["goal"] })}
        >
          {Object.entries(goals).map(([goal, { text }]) => (
            <option
              key={goal}
              value={goal}
              disabled={
                goal === "cef1" &&
                (!algorithmInfo(algorithm).whole || algorithmInfo(algorithm).coins)
              }
            >
              {text}
            </option>
          ))}
        </select>
      </label>
      <p class="actions">
        {size("classes", 1, huntSettings.agents)}
        {size("agents", huntSettings.classes, huntAgents)}
        {size("items", 1, huntItems)}
        <button type="button" onClick={hunt.busy ? () => hunt.stop() : startHunt}>
          {hunt.busy ? "Stop" : hunt.current?.found ? "Hunt again" : "Hunt"}
        </button>
        {hunt.busy && <progress aria-label="Progress of the hunt" value={hunt.progress} />}
      </p>
      <div class="stack" role="status">
        <Found />
      </div>
    </div>
  );
}
