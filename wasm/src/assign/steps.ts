// The steps that make or audit one assignment, on any thread.
import { within } from "../common/error.js";
import type { RunSettings } from "../core/bindings.js";
import type { StepContext } from "../work/steps.js";
import { auditRows, type GivenRow } from "./audit.js";
import { auditTable } from "./audit-table.js";
import { overviewOf, resultOf } from "./overview.js";

/** The algorithm that `assign` uses unless it is told another. */
export const bestAlgorithm = "hindsight";

/** An audit concerns the items as they are listed, and is compared with hindsight on those. */
const auditSettings = (settings: RunSettings) => ({
  ...settings,
  algorithm: bestAlgorithm,
  order: "given" as const,
});

/** For the API. */
export const assignSteps = {
  assign: ({ open }: StepContext, settings: RunSettings) =>
    resultOf(overviewOf(open(settings), settings, true)),
  audit: ({ open }: StepContext, settings: RunSettings, rows: GivenRow[]) =>
    resultOf(auditRows(open(settings), rows, auditSettings(settings))),
};

export interface AssignmentFile {
  name: string;
  content: Uint8Array;
}

/** For the command and the page, which write sentences and files about an assignment. */
export const overviewSteps = {
  overview: ({ open }: StepContext, settings: RunSettings) => overviewOf(open(settings), settings),
  wholeOverview: ({ open }: StepContext, settings: RunSettings) =>
    overviewOf(open(settings), settings, true),
  /** With `compare`, the result also holds what hindsight reaches. */
  auditFile(
    { engine, open }: StepContext,
    settings: RunSettings,
    file: AssignmentFile,
    compare: boolean,
  ) {
    const loaded = open(settings);
    const listed = auditSettings(settings);
    const own = within(file.name, () =>
      auditTable(loaded, file.content, listed, engine.catalogue.limits),
    );
    return { own, best: compare ? overviewOf(loaded, listed) : undefined };
  },
};
