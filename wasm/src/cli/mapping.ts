// A file as SOURCE, and the flags that say how to read it.
import { createReadStream } from "node:fs";
import { readFile as readBytes, stat } from "node:fs/promises";
import type { Command } from "commander";
import { ClassmatchError, parseNumber, within } from "../common/error.js";
import type { Limits } from "../core/bindings.js";
import type { Dataset } from "../instance/dataset.js";
import { checkFileSize } from "../read/decode.js";
import { type Choice, choices, type Mapping } from "../read/mapping.js";
import { readFile } from "../read/read.js";
import { type Host, Reading } from "../read/reading.js";
import { explainSystemError, printable, showProgress } from "./text.js";

/** `classes` and `items` are paths here. */
export type MappingFlags = Mapping & { classes?: string; items?: string };

const flagOf = (choice: Choice) =>
  choice === "header" ? "--no-header" : `--${choice.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

export function addMappingFlags(command: Command): Command {
  const repeated = (flags: string, help: string) =>
    command.option(flags, `${help}; may be repeated`, (text, before: string[] = []) => [
      ...before,
      text,
    ]);
  const once = (flags: string, help: string, isNumber = false) => {
    const [flag] = flags.split(" ");
    command.option(flags, help, (text, before: unknown) => {
      if (before !== undefined) throw new ClassmatchError(`${flag} can be given only once`);
      return isNumber ? parseNumber(flag, text) : text;
    });
  };
  command.optionsGroup("Reading a file (a column is a heading or a number from 1):");
  once("--agent-column <column>", "who likes");
  repeated("--item-column <columns>", "what is liked: a column or FIRST..LAST");
  repeated("--ignore-column <columns>", "leave out a column or FIRST..LAST");
  once("--class-column <column>", 'the class of the agent; "" for none');
  once("--time-column <column>", 'when the item arrives; "" for the order of the file');
  repeated("--where <condition>", "what counts as a like, such as Bid=yes or 'value>=4'");
  once("--prefer <field=words>", "score words from best to worst, such as Bid=yes,maybe");
  once("--prefer-high <field>", "take scores from a field in which higher is better");
  once("--prefer-low <field>", "take scores from a field in which lower is better");
  command.option("--distinct", "give no agent two copies of one item");
  command.option("--no-distinct", "let an agent get several copies of one item");
  once("--split <separator>", "what parts the names in a cell that holds several");
  command.option("--swap", "read the agents as items, and the items as agents");
  once("--classes <file>", "a second table, of agents with classes or capacities");
  once("--deal <k>", "deal the agents in turn into k classes", true);
  once("--capacity <n>", "how many items every agent can take", true);
  once("--capacity-column <column>", "how many items each agent can take");
  once("--count <n>", "how many times every item arrives", true);
  once("--count-column <column>", "how many times each item arrives");
  once("--items <file>", "a second table, of items with counts or times");
  once("--layout <layout>", "of a table: edges, matrix or lists");
  command.option("--header", "a table starts with headings");
  command.option("--no-header", "a table has no headings");
  once("--sheet <name>", "of a workbook");
  return command.optionsGroup("Options:");
}

export function refuseMappingFlags(flags: MappingFlags): void {
  const given = choices.find((choice) => flags[choice] !== undefined);
  if (given) throw new ClassmatchError(`${flagOf(given)} goes with a file, not a family or a link`);
}

export const nameOf = (path: string) => (path === "-" ? "standard input" : path);

async function bytesOf(path: string): Promise<Uint8Array> {
  const check = (size: number) => within(nameOf(path), () => checkFileSize(size));
  const stats = path === "-" ? undefined : await stat(path);
  if (stats?.isFile()) {
    check(stats.size);
    return readBytes(path);
  }
  // A pipe tells its size only by ending, which it may never do.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stats ? createReadStream(path) : process.stdin) {
    size += chunk.length;
    check(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const loadFile = (path: string, role = "") =>
  bytesOf(path).catch((error) => {
    if (error instanceof ClassmatchError) throw error;
    return explainSystemError(`cannot read ${nameOf(path)}${role}`)(error);
  });

export async function openFile(
  path: string,
  flags: MappingFlags,
  limits: Limits,
  defaults: Pick<Host, "distinct"> = {},
): Promise<Dataset> {
  if ([path, flags.classes, flags.items].filter((one) => one === "-").length > 1) {
    throw new ClassmatchError("only one file can come from standard input");
  }
  const mapping: Mapping = Object.fromEntries(choices.map((choice) => [choice, flags[choice]]));
  if (flags.classes !== undefined) {
    mapping.classes = await loadFile(
      flags.classes,
      " as a table of classes (for a column, use --class-column)",
    );
  }
  if (flags.items !== undefined) {
    mapping.items = await loadFile(
      flags.items,
      " as a table of items (for a column, use --item-column)",
    );
  }
  const bytes = await loadFile(path);
  const reading = new Reading(limits, mapping, {
    ...defaults,
    name: flagOf,
    progress: (done) => showProgress(`reading ${Math.floor(100 * done)}%`),
  });
  let dataset: Dataset;
  try {
    dataset = within(nameOf(path), () => readFile(bytes, reading));
  } finally {
    showProgress("");
  }
  for (const line of reading.survey.account) console.error(printable(`read: ${line}`));
  for (const note of reading.survey.notes) console.error(printable(`note: ${note}`));
  return dataset;
}
