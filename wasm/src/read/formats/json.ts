// Reads instance JSON. Its size is checked before it is parsed, and a syntax error gets its line.

import { ClassmatchError, checkLimit, quote } from "../../common/error.js";
import type { Limits } from "../../core/bindings.js";
import type { Dataset } from "../../instance/dataset.js";
import { fromInstance } from "../../instance/json.js";
import type { Agent, Instance } from "../../model/types.js";
import { lineAt, lineError } from "../lines.js";
import { quoteFew, type Reading } from "../reading.js";

const wanted = "instance JSON, which is one object with classes and items";

/** JSON.parse would take many seconds and gigabytes over a file that is beyond the limits. */
function checkSize(text: string, limits: Limits): void {
  // Commas at depths 2 and 4 separate the classes and their agents, or the items and their likes.
  const commas = { classes: [0, 0, 0, 0, 0], items: [0, 0, 0, 0, 0], other: [0, 0, 0, 0, 0] };
  let [counts, depth, strays, lists] = [commas.other, 0, 0, 0];
  let inScores = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) {
      const start = at + 1;
      for (at++; at < text.length && text.charCodeAt(at) !== 34; at++) {
        if (text.charCodeAt(at) === 92) at++;
      }
      // A list of scores is as long as the list of likes beside it, and is not counted again.
      if (depth === 3) inScores = text.startsWith('scores"', start);
      if (depth !== 1) continue;
      const key = text.slice(start, at);
      counts = key === "classes" || key === "items" ? commas[key] : commas.other;
    } else if (code === 44) {
      if (depth > 4 || depth < 2 || counts === commas.other) strays++;
      else if (depth < 4 || !inScores) counts[depth]++;
    } else if (code === 91 || code === 123) {
      if (++depth > 4 || counts === commas.other) strays++;
      // A list that is not empty has one more entry than commas.
      else if (depth === 4 && !inScores && !/^\s*[\]}]/.test(text.slice(at + 1, at + 40)))
        counts[4]++;
      lists++;
    } else if (code === 93 || code === 125) depth--;
  }
  checkLimit(commas.classes[2] + 1, limits.classes, "classes");
  checkLimit(commas.classes[4], limits.agents, "agents");
  checkLimit(commas.items[2] + 1, limits.arrivals, "arrivals");
  checkLimit(commas.items[4], limits.storedLikes, "stored likes");
  checkLimit(strays, limits.arrivals, "values that are no part of an instance");
  checkLimit(lists, 3 * limits.arrivals, "lists and objects");
}

/** Where the syntax breaks. Engines word their errors differently, and some give no place. */
function faultIn(text: string): number {
  const token =
    /[ \t\r\n]*([[\]{}:,]|"[^"\\\n\t]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\n\t]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|)/y;
  const closers: string[] = [];
  // What may come next, by first character; 0 stands for any number or literal.
  const value = '[{"0';
  let [allowed, isKey] = [value, false];
  for (;;) {
    const found = token.exec(text)?.[1] ?? "";
    const kind = found.charAt(0).replace(/[-\dtfn]/, "0");
    if (!kind || !allowed.includes(kind)) return token.lastIndex - found.length;
    if (kind === "[" || kind === "{") closers.push(kind === "[" ? "]" : "}");
    if (kind === "]" || kind === "}") closers.pop();
    const closer = closers.at(-1);
    if (kind === "[") allowed = `${value}]`;
    else if (kind === "{") allowed = '"}';
    else if (kind === ",") allowed = closer === "}" ? '"' : value;
    else if (kind === ":") allowed = value;
    else if (kind === '"' && isKey) allowed = ":";
    else allowed = closer ? `,${closer}` : "";
    isKey = allowed[0] === '"';
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw new ClassmatchError("it is nested too deeply");
    const at = faultIn(text);
    if (
      /^\s*[[{].*[\]}]\s*\n\s*$/.test(text.slice(0, Math.min(at, 9999))) &&
      text[at] === text.trimStart()[0]
    ) {
      throw new ClassmatchError(`it is JSON Lines, not ${wanted}; or save the likes as CSV`);
    }
    const [rest] = text.slice(at, at + 30).split(/[\r\n]/);
    const cause = at < text.length ? `at ${quote(rest)}` : "because it ends too early";
    throw lineError(lineAt(text, at), `not valid JSON ${cause}`);
  }
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

function refuseOtherJson(json: object): void {
  const { classes, items } = json as Partial<Instance>;
  if (classes !== undefined || (Array.isArray(items) && items[0]?.likedBy)) return;
  const list = Array.isArray(json);
  const kind = list
    ? "a JSON list"
    : `JSON with the fields ${quoteFew(Object.keys(json)) || "none"}`;
  throw new ClassmatchError(`it is ${kind}, not ${wanted}; or save the likes as CSV`);
}

function noteUnusedFields(json: Instance<Agent>, reading: Reading): void {
  const levels: [string, readonly unknown[], string[]][] = [
    ["the instance", [json], ["classes", "items", "phases", "prefer"]],
    ["classes", json.classes, ["name", "agents"]],
    ["agents", json.classes.flatMap(({ agents }) => agents.filter(isObject)), ["name", "capacity"]],
    ["items", json.items, ["name", "likedBy", "count", "distinct", "scores"]],
  ];
  for (const [what, objects, known] of levels) {
    const unused = new Set<string>();
    for (const object of objects) for (const key in object as object) unused.add(key);
    for (const key of known) unused.delete(key);
    if (unused.size === 0) continue;
    const hint = unused.has("capacity")
      ? ' An agent is given one as {"name": "bo", "capacity": 3}.'
      : "";
    reading.note(`These fields of ${what} were not used: ${quoteFew(unused)}.${hint}`);
  }
}

export function readJson(text: string, reading: Reading): Dataset {
  reading.recognise("Instance JSON", ["distinct"]);
  checkSize(text, reading.limits);
  const json = parse(text);
  if (isObject(json)) refuseOtherJson(json);
  const dataset = fromInstance(json, reading.limits);
  noteUnusedFields(json as Instance<Agent>, reading);
  reading.origins.like = "each name in likedBy";
  return dataset;
}
