// `classmatch grade`: the stress test of many rules, with a verdict for each.
import { lstat } from "node:fs/promises";
import { type Command, Option } from "commander";
import { ClassmatchError } from "../../common/error.js";
import type { Engine } from "../../engine/engine.js";
import { ruleId } from "../../model/rule-id.js";
import { defaultEffort, defaultGoals } from "../../search/plans.js";
import type { Requirement } from "../../search/requirement.js";
import { defaultBase } from "../page.js";
import { addRequireFlag } from "../requirement.js";
import { addRunFlags, numeric, openAlgorithm, type SettingFlags } from "../source.js";
import { withBase } from "../stress.js";
import { exitIfUnread, explainSystemError, printData, printJson, warn } from "../text.js";
import { checkThreadFlags, defaultLimit } from "../thread-pool.js";
import { csvHeader, csvRow, type Grade, gradeOf, verdicts } from "./grade.js";
import { gradescopeResults } from "./gradescope.js";
import { testFiles } from "./parent.js";
import type { Outcome, TestOptions } from "./protocol.js";

interface Flags extends SettingFlags {
  require?: Requirement[];
  effort: number;
  base?: string;
  json?: true;
  gradescope?: true;
}

/** Refuses the lecturer's own mistakes before any rule runs, so that no student is blamed for them. */
async function checkedOptions(engine: Engine, files: string[], flags: Flags): Promise<TestOptions> {
  const { require: requirements, effort, timeout, json, gradescope } = flags;
  if (!requirements) {
    throw new ClassmatchError("grade needs a requirement, such as --require 'uswRatio>=0.58'");
  }
  if (gradescope && files.length > 1) {
    throw new ClassmatchError(`--gradescope grades one file, and ${files.length} were given`);
  }
  checkThreadFlags(flags);
  const { settings } = await openAlgorithm(engine, flags);
  // Starting a search checks its effort, and runs nothing.
  const { seed, trials } = settings;
  engine.core.startSearch({ goal: defaultGoals[0], effort, seed, trials });
  // On Gradescope the path is fixed, so a missing file is the student's mistake and gets a verdict.
  for (const file of gradescope ? [] : files) {
    await lstat(file).catch(explainSystemError(`cannot read the rule ${file}`));
  }
  // The CSV has one verdict for a file, so its first certain failure may end every search.
  const stopEarly = json || gradescope ? "failed" : "all";
  return {
    settings: { ...settings, algorithm: ruleId },
    search: { effort, requirements, stopEarly },
    timeout,
  };
}

function summarize(grades: Grade[]): string {
  const counts = verdicts.map(
    (name) => `${grades.filter(({ verdict }) => verdict === name).length} ${name}`,
  );
  return `Verdicts: ${counts.join(", ")}.\n`;
}

async function grade(engine: Engine, files: string[], flags: Flags): Promise<void> {
  const { catalogue } = engine;
  const options = await checkedOptions(engine, files, flags);
  const { require: requirements = [], effort, limit = defaultLimit(effort), jobs, json } = flags;
  const base = flags.base ?? (json ? "" : defaultBase);
  const grades: Grade[] = [];
  await testFiles(files, options, { limit, jobs }, async (raw, index) => {
    const outcome: Outcome = "found" in raw ? { found: withBase(base, raw.found, catalogue) } : raw;
    grades.push(gradeOf(files[index], outcome, requirements));
    if (flags.gradescope) await printJson(gradescopeResults(outcome, requirements, catalogue));
    else if (!json) await printData((index === 0 ? csvHeader : "") + csvRow(grades[index]));
    exitIfUnread();
  });
  if (json) await printJson(grades);
  warn(summarize(grades));
}

export function addGradeCommand(program: Command, engine: Engine): void {
  const { catalogue } = engine;
  const command = program
    .command("grade")
    .description("stress-test many rules, and print a verdict for each as CSV")
    .argument("<files...>", "the rules; each file runs as a script in Node, with your permissions");
  addRequireFlag(
    command,
    catalogue,
    "a condition that a rule must meet, as in 'uswRatio>=0.58'; may be repeated",
  ).option(
    "--effort <e>",
    "the work to spend on each metric, from 0.001 to 100",
    numeric("--effort"),
    defaultEffort,
  );
  addRunFlags(command, catalogue)
    .option(
      "--limit <seconds>",
      "the total time for one file (default: 600 × effort, and at least 60)",
      numeric("--limit"),
    )
    .option(
      "--jobs <n>",
      "the most files to grade at once (default: one for each core)",
      numeric("--jobs"),
    )
    .option("--base <url>", "where the playground is published, for the links")
    .option("--json", "print the grades as JSON, with a verdict for each requirement")
    .addOption(
      new Option("--gradescope", "print Gradescope's results.json for one file").conflicts("json"),
    )
    .addHelpText(
      "after",
      `
A verdict is pass, fail, error or timeout. The exit code is 0 once every file
has one. Each file runs in a process of its own, which guards against accidents
but is no security boundary. Run code that you do not trust in a container.`,
    )
    .action((files: string[], flags: Flags) => grade(engine, files, flags));
}
