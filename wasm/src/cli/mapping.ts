// A file as SOURCE, and the flags that say how to read it.
import { createReadStream } from "node:fs";
import { readFile as readBytes, stat } from "node:fs/promises";
import type { Command } from "commander";
import { ClassmatchError, parseNumber, within } from "../common/error.js";
import type { Limits } from "../core/bindings.js";
import type { Dataset } from "../instance/dataset.js";
import { checkFileSize } from "../read/decode.js";
import { type Mapping, type Option, options } from "../read/mapping.js";
import { readFile } from "../read/read.js";
import { type Caller, Reading } from "../read/reading.js";
import { explainSystemError, printable, showProgress } from "./text.js";

/** `classes` and `items` are paths here. */
export type MappingFlags = Mapping & { classes?: string; items?: string };

const flagOf = (option: Option) =>
  option === "header" ? "--no-header" : `--${option.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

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
  command.optionsGroup("Who likes what in a file (a column is a heading or a number from 1):");
  once("--layout <layout>", "the shape of a table: edges, matrix or lists");
  once("--agent-column <column>", "who likes; FIRST+LAST joins two columns into a name");
  repeated("--item-column <columns>", "what is liked: a column or FIRST..LAST");
  repeated("--ignore-column <columns>", "leave out a column or FIRST..LAST");
  repeated("--ignore-item <name>", 'leave out a name such as "No preference"');
  once("--split <separator>", "the separator between the names in one cell");
  once("--keep <rows>", "which of someone's repeated answers count: first, last or all");
  command.option("--swap", "read the agents as items, and the items as agents");
  repeated("--where <condition>", "what counts as a like, such as Bid=yes or 'value>=4'");
  once("--prefer <field=words>", "score words from best to worst, such as Bid=yes,maybe");
  once("--prefer-high <field>", "take scores from a field in which higher is better");
  once("--prefer-low <field>", "take scores from a field in which lower is better");

  command.optionsGroup("Classes, capacities and copies in a file:");
  once("--class-column <column>", 'the class of the agent; "" for none');
  once("--deal <k>", "deal the agents in turn into k classes", true);
  once("--capacity <n>", "how many items every agent can take", true);
  once("--capacity-column <column>", "how many items each agent can take");
  once("--count <n>", "how many copies every item has", true);
  once("--count-column <column>", "how many copies each item has");
  command.option("--distinct", "give no agent two copies of one item");
  command.option("--no-distinct", "let an agent get several copies of one item");
  once("--time-column <column>", 'when the item arrives; "" for the order of the file');
  once("--classes <file>", "a second table, of agents with classes or capacities");
  once("--classes-sheet <name>", "the sheet that holds the table of agents");
  once("--classes-key <column>", "the column of that table that names the agents");
  once("--items <file>", "a second table, of items with counts or times");
  once("--items-sheet <name>", "the sheet that holds the table of items");
  once("--items-key <column>", "the column of that table that names the items");

  command.optionsGroup("Where the table is in a file:");
  once("--sheet <name>", "the sheet of a workbook");
  once("--separator <separator>", "what separates the cells: tab, space, ',', ';', '|' or '::'");
  once("--first-line <n>", "the line on which the table starts", true);
  command.option("--header", "the table starts with headings");
  command.option("--no-header", "the table has no headings");
  once("--header-rows <n>", "how many rows the headings take", true);
  return command.optionsGroup("Options:");
}

export function refuseMappingFlags(flags: MappingFlags): void {
  const given = options.find((option) => flags[option] !== undefined);
  if (given) throw new ClassmatchError(`${flagOf(given)} goes with a file, not a family or a link`);
}

const forShell = (word: string) =>
  /^[\w.,:/=+@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** Writes a mapping as flags that can be pasted into a shell. */
function writeFlags(flags: MappingFlags): string {
  const written = options.flatMap((option) => {
    const value = flags[option];
    if (value === undefined || option === "header" || (option === "swap" && !value)) return [];
    if (typeof value === "boolean") return value ? flagOf(option) : `--no-${option}`;
    return [value].flat().map((one) => `${flagOf(option)} ${forShell(`${one}`)}`);
  });
  return written.join(" ");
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
  defaults: Pick<Caller, "distinct"> = {},
): Promise<Dataset> {
  if ([path, flags.classes, flags.items].filter((one) => one === "-").length > 1) {
    throw new ClassmatchError("only one file can come from standard input");
  }
  const mapping: Mapping = Object.fromEntries(options.map((option) => [option, flags[option]]));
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
    fileNames: {
      classes: flags.classes && nameOf(flags.classes),
      items: flags.items && nameOf(flags.items),
    },
    progress: (done) => showProgress(`reading ${Math.floor(100 * done)}%`),
  });
  let dataset: Dataset;
  try {
    dataset = readFile(bytes, reading);
  } catch (error) {
    // An error in a second table already names that table's file.
    if (!(error instanceof ClassmatchError) || reading.info.faultyFile) throw error;
    throw new ClassmatchError(`${nameOf(path)}: ${error.message}`);
  } finally {
    showProgress("");
  }
  const { summary, notes, proposed } = reading.info;
  for (const line of summary) console.error(printable(`read: ${line}`));
  if (Object.keys(proposed).length > 0) {
    console.error(printable(`flags: ${writeFlags({ ...flags, ...proposed })}`));
  }
  for (const note of notes) console.error(printable(`note: ${note}`));
  return dataset;
}
