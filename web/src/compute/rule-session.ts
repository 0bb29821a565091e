// What is known of rules in this visit. None of it is stored, so after a reload nothing runs unasked.
import { signal } from "@preact/signals";
import { ClassmatchError } from "../../../wasm/src/page.js";

/** The rules, packed, that the reader has pressed Run on. No other is ever started. */
export const allowed = signal<ReadonlySet<string>>(new Set());

/** A rule's own failure, as opposed to that of a scene or of a worker. */
export class RuleFault extends ClassmatchError {
  constructor(
    message: string,
    readonly rule: string,
    readonly gamma?: number,
    readonly line?: number,
  ) {
    super(message);
  }
}

export const fault = signal<RuleFault | undefined>(undefined);

/** While it is, faults are told there. */
export const editorShown = signal(false);

/** What a rule printed in the first run of the scene's own result. */
export const printed = signal<{ rule: string; lines: string[] } | undefined>(undefined);

export function allow(rule: string): void {
  allowed.value = new Set(allowed.value).add(rule);
}

export function revoke(rule: string): void {
  allowed.value = new Set([...allowed.value].filter((other) => other !== rule));
}
