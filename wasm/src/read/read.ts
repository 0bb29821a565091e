// Recognises a file by its content and reads it. A table is read in three stages: its bytes become
// rows (table/), a mapping is proposed for them (propose/), and the mapping is applied (apply/).
import { ClassmatchError, LimitError, quote } from "../common/error.js";
import type { Dataset } from "../instance/dataset.js";
import { applyMapping } from "./apply/apply.js";
import { joinSecondTable } from "./apply/second-table.js";
import { markDistinct } from "./distinct.js";
import { readJson } from "./formats/json.js";
import { readKonect } from "./formats/konect.js";
import { readMatrixMarket } from "./formats/matrix-market.js";
import { readPreflib } from "./formats/preflib.js";
import { lineError } from "./lines.js";
import { options } from "./mapping.js";
import { findTable } from "./propose/headings.js";
import { proposeColumns } from "./propose/propose.js";
import { proposeSecondTable } from "./propose/second-table.js";
import { splitIntoCells } from "./propose/separator.js";
import type { Reading } from "./reading.js";
import type { Relation } from "./relation.js";
import { noteOddNames, summarise } from "./summary.js";
import { SecondTable } from "./table/second-table.js";
import { textOf } from "./text.js";

const researchFormats = [
  [/^[ \t]*%+[ \t]*MatrixMarket/im, readMatrixMarket],
  [/^\s*%[ \t]*(bip|a?sym)\b/i, readKonect],
  [/^[ \t]*#[ \t]*(DATA TYPE|NUMBER ALTERNATIVES)[ \t]*:/im, readPreflib],
] as const;
const layouts = { edges: "Edge list", matrix: "Matrix", lists: "Lists" };

function readTable(text: string, reading: Reading, seconds: SecondTable[]): Relation {
  const { info } = reading;
  const table = findTable(splitIntoCells(text, reading), reading);
  const { columns, line, firstRows } = table;
  if (columns.length < 2) {
    throw lineError(
      line,
      `${quote(table.source.head[0].cells[0])} does not start a table of more than one column, instance JSON, or a Matrix Market, PrefLib or KONECT file`,
    );
  }
  const inapplicable = ["classesKey", "itemsKey", table.isSheet ? "separator" : "sheet"];
  reading.recognise(
    "Table",
    options.filter((option) => !inapplicable.includes(option)),
  );
  if (firstRows.length === 0) throw new ClassmatchError(`there are no rows below line ${line}`);
  info.columns = columns.slice(0, 200);
  info.rows = firstRows.slice(0, 5).map((cells) => cells.slice(0, 200));
  const valuesOf = (at: number) => [...new Set(firstRows.map((cells) => cells[at] ?? ""))];
  info.fields = info.columns.map((name, at) => [name, valuesOf(at).slice(0, 12)]);

  const elsewhere = seconds.flatMap((second) => second.supplies(columns));
  proposeColumns(
    table,
    elsewhere,
    seconds.find(({ side }) => side === "agent"),
  );
  info.format = layouts[reading.mapping.layout ?? "edges"];
  return applyMapping(table, elsewhere, seconds);
}

function readLikes(content: unknown, text: string, head: string, reading: Reading): Dataset {
  const { classes, classesSheet, items, itemsSheet } = reading.given;
  const seconds: SecondTable[] = [];
  if ((classes ?? classesSheet) !== undefined)
    seconds.push(new SecondTable("agent", reading, content));
  if ((items ?? itemsSheet) !== undefined) seconds.push(new SecondTable("item", reading, content));
  const read = researchFormats.find(([start]) => start.test(head))?.[1] ?? readTable;
  const relation = read(text, reading, seconds);
  if (relation.agents.length === 0) {
    throw new ClassmatchError(`it has no agents in ${reading.origins.agent}`);
  }
  for (const second of seconds) {
    second.within(() => {
      const supplied = second.supplies(reading.info.columns);
      const { table, roles } = proposeSecondTable(second, relation[`${second.side}s`], supplied);
      joinSecondTable(relation, second, table, roles);
    });
  }
  const dataset = relation.toDataset();
  noteOddNames(dataset, reading);
  return dataset;
}

export function readFile(content: unknown, reading: Reading): Dataset {
  try {
    const text = textOf(content, reading);
    const head = reading.info.sheets.length > 0 ? "" : text.trimStart().slice(0, 10_000);
    if (/^<[?!a-z][^\n]*>/i.test(head)) throw new ClassmatchError("it is HTML or XML, not a table");
    const isJson = /^(\/\/.*\s*\n)?(\{|\[\s*([[\]{"\d]|$))/.test(head);
    const dataset = isJson ? readJson(text, reading) : readLikes(content, text, head, reading);
    markDistinct(dataset, reading, !isJson && !!reading.caller.distinct);
    summarise(dataset, reading);
    return dataset;
  } catch (error) {
    const cause = reading.likelyCause;
    if (!cause || !(error instanceof ClassmatchError) || error instanceof LimitError) throw error;
    throw new ClassmatchError(`${error.message}. ${cause.slice(0, -1)}`);
  }
}
