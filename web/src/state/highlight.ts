// The part of the instance picture that the control in use changes.
import { signal } from "@preact/signals";

/** Counted from 0. The end is not included. */
type Range = readonly [first: number, end: number];

/** A rectangle of the picture: its columns are arrivals in the given order, its rows are classes. */
export interface Highlight {
  arrivals: Range;
  classes: Range;
}

/** The controls set this while one of them has the pointer or the focus, and the picture draws it. */
export const highlight = signal<Highlight | undefined>(undefined);
