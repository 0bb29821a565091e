// The tables and the chart that sum up an assignment.
import { useMemo } from "preact/hooks";
import {
  areRanks,
  type Bar,
  formatScore,
  keyFigures,
  type Overview,
  scoreBars,
} from "../../../../wasm/src/page.js";
import { amount, shorten } from "../../text/format.js";
import { Scroller } from "../../ui/scroller.js";
import { Term } from "../../ui/term.js";
import { usePages } from "./pages.js";

export function ClassTable({ overview }: { overview: Overview }) {
  const { classes, classSizes, names, report, worstClass } = overview;
  const size = 8;
  // If every agent gets one whole item or nothing, the items held are just the agents placed.
  const showsItems = overview.hasCapacities || !overview.whole;
  // The class that fared worst comes first if it would not be on the first page.
  const order = useMemo(() => {
    const all = Uint32Array.from(classes.keys());
    if (worstClass !== undefined && worstClass >= size)
      all.copyWithin(1, 0, worstClass)[0] = worstClass;
    return all;
  }, [overview]);
  const { shown, buttons } = usePages(order, size, "classes");
  return (
    <>
      <Scroller label="The classes">
        <table class="who-figures who-classes">
          <thead>
            <tr>
              <th scope="col">
                <Term>Class</Term>
              </th>
              <th scope="col">Agents</th>
              <th scope="col">Placed</th>
              {showsItems && <th scope="col">Items held</th>}
              <th scope="col">Most it could get</th>
              {report.scores && (
                <th scope="col">
                  Mean <Term>score</Term>
                </th>
              )}
              <th scope="col">
                <Term of="envy">Envies</Term> most
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((i) => {
              const { placed, mostAlone, meanScore, envied, enviedValue } = classes[i];
              return (
                <tr key={i} class={i === worstClass ? "worst" : undefined}>
                  <th scope="row">{shorten(names.classes[i], 24)}</th>
                  <td>{amount(classSizes[i])}</td>
                  <td>{amount(placed)}</td>
                  {showsItems && <td>{amount(report.classValues[i])}</td>}
                  <td>{amount(mostAlone)}</td>
                  {report.scores && (
                    <td>{meanScore === undefined ? "–" : formatScore(meanScore)}</td>
                  )}
                  <td>
                    {envied === undefined
                      ? "nobody"
                      : `class ${shorten(names.classes[envied], 24)}`}{" "}
                    {envied !== undefined && <small>(could use {amount(enviedValue)})</small>}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
      {buttons}
      <p class="hint">
        “Placed” counts the agents who got something. “Most it could get” supposes that there were
        no other class.
      </p>
    </>
  );
}

export function ChoiceChart({ overview }: { overview: Overview }) {
  const scores = useMemo(() => scoreBars(overview), [overview]);
  if (scores.length === 0) return null;
  const bars: Bar[] = [...scores, ["nothing", overview.unplaced.length]];
  const longest = Math.max(...bars.map(([, value]) => value));
  return (
    <table class="who-bars">
      <caption>How many got each {areRanks(overview) ? "choice" : "score"}</caption>
      <tbody>
        {bars.map(([label, value], n) => (
          <tr key={n} class={n === scores.length ? "lacking" : undefined}>
            <th scope="row">{label}</th>
            <td>
              <i style={{ width: `${(85 * value) / longest}%` }} /> {amount(value, 1)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function AuditTable({ own, best }: { own: Overview; best: Overview }) {
  const reached = new Map(keyFigures(best));
  return (
    <table class="who-figures who-audit" aria-label="Your assignment beside hindsight">
      <thead>
        <tr>
          <td />
          <th scope="col">Yours</th>
          <th scope="col">Hindsight</th>
        </tr>
      </thead>
      <tbody>
        {keyFigures(own).map(([name, value]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{value}</td>
            <td>{reached.get(name)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
