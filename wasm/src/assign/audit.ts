// Measures an assignment that the user made.

import { ClassmatchError, quote } from "../common/error.js";
import { counted } from "../common/format.js";
import type { PlacementFault } from "../core/assign-bindings.js";
import type { RunSettings } from "../core/bindings.js";
import type { LoadedInstance } from "../engine/loaded-instance.js";
import { NameIndex } from "./name-index.js";
import { nameOverview, type Overview } from "./overview.js";
import { listOf } from "./sentences.js";

/** A row that gives an item to an agent. `place` says where it stands, as in "row 7". */
export interface GivenRow {
  agent: string;
  item: string;
  copies: number;
  place: string;
}

function describeFault({ kind, limit }: PlacementFault, row: GivenRow): string {
  const [agent, item] = [quote(row.agent), quote(row.item)];
  if (kind === "capacity") return `${agent} gets more items than its capacity of ${limit}`;
  if (kind === "count") return `${item} is given out more often than its count of ${limit}`;
  return `${agent} gets ${item} twice, but its copies must go to different agents`;
}

export function auditRows(
  loaded: LoadedInstance,
  given: readonly GivenRow[],
  settings: RunSettings,
  index = new NameIndex(loaded),
): Overview {
  // An empty name marks an unfilled copy, unless some agent really has that name.
  const rows = given.filter(({ agent }) => agent !== "" || index.agent("") !== undefined);
  const [items, agents, copies] = [0, 1, 2].map(() => new Uint32Array(rows.length));
  for (const [at, row] of rows.entries()) {
    const agent = index.agent(row.agent);
    const item = agent === undefined ? undefined : index.takeItem(row.item, agent, row.copies);
    if (agent === undefined || item === undefined) {
      const unknown = agent === undefined ? `agent ${quote(row.agent)}` : `item ${quote(row.item)}`;
      throw new ClassmatchError(`${row.place}: the instance has no ${unknown}`);
    }
    [items[at], agents[at], copies[at]] = [item, agent, row.copies];
  }
  const outcome = loaded.core.audit(loaded.handle, { items, agents, copies });
  if ("fault" in outcome) {
    const row = rows[outcome.fault.position];
    const advice =
      outcome.fault.kind !== "capacity" && index.isShared(row.item)
        ? `. Several items have this name; to say which is meant, add its number, as in ${quote(index.itemLabels[items[outcome.fault.position]])}`
        : "";
    throw new ClassmatchError(`${row.place}: ${describeFault(outcome.fault, row)}${advice}`);
  }
  const overview = nameOverview(loaded, outcome.overview, settings);
  overview.report.algorithm = "audit";
  const { notLiked } = outcome;
  if (notLiked.length > 0) {
    const describe = (at: number) =>
      `${quote(rows[at].agent)} with ${quote(rows[at].item)} (${rows[at].place})`;
    const are = notLiked.length === 1 ? "is not a like, and is" : "are not likes, and are";
    overview.notes.push(
      `${counted(notLiked.length, "pair")} ${are} left out of the figures: ${listOf(Array.from(notLiked, describe), String, "and", { most: 20, width: 200 })}.`,
    );
  }
  return overview;
}

/** Checks the types of a list that a program passes. */
export function rowsOfPlacements(placements: unknown): GivenRow[] {
  if (!Array.isArray(placements)) {
    throw new ClassmatchError(
      `placements must be a list of { agent, item }, not ${quote(placements)}`,
    );
  }
  return Array.from(placements).flatMap((placement, at) => {
    const place = `placements[${at}]`;
    const { agent, item } = Object(placement);
    const isName = (name: unknown) => name == null || typeof name === "string";
    if ((agent === undefined && item === undefined) || !isName(agent) || !isName(item)) {
      throw new ClassmatchError(`${place} must be { agent, item } with two names as text`);
    }
    return agent == null || !item ? [] : [{ agent, item, copies: 1, place }];
  });
}
