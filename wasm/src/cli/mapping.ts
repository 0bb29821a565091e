// A file as SOURCE, and the flags that say how to read it.
import { createReadStream } from "node:fs";
import { readFile as readBytes, stat } from "node:fs/promises";
import { type Command, Option } from "commander";
import type { Limits } from "../core/bindings.js";
import { ClassmatchError, parseNumber, within } from "../error.js";
import type { Dataset } from "../instance/dataset.js";
import { checkFileSize } from "../read/decode.js";
import { choices, type Mapping } from "../read/mapping.js";
import { readFile } from "../read/read.js";
import { Reading } from "../read/reading.js";
import { explainSystemError, printable, showProgress } from "./text.js";

/** `classes` is a path here. */
export type MappingFlags = Mapping & { classes?: string };

const flagOf = (choice: keyof Mapping) =>
  choice === "header" ? "--no-header" : `--${choice.replace("Column", "-column")}`;

export function addMappingFlags(command: Command): Command {
  return command
    .optionsGroup("Reading a file (a column is a heading or a number from 1):")
    .option("--agent-column <column>", "who likes")
    .option("--item-column <column>", "what is liked")
    .option("--class-column <column>", 'the class of the agent; "" for none')
    .option("--time-column <column>", 'when the item arrives; "" for the order of the file')
    .option(
      "--where <condition>",
      "what counts as a like, such as Bid=yes or 'value>=4'; may be repeated",
      (text, before: string[] = []) => [...before, text],
    )
    .option("--swap", "read the agents as items, and the items as agents")
    .option("--classes <file>", "a second table, of agents and their classes")
    .option("--deal <k>", "deal the agents in turn into k classes", (text) =>
      parseNumber("--deal", text),
    )
    .addOption(new Option("--layout <layout>", "of a table").choices(["edges", "matrix"]))
    .option("--header", "a table starts with headings")
    .option("--no-header", "a table has no headings")
    .option("--sheet <name>", "of a workbook")
    .optionsGroup("Options:");
}

export function refuseMappingFlags(flags: MappingFlags): void {
  const given = choices.find((choice) => flags[choice] !== undefined);
  if (given) throw new ClassmatchError(`${flagOf(given)} goes with a file, not a family or a link`);
}

const nameOf = (path: string) => (path === "-" ? "standard input" : path);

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

const load = (path: string, role = "") =>
  bytesOf(path).catch((error) => {
    if (error instanceof ClassmatchError) throw error;
    return explainSystemError(`cannot read ${nameOf(path)}${role}`)(error);
  });

export async function openFile(
  path: string,
  flags: MappingFlags,
  limits: Limits,
): Promise<Dataset> {
  const mapping: Mapping = Object.fromEntries(choices.map((choice) => [choice, flags[choice]]));
  if (flags.classes !== undefined) {
    mapping.classes = await load(
      flags.classes,
      " as a table of classes (for a column, use --class-column)",
    );
  }
  const bytes = await load(path);
  const reading = new Reading(limits, mapping, {
    name: flagOf,
    progress: (done) => showProgress(`reading ${Math.floor(100 * done)}%`),
  });
  let dataset: Dataset;
  try {
    dataset = within(nameOf(path), () => readFile(bytes, reading));
  } finally {
    showProgress("");
  }
  for (const note of reading.survey.notes) console.error(printable(`note: ${note}`));
  return dataset;
}
