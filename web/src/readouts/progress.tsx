import { useEffect, useState } from "preact/hooks";
import { amount, count } from "../format.js";
import { result, stopWork } from "../state/results.js";
import { scene } from "../state/scene.js";
import { background } from "../state/work.js";

/** Work that ends sooner than this, in milliseconds, is not worth a flicker. */
const patience = 400;

export function useLasting(on: boolean, since: unknown): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!on) return setLasted(false);
    const timer = setTimeout(() => setLasted(true), patience);
    return () => clearTimeout(timer);
  }, [on, since]);
  return on && lasted;
}

/** What is being computed, or else what the figures rest on. */
export function Progress() {
  const working = background.value.find((task) => task.busy);
  const task = result.busy ? result : working;
  const lasting = useLasting(task !== undefined, scene.value);
  const report = result.shown?.value.report;
  const all = scene.value.trials;
  const trials =
    report?.intervals &&
    (report.trials < all
      ? `${amount(report.trials)} of ${count(all, "trial")}`
      : count(report.trials, "trial"));
  if (lasting && task) {
    const label =
      task === result ? (result.current && trials) || "Computing" : `Computing ${working?.name}`;
    return (
      <div class="status working">
        <span>{label}</span>
        <progress aria-label="Progress" {...(task.progress > 0 && { value: task.progress })} />
        <button type="button" class="quiet" onClick={stopWork}>
          Stop
        </button>
      </div>
    );
  }
  if (!report) return null;
  const { classes, agents, items } = report.size;
  const sizes = [
    count(classes, "class", "classes"),
    count(agents, "agent"),
    count(items, "item"),
    trials,
  ];
  return (
    <p class="status">
      {sizes.filter(Boolean).join(" · ")}
      {!report.worstCefExact && ". The worst moment is sought among a sample of the arrivals."}
    </p>
  );
}
