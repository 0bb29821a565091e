// Opens a command's SOURCE, and defines the flags that the commands share.
import { existsSync } from "node:fs";
import type { Command } from "commander";
import { ClassmatchError, parseNumber, quote, within } from "../common/error.js";
import type { Catalogue, Settings } from "../core/bindings.js";
import { familyFrom, settingsFrom } from "../engine/arguments.js";
import type { Engine, Input } from "../engine/engine.js";
import { settingsOf } from "../engine/settings.js";
import { exampleInstances } from "../examples/instances.js";
import { fromInstance } from "../instance/json.js";
import { unpack } from "../link/data.js";
import { defaultScene, readLink } from "../link/link.js";
import type { Scene } from "../link/scene.js";
import { ruleId } from "../model/rule-id.js";
import { addMappingFlags, type MappingFlags, openFile, refuseMappingFlags } from "./mapping.js";
import { readRule } from "./rule-file.js";
import { warn } from "./text.js";
import { defaultTimeout, type ThreadFlags } from "./thread-pool.js";
import type { RuleFile, ThreadInput } from "./thread-protocol.js";

export interface SettingFlags extends Partial<Settings>, ThreadFlags {
  rule?: string;
}

export interface Opened extends ThreadInput {
  input: Input;
  rule?: Required<RuleFile>;
  settings: Settings;
  scene: Scene;
}

export interface SourceFlags extends SettingFlags, MappingFlags {
  family?: string;
  param?: Record<string, number>;
  forecast?: string;
  /** The name of the command that was given these flags. */
  command?: string;
}

export const numeric = (flag: string) => (text: string) => parseNumber(flag, text);

