// The commands `assign` and `audit`.
import { writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { Command } from "commander";
import { listCsv } from "../assign/list-csv.js";
import { type Overview, resultOf } from "../assign/overview.js";
import { bestAlgorithm, type overviewSteps } from "../assign/steps.js";
import { ClassmatchError } from "../common/error.js";
import type { Engine } from "../engine/engine.js";
import { stepsOf } from "../work/plan.js";
import { formatAudit, formatSummary } from "./assign-text.js";
import { loadFile, nameOf } from "./mapping.js";
import { checkRunnable, type Opened, openSource, type SourceFlags, withoutRule } from "./source.js";
import { explainSystemError, print, printable, printData, warn } from "./text.js";
import { ThreadPool } from "./thread-pool.js";

const step = stepsOf<typeof overviewSteps>();

interface Flags extends SourceFlags {
  json?: true;
  out?: string;
}

/** Nobody wants the same item twice in a list, so a file's copies are distinct by default. */
const fileDefaults = { distinct: true };

/** The placements are written one by one, because together they can be too long for a string. */
function* jsonOf(overview: Overview): Generator<string> {
  const { placements, ...rest } = resultOf(overview);
  yield '{"placements":[';
  for (let at = 0; at < placements.length; at += 10_000) {
    yield (at > 0 ? "," : "") + JSON.stringify(placements.slice(at, at + 10_000)).slice(1, -1);
  }
  yield `],${JSON.stringify(rest).slice(1)}\n`;
}

/** A link always has an algorithm, so one that splits items is not taken as the user's choice. */
function algorithmOf({ settings }: Opened, flags: Flags, { catalogue }: Engine): string {
  const splits = catalogue.algorithms.some(({ id, whole }) => id === settings.algorithm && !whole);
  return flags.algorithm ?? (splits ? bestAlgorithm : settings.algorithm);
}

async function assign(engine: Engine, source: string | undefined, flags: Flags): Promise<void> {
  const { json, out } = flags;
  if (
    out &&
    [source, flags.classes, flags.items].some((path) => path && resolve(path) === resolve(out))
  ) {
    throw new ClassmatchError(
      `--out would overwrite ${out}, which is being read; choose another file`,
    );
  }
  const opened = await openSource(engine, source, flags, fileDefaults);
  checkRunnable(opened);
  const settings = { ...opened.settings, algorithm: algorithmOf(opened, flags, engine) };
  const overview = await ThreadPool.start(opened, flags, (pool) =>
    pool.complete(step("wholeOverview", settings)),
  );
  const pieces = json ? jsonOf(overview) : listCsv(overview);
  if (out === undefined || out === "-") {
    for (const piece of pieces) await printData(piece);
  } else {
    await writeFile(out, json ? pieces : withByteOrderMark(pieces)).catch(
      explainSystemError(`cannot write ${out}`),
    );
  }
  warn(formatSummary(overview));
}

/** Without the mark, Excel shows accents wrongly. */
function* withByteOrderMark(pieces: Iterable<string>): Generator<string> {
  yield "\ufeff";
  yield* pieces;
}

async function audit(engine: Engine, paths: string[], flags: Flags): Promise<void> {
  if (paths.length !== (flags.family === undefined ? 2 : 1)) {
    throw new ClassmatchError(
      "give the source and then the assignment, as in: classmatch audit choices.csv ours.csv",
    );
  }
  if (flags.algorithm !== undefined || flags.rule !== undefined || flags.order !== undefined) {
    throw new ClassmatchError(
      "audit measures the assignment that you give it, so --algorithm, --rule and --order do not apply",
    );
  }
  const [path, source] = [...paths].reverse();
  if (path === "-" && [source, flags.classes, flags.items].includes("-")) {
    throw new ClassmatchError("only one file can come from standard input");
  }
  const opened = await openSource(engine, source, flags, fileDefaults);
  const settings = withoutRule(opened.settings, engine.catalogue);
  const file = { name: nameOf(path), content: await loadFile(path) };
  const { own, best } = await ThreadPool.start(opened, flags, (pool) =>
    pool.complete(step("auditFile", settings, file, !flags.json)),
  );
  for (const note of own.notes) warn(`note: ${note}\n`);
  if (best) await print(printable(formatAudit(own, best)));
  else for (const piece of jsonOf(own)) await printData(piece);
}

/** Leaves the flags of a source that mean nothing to a command out of its help. */
function hideFlags(command: Command, flags: string[]): void {
  for (const option of command.options) if (flags.includes(option.long ?? "")) option.hideHelp();
}

/** `command` already has its name and the flags of a source. */
export function defineAssignCommand(command: Command, engine: Engine): void {
  hideFlags(command, ["--trials"]);
  const algorithm = command.options.find(({ long }) => long === "--algorithm");
  if (algorithm) algorithm.description = `one that gives whole items (default: ${bestAlgorithm})`;
  command
    .option("--out <file>", "write the list to this file, in a form that Excel opens")
    .option("--json", "give the list, what would help and the report as JSON")
    .action((source, flags) => assign(engine, source, flags));
}

/** `command` already has its name and the flags of a source. */
export function defineAuditCommand(command: Command, engine: Engine): void {
  hideFlags(command, ["--algorithm", "--rule", "--order", "--timeout", "--trials", "--forecast"]);
  command
    .argument("[assignment]", "a table with a column of agents and a column of items")
    .option("--json", "print the same JSON as assign does")
    .action((_source, _assignment, flags, { args }: Command) => audit(engine, args, flags));
}
