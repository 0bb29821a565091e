import { allWork, result, resumeWork, stopWork } from "../state/results.js";
import { scene } from "../state/scene.js";
import { amount, count } from "../text/format.js";
import { useLasting } from "../ui/use-lasting.js";

function trialsSoFar(): string | undefined {
  const report = result.current?.report;
  const all = scene.value.trials;
  if (!report?.intervals) return undefined;
  return report.trials < all
    ? `${amount(report.trials)} of ${count(all, "trial")}`
    : count(all, "trial");
}

/** Shows what is being computed. It floats, so that nothing moves when it comes or goes. */
export function Progress() {
  const task = allWork().find(({ busy }) => busy);
  const lasting = useLasting(task !== undefined, scene.value);
  if (!lasting || !task) return null;
  return (
    <div class="working floating">
      <span>{task === result ? (trialsSoFar() ?? "Computing") : `Computing ${task.name}`}</span>
      <progress aria-label="Progress" {...(task.progress > 0 && { value: task.progress })} />
      <button type="button" class="quiet" onClick={stopWork}>
        Stop
      </button>
    </div>
  );
}

/** Shows the size of the instance, and how many trials the figures are based on. */
export function Status() {
  const { shown } = result;
  if (!shown) return <p class="status" />;
  const { size, worstCefExact } = shown.value.report;
  const facts = [
    count(size.classes, "class", "classes"),
    count(size.agents, "agent"),
    count(size.items, "item"),
    trialsSoFar(),
  ];
  return (
    <p class="status" data-stale={shown.stale ? "" : undefined}>
      {facts.filter(Boolean).join(" · ")}
      {!worstCefExact && ". Only some of the arrivals were checked for the worst moment."}{" "}
      {allWork().some(({ stopped }) => stopped) && (
        <button type="button" class="quiet link" onClick={resumeWork}>
          Stopped. Continue
        </button>
      )}
    </p>
  );
}
