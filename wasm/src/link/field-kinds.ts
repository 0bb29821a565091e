// How each kind of value is spelled in a link.
import { ClassmatchError, checkLimit, checkWhole, parseNumber, quote } from "../common/error.js";

export interface Field<T> {
  read(text: string, name: string): T;
  write(value: T): string;
}

export const text: Field<string> = { read: (value) => value, write: (value) => value };
export const number: Field<number> = {
  read: (value, name) => parseNumber(name, value),
  write: String,
};

export const identifier: Field<string> = {
  read(value, name) {
    if (/^[a-z0-9-]{1,40}$/.test(value)) return value;
    throw new ClassmatchError(
      `${name} must be at most 40 lower-case letters, digits and hyphens, not ${quote(value)}`,
    );
  },
  write: (value) => value,
};

export function oneOf<T extends string>(choices: readonly T[]): Field<T> {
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

export const flag: Field<boolean> = {
  read: (value, name) => oneOf(["0", "1"]).read(value, name) === "1",
  write: (value) => (value ? "1" : "0"),
};

/** A whole number that a link counts from `from`, and a scene from 0. */
export function whole(low: number, high: number, from = 0): Field<number> {
  return {
    read(value, name) {
      const read = parseNumber(name, value);
      checkWhole(name, read, low, high);
      return read - from;
    },
    write: (value) => String(value + from),
  };
}

export const ratio: Field<number> = {
  read(value, name) {
    const read = parseNumber(name, value);
    if (read >= 0 && read <= 1) return read;
    throw new ClassmatchError(`${name} must be a number from 0 to 1, not ${read}`);
  },
  write: String,
};

/** Null is written as `word`. */
export function orNull<T>(word: string, field: Field<T>): Field<T | null> {
  return {
    read: (value, name) => (value === word ? null : field.read(value, name)),
    write: (value) => (value === null ? word : field.write(value)),
  };
}

export function orWord<T, Word extends string>(word: Word, field: Field<T>): Field<T | Word> {
  return {
    read: (value, name) => (value === word ? word : field.read(value, name)),
    write: (value) => (value === word ? word : field.write(value as T)),
  };
}

export function list<T>(field: Field<T>, most: number): Field<readonly T[]> {
  return {
    read(value, name) {
      const parts = value === "" ? [] : value.split(",");
      checkLimit(parts.length, most, `entries in ${name}`);
      return parts.map((part) => field.read(part, name));
    },
    write: (values) => values.map(field.write).join(","),
  };
}

/** The properties in the order given, with colons between. */
export function record<T extends object>(shape: { [Key in keyof T]: Field<T[Key]> }): Field<T> {
  const keys = Object.keys(shape) as (keyof T & string)[];
  return {
    read(value, name) {
      const parts = value.split(":");
      if (parts.length !== keys.length) {
        throw new ClassmatchError(`${name} must be ${keys.join(":")}, not ${quote(value)}`);
      }
      return Object.fromEntries(
        keys.map((key, at) => [key, shape[key].read(parts[at], `${name}’s ${key}`)]),
      ) as T;
    },
    write: (value) => keys.map((key) => shape[key].write(value[key])).join(":"),
  };
}
