import { useMemo } from "preact/hooks";
import { Task } from "../../compute/task.js";
import { openJob, openStep, result } from "../../state/results.js";
import { algorithmInfo, change, sceneField } from "../../state/scene.js";
import { oneJob, useWork } from "../../state/work.js";
import { envySentence } from "../../text/envy.js";
import { count, percent, shorten } from "../../text/format.js";
import { Outcome } from "../../ui/outcome.js";
import { Term } from "../../ui/term.js";
import type { Job } from "../../worker/job.js";
import { Matrix } from "./matrix.js";
import { Rematching } from "./rematching.js";

type AtStep = Job & { step: number | null };

function wanted(): AtStep | undefined {
  const job = openJob();
  // An algorithm that sees all the items first has no state after only some of them.
  return job && { ...job, step: algorithmInfo(job.algorithm).online ? openStep() : null };
}

const envy = new Task(
  "who envies whom",
  wanted,
  oneJob((worker, { step, ...job }: AtStep) => worker.envy(job, step)),
);

/** The pair of classes that the link names, if it exists, and otherwise the most envious pair. */
function pairIn({ classes, worst }: NonNullable<typeof envy.current>) {
  const pair = sceneField("pair");
  const known =
    pair && pair.envious !== pair.envied && Math.max(pair.envious, pair.envied) < classes.length;
  return known ? pair : worst;
}

const rematching = new Task(
  "how one class could use the other’s items",
  () => {
    const job = wanted();
    const matrix = envy.current;
    return job && matrix && matrix.classes.length > 1 ? { ...job, ...pairIn(matrix) } : undefined;
  },
  oneJob(
    (worker, { step, envious, envied, ...job }: AtStep & { envious: number; envied: number }) =>
      worker.rematching(job, step, envious, envied),
  ),
);

function Moments({ arrivals }: { arrivals: number }) {
  const report = result.shown?.value.report;
  const worst = report?.worstCefAt?.arrival;
  if (!algorithmInfo(sceneField("algorithm")).online) return null;
  return (
    <p class="actions">
      <span>
        After {arrivals === report?.size.items ? "the last item" : count(arrivals, "arrival")}
      </span>
      {worst !== undefined && (
        <button
          type="button"
          aria-pressed={arrivals === worst}
          onClick={() => change({ step: "worst", pair: null })}
        >
          Worst moment
        </button>
      )}
      <button
        type="button"
        aria-pressed={arrivals === report?.size.items}
        onClick={() => change({ step: null, pair: null })}
      >
        End
      </button>
    </p>
  );
}

/** The options of a list of classes. There can be a thousand, so they are memoized by name. */
function Options({ names }: { names: string }) {
  return useMemo(() => {
    const classes: string[] = JSON.parse(names);
    return (
      <>
        {classes.map((name, i) => (
          <option key={name} value={i}>
            {shorten(name, 16)}
          </option>
        ))}
      </>
    );
  }, [names]);
}

export function EnvyPanel() {
  useWork(envy, rematching);
  return <Outcome of={envy}>{(matrix) => <Envy matrix={matrix} />}</Outcome>;
}

function Envy({ matrix }: { matrix: NonNullable<typeof envy.current> }) {
  const { classes, classValues, optimistic, ratios, trials } = matrix;
  if (classes.length < 2) return <p>With one class there is nobody to envy.</p>;
  const pair = pairIn(matrix);
  const cell = pair.envious * classes.length + pair.envied;
  const [envious, envied] = [pair.envious, pair.envied].map((i) => shorten(classes[i], 40));
  const picker = (role: keyof typeof pair, other: keyof typeof pair) => (
    <select
      aria-label={`The ${role} class`}
      value={pair[role]}
      onChange={({ currentTarget }) => {
        const chosen = Number(currentTarget.value);
        change({
          pair: { ...pair, [role]: chosen, ...(chosen === pair[other] && { [other]: pair[role] }) },
        });
      }}
    >
      <Options names={JSON.stringify(classes)} />
    </select>
  );
  return (
    <div class="columns narrow-first">
      <div class="stack">
        <Moments arrivals={matrix.arrivals} />
        <Matrix classes={classes} ratios={ratios} {...pair} />
        <p class="hint">
          {result.current?.report.worstCefAt === null && "No envy was seen in this run. "}
          Each cell shows what the row’s class holds, as a share of what it could use of the
          column’s items. Below 100% there is <Term>envy</Term>, and the lowest cell is the{" "}
          <Term>fairness</Term>.
        </p>
      </div>
      <div class="stack">
        <p class="actions">
          Does class {picker("envious", "envied")} envy class {picker("envied", "envious")}?
        </p>
        <p class="reading">
          {trials > 1 ? "On average, class" : "Class"}{" "}
          {envySentence({
            envious,
            envied,
            value: classValues[pair.envious],
            optimistic: optimistic[cell],
          })}{" "}
          {ratios[cell] < 1
            ? `So it envies class ${envied}, and the fairness of this pair is ${percent(ratios[cell], 0)}.`
            : `So it does not envy class ${envied}.`}
        </p>
        <Outcome of={rematching} waiting={null}>
          {(rematched) => <Rematching rematched={rematched} />}
        </Outcome>
        {trials > 1 && (
          <p class="hint">
            The drawing shows the first <Term>trial</Term>, and the figures are averages of{" "}
            {count(trials, "trial")}. By chance, the lowest of many averages tends to be too low.
            The fairness in the results corrects for that, so it can differ from the lowest cell.
          </p>
        )}
      </div>
    </div>
  );
}
