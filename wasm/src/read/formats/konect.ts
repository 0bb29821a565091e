// KONECT: each line is a left node, which is an agent, a right node, and perhaps a weight and a time.
import { ClassmatchError, checkLimit, parseNumber, quote } from "../../common/error.js";
import { CellValues } from "../conditions.js";
import { checkEntries, eachLine, lineError, wholeNumber } from "../lines.js";
import { commonOptions, type Reading } from "../reading.js";
import { numbered, Relation } from "../relation.js";
import { Arrivals } from "../times.js";

export function readKonect(text: string, reading: Reading): Relation {
  reading.recognise("KONECT", commonOptions);
  checkEntries(text, reading);
  const relation = new Relation(reading);
  // An edge that is listed is a like whatever its weight, since a rating may be 0.
  const values = new CellValues(
    reading,
    ".",
    (word) => !Number.isNaN(parseNumber("a weight", word)),
  );
  const arrivals = new Arrivals(reading, ".");
  let kind: string | undefined;
  let stated: { edges: number; left: number; right: number; line: number } | undefined;
  let [lines, weights, left, right, width] = [0, 0, 0, 0, 0];

  function readComment(words: string[], line: number): void {
    if (kind === undefined) {
      kind = words[0];
      if (words[1] !== "dynamic") return;
      throw new ClassmatchError("a dynamic network removes edges, which an instance cannot do");
    }
    if (stated || lines > 0 || words.length !== 3 || /\D/.test(words.join(""))) return;
    const [edges, left, right] = words.map(Number);
    checkLimit(edges, reading.limits.storedLikes, "stored likes");
    relation.checkSides(left, right);
    stated = { edges, left, right, line };
  }

  eachLine(text, reading, (content, line) => {
    if (content[0] === "%") {
      return readComment(content.slice(1).trim().toLowerCase().split(/\s+/, 4), line);
    }
    const words = content.split(/\s+/, 5);
    if (words.length < 2 || words.length > 4) {
      throw new ClassmatchError(`expected two nodes, a weight and a time, not ${quote(content)}`);
    }
    width ||= words.length;
    if ((words.length === 4) !== (width === 4)) {
      throw new ClassmatchError("either every edge has a time, or none has");
    }
    const [from, to] = [wholeNumber("a node", words[0], 1), wholeNumber("a node", words[1], 1)];
    const [, , weight = "1", time] = words;
    left = Math.max(left, from, kind === "bip" ? 0 : to);
    right = Math.max(right, to, kind === "bip" ? 0 : from);
    relation.checkSides(left, right);
    if (stated && (left > stated.left || right > stated.right)) {
      throw new ClassmatchError(
        `a node lies beyond the ${stated.left} and ${stated.right} that line ${stated.line} announces`,
      );
    }
    lines++;
    weights += Number(weight);
    const score = values.scoreOf(weight);
    const join = (row: number, column: number) => {
      relation.add(row, column, score);
      if (time) arrivals.add(relation.swapped ? row : column, time, line);
    };
    join(from - 1, to - 1);
    if (kind === "sym") join(to - 1, from - 1);
  });

  // A weight may stand for so many parallel edges.
  if (stated && stated.edges !== lines && stated.edges !== weights) {
    throw lineError(stated.line, `it announces ${stated.edges} edges, but the file has ${lines}`);
  }
  values.finish(relation.likes, "edge");
  relation.describeSides("the left nodes", "the right nodes");
  if (kind === "sym") reading.origins.like += ", and its mirror image";
  if (width === 4) reading.origins.time = "the edges";
  relation.nameSides(numbered(stated?.left ?? left), numbered(stated?.right ?? right));
  if (width === 4) relation.order = arrivals.order(relation.items.length);
  return relation;
}
