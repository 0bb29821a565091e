// Recognises a file by its content, and reads it.
import { ClassmatchError, quote } from "../error.js";
import type { Dataset } from "../instance/dataset.js";
import { classesOf } from "./classes.js";
import { readJson } from "./json.js";
import { readKonect } from "./konect.js";
import { readMatrixMarket } from "./matrix-market.js";
import { readPreflib } from "./preflib.js";
import type { Reading } from "./reading.js";
import { readTable } from "./table/layout.js";
import { textOf } from "./text.js";

const marks = [
  [/^[ \t]*%+[ \t]*MatrixMarket/im, readMatrixMarket],
  [/^\s*%[ \t]*(bip|a?sym)\b/i, readKonect],
  [/^[ \t]*#[ \t]*(DATA TYPE|NUMBER ALTERNATIVES)[ \t]*:/im, readPreflib],
] as const;

/** "North" and "north" stay two names, but were probably meant as one. */
function noteLookalikes(names: readonly string[], what: string, reading: Reading): void {
  const seen = new Map<string, string>();
  for (const name of names.slice(0, 100_000)) {
    const plain = name
      .slice(0, 200)
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\s+|[.,;]$/g, "");
    const other = seen.get(plain);
    if (other !== undefined && other !== name) {
      reading.note(`${quote(other)} and ${quote(name)} were read as two ${what}.`);
      return;
    }
    seen.set(plain, name);
  }
}

export function readFile(content: unknown, reading: Reading): Dataset {
  const text = textOf(content, reading);
  const isWorkbook = reading.survey.sheets.length > 0;
  const head = isWorkbook ? "" : text.trimStart().slice(0, 10_000);
  if (/^(\/\/.*\s*\n)?(\{|\[\s*([[\]{"\d]|$))/.test(head)) return readJson(text, reading);
  if (/^<[?!a-z][^\n]*>/i.test(head)) throw new ClassmatchError("it is HTML or XML, not a table");

  const reader = marks.find(([mark]) => mark.test(head))?.[1] ?? readTable;
  const relation = reader(text, reading);
  if (relation.agents.length === 0) throw new ClassmatchError("it has no agents");
  const classes = classesOf(relation);
  noteLookalikes(classes.names, "classes", reading);
  noteLookalikes(relation.agents, "agents", reading);
  noteLookalikes(relation.items, "items", reading);
  return relation.toDataset(classes);
}
