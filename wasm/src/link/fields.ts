// The one table that both reads and writes a link's parameters.
import { ClassmatchError, parseNumber, quote } from "../error.js";
import { measures, panels, type Scene, zooms } from "./scene.js";

export interface Field<T> {
  read(text: string, name: string): T;
  write(value: T): string;
}

const text: Field<string> = { read: (value) => value, write: (value) => value };
const number: Field<number> = { read: (value, name) => parseNumber(name, value), write: String };

function oneOf<T extends string>(choices: readonly T[]): Field<T> {
  return {
    read(value, name) {
      const choice = choices.find((known) => known === value);
      if (choice !== undefined) return choice;
      throw new ClassmatchError(
        `${name} must be one of ${choices.join(", ")}, not ${quote(value)}`,
      );
    },
    write: (value) => value,
  };
}

export type FieldName = Exclude<keyof Scene, "source">;

export const fields: { [Name in FieldName]: Field<Scene[Name]> } = {
  algorithm: text,
  gamma: number,
  seed: number,
  trials: number,
  x: oneOf(measures),
  zoom: oneOf(zooms),
  panel: oneOf(panels),
};
