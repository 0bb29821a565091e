// The list of who gets what, as CSV.
import { csvLines } from "../common/csv.js";
import { uniqueLabels } from "./labels.js";
import { classOfAgents, type Overview } from "./overview.js";

type Row = (string | number)[];

/** Whole items have a row for each copy. Shares have one row each, with a column for the amount. */
function* rowsOf(overview: Overview): Generator<Row> {
  const { names, agents, items, amounts, scores, unfilled, whole } = overview;
  function* repeat(row: Row, amount: number) {
    if (!whole) yield [...row, amount];
    else for (let copy = 0; copy < amount; copy++) yield row;
  }
  yield ["agent", "class", "item", "score", ...(whole ? [] : ["share"])];
  const classOf = classOfAgents(overview);
  let at = 0;
  for (const [agent, label] of uniqueLabels(names.agents).entries()) {
    if (agents[at] !== agent) yield* repeat([label, classOf[agent], "", ""], whole ? 1 : 0);
    for (; agents[at] === agent; at++) {
      const score = Number.isNaN(scores[at]) ? "" : scores[at];
      yield* repeat([label, classOf[agent], names.items[items[at]], score], amounts[at]);
    }
  }
  for (const [item, amount] of unfilled.entries()) {
    if (amount > 0) yield* repeat(["", "", names.items[item], ""], amount);
  }
}

/** Turns rows into CSV in pieces, so that a long list is never all in memory. */
export function* csvPieces(rows: Iterable<Row>, delimiter?: string): Generator<string> {
  let batch: Row[] = [];
  for (const row of rows) {
    if (batch.push(row) < 10_000) continue;
    yield csvLines(batch, delimiter);
    batch = [];
  }
  yield csvLines(batch, delimiter);
}

export const listCsv = (overview: Overview, delimiter?: string) =>
  csvPieces(rowsOf(overview), delimiter);
