// Recognises a file by its content, and reads it.
import { ClassmatchError } from "../common/error.js";
import type { Dataset } from "../instance/dataset.js";
import { giveAccount, noteOddNames } from "./account.js";
import { dealt } from "./classes.js";
import { markDistinct } from "./distinct.js";
import { readJson } from "./json.js";
import { readKonect } from "./konect.js";
import { readMatrixMarket } from "./matrix-market.js";
import { readPreflib } from "./preflib.js";
import type { Reading } from "./reading.js";
import { SideTable } from "./side-table.js";
import { readTable } from "./table/read-table.js";
import { textOf } from "./text.js";

const marks = [
  [/^[ \t]*%+[ \t]*MatrixMarket/im, readMatrixMarket],
  [/^\s*%[ \t]*(bip|a?sym)\b/i, readKonect],
  [/^[ \t]*#[ \t]*(DATA TYPE|NUMBER ALTERNATIVES)[ \t]*:/im, readPreflib],
] as const;

function readRelation(text: string, head: string, reading: Reading): Dataset {
  const { classes, items, swap, deal } = reading.mapping;
  const roster = classes === undefined ? undefined : new SideTable("agent", classes, reading);
  // After a swap, a class column describes what are now the items.
  const hasOwnClasses = !!(swap || deal || roster?.givesClasses);
  const reader = marks.find(([mark]) => mark.test(head))?.[1];
  const relation = reader ? reader(text, reading) : readTable(text, reading, hasOwnClasses);
  if (relation.agents.length === 0) {
    throw new ClassmatchError(`it has no agents in ${reading.origins.agent}`);
  }
  // Its own notes explain nothing that is wrong with a second table.
  reading.doubts.length = 0;
  roster?.join(relation);
  if (items !== undefined) new SideTable("item", items, reading).join(relation);
  const membership = relation.classes ?? dealt(relation);
  noteOddNames(membership.names, "classes", reading);
  noteOddNames(relation.agents, "agents", reading);
  noteOddNames(relation.items, "items", reading);
  return relation.toDataset(membership);
}

export function readFile(content: unknown, reading: Reading): Dataset {
  try {
    const text = textOf(content, reading);
    const isWorkbook = reading.survey.sheets.length > 0;
    const head = isWorkbook ? "" : text.trimStart().slice(0, 10_000);
    if (/^<[?!a-z][^\n]*>/i.test(head)) throw new ClassmatchError("it is HTML or XML, not a table");
    const isJson = /^(\/\/.*\s*\n)?(\{|\[\s*([[\]{"\d]|$))/.test(head);
    const dataset = isJson ? readJson(text, reading) : readRelation(text, head, reading);
    markDistinct(dataset, reading, !isJson && reading.distinctByDefault);
    giveAccount(dataset, reading);
    return dataset;
  } catch (error) {
    const [doubt] = reading.doubts;
    if (
      !doubt ||
      !(error instanceof ClassmatchError) ||
      /^(line \d+: )?too many/.test(error.message)
    )
      throw error;
    throw new ClassmatchError(`${error.message}. ${doubt.slice(0, -1)}`);
  }
}