function addParameter(text: string, before: Record<string, number> = {}): Record<string, number> {
  const [, name, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (!name) throw new ClassmatchError(`--param takes NAME=VALUE, not ${quote(text)}`);
  return { ...before, [name]: parseNumber(name, value) };
}

/** Adds the flags that say how an algorithm is run, whichever algorithm it is. */
export function addRunFlags(command: Command, { defaults }: Catalogue): Command {
  const flags: Record<Exclude<keyof Settings, "algorithm">, [value: string, help: string]> = {
    gamma: ["g", "the threshold, from 0 (most welfare) to 1 (most fairness)"],
    seed: ["s", "the seed of random choices, orders and families"],
    trials: ["n", "the runs to average over, if the algorithm or the order is random"],
    order: ["order", "the order of the arrivals: given, shuffled or iid"],
  };
  for (const [name, [value, help]] of Object.entries(flags)) {
    const usual = defaults[name as keyof Settings];
    const parse = typeof usual === "number" ? numeric(`--${name}`) : String;
    command.option<unknown>(`--${name} <${value}>`, `${help} (default: ${usual})`, (text) =>
      parse(text),
    );
  }
  return command.option(
    "--timeout <seconds>",
    `the time that a rule may take over one item (default: ${defaultTimeout})`,
    numeric("--timeout"),
  );
}

export function addSettingFlags(command: Command, catalogue: Catalogue): Command {
  command
    .option(
      "--algorithm <id>",
      `one of those that classmatch --help lists (default: ${catalogue.defaults.algorithm})`,
    )
    .option(
      "--rule <file>",
      "an algorithm of your own; the file runs as a script in Node, with your permissions",
    );
  return addRunFlags(command, catalogue)
    .option(
      "--limit <seconds>",
      command.name() === "stress"
        ? "stop after this time (default for a rule: 600 × effort, and at least 60)"
        : "stop with an error after this time (default: no limit)",
      numeric("--limit"),
    )
    .option("--jobs <n>", "the number of threads (default: one for each core)", numeric("--jobs"));
}

export function addSourceFlags(command: Command, catalogue: Catalogue): Command {
  return addMappingFlags(addSettingFlags(command, catalogue))
    .argument("[source]", "a file, - for standard input, or a share link")
    .option("--family <id>", "generate an instance of this family, in place of a source")
    .option("--param <name=value>", "a parameter of the family; may be repeated", addParameter)
    .option("--forecast <file>", "an instance with the items to expect, for --algorithm forecast")
    .setOptionValue("command", command.name());
}

/** Returns the settings of the link or the defaults, with the flags applied on top. */
async function openSettings(
  engine: Engine,
  base: Settings,
  flags: SettingFlags,
): Promise<{ settings: Settings; rule?: Required<RuleFile> }> {
  const settings = settingsOf({ ...base, ...flags });
  if (flags.rule !== undefined) {
    if ((flags.algorithm ?? ruleId) !== ruleId) {
      throw new ClassmatchError("give --rule or --algorithm, not both");
    }
    settings.algorithm = ruleId;
  }
  settingsFrom(engine, withoutRule(settings, engine.catalogue));
  return { settings, rule: flags.rule === undefined ? undefined : await readRule(flags.rule) };
}

/** Replaces the rule by the default algorithm, for checks that must not run the rule. */
export const withoutRule = (settings: Settings, { defaults }: Catalogue): Settings =>
  settings.algorithm === ruleId ? { ...settings, algorithm: defaults.algorithm } : settings;

/** A rule runs from a file that the user names, and never from a link. */
export function checkRunnable({
  settings,
  rule,
  scene,
}: Pick<Opened, "settings"> & Partial<Opened>): void {
  if (settings.algorithm !== ruleId || rule) return;
  throw new ClassmatchError(
    scene?.rule
      ? "this link holds a rule, and the command never runs code from a link. Save it with `classmatch code 'LINK' > rule.js`, read it, and then add --rule rule.js"
      : "this needs a rule of your own; add --rule FILE",
  );
}

/** Opens only the algorithm and its settings, since a search makes its own instances. */
export async function openAlgorithm(engine: Engine, flags: SettingFlags) {
  const opened = await openSettings(engine, engine.catalogue.defaults, flags);
  checkRunnable(opened);
  return opened;
}

/** Refuses a forecast that nothing would use, and says what happens if a needed one is missing. */
function checkForecast(
  { forecast, command }: SourceFlags,
  { algorithm }: Settings,
  { algorithms }: Catalogue,
): void {
  const isNeeded = algorithms.some(({ id, needsForecast }) => id === algorithm && needsForecast);
  const measures = command !== "link" && command !== "generate";
  if (forecast === undefined) {
    if (!isNeeded || !measures) return;
    warn("note: no --forecast was given, so the instance itself is used as the forecast.\n");
  } else if (!measures) {
    const result = command === "link" ? "a link" : "an instance file";
    throw new ClassmatchError(`${result} cannot hold a forecast; leave out --forecast`);
  } else if (!isNeeded && command !== "compare") {
    throw new ClassmatchError(
      "--forecast goes with --algorithm forecast, or with classmatch compare",
    );
  }
}

export async function openSource(
  engine: Engine,
  source: string | undefined,
  flags: SourceFlags,
  fileDefaults?: { distinct: boolean },
): Promise<Opened> {
  const { catalogue } = engine;
  if ((source === undefined) === (flags.family === undefined)) {
    throw new ClassmatchError(
      "give one source: a file, - for standard input, a link, or --family ID",
    );
  }
  const isLink =
    source !== undefined &&
    /(^|#|&)(v|family|example|data|rule)=/.test(source) &&
    !existsSync(source);
  const scene = isLink
    ? within("the link", () => readLink(source, catalogue))
    : defaultScene(catalogue);
  const { settings, rule } = await openSettings(engine, scene, flags);
  const linked = scene.source;

  checkForecast(flags, settings, catalogue);
  if ((isLink || source === undefined) && flags.forecast === undefined) refuseMappingFlags(flags);
  let input: Input;
  if (source === undefined) {
    input = familyFrom(engine, flags.family, flags.param);
  } else if (isLink && "family" in linked) {
    input = familyFrom(engine, linked.family, { ...linked.params, ...flags.param });
  } else if (flags.param) {
    throw new ClassmatchError("--param goes with --family, not with a file or packed data");
  } else if ("data" in linked) {
    input = within("the link", () => fromInstance(unpack(linked.data), catalogue.limits));
  } else if ("example" in linked) {
    input = fromInstance(exampleInstances[linked.example](), catalogue.limits);
  } else {
    input = await openFile(source, flags, catalogue.limits, fileDefaults);
  }
  if (flags.forecast !== undefined) {
    if (flags.forecast === "-" && source === "-") {
      throw new ClassmatchError("only one file can come from standard input");
    }
    input = {
      ...input,
      forecast: await openFile(flags.forecast, flags, catalogue.limits, fileDefaults),
    };
  }
  return { input, settings, rule, scene };
}
