// The state of users' rules during this visit. It is not stored, so after a reload no rule runs until
// the reader presses Run again.
import { signal } from "@preact/signals";
import { ClassmatchError } from "../../../wasm/src/page.js";

/** The packed rules on which the reader has pressed Run. No other rule is ever started. */
export const allowed = signal<ReadonlySet<string>>(new Set());

/** A failure that the rule caused, as opposed to a bad scene or a broken worker. */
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

/** While the editor is on screen, a rule's faults are shown there and not as a notice. */
export const editorShown = signal(false);

/** What a rule printed in the first run of the scene's own result. */
export const printed = signal<{ rule: string; lines: string[] } | undefined>(undefined);

export function allow(rule: string): void {
  allowed.value = new Set(allowed.value).add(rule);
}

export function revoke(rule: string): void {
  allowed.value = new Set([...allowed.value].filter((other) => other !== rule));
}
