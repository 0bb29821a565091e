// Scenes to and from the fragment of an address. The core checks the ranges when it runs one.

import { ClassmatchError, checkKnown, parseNumber, quote } from "../common/error.js";
import type { Catalogue } from "../core/bindings.js";
import { type ExampleId, examples } from "../examples/table.js";
import { ruleId } from "../model/rule-id.js";
import type { Field } from "./field-kinds.js";
import { type FieldName, fields } from "./fields.js";
import { defaultView, openingSource, type Scene, type Source } from "./scene.js";

const version = 1;
const alwaysWritten: FieldName[] = ["algorithm", "gamma", "seed"];
/** A link spells the field `minFairness` as `min-fairness`. */
const table = (Object.entries(fields) as [FieldName, Field<unknown>][]).map(([key, field]) => ({
  key,
  name: key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
  field,
}));
const fieldNames = table.map(({ name }) => name);
const longestFileName = 120;

/** Chat programs cut links near this length. */
export const safeLinkLength = 2000;

/** Half of a surrogate pair cannot be written in an address, so it is replaced. */
const shortFileName = (name: string) =>
  [...name.replace(/\p{Surrogate}/gu, "\ufffd")].slice(0, longestFileName).join("");

export function defaultScene(catalogue: Catalogue): Scene {
  return { source: openingSource, rule: null, ...catalogue.defaults, ...defaultView };
}

/** The fragment, with its "#". Packed data comes last, so that a cut link fails its checksum. */
export function writeLink(scene: Scene, catalogue: Catalogue): string {
  const { source } = scene;
  const defaults = defaultScene(catalogue);
  const parts = [`v=${version}`];
  const add = (name: string, value: string) =>
    parts.push(`${name}=${encodeURIComponent(value).replace(/%2C|%3A/g, decodeURIComponent)}`);

  if ("family" in source) {
    add("family", source.family);
    for (const [name, value] of Object.entries(source.params)) add(name, String(value));
  }
  if ("example" in source) add("example", source.example);
  if ("data" in source && source.file) add("file", shortFileName(source.file));
  for (const { key, name, field } of table) {
    const value = field.write(scene[key]);
    if (alwaysWritten.includes(key) || value !== field.write(defaults[key])) add(name, value);
  }
  if (scene.algorithm === ruleId && scene.rule !== null) parts.push(`rule=${scene.rule}`);
  if ("data" in source) parts.push(`data=${source.data}`);
  return `#${parts.join("&")}`;
}

function readExample(example: string, given: Map<string, string>): Source {
  checkKnown("example", example, Object.keys(examples));
  for (const name of given.keys())
    checkKnown("parameter", name, ["v", "example", "rule", ...fieldNames]);
  return { example: example as ExampleId };
}

function readSource(given: Map<string, string>, catalogue: Catalogue): Source {
  const example = given.get("example");
  if (example !== undefined) return readExample(example, given);
  const [family, data] = [given.get("family"), given.get("data")];
  if (family !== undefined && data !== undefined) {
    throw new ClassmatchError("it has both family and data; remove one of them");
  }
  if (data === "") {
    throw new ClassmatchError("its instance was too large for a link; open the file instead");
  }
  const base = family === undefined ? openingSource : { family, params: {} };
  const file = given.get("file");
  if (file !== undefined && data === undefined) {
    throw new ClassmatchError("it has a file's name but no data; ask for the whole link");
  }
  const source =
    data === undefined
      ? structuredClone(base)
      : { data, ...(file && { file: shortFileName(file) }) };
  if (family !== undefined)
    checkKnown(
      "family",
      family,
      catalogue.families.map(({ id }) => id),
    );
  const info = "family" in source && catalogue.families.find(({ id }) => id === source.family);

  const parameters = info ? info.parameters.map(({ id }) => id) : [];
  const known = ["v", "family", "example", "data", "file", "rule", ...parameters, ...fieldNames];
  for (const [name, value] of given) {
    checkKnown("parameter", name, known);
    if ("family" in source && parameters.includes(name)) {
      Object.assign(source.params, { [name]: parseNumber(name, value) });
    }
  }
  return source;
}

/** Reads a whole address or its fragment. What it leaves out takes its default. */
export function readLink(address: string, catalogue: Catalogue): Scene {
  // An address copied out of a page's source still has its entities.
  const fragment = address
    .slice(address.indexOf("#") + 1)
    .trim()
    .replaceAll("&amp;", "&");
  const given = new Map(new URLSearchParams(fragment));
  const stated = given.get("v") ?? String(version);
  if (stated !== String(version)) {
    throw new ClassmatchError(
      Number(stated) > version
        ? `it is of version ${Number(stated)}, and this classmatch reads version ${version}; open it in a newer one`
        : `v must be ${version}, not ${quote(stated)}`,
    );
  }

  const scene = { ...defaultScene(catalogue), source: readSource(given, catalogue) };
  for (const { key, name, field } of table) {
    const value = given.get(name);
    if (value !== undefined) Object.assign(scene, { [key]: field.read(value, name) });
  }
  const algorithms = catalogue.algorithms.map(({ id }) => id);
  const pinned = scene.pins.map(({ algorithm }) => algorithm);
  for (const algorithm of [scene.algorithm, scene.beside, ...pinned, ...scene.trails]) {
    if (algorithm !== ruleId && algorithm !== null) checkKnown("algorithm", algorithm, algorithms);
  }
  // A link may name the algorithm "rule" without any code, and the reader then supplies the rule.
  scene.rule = given.get("rule") ?? null;
  if (scene.rule !== null) scene.algorithm = ruleId;
  return scene;
}

/** The page's own address, without the fragment that holds a scene. */
export const withoutFragment = (address: string): string => address.replace(/#.*/s, "");
