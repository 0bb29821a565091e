import type { Roles, Side } from "./columns.js";

/** How to read a table's rows. It is settled from the first of them, before any is read. */
export interface Plan {
  layout: "edges" | "matrix" | "lists";
  /** What each row is of, before any swap. */
  rows: Side;
  /** The column that names that; without one, rows are numbered. */
  label?: number;
  /** The columns of the other side: its names are their cells or, in a matrix, their headings. */
  across: number[];
  /** The columns with other roles. */
  found: Roles;
}

export const opposite = (side: Side): Side => (side === "agent" ? "item" : "agent");
