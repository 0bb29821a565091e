// Finds columns by their headings.
import { ClassmatchError, quote } from "../../error.js";
import { some } from "../reading.js";

export const roles = ["agent", "item", "class", "time"] as const;
export type Role = (typeof roles)[number];

const usual: Record<Role, RegExp> = {
  agent:
    /^(agent|applicant|bidder|driver|participant|person|reviewer|student|user|voter|worker|source|from)$/,
  item: /^(item|course|job|movie|paper|product|project|request|ride|submission|task|target|to)$/,
  class: /^((agent)?(class|classe|group)|department|district|region|team)$/,
  time: /^(arrival(time|order)?|arrived(at)?|date|datetime|time|timestamp)$/,
};

/** Without case, spaces and punctuation. */
const plain = (heading: string) => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

const matching = (columns: string[], test: (heading: string) => boolean) =>
  columns.flatMap((heading, column) => (test(heading) ? [column] : []));

/** The columns whose heading is usual for the role. Its own name comes before any synonym. */
export function recognised(columns: string[], role: Role): number[] {
  const stems = columns.map((heading) => plain(heading).replace(/(id|name|s)$/, ""));
  const exact = matching(columns, (heading) => plain(heading) === role);
  if (exact.length > 0) return exact;
  const own = matching(stems, (stem) => stem === role);
  return own.length > 0 ? own : matching(stems, (stem) => usual[role].test(stem));
}

/** The columns with this heading: as it is written, or else in any case. */
export function headed(columns: string[], name: string): number[] {
  const exact = matching(columns, (heading) => heading === name.trim().normalize());
  if (exact.length > 0 || !plain(name)) return exact;
  return matching(columns, (heading) => plain(heading) === plain(name.normalize()));
}

export function findColumn(columns: string[], name: string): number {
  const found = headed(columns, name);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    throw new ClassmatchError(`several columns are headed ${quote(name)}; give one's number`);
  }
  if (/^[1-9]\d*$/.test(name) && Number(name) <= columns.length) return Number(name) - 1;
  throw new ClassmatchError(`there is no column ${quote(name)}; choose from ${some(columns, 12)}`);
}

/** A cell that must hold a name. */
export function nameIn(cell: string, role: Role): string {
  if (!cell) throw new ClassmatchError(`the ${role} is missing`);
  if (cell[0] === "#" && /^#(N\/A|NAME\?|(REF|VALUE|NUM|NULL|DIV\/0)!)$/.test(cell)) {
    throw new ClassmatchError(`the ${role} is the spreadsheet error ${cell}`);
  }
  return cell;
}
