// The one table that both reads and writes a link's parameters.
import {
  type Field,
  flag,
  identifier,
  list,
  number,
  oneOf,
  orNull,
  orWord,
  ratio,
  record,
  text,
  whole,
} from "./field-kinds.js";
import {
  controls,
  goals,
  measures,
  mostPins,
  orders,
  type Pin,
  panels,
  type Scene,
  tourLength,
  views,
  zooms,
} from "./scene.js";

const classNumber = whole(1, 1000, 1);
const size = whole(1, 1000);
const parts = [...controls, ...panels.filter((id) => id !== "none")];

export type FieldName = Exclude<keyof Scene, "source" | "rule">;

export const fields: { [Name in FieldName]: Field<Scene[Name]> } = {
  algorithm: text,
  gamma: ratio,
  seed: number,
  trials: number,
  order: oneOf(orders),
  x: oneOf(measures),
  zoom: oneOf(zooms),
  view: oneOf(views),
  runs: flag,
  seeds: flag,
  worst: flag,
  pins: list(
    record<Pin>({
      algorithm: text,
      gamma: ratio,
      uswRatio: ratio,
      worstCef: ratio,
      cef: ratio,
      cprop: ratio,
    }),
    mostPins,
  ),
  trails: list(text, 8),
  minFairness: ratio,
  panel: oneOf(panels),
  beside: orNull("none", text),
  outline: flag,
  step: orNull("end", orWord("worst", whole(0, 2 ** 31))),
  pair: orNull("worst", record({ envious: classNumber, envied: classNumber })),
  hunt: record({ goal: oneOf(goals), classes: size, agents: size, items: size }),
  exercise: orNull("none", identifier),
  tour: whole(0, tourLength),
  embed: flag,
  show: orNull("usual", list(oneOf(parts), parts.length)),
};
