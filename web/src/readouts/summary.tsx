import { result } from "../state/results.js";
import { sceneField } from "../state/scene.js";
import { percent } from "../text/format.js";

/** Welfare and fairness in one line, for places from which the readouts may be out of sight. */
export function Summary() {
  const { shown } = result;
  if (!shown) return <p class="summary" role="status" />;
  const { report } = shown.value;
  const measure = sceneField("x");
  const [name, promised] =
    measure === "cprop"
      ? ["fair share", report.guarantee.cprop]
      : ["fairness", report.guarantee.cef];
  const promise = (of?: number) => (of === undefined ? "no promise" : `promised ${percent(of)}`);
  const { cef1 } = report.guarantee;
  const fairnessPromise =
    measure !== "cprop" && promised === undefined && cef1 !== undefined
      ? `${promise(cef1)} up to one item`
      : promise(promised);
  return (
    <p class="summary" role="status" data-stale={shown.stale ? "" : undefined}>
      Welfare is <b>{percent(report.uswRatio)}</b> ({promise(report.guarantee.usw)}), and {name} is{" "}
      <b>{percent(report[measure])}</b> ({fairnessPromise}).
    </p>
  );
}
