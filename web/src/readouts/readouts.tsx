import { type Report, shortfalls } from "../../../wasm/src/page.js";
import { boundInForce } from "../state/overlays.js";
import { result } from "../state/results.js";
import { sceneField } from "../state/scene.js";
import { percent } from "../text/format.js";
import { readingOf } from "./reading.js";

const rows = [
  { name: "uswRatio", promise: "usw", label: "Welfare", gloss: "of the best possible" },
  { name: "worstCef", promise: "cef", label: "Fairness", gloss: "at its worst moment" },
  { name: "cef", promise: "cef", label: "Fairness", gloss: "at the end" },
  { name: "cprop", promise: "cprop", label: "Fair share", gloss: "of the worst-off class" },
] as const;

function Readout({
  name,
  promise,
  label,
  gloss,
  report,
}: (typeof rows)[number] & { report?: Report }) {
  const value = report?.[name];
  const promised = report?.guarantee[promise];
  const interval = report?.intervals?.[name];
  const plotted = name === "uswRatio" || name === sceneField("x");
  return (
    <div class={plotted ? "readout plotted" : "readout"}>
      <label for={name}>
        <b>{label}</b> <span>{gloss}</span>
      </label>
      <output id={name} name={name} aria-live="off" data-value={value}>
        {value === undefined ? "…" : percent(value)}
      </output>
      <div class="meter" aria-hidden="true">
        <i style={{ width: percent(value ?? 0) }} />
        {promised !== undefined && <b style={{ left: percent(promised) }} />}
      </div>
      <small>
        {report && (
          <span>{promised === undefined ? "no promise" : `promised ${percent(promised)}`}</span>
        )}
        {interval && percent(interval[0]) !== percent(interval[1]) && (
          <span title="95% confidence interval">
            likely {percent(interval[0]).slice(0, -1)}–{percent(interval[1])}
          </span>
        )}
      </small>
    </div>
  );
}

/** An estimate is shown as measured, even below what is proved. */
function Shortfalls({ report }: { report: Report }) {
  const below = shortfalls(report);
  if (below.length === 0) return null;
  const labels = rows.filter(({ name }) => below.some(({ figure }) => figure === name));
  const names = [...new Set(labels.map(({ label }) => label.toLowerCase()))].join(" and ");
  return (
    <p class="hint shortfall">
      <b>Measured {names} below the promise.</b>{" "}
      {below.every(({ noise }) => noise)
        ? "Noise explains it: the promise lies in the likely range, which more trials will narrow."
        : "Noise does not explain it at 95%: try another seed and more trials."}
    </p>
  );
}

export function Readouts() {
  const measured = result.shown?.value;
  const bound = boundInForce();
  return (
    <section
      class="readouts"
      aria-label="Results"
      data-stale={result.shown?.stale ? "" : undefined}
    >
      <div class="figures">
        {rows.map((row) => (
          <Readout key={row.name} {...row} report={measured?.report} />
        ))}
      </div>
      {measured && !result.busy && <Shortfalls report={measured.report} />}
      {measured && <p class="reading">{readingOf(measured)}</p>}
      {bound && (
        <p class="hint">
          {bound.applies
            ? `At this size the proof allows welfare ${percent(bound.finite)}; in the limit, ${percent(bound.limit)}.`
            : `The proof’s bound does not apply: this algorithm was less than ${percent(bound.alpha, 0)} fair.`}
        </p>
      )}
    </section>
  );
}
