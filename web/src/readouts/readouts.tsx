// The figures of the result. Their names and definitions come from the core's table of metrics.
import { type MetricInfo, type Report, shortfalls } from "../../../wasm/src/page.js";
import { result } from "../state/results.js";
import { catalogue, sceneField } from "../state/scene.js";
import { percent } from "../text/format.js";
import { DefinedWord, Term, WithTerms } from "../ui/term.js";
import { BoundNote } from "./bound-note.js";
import { readingOf } from "./reading.js";

/** The metrics that get a readout of their own, with a few words on what each is a share of. */
const captions: Partial<Record<MetricInfo["id"], string>> = {
  uswRatio: "of what is possible",
  worstCef: "at the worst moment",
  cef: "at the end",
  cprop: "lowest of any class",
};

const promiseOf = ({ guarantee }: MetricInfo, report?: Report) =>
  guarantee ? report?.guarantee[guarantee] : undefined;

const capitalized = (text: string) => text[0].toUpperCase() + text.slice(1);

/** A metric's name with its definition. What the caption below it says is left out. */
function MetricName({ metric: { id, name, definition } }: { metric: MetricInfo }) {
  return (
    <DefinedWord title={name} definition={definition}>
      {capitalized(name.replace(` ${captions[id]}`, ""))}
    </DefinedWord>
  );
}

function Readout({ metric, report }: { metric: MetricInfo; report?: Report }) {
  const { id } = metric;
  const value = report?.[id];
  const promised = promiseOf(metric, report);
  const interval = id === "cef1" ? undefined : report?.intervals?.[id];
  const plotted = id === "uswRatio" || id === sceneField("x");
  return (
    <div class={plotted ? "readout plotted" : "readout"}>
      <label for={id}>
        <b>
          <MetricName metric={metric} />
        </b>{" "}
        <span class="caption">{captions[id]}</span>
      </label>
      <output id={id} name={id} aria-live="off" data-value={value}>
        {value === undefined ? "…" : percent(value)}
      </output>
      <div class="meter" aria-hidden="true">
        <i style={{ width: percent(value ?? 0) }} />
        {promised !== undefined && <b style={{ left: percent(promised) }} />}
      </div>
      <small>
        {report && (
          <span>
            {promised === undefined ? (
              "no promise"
            ) : (
              <>
                {plotted ? <Term>promised</Term> : "promised"} {percent(promised)}
              </>
            )}
          </span>
        )}
        {interval && percent(interval[0]) !== percent(interval[1]) && (
          <span>
            {plotted ? <Term>interval</Term> : "interval"} {percent(interval[0]).slice(0, -1)}–
            {percent(interval[1])}
          </span>
        )}
      </small>
    </div>
  );
}

/** A metric without a readout of its own. It gets a line if the algorithm promises something of it. */
function OtherPromise({ metric, report }: { metric: MetricInfo; report: Report }) {
  const [value, promised] = [report[metric.id], promiseOf(metric, report)];
  if (promised === undefined) return null;
  return (
    <p class="hint promise">
      <MetricName metric={metric} />{" "}
      {value === undefined
        ? `is promised to be at least ${percent(promised)} in every single trial.`
        : `is ${percent(value)}, and ${percent(promised)} is promised.`}
    </p>
  );
}

/** An estimate is shown as it was measured, even when noise puts it below what is proved. */
function Shortfalls({ report }: { report: Report }) {
  const below = shortfalls(report, catalogue.metrics);
  if (below.length === 0) return null;
  const names = catalogue.metrics
    .filter(({ id }) => below.some(({ figure }) => figure === id))
    .map(({ name }) => name);
  return (
    <p class="hint shortfall">
      <b>
        The measured {names.join(" and ")} {names.length > 1 ? "are" : "is"} below the promise.
      </b>{" "}
      {below.every(({ noise }) => noise)
        ? "Noise explains it: the promise lies within the interval, which more trials will narrow."
        : "The promise lies outside the 95% interval. Try another seed and more trials."}
    </p>
  );
}

export function Readouts() {
  const measured = result.shown?.value;
  const report = measured?.report;
  return (
    <section
      class="readouts"
      aria-label="Results"
      data-stale={result.shown?.stale ? "" : undefined}
    >
      <div class="figures">
        {catalogue.metrics.map(
          (metric) =>
            captions[metric.id] && <Readout key={metric.id} metric={metric} report={report} />,
        )}
      </div>
      {report &&
        catalogue.metrics.map(
          (metric) =>
            !captions[metric.id] && (
              <OtherPromise key={metric.id} metric={metric} report={report} />
            ),
        )}
      {report && !result.busy && <Shortfalls report={report} />}
      {measured && (
        <p class="reading">
          <WithTerms>{readingOf(measured)}</WithTerms>
        </p>
      )}
      {report && <BoundNote report={report} />}
    </section>
  );
}
